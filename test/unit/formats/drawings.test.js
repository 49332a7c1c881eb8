import { describe, expect, test } from 'vitest';
import { inspectFile } from '../../../src/formats/inspect.js';
import { exactName } from '../../../src/formats/plan/layer-names.js';
import {
  box,
  drawing,
  groundOf,
  lengthOf,
  lines,
  polyline,
  solidOf,
  vertices,
  wallsOf,
} from './plan-support.js';
import { failureOf, importer } from './support.js';
import { dxfOf } from './writers.js';

const { network, notes, warnings, failure } = importer('plan');
const sites = importer('sites', { radius: 5 });
const ROOM = box(0, 0, 10, 6);
const line = (length, groups = '') => `LINE ${groups} 10 0 20 0 11 ${length} 21 0`;

describe('units', () => {
  const stating = (code, length) =>
    dxfOf({ header: `9 $INSUNITS 70 ${code}`, entities: box(0, 0, length, length / 2) });

  test('the size is always reported, and the file names its unit', async () => {
    expect(await notes(stating(1, 400))).toContain('400 × 200 in, or 10.16 × 5.08 m');
    expect(await warnings(stating(1, 400))).not.toContain('planUnit');
    expect((await network(stating(1, 400))).unit).toBe('in');
  });

  test("a converted plan keeps the drawing's unit", async () => {
    const converted = await network(stating(4, 8000), { resultUnit: 'm' });
    expect([converted.unit, converted.drawingUnit, lengthOf(converted)]).toEqual(['m', 'mm', 24]);
    expect(await sites.network('x,y\n1,1', { walls: stating(4, 8000) })).toMatchObject({
      unit: 'm',
      drawingUnit: 'mm',
    });
  });

  test.each([
    [4, 800, '20.32 × 10.16 m if drawn in inches'],
    [6, 20_000, '20 × 10 m if drawn in millimetres'],
    [0, 20, '20 × 10 m if drawn in metres'],
  ])('$INSUNITS %i for a length of %i is doubted, until it is overruled', async (code, length, advice) => {
    expect(await warnings(stating(code, length))).toMatch(new RegExp(`${advice}.*\\[planUnit\\]`));
    expect(await warnings(stating(code, length), { planUnit: 'm' })).not.toContain('planUnit');
  });

  test.each([
    ['1,1\n20,8\n28,12', 2, /outside the plan.*\[planUnit\]/],
    ['1,1\n2,1\n9,4', 6, /speck of the plan.*\[planUnit\]/],
  ])('sites at %j that do not fit the plan are doubted', async (rows, code, doubt) =>
    expect(
      await sites.warnings(`x (m),y (m)\n${rows}`, { walls: stating(code, code === 2 ? 30 : 300) }),
    ).toMatch(doubt),
  );
});

describe('layers', () => {
  const NAMES = ['A-WALL', 'annex|A-WALL', 'old$0$A-COLS', 'A-FURN', 'A-WALL-DEMO', 'a,b', 'Frozen'];
  // Each layer has a line whose length is its own power of two.
  const layered = drawing(
    NAMES.map((name, index) => line(2 ** index, `8 ${name}`)),
    { tables: 'LAYER 2 frozen 70 1' },
  );
  const read = async (layers) => {
    const length = lengthOf(await network(layered, { layers }));
    return NAMES.filter((_, index) => length & (2 ** index));
  };

  test.each([
    [undefined, ['A-WALL', 'annex|A-WALL', 'old$0$A-COLS']],
    ['a-wall', ['A-WALL', 'annex|A-WALL']],
    ['"A-WALL", "a,b"', ['A-WALL', 'a,b']],
    ['a,b', ['a,b']],
    ['annex|*,A-C?LS', ['annex|A-WALL', 'old$0$A-COLS']],
    ['*', NAMES.slice(0, -1)],
    ['frozen', ['Frozen']],
  ])('%j reads %j', async (layers, names) => expect(await read(layers)).toEqual(names));

  test('each is listed with its count, however many there are', async () => {
    const many = drawing(Array.from({ length: 41 }, (_, index) => line(9, `8 L${index % 40}`)));
    expect(await warnings(many)).toMatch(/Read all .*"L0" \(2\), "L1" \(1\).* and "L39" \(1\)\. \[layers\]/);
    expect(await notes(layered)).toContain('"Frozen" (1, hidden)');
  });

  test.each([
    ['ANSI_1251', [0xd1, 0xf2, 0xe5, 0xed, 0xfb], 'Стены'],
    ['ansi_1250', [0x53, 0x74, 0xec, 0x6e, 0x79], 'Stěny'],
    ['ANSI_932', [0x95, 0xc7], '壁'],
    ['ANSI_1251', Buffer.from('Стены'), 'Стены'],
    ['ANSI_1252', Buffer.from('St\\U+011Bny'), 'Stěny'],
    ['ANSI_1252', Buffer.from('\\M+195C7'), '壁'],
  ])('in %s, the bytes %j are %s', async (page, bytes, layers) => {
    const [before, after] = dxfOf({ header: `9 $DWGCODEPAGE 3 ${page}`, entities: line(7, '8 NAME') }).split(
      'NAME',
    );
    const file = Buffer.concat([before, bytes, after].map((part) => Buffer.from(part)));
    expect(lengthOf(await network(file, { layers }))).toBe(7);
  });

  describe('for the editor', () => {
    const inspect = (text, role = 'main', kind = 'plan', layers = undefined) =>
      inspectFile({ kind, role, layers, file: { name: 'given', bytes: Buffer.from(text) } });

    test('are sketched, with those ticked that would be read', async () => {
      const ticked = async (layers) =>
        (await inspect(layered, 'walls', 'sites', layers))
          .filter(({ isChosen }) => isChosen)
          .map(({ name }) => name);
      expect((await ticked()).sort()).toEqual((await read()).sort());
      for (const name of NAMES) expect(await ticked(exactName(name))).toEqual([name]);
      expect((await inspect(layered)).find(({ name }) => name === 'a,b').path).toBe('M0 0 500000 0');
    });

    test('a hopeless file is refused at once, and one that lacks an answer is not', async () => {
      expect(await failureOf(() => inspect('%PDF-1.7', 'region'))).toMatchObject({
        code: 'unsupported',
        file: 'given',
      });
      expect(await failureOf(() => inspect(layered, 'targets', 'sites'))).toMatchObject({
        code: 'unsupported',
      });
      expect(await failureOf(() => inspect('a,b\nc,d', 'walls'))).toMatchObject({ code: 'missing-column' });
      expect(await inspect('a,b\n1,2', 'main', 'sites')).toEqual([]);
    });
  });
});

describe('what CAD would not show', () => {
  const blocks = `BLOCK 2 b; ${line(1)}; ${line(2, '8 Own')}; ${line(4, '60 1')}; ENDBLK`;
  const tables = 'LAYER 2 Frozen 70 1; LAYER 2 Off 62 -7';

  test.each([
    ['8 Shown', 3],
    ['8 Shown 60 1', 0],
    ['8 Frozen', 0],
    ['8 Off', 2],
    ['8 Shown 67 1', 0],
  ])('of a block with the groups %s, a length of %i is read', async (groups, length) =>
    expect(
      lengthOf(await network(drawing([line(8), `INSERT ${groups} 2 b 10 0 20 0`], { blocks, tables }))),
    ).toBe(8 + length),
  );

  const clipped = (boundary, content, shown = 1) => {
    const matrix = (x) => [1, 0, 0, x, 0, 1, 0, 0, 0, 0, 1, 0].map((value) => `40 ${value}`).join(' ');
    return drawing('INSERT 360 D1 2 b 10 100 20 0 50 90', {
      blocks: `BLOCK 2 b; ${content}; ENDBLK`,
      objects: `DICTIONARY 5 D2 330 D1; SPATIAL_FILTER 330 D2 ${vertices(boundary)} 71 ${shown} ${matrix(-50)} ${matrix(0)}`,
    });
  };

  test('a clip cuts lines and fills, and moves with its block', async () => {
    expect(wallsOf(await network(clipped('52 -1, 55 1', line(9))))).toEqual(['100 2, 100 5']);
    expect(wallsOf(await network(clipped('52 0, 55 1', line(9))))).toEqual(['100 2, 100 5']);
    expect(lengthOf(await network(clipped('50 -1, 51 1, 52 -1, 53 1, 54 -1', line(9))))).toBeCloseTo(2, 9);
    expect(solidOf(await network(clipped('52 -1, 55 1', polyline('0 0, 9 0', '43 0.2'))))).toBeCloseTo(
      0.6,
      9,
    );
    expect(lengthOf(await network(clipped('52 -1, 55 1', line(9), 0)))).toBe(9);
  });
});

describe('what cannot be read is named', () => {
  const blocks = `BLOCK 2 core 70 4 1 core.dwg; ENDBLK; BLOCK 2 b; LINE 10 0 20 0 11 3 21 4; ENDBLK`;

  test.each([
    ['INSERT 2 core 10 0 20 0', /"core.dwg" by external reference/, 32],
    ['INSERT 2 gone 10 0 20 0', /1 copy of the block "gone"/, 32],
    ['INSERT 2 b 10 0 20 0 210 1 220 0 230 0', /1 tilted entity/, 35],
    ['3DSOLID', /1 "3DSOLID" entity/, 32],
    [`SPLINE 71 3 40 0 ${vertices('0 0, 1 1')}`, /1 "SPLINE" entity/, 32],
  ])('%s', async (entity, warning, length) => {
    const file = drawing([ROOM, entity], { blocks });
    expect(await warnings(file)).toMatch(warning);
    expect(lengthOf(await network(file))).toBe(length);
  });

  test('a reference is the likely cause of a missing layer, but a block on another layer is no matter', async () => {
    const host = drawing([ROOM, 'INSERT 8 X 2 core 10 0 20 0'], { blocks });
    expect((await failure(host, { layers: 'A-WALL' })).message).toMatch(/no layer "A-WALL".*xref/);
    expect(await warnings(drawing([ROOM, 'INSERT 8 X 2 gone 10 0 20 0']), { layers: '0' })).not.toContain(
      'gone',
    );
  });

  test('storeys on top of each other are read one at a time', async () => {
    const upstairs = [box(0, 0, 10, 3, '38 3'), 'INSERT 2 b 10 0 20 0 30 3'];
    const stacked = drawing([ROOM, line(1, '30 0.9 31 0.9'), ...upstairs], { blocks });
    expect(await warnings(stacked)).toMatch(/2 storeys .* elevations 0 and 3\. \[storey\]/);
    expect(lengthOf(await network(stacked, { storey: 1 }))).toBe(33);
    expect(lengthOf(await network(stacked, { storey: 2 }))).toBe(31);
    expect(await failure(stacked, { storey: 3 })).toMatchObject({ option: 'storey', choices: ['1', '2'] });
    expect(await warnings(drawing([ROOM, box(20, 0, 30, 6, '38 3')]))).not.toContain('storey');
  });
});

describe('doors', () => {
  const swing = 'ARC 10 2 20 2 40 0.9 50 0 51 90';
  test.each([
    ['a line and an arc', [swing, ...lines('2 2, 2 2.9')]],
    ['a leaf with a thickness', [swing, ...lines('2 2, 2 2.9, 2.04 2.9, 2.04 2, 2 2')]],
    ['one polyline', ['LWPOLYLINE 10 2 20 2 10 2.9 20 2 42 0.41421356 10 2 20 2.9']],
  ])('drawn as %s are left out, unless they are asked for', async (_, door) => {
    const file = drawing([ROOM, ...door]);
    expect(lengthOf(await network(file))).toBe(32);
    expect(await warnings(file)).toMatch(/1 door swing.*\[keepSwings\]/);
    expect(lengthOf(await network(file, { keepSwings: true }))).toBeGreaterThan(34);
  });

  test('a rounded corner is no door', async () => {
    const corner = drawing([swing, ...lines('2.9 2, 2.9 -5'), ...lines('2 2.9, -5 2.9')]);
    expect(lengthOf(await network(corner))).toBeCloseTo(14 + 0.45 * Math.PI, 2);
  });
});

describe('curves and fills', () => {
  const QUARTER = `40 0 40 0 40 0 40 1 40 1 40 1 ${vertices('2 0, 2 2, 0 2')}`;
  const weights = (code) => `${code} 1 ${code} ${Math.SQRT1_2} ${code} 1`;

  test.each([
    ['a rational spline', `SPLINE 71 2 ${QUARTER} ${weights(41)}`, ({ x, y }) => Math.hypot(x, y) - 2],
    [
      'a spline of two spans',
      `SPLINE 71 2 40 0 40 0 40 0 40 1 40 2 40 2 40 2 ${vertices('0 0, 0.5 0, 1.5 2, 2 4')}`,
      ({ x, y }) => y - x * x,
    ],
    [
      'an ellipse',
      'ELLIPSE 10 1 20 0 11 0 21 4 40 0.5 41 0 42 3',
      ({ x, y }) => ((x - 1) / 2) ** 2 + (y / 4) ** 2 - 1,
    ],
  ])('the corners of %s lie on it', async (_, entity, offset) => {
    const [{ points }] = (await network(drawing(entity))).walls;
    expect(points.length).toBeGreaterThan(8);
    for (const point of points) expect(offset(point)).toBeCloseTo(0, 7);
  });

  test('a spline of fit points passes through them', async () => {
    const [wall] = wallsOf(await network(drawing('SPLINE 11 0 21 0 11 4 21 3 11 9 21 0')));
    expect(wall).toMatch(/^0 0, .+, 4 3, .+, 9 0$/);
  });

  const path = (text) => `92 2 72 0 73 1 ${vertices(text)} 97 0`;
  const edge = (from, to) => `72 1 10 ${from.replace(' ', ' 20 ')} 11 ${to.replace(' ', ' 21 ')}`;
  const hatch = (paths) => `HATCH 10 0 20 0 30 0 ${paths} 75 0 98 1 10 99 20 99`;
  const mitred = (x) => `11 ${x} 21 0 13 0 23 1 74 2 41 0.1 41 0 74 2 41 -0.2 41 0`;

  test.each([
    ['a wide ring', box(0, 0, 10, 6, '43 0.4'), 10.4 * 6.4 - 9.6 * 5.6],
    ['a wide corner', polyline('0 0, 4 0, 4 3', '43 0.2'), 1.4],
    ['one wide side', 'LWPOLYLINE 10 0 20 0 40 0.5 41 0.5 10 4 20 0 10 4 20 3', 2],
    ['an old wide polyline', 'POLYLINE 40 0.5 41 0.5; VERTEX 10 0 20 0; VERTEX 10 4 20 0; SEQEND', 2],
    ['a multiline', `MLINE 71 1 ${mitred(0)} ${mitred(5)}`, 1.5],
    ['a solid', 'SOLID 10 0 20 0 11 5 21 0 12 0 22 0.2 13 5 23 0.2', 1],
    [
      'a hatch with an island',
      hatch(`${path('0 0, 4 0, 4 4, 0 4')} ${path('0.5 0.5, 3.5 0.5, 3.5 3.5, 0.5 3.5')}`),
      7,
    ],
    [
      'a hatch with a spline',
      hatch(`92 1 ${edge('0 0', '2 0')} 72 4 94 2 ${QUARTER} ${weights(42)} ${edge('0 0', '0 2')}`),
      Math.PI,
    ],
    [
      'a hatch with a clockwise arc',
      hatch(`92 1 ${edge('0 0', '0 2')} 72 2 10 0 20 0 40 2 50 270 51 360 73 0`),
      Math.PI,
    ],
    ['a hatch with an ellipse', hatch('92 1 72 3 10 0 20 0 11 2 21 0 40 0.25 50 0 51 360 73 1'), Math.PI],
  ])('%s on a layer of walls is solid', async (_, entity, area) =>
    expect(solidOf(await network(undefined, { walls: drawing(entity) })) / area).toBeCloseTo(0.998, 2),
  );

  test('a hatched floor is no wall, but can be the region', async () => {
    const floor = drawing(hatch(`${path('0 0, 10 0, 10 6, 0 6')} ${path('1 1, 2 1, 2 2, 1 2')}`));
    expect((await network(undefined, { walls: floor })).obstacles ?? []).toEqual([]);
    expect(groundOf(await network(undefined, { region: floor, walled: true }))).toBe(59);
  });

  test('outlines in outlines are solid by turns', async () => {
    const obstacles = drawing([box(4, 2, 5, 3), ROOM, box(-1, -1, 11, 7)]);
    expect(solidOf(await network(undefined, { obstacles }))).toBe(96 - 60 + 1);
  });
});

describe('loose lines', () => {
  const withGap = (gap) =>
    drawing([...lines('0 0, 10 0'), ...lines(`0 0, 0 6, 10 6, 10 ${gap}`), ...lines('10 0, 0 0')]);

  test.each(['region', 'obstacles'])(
    'close across a slip as the %s, and across more if told',
    async (role) => {
      const areaWith = async (gap, options) => {
        const read = await network(undefined, { [role]: withGap(gap), ...options });
        return role === 'region' ? groundOf(read) : solidOf(read);
      };
      expect(await areaWith(0.004)).toBeCloseTo(60, 1);
      expect(await failure(undefined, { [role]: withGap(0.1) })).toMatchObject({
        option: 'gap',
        message: expect.stringContaining('(10, 0) lies 0.1 m from'),
      });
      expect(await areaWith(0.1, { gap: '15cm' })).toBeCloseTo(60, 0);
    },
  );

  test('that overshoot still bound a region', async () => {
    const region = drawing(
      ['-1 0, 11 0', '-1 6, 11 6', '0 -1, 0 7', '10 -1, 10 7', '5 -1, 5 7'].flatMap((side) => lines(side)),
    );
    expect(groundOf(await network(undefined, { region }))).toBe(60);
  });
});
