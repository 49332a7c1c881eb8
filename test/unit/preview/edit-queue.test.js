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
  if (next === 'refused') queue.sendNext();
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
