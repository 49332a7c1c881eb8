import { describe, expect, test } from 'vitest';
import { readNetwork } from '../../../src/language/read.js';
import { fieldObjectiveOf } from '../../../src/objective/field-objective.js';
import { finish } from '../../../src/work/steps.js';
import { SITE_CASES } from '../../support/cases.js';
import { levelAt, randomSite, sees, SIZE, transformed, weightAt } from '../../support/sites.js';
import { expectClose } from './reference.js';

const FREE = [0, 1, 2, 3, 4, 5];
const seeds = (count) => [...Array(count).keys()];
const picksFor = (seed) => FREE.filter((strategy) => (37 * seed + 21) & (1 << strategy));

function valueOf(field, picks) {
  const objective = fieldObjectiveOf(field);
  return objective.fixedValue + objective.value(picks);
}

test.each(SITE_CASES)('$name has its reference values', ({ text, expected }) => {
  const network = readNetwork(text);
  expectClose(fieldObjectiveOf(network).fixedValue, expected.fixedValue);
  for (const { value, choices } of [expected.greedy, expected.fullInformation]) {
    const picks = network.agents.flatMap(({ name, strategies }) =>
      strategies.filter((strategy) => network.strategies[strategy].name === choices[name]),
    );
    expectClose(valueOf(network, picks), value);
  }
});

test('targets count as the definition of sight says, also on walls, corners and edges', () => {
  for (const seed of seeds(200)) {
    const field = randomSite(seed, 'targets');
    const levels = field.targets.map(({ position }) => levelAt(field, picksFor(seed), position));
    const value = field.targets.reduce((sum, { weight }, target) => sum + weight * levels[target], 0);
    expectClose(valueOf(field, picksFor(seed)), value, 1e-9, 100);
    expect(fieldObjectiveOf(field).coveredTargets(picksFor(seed))).toEqual(levels.map((level) => level > 0));
  }
});

test('areas and the total agree with a count of sample points', () => {
  const SAMPLES = 4000;
  // A low-discrepancy sequence, which no lattice line runs along.
  const points = seeds(SAMPLES).map((index) => ({
    x: SIZE * ((0.5 + index * 0.7548776662) % 1),
    y: SIZE * ((0.5 + index * 0.569840291) % 1),
  }));
  const fields = seeds(24)
    .map((seed) => randomSite(seed))
    .filter((field) => field.region);
  expect(fields.length).toBeGreaterThan(6);
  for (const field of fields) {
    const integral = (share) =>
      (SIZE ** 2 / SAMPLES) * points.reduce((sum, point) => sum + weightAt(field, point) * share(point), 0);
    expectClose(
      fieldObjectiveOf(field).total,
      integral(() => 1),
      0.01,
      SIZE ** 2,
    );
    expectClose(
      valueOf(field, FREE),
      integral((point) => levelAt(field, FREE, point)),
      0.01,
      SIZE ** 2,
    );
  }
});

test('the total of a region with many overlapping obstacles is exact', () => {
  const blocks = seeds(400).map((index) => {
    const [x, y] = [3 * (index % 20), 3 * Math.floor(index / 20)];
    return `obstacle rect (${x}, ${y}) (${x + 1}, ${y + 2})\nobstacle rect (${x}, ${y}) (${x + 2}, ${y + 1})`;
  });
  const field = readNetwork(
    ['region rect (0, 0) (60, 60)', 'zone rect (0, 0) (30, 60) weight 3', ...blocks].join('\n'),
  );
  expectClose(fieldObjectiveOf(field).total, 200 * 6 * 3 + 200 * 6);
});

test('in a crowd, where gains are summed tile by tile, they add up to the cells', () => {
  for (const seed of seeds(16)) {
    const objective = fieldObjectiveOf({ ...randomSite(seed, 'area', 24), overlap: 'independent' });
    const { weights, start, strengths, rule } = finish(objective.cells(seeds(24)));
    const missed = (cell) =>
      rule ? strengths.slice(start[cell], start[cell + 1]).reduce((all, each) => all * (1 - each), 1) : 0;
    const value = weights.reduce((sum, weight, cell) => sum + weight * (1 - missed(cell)), 0);
    expectClose(objective.value(seeds(24)), value, 1e-11, 100);
  }
});

const [cos, sin] = [Math.cos(0.5), Math.sin(0.5)];
const halves = ({ points }) =>
  points.slice(1).flatMap((to, index) => {
    const middle = { x: (points[index].x + to.x) / 2, y: (points[index].y + to.y) / 2 };
    return [{ points: [to, middle] }, { points: [points[index], middle] }];
  });

describe('the area does not change', () => {
  test.each([
    ['in moving the site', (field) => transformed(field, ({ x, y }) => ({ x: x + 1000.1, y: y - 333.3 }))],
    [
      'in turning it',
      (field) =>
        transformed(field, ({ x, y }) => ({ x: cos * x + sin * y, y: cos * y - sin * x }), 90 / Math.PI),
    ],
    ['in splitting its walls', (field) => ({ ...field, walls: field.walls.flatMap(halves) })],
    [
      'in repeating them',
      (field) => ({
        ...field,
        walls: [...field.walls, ...field.walls.flatMap(halves)],
        obstacles: [...field.obstacles, ...field.obstacles],
      }),
    ],
  ])('%s', (_, change) => {
    for (const seed of seeds(150)) {
      const field = randomSite(seed);
      expectClose(valueOf(change(field), FREE), valueOf(field, FREE), 1e-11, 100);
    }
  });

  test('at survey coordinates', () => {
    for (const seed of seeds(40)) {
      const field = randomSite(2 * seed);
      const far = transformed(field, ({ x, y }) => ({ x: x + 500_000, y: y + 6_600_000 }));
      expectClose(valueOf(far, FREE), valueOf(field, FREE), 1e-12, 100);
    }
  });
});

describe.each(['area', 'targets'])('under the objective %s', (kind) => {
  test('gains only shrink as picks are added, and the order of picks does not matter', () => {
    for (const seed of seeds(80)) {
      const objective = fieldObjectiveOf(randomSite(seed, kind));
      const selection = objective.createSelection();
      let last = selection.gain(5);
      for (const strategy of FREE.slice(0, 5)) {
        selection.add(strategy);
        const gain = selection.gain(5);
        expect(gain >= 0 && gain <= last + 1e-11, `seed ${seed}`).toBe(true);
        last = gain;
      }
      expectClose(objective.value(FREE), objective.value(FREE.toReversed()), 1e-12, 100);
    }
  });

  test('a strategy that is not listed as overlapping changes no gain', () => {
    for (const seed of seeds(60)) {
      const objective = fieldObjectiveOf(randomSite(seed, kind));
      const apart = FREE.slice(1).filter((other) => !objective.overlaps(0).includes(other));
      expectClose(objective.value([...apart, 0]), objective.value(apart) + objective.value([0]), 1e-12, 100);
      const cells = finish(objective.cells(FREE));
      const sharing = cells.weights.map((_, cell) =>
        cells.members.slice(cells.start[cell], cells.start[cell + 1]),
      );
      const missed = sharing.filter(
        (members, cell) =>
          cells.weights[cell] > 1e-9 && members.includes(0) && members.some((each) => apart.includes(each)),
      );
      expect(missed).toEqual([]);
    }
  });

  test('the cells add up to the value of any picks', () => {
    for (const seed of seeds(120)) {
      const objective = fieldObjectiveOf(randomSite(seed, kind));
      const { weights, start, members, strengths, rule } = finish(objective.cells(FREE));
      const value = weights.reduce((sum, weight, cell) => {
        const taken = [];
        for (let at = start[cell]; at < start[cell + 1]; at++) {
          if (picksFor(seed).includes(members[at])) taken.push(rule ? strengths[at] : 1);
        }
        const level =
          rule === 'best'
            ? Math.max(0, ...taken)
            : 1 - taken.reduce((missed, each) => missed * (1 - each), 1);
        return sum + weight * level;
      }, 0);
      expectClose(value, objective.value(picksFor(seed)), 1e-12, 100);
    }
  });

  test('each place is seen by just the strategies that it lists', () => {
    for (const seed of seeds(80)) {
      const field = randomSite(seed, kind);
      const { start, members, at } = finish(fieldObjectiveOf(field).places(FREE));
      at.forEach((place, index) => {
        const point = field.targets[place]?.position ?? place;
        const seeing = FREE.filter((strategy) => sees(field, field.strategies[strategy], point));
        expect(members.slice(start[index], start[index + 1]).sort(), `seed ${seed}`).toEqual(seeing);
      });
    }
  });
});

test('a fixed disk on open ground is in every gain, and gains nothing itself', () => {
  const objective = fieldObjectiveOf(
    readNetwork('fixed disk old at (0, 0) radius 1\nagent a { disk d at (0, 0) radius 2 }'),
  );
  const values = [objective.fixedValue, objective.value([1]), objective.value([1]), objective.value([0])];
  expect(values).toEqual([Math.PI, 3 * Math.PI, 3 * Math.PI, 0].map((value) => expect.closeTo(value, 12)));
});
