import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parseDocument } from '../../../src/language/document.js';
import { formatDocument } from '../../../src/language/print/format.js';
import { holeProblem } from '../../../src/language/resolve/holes.js';
import { areaThrough } from '../../../src/language/resolve/polygons.js';
import { printNetwork } from '../../../src/language/print/network.js';
import { readNetwork } from '../../../src/language/read.js';
import { meaningOf } from '../../support/marked.js';
import { damagedSite, fileOfContextualNames, SITE } from './site-text.js';

const at = (x, y) => ({ x, y });
const meaning = (text) => meaningOf(parseDocument(text));
const format = (text) => formatDocument(parseDocument(text));

function fieldOf(text) {
  const { field, diagnostics } = parseDocument(text);
  expect(diagnostics).toEqual([]);
  return field;
}

test('reads a site and its trials', () => {
  const { agents, targets, strategies, ...site } = fieldOf(SITE);
  expect(site).toEqual({
    objective: 'targets',
    region: { shape: 'polygon', vertices: [at(0, 0), at(30, 0), at(30, 12), at(0, 12)], walled: true },
    image: { path: 'plans/first floor.png', corners: [at(0, 0), at(30, 12)] },
    unit: 'ft',
    overlap: 'best',
    requiredLocalGuarantee: 1 / 3,
    uncertainty: {
      position: 0.5,
      bearing: 5,
      radius: 0.05,
      weight: 0.3,
      agentFailure: 0.02,
      linkFailure: 0.1,
    },
    walls: [{ points: [at(10, 0), at(10, 7), at(14, 7)] }],
    obstacles: [
      {
        shape: 'rect',
        vertices: [at(18, 4), at(26, 4), at(26, 8), at(18, 8)],
        holes: [
          [at(19, 5), at(20, 5), at(20, 6)],
          [at(22, 5), at(23, 5), at(23, 6), at(22, 6)],
        ],
      },
    ],
    linkFailures: [1, 2].map((to) => ({ from: 0, to, rate: 0.35 })),
  });
  const sector = { kind: 'sector', center: at(0, 6), mounted: true, radius: 15, bearing: 80, angle: 70 };
  expect(strategies).toEqual([
    { kind: 'disk', name: 'old', shared: true, fixed: true, center: at(3, 3), radius: 4 },
    { ...sector, name: 'hall', shared: false, strength: 0.9 },
    { kind: 'disk', name: 'mic', shared: false, center: at(2, 6), radius: 5, strength: 1, rimStrength: 0.2 },
    { kind: 'set', name: 'rounds', shared: false, covers: [0, 1], strength: 0.8, strengths: [0.5, 0.8] },
  ]);
  expect([agents[0].strategies, targets.length]).toEqual([[1, 2, 3], 2]);
});

test('a plain file gains no new parts', () => {
  const field = fieldOf('region rect (0, 0) (1, 1); agent a { disk d at (0, 0) radius 1 }; agent b; a -> b');
  expect(Object.keys(field).join(' ')).toBe(
    'agents strategies targets objective region origin requiredGuarantee',
  );
  expect(Object.keys(field.strategies[0]).join(' ')).toBe('kind name shared center radius');
  expect(Object.keys(field.region)).toEqual(['shape', 'vertices']);
});

test("a strategy's parts come in any order, and keywords in any case", () => {
  expect(fieldOf('FIXED Sector s ANGLE 9 Strength 1/2 bearing -3 radius 2 at (1, 1)')).toEqual(
    fieldOf('fixed sector s at (1, 1) radius 2 bearing -3 angle 9 strength 0.5'),
  );
});

test('one link of a clique may get a rate of its own', () => {
  for (const links of ['clique a, b, c; a -> c fails 1%', 'a -> c fails 1%; clique a, b, c']) {
    expect(fieldOf(`agent a, b, c; ${links}`).linkFailures).toEqual([{ from: 0, to: 2, rate: 0.01 }]);
  }
});

test('a contextual word as a bare name means what it does in quotes', () => {
  const property = ({ bare, quoted }) => {
    expect(parseDocument(bare).hasErrors).toBe(false);
    expect(meaning(bare)).toEqual(meaning(quoted));
    expect(meaning(format(bare))).toEqual(meaning(quoted));
    expect(meaning(printNetwork(readNetwork(bare)))).toEqual(meaning(quoted));
  };
  fc.assert(fc.property(fileOfContextualNames, property), { seed: 10, numRuns: 200 });
});

const ring = (radius, count) =>
  Array.from({ length: count }, (_, index) => (2 * Math.PI * index) / count)
    .map((angle) => `(${radius * Math.cos(angle)}, ${radius * Math.sin(angle)})`)
    .join(' ');

test.each([
  SITE,
  `obstacle polygon ${ring(9, 12)} hole ${ring(2, 9)}\nwall ${ring(20, 7)}\nzone polygon ${ring(5, 8)} weight 0`,
  'obstacle rect (0, 0) (1, 1)\nagent hole, fails\nhole -> fails fails 1/3',
  'image "Screenshot at 9.00\u202FAM e\u0301 \\"1\\".PNG" rect (0, 0) (1, 1)',
])('printing keeps a site, and needs no formatting: %#', (text) => {
  const printed = printNetwork(readNetwork(text));
  expect(meaning(printed)).toEqual(meaning(text));
  expect(meaning(format(text))).toEqual(meaning(text));
  expect(format(printed)).toBe(printed);
});

test('formatting lowers a contextual word only where it is a keyword', () => {
  expect(
    format('WALL(0,0)(1,1)\nOBSTACLE rect(0,0)(4,4)\nHOLE(1,1)(2,1),\n(2,2)\nWall->Fails FAILS 5 %'),
  ).toBe(
    'wall (0, 0) (1, 1)\nobstacle rect (0, 0) (4, 4)\n  hole (1, 1) (2, 1),\n    (2, 2)\nWall -> Fails fails 5%\n',
  );
});

test('a damaged site has its problems in range, or else prints and formats as it reads', () => {
  const property = (text) => {
    const document = parseDocument(text);
    for (const { start, end } of document.diagnostics) {
      expect(0 <= start && start < end && end <= text.length).toBe(true);
    }
    if (document.hasErrors) return;
    expect(meaning(printNetwork(readNetwork(text)))).toEqual(meaningOf(document));
    expect(meaning(format(text))).toEqual(meaningOf(document));
  };
  fc.assert(fc.property(damagedSite, property), { seed: 11, numRuns: 400 });
});

function contains(corners, { x, y }) {
  const crosses = (from, index) => {
    const to = corners.at(index - 1);
    return from.y > y !== to.y > y && x < from.x + ((y - from.y) / (to.y - from.y)) * (to.x - from.x);
  };
  return corners.filter(crosses).length % 2 === 1;
}

test('holes are refused just when sampling finds one outside or two on each other', () => {
  // On so small a grid, rings often touch at corners and along sides.
  const corner = fc.record({ x: fc.nat(3), y: fc.nat(3) });
  const polygon = fc
    .array(corner, { minLength: 3, maxLength: 4 })
    .map((corners) => areaThrough('polygon', corners).vertices)
    .filter(Boolean);
  const square = fc.constant([at(0, 0), at(3, 0), at(3, 3), at(0, 3)]);
  const samples = Array.from({ length: 3600 }, (_, index) =>
    at(((index % 60) + 0.37) / 20, (Math.floor(index / 60) + 0.59) / 20),
  );
  const property = (outline, holes) => {
    const isBad = (point) =>
      holes.filter((hole) => contains(hole, point)).length > Number(contains(outline, point));
    expect(holeProblem(outline, holes) !== undefined).toBe(samples.some(isBad));
  };
  const holes = fc.array(polygon, { minLength: 1, maxLength: 2 });
  fc.assert(fc.property(fc.oneof(square, polygon), holes, property), { seed: 12, numRuns: 400 });
});
