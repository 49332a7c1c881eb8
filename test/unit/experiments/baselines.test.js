import { expect, test } from 'vitest';
import { baselinesOf } from '../../../src/experiments/baselines.js';
import { LINK_FIELDS } from '../../../src/experiments/link-fields.js';
import { readNetwork } from '../../../src/language/read.js';
import { createDag } from '../../../src/model/dag.js';
import { seededRandom } from '../../../src/model/random.js';
import { lengthOf } from '../design/networks.js';

const corah = LINK_FIELDS.corah.create(50, seededRandom(1));

test("Corah and Michael's agents have 10 disks each, centred within two radii", () => {
  const radius = Math.sqrt(2 / (50 * Math.PI));
  for (const { position, strategies } of corah.agents) {
    expect(strategies).toHaveLength(10);
    for (const disk of strategies.map((strategy) => corah.strategies[strategy])) {
      expect(disk.radius).toBe(radius);
      expect(Math.hypot(disk.center.x - position.x, disk.center.y - position.y)).toBeLessThan(
        2 * radius + 1e-6,
      );
    }
  }
});

test('every baseline keeps to the budget and the range, and uses most of the budget', () => {
  for (const baseline of Object.values(baselinesOf(corah, 0.5, seededRandom(1)))) {
    for (const links of baseline(100).flat()) {
      expect(createDag(50, links).linkCount).toBeGreaterThan(80);
      expect(links.length).toBeLessThanOrEqual(100);
      expect(links.filter((link) => lengthOf(corah, link) > 0.5)).toEqual([]);
    }
  }
});

test('under random rounds each agent sees all of earlier rounds, and no other', () => {
  const dags = baselinesOf(corah, 2, seededRandom(1))
    .randomRounds(Infinity)
    .map(([links]) => createDag(50, links));
  expect(dags.map((dag) => dag.rounds)).toEqual([2, 4, 8]);
  for (const { sees, round } of dags) {
    sees.forEach((seen, agent) =>
      expect(seen).toEqual([...round.keys()].filter((other) => round[other] < round[agent])),
    );
  }
});

test('the nearest agents need not be those that overlap most', () => {
  const field = readNetwork(`
    agent a at (0, 0) { disk d at (0, 0) radius 1 }
    agent b at (1, 0) { disk d at (9, 0) radius 1 }
    agent c at (5, 0) { disk d at (0, 1) radius 1 }`);
  const { nearestNeighbors, heaviestOverlaps } = baselinesOf(field, 9, seededRandom(1));
  expect(nearestNeighbors(2).flat(2).map(String)).toEqual(['0,1', '1,2']);
  expect(heaviestOverlaps(1).flat(2).map(String)).toEqual(['0,2']);
});
