import { expect, test } from 'vitest';
import { parseDocument } from '../../../src/language/document.js';
import { applyEdits } from '../../../src/language/edits/text-edit.js';
import { readNetwork } from '../../../src/language/read.js';
import { seededRandom } from '../../../src/model/random.js';
import { textEditsFor } from '../../../src/preview/edits.js';
import { validateMessage } from '../../../src/preview/from-page.js';
import { editForDrag, editForNudge } from '../../../src/preview/gestures.js';
import { newAgentAt } from '../../../src/preview/new-agent.js';
import { nextTracedPoint, snapToWalls } from '../../../src/preview/snap.js';

const PRECISION = { pixel: 0.02, reach: 0.16 };
const ROOM = `wall (0, 0) (10, 0) (10, 10)
wall (10, 10) (0, 10)
agent a at (5, 5) { sector s radius 3 bearing 350 angle 90; disk d radius 1 }
`;
const at = (x, y) => ({ x, y });

/** The line that a gesture changes, after it has passed the host's checks. */
function changedBy(gesture, text = ROOM) {
  const document = parseDocument(text);
  const made = gesture(document.field);
  if (!made) return undefined;
  const { edit } = validateMessage({ type: 'edit', version: 1, edit: made });
  const lines = applyEdits(text, textEditsFor(document, edit)).split('\n');
  return lines.filter((line) => !text.split('\n').includes(line)).join('\n');
}

const drag = (kind, from, to, strategy = 0) =>
  changedBy((field) => editForDrag(field, { kind, strategy }, from, to, PRECISION));
const nudge = (kind, steps, strategy = 0) =>
  changedBy((field) => editForNudge(field, { kind, strategy }, steps, 0.02));

test.each([
  ['center', at(5.1, 5), at(7.1234, 5), 'at (7.02, 5)'],
  ['center', at(5, 5), at(9.9, 3.3333), 'at (10, 3.33)'],
  ['center', at(5, 5), at(9.9, 9.9), 'at (10, 10)'],
  ['bearing', at(5, 6), at(2, 5), 'bearing 270 '],
  ['angle', at(5, 6), at(6, 6), 'angle 110;'],
  ['angle', at(5, 6), at(5 - Math.tan(Math.PI / 18), 6), 'angle 1;'],
  ['radius', at(5, 8), at(9, 5), 'radius 4 '],
  ['radius', at(5, 8), at(5, 5), 'radius 0.04 '],
])('a drag of the %s from %j to %j writes %s', (kind, from, to, written) => {
  expect(drag(kind, from, to)).toContain(written);
});

test('keys step, wrap round north and stop at a whole turn', () => {
  expect(nudge('center', at(2, -1))).toContain('at (5.2, 4.9)');
  expect(nudge('bearing', at(3, 0))).toContain('bearing 5 ');
  expect(nudge('angle', at(99, 0))).toContain('angle 360;');
});

test('a gesture that changes nothing is no edit, and an edit that changes nothing is refused', () => {
  expect(drag('center', at(5, 5), at(5, 5))).toBeUndefined();
  expect(nudge('bearing', at(1, 0), 1)).toBeUndefined();
  expect(() => changedBy(() => ({ kind: 'moveAgent', agent: 0, to: at(5, 5) }))).toThrow('already');
});

test.each([0, 4_182_000])(
  'a snapped point lies on a slanted wall to well within a sensor’s tolerance, %d from the origin',
  (offset) => {
    const random = seededRandom(offset);
    const point = () =>
      at(Number((offset + 50 * random()).toFixed(3)), Number((offset + 50 * random()).toFixed(3)));
    for (let round = 0; round < 200; round++) {
      const [from, to, share] = [point(), point(), 0.2 + 0.6 * random()];
      const wanted = at(from.x + share * (to.x - from.x) + 0.05, from.y + share * (to.y - from.y));
      const { x, y } = snapToWalls({ walls: [{ points: [from, to] }] }, wanted, PRECISION);
      const cross = (x - from.x) * (to.y - from.y) - (y - from.y) * (to.x - from.x);
      expect(Math.abs(cross) / Math.hypot(to.x - from.x, to.y - from.y)).toBeLessThan(1e-13 + 4e-16 * offset);
      expect(Math.hypot(x - wanted.x, y - wanted.y)).toBeLessThan(0.1);
      expect(String(x)).not.toMatch(/\.\d{8}/);
    }
  },
);

test('a traced wall closes on its own start and keeps square, unless snapping is off', () => {
  const field = readNetwork(ROOM);
  const traced = [at(2, 2), at(4, 2)];
  expect(nextTracedPoint(field, traced, at(2.1, 2.1), PRECISION)).toEqual(at(2, 2));
  expect(nextTracedPoint(field, traced, at(4.05, 6.666), PRECISION)).toEqual(at(4, 6.67));
  expect(nextTracedPoint(field, traced, at(4.05, 9.95), { ...PRECISION, reach: 0 })).toEqual(at(4.05, 9.95));
});

test('a new camera hangs on the wall, faces the side that was clicked, and takes after its model', () => {
  const field = readNetwork(ROOM);
  const inside = newAgentAt(field, at(9.9, 5), PRECISION, { model: 0 });
  expect(inside).toMatchObject({
    position: at(10, 5),
    sensors: [{ kind: 'sector', radius: 3, bearing: 270 }, { kind: 'disk' }],
  });
  const [outside] = newAgentAt(field, at(10.1, 5), PRECISION, { model: 0 }).sensors;
  expect(Math.abs(outside.bearing - 90)).toBeLessThanOrEqual(45);
  expect(changedBy(() => inside)).toContain('sector view1 radius 3 bearing 270 angle 90');
});

test('the first agent of a file that has only an image is a camera that fits it', () => {
  const added = changedBy(
    (field) => newAgentAt(field, at(15, 0), PRECISION, {}),
    'image "a.png" rect (0, 0) (30, 20)\n',
  );
  expect(added).toContain('sector view radius 10 bearing 0 angle 90');
});
