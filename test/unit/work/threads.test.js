import { describe, expect, test } from 'vitest';
import { InputError } from '../../../src/model/errors.js';
import { connect, serve } from '../../../src/work/threads.js';

const counter = {
  name: 'counter',
  create: (total) => async (more) => {
    if (more < 0) throw new InputError('negative', 'It only counts up.');
    const before = total;
    await new Promise((resume) => setTimeout(resume));
    return (total = before + more);
  },
};

/** Threads that pass copies of their messages, within this one. */
function mockThreads() {
  const listeners = {};
  const sender = (to) => (message) => setTimeout(() => listeners[to](structuredClone(message)));
  return {
    count: 1,
    crash: (cause) => listeners.crash(cause),
    start() {
      serve({ post: sender('caller'), onMessage: (listener) => (listeners.thread = listener) }, [counter]);
      return {
        post: sender('thread'),
        onMessage: (listener) => (listeners.caller = listener),
        onCrash: (listener) => (listeners.crash = listener),
        terminate() {},
      };
    },
  };
}

describe.each([
  ['in a thread', mockThreads],
  ['without one', () => undefined],
])('a service %s', (_, threads) => {
  test('keeps its state, and answers in order', async () => {
    const { call } = connect(counter, 10, threads());
    expect(await Promise.all([1, 2, 3].map(call))).toEqual([11, 13, 16]);
  });

  test('passes on a fault in the input, and goes on', async () => {
    const { call } = connect(counter, 0, threads());
    await expect(call(-1)).rejects.toMatchObject({ name: 'InputError', code: 'negative' });
    expect(await call(1)).toBe(1);
  });
});

test('a crash fails the open calls and the later ones', async () => {
  const threads = mockThreads();
  const { call } = connect(counter, 0, threads);
  const open = call(1);
  threads.crash(new Error('out of memory'));
  await expect(open).rejects.toThrow(/counter.*out of memory/);
  await expect(call(1)).rejects.toThrow(/out of memory/);
});
