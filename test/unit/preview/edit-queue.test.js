import { expect, test } from 'vitest';
import { EditQueue } from '../../../src/preview/edit-queue.js';

/** The versions under which two quick gestures on version 1 reach the host, if the first leads to `next`. */
function versionsSent(first, second, next) {
  const versions = [];
  const queue = new EditQueue(({ version }) => versions.push(version));
  queue.advance(1);
  queue.submit({ kind: first }, 1);
  queue.submit({ kind: second }, 1);
  expect(versions).toEqual([1]);
  if (next === 'refused') queue.stopWaiting();
  else queue.advance(next);
  return versions;
}

test.each([
  ['moveSensor', 'reshape', 2, 2],
  ['addAgent', 'addAgent', 2, 2],
  ['removeAgent', 'addWall', 5, 5],
  ['moveSensor', 'reshape', 'refused', 1],
])('after %s, %s waits and is carried over', (first, second, next, sent) => {
  expect(versionsSent(first, second, next)).toEqual([1, sent]);
});

test.each([
  ['the numbers have changed', 'removeAgent', 2],
  ['the user typed in between', 'moveSensor', 3],
])('an edit keeps its old version, for the host to refuse, if %s', (_, first, next) => {
  expect(versionsSent(first, 'moveSensor', next)).toEqual([1, 1]);
});

function recordingQueue() {
  const sent = [];
  const queue = new EditQueue(({ action, edit, version }) => sent.push(action ?? `${edit.kind} ${version}`));
  queue.advance(1);
  return { queue, sent };
}

test('a save waits for the edit before it', () => {
  const { queue, sent } = recordingQueue();
  queue.submit({ kind: 'addWall' }, 1);
  queue.act('save');
  expect(sent).toEqual(['addWall 1']);
  queue.advance(2);
  expect(sent).toEqual(['addWall 1', 'save']);
});

test('quick undos go one at a time, and an edit after them waits for their picture', () => {
  const { queue, sent } = recordingQueue();
  queue.act('undo');
  queue.act('undo');
  queue.submit({ kind: 'addWall' }, 1);
  queue.advance(2);
  expect(sent).toEqual(['undo']);
  queue.acted(2);
  queue.acted(3);
  expect(sent).toEqual(['undo', 'undo']);
  queue.advance(3);
  expect(sent).toEqual(['undo', 'undo', 'addWall 3']);
});

test('an undo that leaves errors in the text holds nothing up', () => {
  const { queue, sent } = recordingQueue();
  queue.act('undo');
  queue.submit({ kind: 'addWall' }, 1);
  queue.acted(2);
  queue.stopWaiting();
  expect(sent).toEqual(['undo', 'addWall 1']);
});
