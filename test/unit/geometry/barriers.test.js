import { expect, test } from 'vitest';
import { footprintContains, polygonsOf } from '../../../src/geometry/footprint.js';
import { signedArea } from '../../../src/geometry/outline.js';
import { barriersOf } from '../../../src/geometry/barriers.js';
import { readNetwork } from '../../../src/language/read.js';
import { seededRandom } from '../../../src/model/random.js';
import { footprintIn } from '../../../src/shapes/sensor.js';
import { randomSite, sees } from '../../support/sites.js';

const at = (x, y) => ({ x, y });
const siteIn = (text) => barriersOf(readNetwork(text));
const disk = (x, y, radius) => ({ center: at(x, y), radius, bearing: 0, angle: 360 });

test('a footprint holds just the points to which a line of sight is clear', () => {
  const random = seededRandom('samples');
  let seen = 0;
  for (let seed = 0; seed < 120; seed++) {
    const field = randomSite(seed);
    for (const strategy of field.strategies) {
      const footprint = footprintIn(barriersOf(field), strategy);
      const { center, radius } = strategy;
      const samples = Array.from({ length: 60 }, () =>
        at(center.x + radius * (2 * random() - 1), center.y + radius * (2 * random() - 1)),
      );
      const expected = samples.map((point) => sees(field, strategy, point));
      expect(
        samples.map(({ x, y }) => footprintContains(footprint, x, y)),
        `seed ${seed}`,
      ).toEqual(expected);
      seen += expected.filter(Boolean).length;
    }
  }
  expect(seen).toBeGreaterThan(5000);
});

test('among hundreds of walls, leaving out the hidden ones changes nothing that is seen', () => {
  const random = seededRandom('maze');
  const near = (value) => value + Math.round(4 * random() - 2);
  const anywhere = () => at(Math.round(40 * random()), Math.round(40 * random()));
  const walls = Array.from({ length: 700 }, anywhere).map((from) => ({
    points: [from, at(near(from.x), near(from.y))],
  }));
  const field = { walls, obstacles: [] };
  const barriers = barriersOf(field);
  let seen = 0;
  for (let round = 0; round < 25; round++) {
    const sensor = { kind: 'disk', center: anywhere(), radius: 100 };
    const { x, y } = sensor.center;
    const onLattice = Array.from({ length: 225 }, (_, index) =>
      at(x - 7 + (index % 15), y - 7 + Math.floor(index / 15)),
    );
    const between = onLattice.map((point) => at(point.x + random(), point.y + random()));
    const [sight, footprint] = [barriers.sightFrom(sensor), footprintIn(barriers, sensor)];
    const inView = (points) => points.filter((point) => sees(field, sensor, point));
    expect(onLattice.filter((point) => sight.sees(point))).toEqual(inView(onLattice));
    const expected = inView(between);
    expect(between.filter((point) => footprintContains(footprint, point.x, point.y))).toEqual(expected);
    seen += expected.length;
  }
  expect(seen).toBeGreaterThan(300);
});

test('a sensor in the corner of an obstacle sees three quarters, and one inside it nothing', () => {
  const site = siteIn('obstacle rect (0, 0) (9, 9)');
  const [outline, ...others] = polygonsOf(site.footprint(disk(0, 0, 2)), 0.001);
  expect(others).toEqual([]);
  expect(signedArea(outline)).toBeCloseTo(3 * Math.PI, 5);
  expect(site.footprint(disk(4, 4, 20)).lobes).toEqual([]);
});

test('where two obstacles touch at a corner, a sensor there has two lobes', () => {
  const site = siteIn('obstacle rect (0, 0) (9, 9)\nobstacle rect (0, 0) (-9, -9)');
  const areas = polygonsOf(site.footprint(disk(0, 0, 2)), 0.001).map(signedArea);
  expect(areas).toEqual([expect.closeTo(Math.PI, 5), expect.closeTo(Math.PI, 5)]);
});

test('a wall through the centre does not block, though its decimals miss the centre', () => {
  const site = siteIn('wall (0, 0) (0.3, 0.9)');
  const sight = site.sightFrom(disk(0.1, 0.3, 1));
  expect([at(0.5, 0.3), at(-0.5, 0.3)].map((point) => sight.sees(point))).toEqual([true, true]);
});

test.each([
  ['across a wall', at(0, 1), at(2, 1), true],
  ['beside a wall', at(0, 3), at(2, 3), false],
  ['off the wall that it hangs on', at(1, 1), at(0, 1), false],
  ['from the side of an obstacle into it', at(5, 1), at(5.5, 1), true],
  ['from the side of an obstacle away from it', at(5, 1), at(4.5, 1), false],
])('a move %s', (_, from, to, isBlocked) => {
  const site = siteIn('wall (1, 0) (1, 2)\nobstacle rect (5, 0) (7, 2)');
  expect(site.blocksMove(site.outlookOf({ center: from, radius: 1 }), to)).toBe(isBlocked);
});

test.each([3, 4])('the nearest ground is not on a side against another obstacle, from x = %i', (left) => {
  const site = siteIn(`obstacle rect (0, 0) (4, 10)\nobstacle rect (${left}, 0) (9, 10)`);
  expect(site.nearestGround(at(2.5, 5), 3)).toEqual(at(0, 5));
  expect(site.nearestGround(at(2.5, 5), 2)).toBeUndefined();
});
