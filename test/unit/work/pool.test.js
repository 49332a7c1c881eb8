import { describe, expect, test } from 'vitest';
import { InputError } from '../../../src/model/errors.js';
import { Pool } from '../../../src/work/pool.js';
import { pretendThreads } from '../trials/support.js';

/** Multiplies by its setup, after as many milliseconds as the request says. */
const scaling = {
  name: 'scaling',
  prepare: (factor) =>
    function* (value) {
      if (value < 0) throw new InputError('negative', 'It takes no negative number.', { line: 3 });
      yield new Promise((resume) => setTimeout(resume, value));
      return factor * value;
    },
};

async function repliesOf(pool, requests) {
  const replies = [];
  const isComplete = await pool.finishWith(requests, (reply) => replies.push(reply));
  return { replies, isComplete };
}

describe.each([1, 3])('a pool of %i', (count) => {
  const poolOf = (stop) => new Pool(scaling, 10, { ...stop, threads: pretendThreads(count, [scaling]) }, 8);

  test('replies in the order of the requests, whichever ends first', async () => {
    const requests = [30, 1, 2, 0, 9, 1, 1, 4, 0, 0, 2, 3];
    const replies = requests.map((value) => 10 * value);
    expect(await repliesOf(poolOf(), requests)).toEqual({ replies, isComplete: true });
  });

  test('passes on a fault in the input, with its place', async () => {
    const fault = { name: 'InputError', code: 'negative', place: { line: 3 } };
    await expect(repliesOf(poolOf(), [1, -1, 1, -1])).rejects.toMatchObject(fault);
  });

  test('ends early when it is cancelled', async () => {
    const pool = poolOf({ signal: AbortSignal.timeout(20) });
    const { replies, isComplete } = await repliesOf(pool, new Array(10_000).fill(1));
    expect([isComplete, replies.length < 10_000]).toEqual([false, true]);
  });
});

test.each([
  { cores: 4, worth: 1.9, canBlock: true, started: 0 },
  { cores: 4, worth: 2, canBlock: false, started: 2 },
  { cores: 1, worth: 4, canBlock: false, started: 0 },
  { cores: 1, worth: 4, canBlock: true, started: 1 },
])('it starts only threads that pay: %o', async ({ cores, worth, canBlock, started }) => {
  const threads = pretendThreads(cores, [scaling]);
  await repliesOf(new Pool({ ...scaling, canBlock }, 1, { threads }, worth), [0, 0, 0, 0, 0]);
  expect(threads.started).toBe(started);
});

test('a crash fails the work, and names the job', async () => {
  const threads = pretendThreads(2, [scaling]);
  const work = repliesOf(new Pool(scaling, 1, { threads }, 2), [5, 5, 5, 5]);
  threads.crashLast(new Error('out of memory'));
  await expect(work).rejects.toThrow(/scaling.*out of memory/);
});
