import { expect, test } from 'vitest';
import { readNetwork } from '../../../src/language/read.js';
import { fieldOf } from '../../../src/model/linked.js';
import { Draws } from '../../../src/trials/draws.js';
import { Variation } from '../../../src/trials/vary.js';
import { times } from '../objective/fields.js';

function worldsOf(text, count = 300) {
  const variation = new Variation(fieldOf(readNetwork(text)));
  return times(count, (trial) => variation.draw(new Draws(7, trial)));
}

test("an agent's strategies with one centre vary together, and all others apart", () => {
  const [{ strategies, agents }] = worldsOf(`
    disk common at (0, 0) radius 1
    agent a at (0, 0) {
      sector north radius 1 bearing 10 angle 90
      sector east radius 2 bearing 100 angle 90
      disk aside at (1, 0) radius 1
      use common
    }
    agent b { disk twin at (0, 0) radius 1 }
    vary position 0.1; vary bearing 1; vary radius 10%`);
  const named = Object.fromEntries(strategies.map((strategy) => [strategy.name, strategy]));
  const { north, east, aside, twin, common } = named;
  expect(east.center).toEqual(north.center);
  expect(agents[0].position).toEqual(north.center);
  expect(east.radius).toBeCloseTo(2 * north.radius, 12);
  expect(east.bearing - north.bearing).toBeCloseTo(90, 9);
  expect(new Set([north, aside, twin, common].map(({ radius }) => radius)).size).toBe(4);
});

test.each([
  ['through a wall', 'wall (1, -99) (1, 99)', '(0.9, 0)', ({ x }) => x < 1],
  ['into an obstacle', 'obstacle rect (1, -99) (99, 99)', '(0.9, 0)', ({ x }) => x < 1],
  ['into the obstacle that it hangs on', 'obstacle rect (1, -99) (99, 99)', '(1, 0)', ({ x }) => x < 1],
  [
    'out of the region that it hangs in',
    'region rect (0, 0) (9, 9) walled',
    '(0, 0)',
    ({ x, y }) => x > 0 && y > 0,
  ],
])('no sensor moves %s', (_, site, at, isAllowed) => {
  const worlds = worldsOf(`${site}\nagent a { disk d at ${at} radius 1 }\nvary position 1`);
  const centers = worlds.map(({ strategies }) => strategies[0].center);
  expect(centers.filter((center) => !isAllowed(center))).toEqual([]);
  expect(new Set(centers.map(({ x }) => x)).size).toBe(worlds.length);
});
