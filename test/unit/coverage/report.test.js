import { expect, test } from 'vitest';
import { liveCoverageOf, reportCoverage, runPicksOf } from '../../../src/coverage/report.js';
import { footprintContains } from '../../../src/geometry/footprint.js';
import { readNetwork } from '../../../src/language/read.js';
import { seededRandom } from '../../../src/model/random.js';
import { AreaObjective } from '../../../src/objective/area/objective.js';
import { analyseRuns } from '../../../src/solve/run-analysis.js';

const reportOn = (text) => reportCoverage(readNetwork(text), []);
const rounded = (value) => Number(value.toFixed(7));
const areasIn = (text) => reportOn(text).unseen.map(({ area }) => rounded(area));
const HALL = 'region rect (0, 0) (20, 10) walled\n';

test.each([
  ['an empty room', '', [200]],
  ['a wall across it', 'wall (12, 0) (12, 10)', [120, 80]],
  ['a wall with a door', 'wall (12, 0) (12, 4); wall (12, 5) (12, 10)', [200]],
  ['two walls end to end', 'wall (12, 0) (12, 4); wall (12, 4) (12, 10)', [120, 80]],
  ['a slanted wall', 'wall (0, 0) (10, 10)', [150, 50]],
  ['a crossing', 'wall (12, 0) (12, 10); wall (0, 4) (20, 4)', [72, 48, 48, 32]],
  ['an obstacle with a hole', 'obstacle rect (2, 2) (8, 8) hole rect (3, 3) (5, 5)', [164, 4]],
  ['a disk in the middle', 'fixed disk d at (10, 5) radius 2', [200 - 4 * Math.PI]],
  ['a weak disk', 'fixed disk d at (10, 5) radius 30 strength 0.1', []],
  ['a seen room', 'wall (12, 0) (13, 10); fixed disk d at (1, 5) radius 30', [75]],
])('the unseen pieces of %s', (_, plan, areas) => {
  expect(areasIn(HALL + plan)).toEqual(areas.map(rounded));
});

test.each([0, 5_000_000.1])(
  'pieces join across tiles, and part at walls on their borders, at %d',
  (shift) => {
    const at = (x, y) => `(${x + shift}, ${y + shift})`;
    // Each of 16 by 16 cells is closed, but for the doors that join the cells of a row.
    const lines = [`region rect ${at(0, 0)} ${at(16, 16)}`];
    for (let row = 0; row < 16; row++) {
      for (let column = 0; column < 16; column++) {
        lines.push(`wall ${at(column, row + 0.5)} ${at(column, row)} ${at(column + 1, row)}`);
      }
    }
    const areas = reportOn(lines.join('\n')).unseen.map(({ area }) => Number(area.toFixed(5)));
    expect(areas).toEqual(new Array(16).fill(16));
  },
);

test.each([1, 2, 3, 4])('a random plan agrees with its objective (seed %d)', (seed) => {
  const random = seededRandom(seed);
  const point = () => `(${(20 * random()).toFixed(1)}, ${(10 * random()).toFixed(1)})`;
  const lines = [HALL, 'obstacle polygon (3, 3) (6, 4) (4, 7)', 'zone z polygon (1, 1) (15, 2) (9, 12)'];
  for (let wall = 0; wall < 8; wall++) lines.push(`wall ${point()} ${point()}`);
  for (let one = 0; one < 40; one++) {
    const look = `bearing ${15 * one} angle 90 strength ${one % 2 ? 1 : 0.5}`;
    lines.push(`fixed sector s${one} at ${point()} radius 5 ${look}`);
  }
  const field = readNetwork(lines.join('\n'));
  const { whole, zones, unseen } = reportCoverage(field, []);

  const objective = new AreaObjective(field);
  expect(whole.total).toBeCloseTo(objective.total, 8);
  expect(whole.seen).toBeCloseTo(objective.fixedValue, 8);
  const doubled = new AreaObjective({
    ...field,
    zones: [{ ...field.zones[0], weight: 2, unweighted: false }],
  });
  expect(zones[0].seen).toBeCloseTo(doubled.fixedValue - objective.fixedValue, 8);
  const strategies = field.strategies.map((strategy) => ({ ...strategy, strength: 1 }));
  const touched = new AreaObjective({ ...field, strategies }).fixedValue;
  expect(unseen.reduce((sum, { area }) => sum + area, 0)).toBeCloseTo(whole.total - touched, 6);

  const footprints = field.strategies.map((_, index) => objective.footprints.of(index));
  for (const { at, box } of unseen) {
    expect(footprints.some((footprint) => footprintContains(footprint, at.x, at.y))).toBe(false);
    expect(at.x > box.minX && at.x < box.maxX && at.y > box.minY && at.y < box.maxY).toBe(true);
  }
});

test("a run's share is of plain area, whatever the zones weigh", () => {
  const network = readNetwork(
    `${HALL}zone rect (0, 0) (10, 10) weight 9\nagent a { disk d at (5, 5) radius 2 }`,
  );
  const { runShares } = liveCoverageOf(network, runPicksOf(analyseRuns(network)));
  expect(runShares.greedy).toBeCloseTo((4 * Math.PI) / 200, 12);
});

test('a zone without a weight changes no weight', () => {
  const text = `${HALL}zone rect (0, 0) (10, 10) weight 3\nzone room rect (0, 0) (5, 5)`;
  expect(new AreaObjective(readNetwork(text)).total).toBe(400);
});
