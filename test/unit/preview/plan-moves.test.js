import { expect, test } from 'vitest';
import { distanceToSide } from '../../../src/geometry/sides.js';
import { seededRandom } from '../../../src/model/random.js';
import { SELECT } from '../../../src/preview/tools/select.js';
import { deskWith } from './desk.js';

const camera = (name, place) => `agent ${name} at ${place} { sector s radius 3 bearing 0 angle 360 }`;

const OFFICE = `region rect (0, 0) (10, 8) walled
wall (4, 0) (4, 8) # the partition
wall (4, 5) (10, 5)
wall (7, 5) (7, 8)
wall (2, 2) (6, 2)
${camera('on', '(4, 3) facing 270')}
${camera('beyond', '(9, 5) facing 0')}
${camera('free', '(4.5, 3)')}
fixed disk old at (4, 7) facing 90 radius 1
`;

/** The lines that a drag rewrites, in one undo step. */
function dragged(text, from, to, pointer) {
  const desk = deskWith(SELECT, text);
  desk.drag(from, to, pointer);
  expect(desk.history).toHaveLength(1);
  return desk.written.split('\n');
}

test('a wall takes along the cameras on it and the walls that end on it, but none that only crosses it', () => {
  expect(dragged(OFFICE, [4, 4], [5, 4.1])).toEqual([
    'wall (5, 0) (5, 8) # the partition',
    'wall (5, 5) (10, 5)',
    camera('on', '(5, 3) facing 270'),
    'fixed disk old at (5, 7) facing 90 radius 1',
  ]);
});

test('a wall that follows keeps its direction, and the walls that the dragged one ends on stay', () => {
  expect(dragged(OFFICE, [6, 5], [6.1, 6])).toEqual([
    'wall (4, 6) (10, 6)',
    'wall (7, 6) (7, 8)',
    camera('beyond', '(9, 6) facing 0'),
  ]);
  const tee = 'wall (0, 0) (8, 0)\nwall (4, 0) (4, 5)';
  expect(dragged(tee, [2, 0], [3, 1])).toEqual(['wall (1, 1) (9, 1)', 'wall (4, 1) (4, 5)']);
});

test('a side of the region moves at right angles, with all that is on it', () => {
  expect(dragged(OFFICE, [10, 2], [12, 3])).toEqual([
    'region rect (0, 0) (12, 8) walled',
    'wall (4, 5) (12, 5)',
  ]);
});

test('a corner turns its wall, and a camera on that turns its facing', () => {
  const text = `wall (0, 0) (4, 0)\n${camera('a', '(2, 0) facing 0')}`;
  expect(dragged(text, [4, 0], [0, 4])).toEqual(['wall (0, 0) (0, 4)', camera('a', '(0, 2) facing 270')]);
  expect(dragged(text, [4, 0], [6, 0])).toEqual(['wall (0, 0) (6, 0)']);
});

const PLAN = `region rect (0, 0) (9, 9) walled
wall (0, 0) (2, 2)
wall (2, 2) (4, 0)
obstacle polygon (2, 2) (3, 5) (1, 5)`;

test('a corner moves in all that meet there, and a rectangle stays one', () => {
  expect(dragged(PLAN, [2, 2], [2.1, 3])).toEqual(PLAN.replaceAll('(2, 2)', '(2.1, 3)').split('\n').slice(1));
  expect(dragged(PLAN, [0, 0], [1, 0])).toEqual(['wall (1, 0) (2, 2)']);
  expect(dragged(PLAN, [9, 9], [10, 8])).toEqual(['region rect (0, 0) (10, 8) walled']);
});

test.each([
  ['bad-wall', [4, 0], [2, 2]],
  ['bad-obstacle', [2, 2], [2, 5]],
])('a drag that would leave a %s is refused', (code, from, to) => {
  expect(() => dragged(PLAN, from, to, { snaps: false })).toThrow(expect.objectContaining({ code }));
});

test('an obstacle moves with its holes, and a zone only once it is selected', () => {
  const text = 'obstacle rect (1, 1) (4, 4) hole rect (2, 2) (3, 3)\nzone rect (6, 6) (8, 8)';
  expect(dragged(text, [1, 2.5], [1.3, 3.5])).toEqual([
    'obstacle rect (1.3, 2) (4.3, 5) hole rect (2.3, 3) (3.3, 4)',
  ]);
  const desk = deskWith(SELECT, text);
  expect(desk.tools.takesDrag(desk.aim([6, 7]))).toBe(false);
  desk.click([6, 7]);
  desk.drag([6, 7], [5, 7]);
  expect(desk.written).toBe('zone rect (5, 6) (7, 8)');
});

test('corners that are too dense to aim at leave the drag to the pan', () => {
  const desk = deskWith(SELECT, 'wall (1, 1) (1.1, 1) (1.1, 1.1)');
  expect(desk.tools.takesDrag(desk.aim([1.1, 1]))).toBe(false);
});

test.each([0, 4_182_000])(
  'whatever hung on a chain of slanted walls still does, %d from the origin',
  (offset) => {
    const random = seededRandom(offset + 1);
    const point = () => ({
      x: offset + Math.round(800 * random()) / 8,
      y: offset + Math.round(800 * random()) / 8,
    });
    const middle = (a, b) => ({ x: (a.x + b.x) / 2, y: (a.y + b.y) / 2 });
    const print = ({ x, y }) => `(${x}, ${y})`;
    for (let round = 0; round < 40; round++) {
      // Each wall starts in the middle of the one before, and the agent hangs on the last.
      const walls = [[point(), point()]];
      while (walls.length < 4) walls.push([middle(...walls.at(-1)), point()]);
      const lines = walls.map((wall) => `wall ${wall.map(print).join(' ')}`);
      const desk = deskWith(SELECT, `${lines.join('\n')}\nagent a at ${print(middle(...walls[3]))}`);
      const shift = { x: Math.round(200 * random()) / 10 + 0.1, y: Math.round(200 * random()) / 10 - 10 };
      desk.edit({ kind: 'movePart', part: { of: 'wall', index: 0 }, shift });

      const { walls: moved, agents } = desk.field;
      const hanging = [...moved.slice(1).map(({ points }) => points[0]), agents[0].position];
      moved.forEach(({ points: [from, to] }, index) => {
        expect(distanceToSide({ from, to }, hanging[index])).toBeLessThan(1e-11 + 4e-15 * offset);
      });
    }
  },
);
