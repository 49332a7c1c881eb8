import { describe, expect, test } from 'vitest';
import { importer } from './support.js';
import { workbookOf } from './writers.js';

const sites = importer('sites');
const graph = importer('graph');
const distances = importer('distances', { agents: 1 });
const HEADER = ['name', 'x', 'y', 'radius'];

const siteWith = (row, formats, header = HEADER) =>
  sites.network(workbookOf({ a: [header, row] }, { formats }));
const ratesOf = ({ linkFailures }) => linkFailures.map(({ rate }) => rate);

describe('number formats', () => {
  test.each([
    ['pdr (%)', 9, 0.9],
    ['pdr', 10, 0.9],
    ['pdr %', '0.0%', 0.9],
    ['pdr', '0"%"', 90],
    ['pdr', '0\\ \\%', 90],
  ])('a percentage under %s in the format %s', async (title, format, value) => {
    const book = workbookOf(
      {
        a: [
          ['u', 'w', title],
          ['a', 'b', [value, 1]],
        ],
      },
      { formats: [format] },
    );
    expect(ratesOf(await graph.network(book, { delivery: title }))).toEqual([0.1]);
  });

  test('a matrix of percentages', async () => {
    const rows = [
      ['', 'a', 'b'],
      ['a', 0, [0.75, 1]],
      ['b', 0, 0],
    ];
    expect(
      ratesOf(await graph.network(workbookOf({ a: rows }, { formats: [9] }), { delivery: 'p' })),
    ).toEqual([0.25]);
  });

  test.each([
    ['0 "km"', 2.345, 2345],
    ['0.0\\ \\k\\m', 2, 2000],
    ['General" ft"', 10, 3.048],
    ['#,##0.0,"km"', 2500, 2500],
    ['[Blue]0.00" cm";[Red]-0.00" cm"', 50, 0.5],
    ['#,##0 "people"', 1234, 1234],
    ['#,##0,', 1234, 1234],
    ['0 "km', 7, 7],
  ])('the radius in the format %s keeps its unit and all its digits', async (format, value, metres) => {
    const { strategies } = await siteWith(['a', 0, 0, [value, 1]], [format]);
    expect(strategies[0].radius).toBeCloseTo(metres, 9);
  });

  test.each([
    ['00000', 2134, '02134'],
    ['"CAM-"000', 7, 'CAM-007'],
    ['000000000.00', 60750479.1, '060750479.10'],
    ['00', 1.25, '1.25'],
    ['0.00', 7, '7'],
  ])('a name in the format %s', async (format, value, name) => {
    expect((await siteWith([[value, 1], 0, 0, 1], [format])).agents[0].name).toBe(name);
  });

  test('a hemisphere', async () => {
    const { origin } = await siteWith(
      ['a', [8.5, 1], [-33.25, 2], 1],
      ['0.0"°W"', '0.0"°N";0.0"°S"'],
      ['name', 'lon', 'lat', 'radius'],
    );
    expect(origin).toEqual({ longitude: -8.5, latitude: -33.25 });
  });

  test.each([
    ['', 45292],
    ['date1904="1"', 43830],
  ])('times and dates in the calendar %s', async (settings, newYear) => {
    const rows = [
      ['site', 'target', 'time'],
      ['s', [newYear, 2], [14 / 1440, 1]],
      ['s', 'far', [25 / 24, 1]],
    ];
    const book = workbookOf({ a: rows }, { formats: [46, 14], settings });
    const { strategies, targets } = await distances.network(book, { radius: '15min' });
    expect(strategies[0].covers.map((target) => targets[target].name)).toEqual(['2024-01-01T00:00:00.000Z']);
  });
});

describe('layout', () => {
  test('a merged cell holds for each of its rows, and a merged title stays one', async () => {
    const rows = [
      ['Masts'],
      ['team', 'name', 'place', null, 'radius'],
      [null, null, 'x', 'y'],
      ['red', 'a', 0, 0, 5],
      [null, 'b', 9, 0],
      ['blue', 'c', 4, 4, 7],
      [],
    ];
    const merges = ['A1:E1', 'A2:A3', 'B2:B3', 'C2:D2', 'E2:E3', 'A4:A5', 'E4:E5', 'A6:A7', 'C6:C7'];
    const { agents, strategies } = await sites.network(workbookOf({ a: rows }, { merges }), {
      agent: 'team',
    });
    expect(agents.map(({ name, strategies: own }) => [name, own.length])).toEqual([
      ['red', 2],
      ['blue', 1],
    ]);
    expect(strategies.map(({ radius }) => radius)).toEqual([5, 5, 7]);
  });

  test('rows and cells without numbers, with shared and rich text', async () => {
    const shared = (index) => `<c t="s"><v>${index}</v></c>`;
    const sheet = `<row>${[0, 1, 2].map(shared).join('')}</row><row/><row>${shared(3)}<c><f>1+2</f><v>3</v></c><c><v>4</v></c></row>`;
    const texts = [
      '<t>name</t>',
      '<t>x</t>',
      '<t>y</t>',
      '<r><t>Gate_x000A_</t></r><r><t>A</t></r><rPh><t>geeto</t></rPh>',
    ];
    const parts = {
      'xl/sharedStrings.xml': `<sst>${texts.map((text) => `<si>${text}</si>`).join('')}</sst>`,
    };
    const { agents } = await sites.network(workbookOf({ a: sheet }, { parts }), { radius: 1 });
    expect(agents).toMatchObject([{ name: 'Gate A', position: { x: 3, y: 4 } }]);
  });

  test('a sheet that is a chart is passed over', async () => {
    const relations =
      '<Relationship Id="rId1" Target="/xl/chartsheets/sheet1.xml"/><Relationship Id="rId2" Target="/xl/worksheets/sheet2.xml"/>';
    const parts = {
      'xl/_rels/workbook.xml.rels': `<Relationships>${relations}</Relationships>`,
      'xl/chartsheets/sheet1.xml': '<chartsheet/>',
    };
    expect(
      (await sites.network(workbookOf({ Chart: [], Data: [HEADER, ['a', 0, 0, 1]] }, { parts }))).agents,
    ).toHaveLength(1);
  });

  test('damage and vast merges are refused', async () => {
    expect((await sites.failure(workbookOf({ a: '<row><c r="?">' }))).message).toMatch(
      /damaged, in xl\/worksheets/,
    );
    const merges = new Array(14).fill('A1:A900000');
    const tall = '<row><c><v>1</v></c></row><row r="900000"><c><v>1</v></c></row>';
    expect(await sites.failure(workbookOf({ a: tall }, { merges }))).toMatchObject({ code: 'limit' });
  });
});
