import fc from 'fast-check';
import Papa from 'papaparse';
import { describe, expect, test } from 'vitest';
import { exportNetwork } from '../../../src/formats/export/network.js';
import { cleanName } from '../../../src/formats/common/names.js';
import { quoteName } from '../../../src/model/names.js';
import { areaThrough } from '../../../src/language/resolve/polygons.js';
import { readNetwork } from '../../../src/language/read.js';
import { analyseRuns } from '../../../src/solve/run-analysis.js';
import { failureOf, fixture, graphOf, imported, importer } from './support.js';

const exported = (text, format) => exportNetwork(readNetwork(text), format);
const csvRows = (text) => Papa.parse(exported(text, 'csv').trimEnd(), { header: true, delimiter: ',' }).data;

test.each(['dot', 'graphml'])('%s keeps any names and all links', async (format) => {
  const unit = fc.constantFrom(...'ab "\\<>&#%;{}-é日😀', 'node', '__proto__');
  const name = fc.string({ unit, minLength: 1, maxLength: 5 }).map(cleanName).filter(Boolean);
  const property = fc.asyncProperty(fc.uniqueArray(name, { minLength: 4, maxLength: 4 }), async (names) => {
    const [a, b, c, d] = names.map(quoteName);
    const text = `agent ${a}, ${b}, ${c}, ${d}\n${c} -> ${a}, ${b}\n${a} -> ${b}`;
    expect(graphOf((await imported('graph', exported(text, format))).text)).toEqual(graphOf(text));
  });
  await fc.assert(property, { seed: 1 });
});

describe('CSV', () => {
  test('has a row for each agent, in the order of decision', () => {
    const rows = csvRows('disk d at (-1, 2) radius 1\nagent b { use d }\nagent a { use d }\nagent c\na -> b');
    expect(rows.map(({ agent, strategy, x }) => [agent, strategy, x])).toEqual([
      ['a', 'd', '-1'],
      ['b', 'd', '-1'],
      ['c', '', ''],
    ]);
    expect(Number(rows[0].trueGain)).toBeCloseTo(Math.PI, 9);
    expect(Number(rows[1].seenGain)).toBeCloseTo(0, 9);
  });

  test.each(['=1+1', '+1', '-1', '@SUM(A1)', ' =1', '=a,"b"'])(
    'keeps %j from running as a formula',
    (name) => {
      const [row] = csvRows(`target t\nagent ${quoteName(name)} { set ${quoteName(name)} covers t }`);
      expect([row.agent, row.strategy]).toEqual([`'${name}`, `'${name}`]);
    },
  );

  test('needs picks', () => expect(failureOf(() => exported('agent a', 'csv')).code).toBe('no-strategies'));
});

describe('GeoJSON', () => {
  const featuresOf = (text) => JSON.parse(exported(text, 'geojson')).features;

  test('puts imported sites back where they were', async () => {
    const { text } = await imported('sites', fixture('depots.csv'));
    const { properties } = featuresOf(text)[1];
    expect(properties).toMatchObject({ agent: 'Depot 2', radius: 2500.5 });
    expect(properties.longitude).toBeCloseTo(4.9411, 7);
    expect(properties.latitude).toBeCloseTo(52.3551, 7);
    expect(Number(csvRows(text)[1].longitude)).toBe(properties.longitude);
  });

  test('draws a disk as a closed ring, counterclockwise', () => {
    const [feature] = featuresOf(
      'origin (100, 0)\nagent a { disk d at (0, 0) radius 111319.49 }\nagent idle',
    );
    const [ring] = feature.geometry.coordinates;
    expect(ring.at(-1)).toEqual(ring[0]);
    expect(ring[0][0] - feature.properties.longitude).toBeCloseTo(1, 5);
    expect(ring[1][1]).toBeGreaterThan(0);
    expect(ring.every(([longitude]) => Math.abs(longitude - ring[0][0]) < 2.01)).toBe(true);
  });

  test('shows a set at its targets', () => {
    const text =
      'origin (5, 50)\ntarget t at (0, 0)\ntarget u\nagent a { set s covers t, u }\nagent b { set s covers u }';
    expect(featuresOf(text).map((feature) => feature.geometry)).toEqual([
      { type: 'MultiPoint', coordinates: [[5, 50]] },
      null,
    ]);
  });

  test.each([
    ['agent a { disk d at (0, 0) radius 1 }', 'no-origin'],
    ['origin (0, 0)\nagent a { disk d at (1e9, 0) radius 1 }', 'extent'],
  ])('refuses %j', (text, code) => expect(failureOf(() => featuresOf(text)).code).toBe(code));
});

describe('on Earth', () => {
  const RADIUS = 100_000;
  const polygonsOf = ({ type, coordinates }) => (type === 'Polygon' ? [coordinates] : coordinates);
  /** On a sphere, where the area is that in longitude and the sine of latitude. */
  const areaOf = (ring) => {
    const sine = ([, latitude]) => Math.sin((latitude * Math.PI) / 180);
    const strips = ring.slice(1).map((to, at) => ((ring[at][0] - to[0]) * (sine(to) + sine(ring[at]))) / 2);
    return ((strips.reduce((sum, strip) => sum + strip) * Math.PI) / 180) * 6_371_000 ** 2;
  };

  test.each([
    ['180, 0', '0, 0', 360],
    ['-179.9, 60', '0, 0', 360],
    ['0, 90', '0, 0', 360],
    ['30, -90', '20000, 0', 360],
    ['170, 89.5', '0, 0', 360],
    ['0, 90', '0, 0', 90],
    ['0, -90', '0, 0', 270],
    ['0, 90', '0, -100000', 360],
  ])('at (%s) and (%s), %i degrees of a disk are valid polygons', (origin, center, angle) => {
    const text = `origin (${origin})\nagent a { sector s at (${center}) radius ${RADIUS} bearing 10 angle ${angle} }`;
    const rings = polygonsOf(JSON.parse(exported(text, 'geojson')).features[0].geometry).flat();
    for (const ring of rings) {
      expect(ring.every(([x, y]) => Math.abs(x) <= 180 && Math.abs(y) <= 90)).toBe(true);
      expect(
        areaThrough(
          'polygon',
          ring.map(([x, y]) => ({ x, y })),
        ),
      ).toBeTypeOf('object');
    }
    const area = rings.reduce((sum, ring) => sum + areaOf(ring), 0);
    expect(Math.abs(area / ((angle / 360) * Math.PI * RADIUS ** 2) - 1)).toBeLessThan(0.02);
  });

  test('a footprint ends at a wall, which is cut at longitude 180', () => {
    const text = 'origin (180, 0)\nwall (-500, 0) (500, 0)\nagent a { disk d at (200, 50) radius 100 }';
    const [pick, wall] = JSON.parse(exported(text, 'geojson')).features;
    expect(Math.min(...pick.geometry.coordinates[0].map(([, latitude]) => latitude))).toBe(0);
    expect(wall.geometry.coordinates.map((line) => line.map(([x]) => Math.round(x)))).toEqual([
      [180, 180],
      [-180, -180],
    ]);
  });
});

describe('an export is imported again', () => {
  const SENSORS = `origin (24.9, 60.2)
    overlap best
    fixed sector old at (3, 3) radius 6 bearing 45 angle 100 strength 0.5
    agent "=a" at (0, 8) { sector s radius 15 bearing 80 angle 70 strength 0.9 }
    agent "b & <c>" at (20, 9) { disk d radius 7 }
    agent idle
    "=a" -> "b & <c>" fails 35%
    "=a" -> idle`;
  const SITE = `${SENSORS}
    region polygon (-1, 0) (30, 0) (30, 12) (-1, 12) walled
    wall (10, 0) (10, 9) (14, 8) (23, 9.5)
    obstacle polygon (16, 2) (26, 2) (26, 8) (16, 8) hole (18, 4) (20, 4) (20, 6)
    zone rect (0, 0) (5, 5) weight 4`;
  const valueOf = (network) => analyseRuns(network).greedy.value;

  test.each([
    ['csv', SENSORS],
    ['geojson', SITE],
    ['kml', SITE],
  ])('%s keeps the value', async (format, text) => {
    const again = await importer('sites').network(exported(text, format));
    expect(again.agents.map(({ name }) => name)).toEqual(['=a', 'b & <c>']);
    expect(valueOf(again) / valueOf(readNetwork(text))).toBeCloseTo(1, 3);
    expect(await importer('sites').warnings(exported(text, format))).toBe('');
  });

  test.each(['geojson', 'kml'])('%s gives its plan alone', async (format) => {
    const { walls, obstacles, zones, region } = await importer('plan').network(exported(SITE, format));
    expect([
      walls.length,
      obstacles[0].holes.length,
      obstacles.length,
      zones[0].weight,
      region.walled,
    ]).toEqual([1, 1, 1, 4, true]);
  });

  test.each(['dot', 'graphml'])('%s keeps the rates', async (format) => {
    const { linkFailures } = await importer('graph').network(exported(`${SENSORS}\nfail links 10%`, format));
    expect(linkFailures.map(({ rate }) => rate)).toEqual([0.35, 0.1]);
  });

  test('graphml keeps the positions and the origin', async () => {
    const { agents, origin } = await importer('graph').network(exported(SENSORS, 'graphml'));
    expect([origin, agents[1].position]).toEqual([
      { longitude: 24.9, latitude: 60.2 },
      { x: 20, y: 9 },
    ]);
  });
});
