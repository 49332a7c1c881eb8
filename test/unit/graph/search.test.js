import { expect, test } from 'vitest';
import { drive } from '../../../src/work/drive.js';
import { finish, SLICE, together, until, waitFor } from '../../../src/work/steps.js';

/** Never ends, and notes in `log` its steps and whether it was closed. */
function* endless(log, stepsInATurn) {
  try {
    for (log.steps = 0; ; log.steps += stepsInATurn) yield stepsInATurn;
  } finally {
    log.closed = true;
  }
}

test('searches get equal shares however long their turns are, and are closed when given up', () => {
  const [short, long] = [{}, {}];
  const both = together([endless(short, SLICE / 10), endless(long, 5 * SLICE)]);
  finish(until((steps) => steps >= 1000 * SLICE, both));
  expect(short.steps / long.steps).toBeCloseTo(1, 1);
  expect([short.closed, long.closed]).toEqual([true, true]);
});

test('a head start comes before any other turn', () => {
  const second = {};
  finish(
    until((steps) => steps >= 10 * SLICE, together([endless({}, SLICE), endless(second, SLICE)], 10 * SLICE)),
  );
  expect(second).toEqual({});
});

test('a search can wait for a promise, and fails with it', async () => {
  expect(await drive(waitFor(Promise.resolve(7)), {})).toBe(7);
  await expect(drive(waitFor(Promise.reject(new Error('no solver'))), {})).rejects.toThrow('no solver');
});

test.each([
  ['a deadline', () => ({ deadline: performance.now() + 200 })],
  ['a signal from a timer', () => ({ signal: AbortSignal.timeout(20) })],
])('%s stops an endless search and closes it', async (_, stop) => {
  const log = {};
  expect(await drive(endless(log, SLICE), stop())).toBeUndefined();
  expect(log.closed).toBe(true);
});
