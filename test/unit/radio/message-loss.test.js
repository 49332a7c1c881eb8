import { describe, expect, test } from 'vitest';
import { readNetwork } from '../../../src/language/read.js';
import { seededRandom } from '../../../src/model/random.js';
import { RadioPlan } from '../../../src/radio/crossings.js';
import { messageLossOf, workingAmong } from '../../../src/radio/message-loss.js';

const AIR = 'radio range 100 exponent 2 wall 5 shadowing 10\n';
const pair = (apart = 10) => `agent a at (0, 0)\nagent b at (${apart}, 0)\n`;
const lossIn = (text) => messageLossOf(readNetwork(text));

test.each([
  ['at its range', AIR + pair(100), 0.5],
  ['two deviations inside', AIR + pair(10), 0.02275],
  ['one outside', `${AIR + pair(10)}wall (2, -1) (2, 1) loss 30`, 0.84134],
  ['at one spot', `radio range 1 exponent 1 shadowing 30\n${pair(0)}`, 0.15866],
  ['on the edge without shadowing', `radio range 10 shadowing 0\n${pair(10)}`, 0],
  ['past it', `radio range 10 shadowing 0\n${pair(10.001)}`, 1],
  ['with other losses on top', `${AIR + pair(100)}fail links 20%`, 0.6],
  ['measured', `${AIR + pair(100)}fail links 20%\nradio a -> b fails 10%`, 0.1],
  ['measured the other way', `${AIR + pair(100)}radio b -> a fails 10%`, 0.5],
  ['with a rate of its own', `${AIR + pair(100)}a -> b fails 30%\nradio a -> b fails 10%`, 0.3],
])('a message %s', (_, text, rate) => {
  expect(lossIn(text).along(0, 1)).toBeCloseTo(rate, 4);
});

test("a link's own rate holds both ways on it, but not for a link that is turned round", () => {
  const loss = lossIn(`${pair()}a -> b fails 30%\nradio b -> a fails 10%`);
  expect([loss.against(0, 1), loss.along(1, 0), loss.against(1, 0)]).toEqual([0.3, 0.1, 0]);
});

test('a link that is dead on the way back counts only where nothing goes back', () => {
  const text = `${pair()}radio b -> a fails 100%\n`;
  const countsUnder = (protocol) => workingAmong(readNetwork(`${text}protocol ${protocol}`), [[0, 1]]).length;
  expect(['greedy', 'revise 1', 'revise 2', 'auction'].map(countsUnder)).toEqual([1, 1, 0, 0]);
});

describe('crossings', () => {
  test.each([
    ['wall (2, -1) (2, 1) (4, 1) (4, -1)', 2, 10],
    ['wall (2, -1) (3, 0) (2, 1) loss 30', 1, 30],
    ['wall (2, -1) (2, 1) loss 3\nwall (1, -1) (3, 1) loss 7', 1, 7],
    ['wall (2, 0) (4, 0)', 0, 0],
    ['wall (0, -1) (0, 1)', 0, 0],
    ['obstacle rect (2, -1) (4, 1) loss 20', 1, 20],
    ['obstacle rect (0, -1) (10, 1)', 1, 5],
    ['obstacle rect (2, 0) (4, 1)', 0, 0],
    ['obstacle polygon (2, 0) (3, 1) (4, 0) (3, -1)', 1, 5],
    ['obstacle rect (2, -2) (8, 2) hole rect (3, -1) (7, 1)', 2, 10],
    ['region polygon (-1, -3) (11, -3) (11, 1) (7, 1) (7, -1) (3, -1) (3, 1) (-1, 1) walled', 2, 10],
  ])('%s', (plan, count, loss) => {
    expect(lossIn(AIR + pair() + plan).pathBetween(0, 1).crossings).toEqual({ count, loss });
  });

  test.each([
    ['facing 90', 0],
    ['facing 270', 1],
    ['{ sector s radius 5 bearing 300 angle 40 }', 1],
  ])('the wall that an agent hangs on, %s', (rest, count) => {
    const text = `${AIR}wall (0, -1) (0, 1)\nagent a at (0, 0) ${rest}\nagent b at (9, 2)`;
    expect(lossIn(text).pathBetween(0, 1).crossings.count).toBe(count);
  });

  test('on a grid of walls, a facing counts as a small step that way does', () => {
    const random = seededRandom('facings');
    const corner = () => ({ x: Math.floor(5 * random()), y: Math.floor(5 * random()) });
    const station = (angle = 7 * random()) => ({
      position: corner(),
      facing: { x: Math.cos(angle), y: Math.sin(angle) },
    });
    const stepped = ({ position: { x, y }, facing }) => ({
      position: { x: x + 1e-5 * facing.x, y: y + 1e-5 * facing.y },
    });
    let crossed = 0;
    for (let round = 0; round < 3000; round++) {
      const plan = new RadioPlan({ walls: [{ points: [corner(), corner()] }] }, 1);
      const [a, b] = [station(), station()];
      if (a.position.x === b.position.x && a.position.y === b.position.y) continue;
      const count = plan.between(a, b).length;
      expect(count, JSON.stringify([plan.sides.items, a, b])).toBe(
        plan.between(stepped(a), stepped(b)).length,
      );
      crossed += count;
    }
    expect(crossed).toBeGreaterThan(300);
  });
});
