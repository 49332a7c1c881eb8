import { expect, test } from 'vitest';
import { readNetwork } from '../../../src/language/read.js';
import { fieldOf } from '../../../src/model/linked.js';
import { fieldObjectiveOf } from '../../../src/objective/field-objective.js';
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

test.each([
  ['the side that it faces', 'facing 270 { disk d radius 1 }', [-1]],
  ['the only side that it looks to', '{ sector s radius 1 bearing 80 angle 150 }', [1]],
  ['either side, if it looks to both', '{ sector s radius 1 bearing 0 angle 90 }', [-1, 1]],
])('a sensor on a wall moves to %s', (_, agent, sides) => {
  const worlds = worldsOf(`wall (0, -9) (0, 9)\nagent a at (0, 0) ${agent}\nvary position 0.1`);
  expect(new Set(worlds.map(({ strategies }) => Math.sign(strategies[0].center.x)))).toEqual(new Set(sides));
});

test('a camera that only turns never sees through its wall', () => {
  const camera = 'agent a at (0, 0) { sector s radius 5 bearing 90 angle 170 }';
  const worlds = worldsOf(`wall (0, -9) (0, 9)\ntarget behind at (-0.1, 3)\n${camera}\nvary bearing 20`);
  expect(worlds.filter((world) => fieldObjectiveOf(world).value([0]) > 0)).toEqual([]);
});
