import { expect, test } from 'vitest';
import { barriersOf } from '../../../src/geometry/barriers.js';
import { areaOf } from '../../../src/geometry/footprint.js';
import { readNetwork } from '../../../src/language/read.js';
import { randomBelow, seededRandom } from '../../../src/model/random.js';
import { fieldObjectiveOf } from '../../../src/objective/field-objective.js';
import { footprintIn } from '../../../src/shapes/sensor.js';

const ROOMS = 'region rect (0, 0) (20, 10) walled\nwall (12, 0) (12, 10)\n';
const PILLAR = 'obstacle rect (0, 0) (9, 9)\n';
const valueOf = (text) => fieldObjectiveOf(readNetwork(text)).value([0]);

test.each([
  ['the room that it faces', `${ROOMS}agent a at (12, 5) facing 90 { disk d radius 30 }`, 80],
  ['the other room', `${ROOMS}agent a at (12, 5) facing -1 { disk d at (12, 5) radius 30 }`, 120],
  ['both, if it faces along the wall', `${ROOMS}agent a at (12, 5) facing 180 { disk d radius 30 }`, 200],
  ['both without a facing', `${ROOMS}agent a at (12, 5) { disk d radius 30 }`, 200],
  ['by its own facing', `${ROOMS}agent a at (12, 5) facing 270 { disk d facing 90 radius 30 }`, 80],
  ['both, away from its agent', `${ROOMS}agent a at (12, 5) facing 90 { disk d at (12, 6) radius 30 }`, 200],
  ['one quarter at a crossing', `${ROOMS}wall (0, 4) (20, 4)\ndisk d at (12, 4) facing 300 radius 30`, 72],
  ['two parts', `${ROOMS}sector s at (12, 5) facing 90 radius 3 bearing 270 angle 300`, 3 * Math.PI],
  ['all but the shadow of a free end', 'wall (0, 0) (9, 0)\ndisk d at (0, 0) facing 0 radius 2', 3 * Math.PI],
  ['all round a corner', `${PILLAR}disk d at (0, 0) facing 225 radius 2`, 3 * Math.PI],
  ['less from beside that corner', `${PILLAR}disk d at (0, 0) facing 315 radius 2`, 2.5 * Math.PI],
  ['nothing if it faces into a pillar', `${PILLAR}disk d at (0, 4) facing 90 radius 2`, 0],
])('a sensor sees %s', (_, text, area) => {
  expect(valueOf(text)).toBeCloseTo(area, 11);
});

const NOTCH = 'region polygon (0, 0) (12, 0) (12, 9) (8, 9) (8, 3) (4, 3) (4, 9) (0, 9) walled';
const JOINT = 'wall (0, 0) (2.1, 0.7)\nwall (0.9, 0.3) (0.9, -5)';

test.each([
  ['through a pillar', PILLAR, '(0, 5)', '(9, 5)', 0],
  ['across a pillar, from corner to corner', PILLAR, '(0, 0)', '(9, 9)', 0],
  ['along a face', PILLAR, '(0, 2)', '(0, 9)', 1],
  ['along the seam of two obstacles', `${PILLAR}obstacle rect (0, 0) (9, -9)`, '(0, 0)', '(9, 0)', 0],
  ['across a notch in the region', NOTCH, '(4, 7)', '(8, 7)', 0],
  ['past a joint behind it', JOINT, '(0.3, 0.1) facing 0', '(1.5, 0.5)', 1],
  ['past a joint before it', JOINT, '(0.3, 0.1) facing 180', '(1.5, 0.5)', 0],
  ['past a joint, without a facing', JOINT, '(0.3, 0.1)', '(1.5, 0.5)', 0],
])('a line of sight %s', (_, plan, eye, target, seen) => {
  expect(valueOf(`${plan}\ntarget t at ${target}\ndisk d at ${eye} radius 20`)).toBe(seen);
});

/** Steps whose sums with a small whole number are exact, so that the nudged sensor needs no tolerance. */
const NUDGES = [-1, 0, 1].flatMap((x) => [-2, -1, 0, 1, 2].map((y) => [x, y])).filter(([x, y]) => x || y);
const NUDGE = 2 ** -16;

function latticeSite(random) {
  const point = () => ({ x: randomBelow(random, 5), y: randomBelow(random, 5) });
  const { x, y } = point();
  const corners = [
    [x, y],
    [x + 2, y],
    [x + 1, y + 1],
    [x, y + 2 + randomBelow(random, 2)],
  ];
  return {
    walls: Array.from({ length: 4 }, () => ({ points: [point(), point()] })),
    obstacles: [{ shape: 'polygon', vertices: corners.map(([left, up]) => ({ x: left, y: up })) }],
    center: point(),
  };
}

test('a facing gives what a point just off the centre sees', () => {
  const random = seededRandom('facing');
  const targets = Array.from({ length: 49 }, (_, at) => ({ x: (at % 7) - 1, y: Math.floor(at / 7) - 1 }));
  let parted = 0;
  for (let round = 0; round < 600; round++) {
    const { center, ...field } = latticeSite(random);
    const [x, y] = NUDGES[randomBelow(random, NUDGES.length)];
    const faced = { kind: 'disk', center, radius: 9, facing: (Math.atan2(x, y) * 180) / Math.PI };
    const nudged = { kind: 'disk', center: { x: center.x + NUDGE * x, y: center.y + NUDGE * y }, radius: 9 };
    const barriers = barriersOf(field);
    const seenBy = (sensor) => targets.filter((target) => barriers.sightFrom(sensor).sees(target));
    const areaSeenBy = (sensor) => areaOf(footprintIn(barriers, sensor));
    expect(seenBy(faced), `round ${round}`).toEqual(seenBy(nudged));
    expect(areaSeenBy(faced), `round ${round}`).toBeCloseTo(areaSeenBy(nudged), 1);
    if (barriers.outlookOf(faced).facings.length > 1) parted++;
  }
  expect(parted).toBeGreaterThan(60);
});
