import fc from 'fast-check';
import Papa from 'papaparse';
import { describe, expect, test } from 'vitest';
import { exportNetwork } from '../../../src/formats/export-network.js';
import { importGraph } from '../../../src/formats/import-graph.js';
import { importSites } from '../../../src/formats/import-sites.js';
import { cleanName } from '../../../src/formats/names.js';
import { quoteName } from '../../../src/model/names.js';
import { readNetwork } from '../../../src/language/read.js';
import { failureOf, fixture, graphOf, piped } from './support.js';

const exported = (text, format) => exportNetwork(readNetwork(text), format);
const csvRows = (text) => Papa.parse(exported(text, 'csv').trimEnd(), { header: true, delimiter: ',' }).data;

test.each(['dot', 'graphml'])('%s keeps any names and all links', (format) => {
  const unit = fc.constantFrom(...'ab "\\<>&#%;{}-é日😀', 'node', '__proto__');
  const name = fc.string({ unit, minLength: 1, maxLength: 5 }).map(cleanName).filter(Boolean);
  const property = fc.property(fc.uniqueArray(name, { minLength: 4, maxLength: 4 }), (names) => {
    const [a, b, c, d] = names.map(quoteName);
    const text = `agent ${a}, ${b}, ${c}, ${d}\n${c} -> ${a}, ${b}\n${a} -> ${b}`;
    expect(graphOf(importGraph(piped(exported(text, format))).text)).toEqual(graphOf(text));
  });
  fc.assert(property, { seed: 1 });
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

  test('puts imported sites back where they were', () => {
    const { text } = importSites(fixture('depots.csv'));
    const { properties } = featuresOf(text)[1];
    expect(properties).toMatchObject({ agent: 'Depot 2', radius: 2500.5 });
    expect(properties.longitude).toBeCloseTo(4.9411, 7);
    expect(properties.latitude).toBeCloseTo(52.3551, 7);
    expect(Number(csvRows(text)[1].longitude)).toBe(properties.longitude);
  });

  test('draws a disk as a closed ring, counterclockwise, without a jump at longitude 180', () => {
    const [feature] = featuresOf(
      'origin (180, 0)\nagent a { disk d at (0, 0) radius 111319.49 }\nagent idle',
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
