import Papa from 'papaparse';
import { describe, expect, test } from 'vitest';
import { exportNetwork } from '../../../src/formats/export/network.js';
import { readNetwork } from '../../../src/language/read.js';
import { exportPicture } from '../../../src/render/export/export.js';
import { findOptimum } from '../../../src/solve/optimum/find.js';
import { failureOf } from './support.js';

const ROOMS = `unit m
region rect (0, 0) (20, 10) walled
wall (10, 0) (10, 10)
zone west rect (0, 0) (10, 10)
zone east rect (10, 0) (20, 10)
require coverage 50% in east
agent "=desk" at (10, 5) facing 90 { sector hall radius 4 bearing 90 angle 90 }
agent "<b>" at (10, 5) facing 270 { disk all radius 3 }
agent relay at (2, 2)
fixed disk lamp at (17, 8) radius 1
"=desk" -> "<b>" fails 8%
"<b>" -> relay
radio relay -> "<b>" fails 30%
`;

/** Alone, each agent takes the middle. The optimum leaves it to one. */
const RIVALS = `origin (8, 47)
agent a { disk middle at (0, 0) radius 2; disk left at (-9, 0) radius 1.5; disk far at (-20, 0) radius 1; default far }
agent b { disk middle at (0, 0) radius 2; disk right at (9, 0) radius 1; default middle }
`;

const exported = (text, format, picks) => exportNetwork(readNetwork(text), format, picks);
const rowsOf = (csv) => Papa.parse(csv.trimEnd(), { header: true, delimiter: ',' }).data;
const report = (text, picks) => exportPicture(readNetwork(text), 'html', { title: 't', deadline: 0, picks });

/** The entities of a drawing, each as its type and its groups. */
function entitiesOf(dxf) {
  const lines = dxf.slice(dxf.indexOf('ENTITIES')).split('\n').slice(1);
  const entities = [];
  for (let at = 0; lines[at + 1] !== 'ENDSEC'; at += 2) {
    if (Number(lines[at]) === 0) entities.push({ type: lines[at + 1], groups: [] });
    else entities.at(-1).groups.push([Number(lines[at]), lines[at + 1]]);
  }
  return entities.map((entity) => ({ ...entity, ...Object.fromEntries(entity.groups) }));
}

/** By the shoelace formula, with a circular segment for each bulge. */
function areaOf({ groups }) {
  const corners = [];
  for (const [code, value] of groups) {
    if (code === 10) corners.push({});
    if (corners.length > 0) corners.at(-1)[code] = Number(value);
  }
  return corners.reduce((sum, from, index) => {
    const to = corners[(index + 1) % corners.length];
    const turn = 4 * Math.atan(from[42] ?? 0);
    const radius = Math.hypot(to[10] - from[10], to[20] - from[20]) / (2 * Math.sin(turn / 2));
    return (
      sum +
      (from[10] * to[20] - to[10] * from[20]) / 2 +
      (turn && (radius ** 2 * (turn - Math.sin(turn))) / 2)
    );
  }, 0);
}

describe('the schedule', () => {
  test('gives each device its place, its side of the wall and its neighbors', () => {
    expect(exported(ROOMS, 'schedule').split('\n')).toEqual([
      'number,device,view,x (m),y (m),facing,bearing,angle,range (m),zone,hears,tells',
      `1,"'=desk",hall,10,5,90,90,90,4,east,,<b> (8% lost)`,
      `2,<b>,all,10,5,270,,360,3,west,"'=desk (8% lost)",relay (0% lost)`,
      '3,relay,,2,2,,,,,west,<b> (0% lost),',
      '4,lamp,(fixed),17,8,,,360,1,east,,',
      '',
    ]);
  });

  test('lists both directions, each with its rate, where the protocol uses them', () => {
    const [, middle, relay] = rowsOf(exported(`${ROOMS}protocol revise 2`, 'schedule'));
    expect([middle.hears, relay.tells]).toEqual(["'=desk (8% lost); relay (30% lost)", '<b> (30% lost)']);
  });

  test('gives degrees on Earth, and tells a spreadsheet that it is UTF-8 if that matters', () => {
    const csv = exported('origin (8, 47)\nagent Tür at (0, 1000)', 'schedule');
    expect(csv[0]).toBe('\uFEFF');
    expect(rowsOf(csv)[0].longitude).toBe('8');
    expect(Number(rowsOf(csv)[0].latitude)).toBeCloseTo(47 + 1000 / 111_171, 6);
  });

  test('is in the report, with every number on the plan and names as text', async () => {
    const html = await report(ROOMS);
    const plan = /<svg[^>]*device-plan[^]*?<\/svg>/.exec(html)[0];
    expect(Array.from(plan.matchAll(/centered strong[^>]*>(\d+)</g), ([, number]) => number)).toEqual([
      '1',
      '2',
      '3',
      '4',
    ]);
    expect(html).toContain('<td>&lt;b&gt; (8% lost)</td>');
    expect(html).not.toContain('<b>');
    // A quarter of a disk of radius 4, and the lamp.
    expect(html).toContain('cover 15.7% of east, but 50% is required');
    expect(await report('agent a, b\na -> b')).not.toContain('Schedule');
  });
});

describe('DXF', () => {
  test.each([
    ['unit m', 1, 6],
    ['unit m drawing mm', 1000, 4],
    ['unit ft drawing in', 12, 1],
    ['', 1, 0],
  ])('lies on the drawing under "%s", and its views have their exact areas', (unit, scale, code) => {
    const dxf = exported(ROOMS.replace('unit m', unit), 'dxf');
    const on = (layer, type) =>
      entitiesOf(dxf).filter((entity) => entity[8] === layer && entity.type === type);
    expect(dxf).toContain(`$INSUNITS\n70\n${code}\n`);
    expect(on('SUBNET-DEVICES', 'CIRCLE').map((circle) => [circle[10] / scale, circle[20] / scale])).toEqual([
      [10, 5],
      [10, 5],
      [2, 2],
      [17, 8],
    ]);
    expect(on('SUBNET-VIEWS', 'LWPOLYLINE').map((view) => areaOf(view) / scale ** 2 / Math.PI)).toEqual(
      [4, 4.5, 1].map((area) => expect.closeTo(area, 9)),
    );
    expect(on('SUBNET-LABELS', 'TEXT').map((text) => text[1])).toEqual([
      '1 =desk',
      '2 <b>',
      '3 relay',
      '4 lamp',
    ]);
  });

  test("a name stays clear of CAD's codes, and a file without places is refused", () => {
    expect(exported('agent "%%d ^J" at (0, 0)', 'dxf')).toContain('1 %%037%d ^ J');
    expect(failureOf(() => exported('agent a', 'dxf')).code).toBe('no-position');
  });
});

describe('other picks', () => {
  test.each([
    [undefined, ['left', 'middle'], 'Greedy with defaults: 19.63'],
    ['greedy', ['middle', 'middle'], 'Greedy: 12.57'],
    ['defaults', ['far', 'middle'], 'Defaults: 15.71'],
    ['optimum', ['left', 'middle'], 'Optimum: 19.63'],
  ])('%s shows the same picks in every export', async (kind, views, title) => {
    const picks = kind && { kind, optimum: await findOptimum(readNetwork(RIVALS)) };
    expect(rowsOf(exported(RIVALS, 'schedule', picks)).map(({ view }) => view)).toEqual(views);
    const rows = rowsOf(exported(RIVALS, 'csv', picks));
    expect(rows.map(({ strategy }) => strategy)).toEqual(views);
    expect(title).toContain(rows.reduce((sum, { trueGain }) => sum + Number(trueGain), 0).toFixed(2));
    expect(
      JSON.parse(exported(RIVALS, 'geojson', picks)).features.map(({ properties }) => properties.strategy),
    ).toEqual(views);
    expect(exported(RIVALS, 'kml', picks)).toContain(`<value>${views[0]}</value>`);
    expect(entitiesOf(exported(RIVALS, 'dxf', picks)).find(({ type }) => type === 'CIRCLE')[10]).toBe(
      rows[0].x,
    );
    expect(await report(RIVALS, picks)).toContain(`<p>${title}`);
    if (kind) {
      expect(await exportPicture(readNetwork(RIVALS), 'svg', { title: 't', deadline: 0, picks })).toContain(
        `>${title}`,
      );
    }
  });

  test('requirements are judged on the picks that are shown', async () => {
    const text = `${RIVALS}region rect (-30, -5) (30, 5)\nzone pond rect (-21, -1) (-19, 1)\nrequire unseen pond`;
    expect(await report(text)).toContain('Nothing sees pond');
    expect(await report(text, { kind: 'defaults' })).toContain('pond must stay unseen');
  });

  test('a file without defaults, strategies or agents has none to show', () => {
    expect(failureOf(() => exported('agent a', 'schedule', { kind: 'greedy' })).code).toBe('no-strategies');
    expect(failureOf(() => exported('wall (0, 0) (1, 1)', 'schedule')).code).toBe('empty');
    expect(failureOf(() => exported(ROOMS, 'schedule', { kind: 'defaults' })).code).toBe('no-defaults');
  });
});
