import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parseDocument } from '../../../src/language/document.js';
import { addAgent, removeAgent, removeStrategy } from '../../../src/language/edits/declarations.js';
import { moveAgent, moveSensor, reshapeSensor } from '../../../src/language/edits/sensors.js';
import { applyEdits } from '../../../src/language/edits/text-edit.js';
import { addWall } from '../../../src/language/edits/plan.js';
import { linkedFile } from '../../support/arbitrary-text.js';
import { linkNames } from '../../support/marked.js';

const at = (x, y) => ({ x, y });
const edited = (text, edit, ...values) => applyEdits(text, edit(parseDocument(text), ...values));

const CAMERA = `agent a at ( 1.0 ,2 ) { # keep
  sector mounted radius 3.0 bearing 0 angle 90
  disk same at (1, 2) radius 1
  disk apart at (5, 5) radius 1; disk twin at (5, 5) radius 2
}
disk shared at (5, 5) radius 1`;

test('a sensor moves with all that stands on its centre, and only changed numbers are rewritten', () => {
  const moved = CAMERA.replace(',2 )', ',-4 )').replace('(1, 2)', '(1, -4)');
  expect(edited(CAMERA, moveSensor, 0, at(1, -4))).toBe(moved);
  expect(edited(CAMERA, moveSensor, 1, at(1, -4))).toBe(moved);
  expect(edited(CAMERA, moveAgent, 0, at(1, -4))).toBe(moved);
  expect(edited(CAMERA, moveSensor, 3, at(6, 5))).toBe(
    CAMERA.replace('t at (5', 't at (6').replace('n at (5', 'n at (6'),
  );
  expect(edited(CAMERA, moveSensor, 4, at(6, 5))).toBe(CAMERA.replace('shared at (5', 'shared at (6'));
  expect(edited('agent a, b', moveAgent, 0, at(1, 2))).toBe('agent a at (1, 2), b');
});

test('reshaping changes the sizes that the shape has', () => {
  const sizes = { radius: 3, bearing: 45, angle: 360 };
  expect(edited(CAMERA, reshapeSensor, 0, sizes)).toBe(CAMERA.replace('0 angle 90', '45 angle 360'));
  expect(edited(CAMERA, reshapeSensor, 1, sizes)).toBe(CAMERA.replace('2) radius 1', '2) radius 3'));
});

const DISK = [{ kind: 'disk', radius: 2 }];

test.each([
  ['wall (0, 0) (1, 1)\n', 'wall (0, 0) (1, 1)\n\nagent sensor1 at (1, 2) {\n  disk view radius 2\n}\n'],
  [
    'agent c10, c09 # two\r\nc10 -> c09',
    'agent c10, c09 # two\r\nagent c11 at (1, 2) {\r\n  disk view radius 2\r\n}\r\nc10 -> c09',
  ],
  [
    'agent "a 1" {\n\tdisk d at (0, 0) radius 1\n}',
    'agent "a 1" {\n\tdisk d at (0, 0) radius 1\n}\nagent "a 2" at (1, 2) {\n\tdisk view radius 2\n}',
  ],
])('adds an agent to %j', (text, result) => {
  expect(edited(text, addAgent, at(1, 2), DISK)).toBe(result);
});

test('a new camera has a strategy for each sector', () => {
  const sectors = [0, 180].map((bearing) => ({ kind: 'sector', radius: 5, bearing, angle: 90 }));
  const { field, diagnostics } = parseDocument(edited('', addAgent, at(1, 2), sectors));
  expect(diagnostics).toEqual([]);
  expect(field.strategies).toMatchObject(sectors.map((sector) => ({ ...sector, center: at(1, 2) })));
});

test.each([
  ['agent a, b at (0, 0), c\n', 0, 'agent b at (0, 0), c\n'],
  ['agent a, b at (0, 0), c\n', 1, 'agent a, c\n'],
  ['agent a, # first\n  b\n', 0, '# first\nagent b\n'],
  ['agent a {\n  disk d at (0, 0) radius 1\n}\nagent b\na -> b\nclique a\n', 0, 'agent b\n'],
  ['agent a, b, c, d\nclique a, b, c, d fails 1/3', 0, 'agent b, c, d\nclique b, c, d fails 1/3'],
])('removes from %j the agent %i', (text, agent, result) => {
  expect(edited(text, removeAgent, agent)).toBe(result);
});

test('removing an agent keeps every other agent, link and comment', () => {
  const property = (text, agent) => {
    const before = parseDocument(text);
    const after = parseDocument(edited(text, removeAgent, agent));
    const { name } = before.field.agents[agent];
    expect(after.hasErrors).toBe(false);
    expect(after.field.agents).toEqual(before.field.agents.toSpliced(agent, 1));
    expect(linkNames(after)).toEqual(linkNames(before).filter((link) => !link.split('>').includes(name)));
    expect(after.text.match(/#[^\r\n]*/g)).toEqual(text.match(/#[^\r\n]*/g));
  };
  fc.assert(fc.property(linkedFile, fc.nat(5), property), { seed: 9, numRuns: 300 });
});

test('a shared strategy is removed with its uses', () => {
  const text =
    'target t\nset s\nset u\nagent a { use u, s }\nagent b {\n  use s\n  set own\n}\nagent c { set s }';
  expect(edited(text, removeStrategy, 0)).toBe(
    'target t\nset u\nagent a { use u }\nagent b {\n  set own\n}\nagent c { set s }',
  );
  expect(edited(text, removeStrategy, 3)).toBe(text.replace('{ set s }', '{ }'));
});

test.each([
  ['wall (5, 5) (6, 6) # old\nagent a', 'wall (5, 5) (6, 6) # old\nwall (0, 0) (1, 2)\nagent a'],
  ['# title\n\n# about a\nagent a', '# title\n\nwall (0, 0) (1, 2)\n\n# about a\nagent a'],
  ['# title\r\nagent a', '# title\r\nwall (0, 0) (1, 2)\r\n\r\nagent a'],
  ['', 'wall (0, 0) (1, 2)\n'],
])('adds a wall to %j', (text, result) => {
  expect(edited(text, addWall, [at(0, 0), at(1, 2), at(1, 2)])).toBe(result);
});

test.each([
  ['bad-angle', CAMERA, reshapeSensor, 0, { angle: 0 }],
  ['bad-radius', CAMERA, reshapeSensor, 1, { radius: NaN }],
  ['not-finite', CAMERA, moveSensor, 0, at(Infinity, 0)],
  ['bad-argument', CAMERA, moveSensor, -1, at(0, 0)],
  ['not-a-sensor', 'target t; set s', moveSensor, 0, at(0, 0)],
  ['bad-wall', '', addWall, [at(1, 1), at(1, 1)]],
])('refuses an edit with %s', (code, ...call) => {
  expect(() => edited(...call)).toThrow(expect.objectContaining({ code }));
});
