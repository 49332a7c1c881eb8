import { expect, test } from 'vitest';
import { quickFixesFor } from '../../../src/editor/quick-fixes.js';
import { parseDocument } from '../../../src/language/document.js';
import { applyEdits } from '../../../src/language/edits/text-edit.js';
import { printNetwork } from '../../../src/language/print/network.js';
import { readNetwork } from '../../../src/language/read.js';
import { textEditsFor } from '../../../src/preview/edits.js';
import { editForDrag } from '../../../src/preview/gestures.js';
import { newAgentAt } from '../../../src/preview/new-agent.js';

const PLAN = `region polygon (0, 0) (30, 10) (30, 20) (0, 20) walled
wall (12, 8) (12, 20)
wall (15, 10) (21, 12)
obstacle rect (2, 12) (6, 16)
`;
const DISK = '{ disk d radius 50 }';
const toward = (bearing) => `{ sector s radius 50 bearing ${bearing} angle 90 }`;
const codesIn = (text) => parseDocument(text).diagnostics.map(({ code }) => code);

test.each([
  ['sees-both-sides', `agent a at (12, 15) ${DISK}`, `agent a at (12, 15) facing 90 ${DISK}`],
  ['sees-both-sides', `agent a at (12, 15) facing 0 ${DISK}`, `agent a at (12, 15) facing 90 ${DISK}`],
  ['sees-both-sides', 'fixed disk d at (12, 15) radius 9', 'fixed disk d at (12, 15) facing 90 radius 9'],
  [
    'sees-both-sides',
    'agent a at (1, 9) { disk d at (12, 15) radius 9; disk e radius 1 }',
    'agent a at (1, 9) { disk d at (12, 15) facing 90 radius 9; disk e radius 1 }',
  ],
  ['sees-nothing', `agent a at (10, 3.333) ${DISK}`, `agent a at (10, 3.34) ${DISK}`],
  ['sees-nothing', `agent a at (16, 10.333) facing 0 ${DISK}`, `agent a at (16, 10.34) ${DISK}`],
  ['sees-nothing', `agent a at (2.001, 14) ${DISK}`, `agent a at (2, 14) facing 270 ${DISK}`],
  ['sees-nothing', `agent a at (2, 14) facing 90 ${DISK}`, `agent a at (2, 14) facing 270 ${DISK}`],
  ['sees-nothing', `agent a at (16, 10.333) ${toward(340)}`, `agent a at (16, 10.34) ${toward(340)}`],
  [
    'sees-nothing',
    `agent a at (12, 15) facing 90 ${toward(270)}`,
    `agent a at (12, 15) facing 270 ${toward(270)}`,
  ],
])('%s: %s', (code, before, after) => {
  const document = parseDocument(PLAN + before);
  expect(document.diagnostics).toMatchObject([{ code, severity: 'warning' }]);
  const fixed = quickFixesFor(document, document.diagnostics[0]).map(({ edits }) =>
    applyEdits(document.text, edits),
  );
  expect(fixed).toContain(PLAN + after);
  expect(fixed.flatMap(codesIn)).toEqual([]);
});

test('a sensor just outside a region that is walled in by a wall is moved inside', () => {
  const plan = 'region polygon (0, 0) (30, 10) (0, 20)\nwall (0, 0) (30, 10) (0, 20) (0, 0)\n';
  const document = parseDocument(`${plan}agent a at (10, 3.333) ${DISK}`);
  const [{ edits }] = quickFixesFor(document, document.diagnostics[0]);
  expect(applyEdits(document.text, edits)).toContain('at (10, 3.34)');
});

test.each([
  `agent a at (12, 15) ${toward(45)}`,
  `agent a at (12, 8) ${DISK}`,
  `agent a at (2, 14) ${DISK}`,
  `agent a at (3, 1) ${DISK}`,
  `agent a at (16, 10.333) ${toward(160)}`,
  `agent a at (16, 10.333) ${DISK}`,
])('no warning for %s', (agent) => {
  expect(codesIn(PLAN + agent)).toEqual([]);
});

test('a facing is printed where it was written, and takes no name away', () => {
  const text = `disk facing at (0, 0) facing 5 radius 1

agent facing at (1, 2) facing -30 {
  disk a radius 1
  disk b facing 7 radius 1
  disk c at (3, 3) radius 1
  use facing
}
agent b

facing -> b
`;
  const network = readNetwork(text);
  expect(network.strategies.map(({ facing }) => facing)).toEqual([5, -30, 7, undefined]);
  expect(printNetwork(network)).toBe(text);
  expect(codesIn('agent a facing 90')).toEqual(['syntax']);
});

const PRECISION = { pixel: 0.1, reach: 0.5 };

function afterGesture(agent, gesture) {
  const document = parseDocument(PLAN + agent);
  return applyEdits(document.text, textEditsFor(document, gesture(document.field))).slice(PLAN.length);
}

test.each([
  ['the side of the pointer', `(9, 15) ${DISK}`, [3.2, 0], '(12, 15) facing 90 {'],
  ['the only side that it looks to', `(9, 15) ${toward(270)}`, [3.2, 0], '(12, 15) facing 270 {'],
  ['its own side along the same wall', `(12, 15) facing 270 ${DISK}`, [0.2, 2], '(12, 17) facing 270 {'],
  ['no side in the open', `(12, 15) facing 270 ${DISK}`, [3, 0], '(15, 15) {'],
])('a camera that is dragged takes %s', (_, before, [x, y], after) => {
  for (const grip of [
    { kind: 'agent', agent: 0 },
    { kind: 'center', strategy: 0 },
  ]) {
    const drag = (field) => editForDrag(field, grip, { x: 0, y: 0 }, { x, y }, PRECISION);
    expect(afterGesture(`agent a at ${before}`, drag)).toContain(after);
  }
});

test.each([
  [11.8, 'at (12, 15) facing 270'],
  [12.2, 'at (12, 15) facing 90'],
])('a click at x = %d hangs a camera on that side of the wall', (x, written) => {
  const added = afterGesture('', (field) => newAgentAt(field, { x, y: 15 }, PRECISION, {}));
  expect(added).toContain(written);
  expect(codesIn(PLAN + added)).toEqual([]);
});
