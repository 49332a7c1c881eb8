import { Worker } from 'node:worker_threads';
import { afterAll, expect, test } from 'vitest';
import { WorkerCrash, WorkerPool } from '../../../src/server/worker/pool.js';
import { startThread } from '../../../src/threads/node.js';

const workers = [];
const pool = new WorkerPool(() => {
  workers.push(new Worker(new URL('./unruly-worker.js', import.meta.url)));
  return startThread(workers.at(-1));
});
const unending = { signal: new AbortController().signal };
afterAll(() => pool.dispose());

test('a job that never ends is terminated, and the next one runs', async () => {
  const controller = new AbortController();
  const onProgress = () => controller.abort(new Error('dropped'));
  await expect(pool.run('bounds', 'spin', { signal: controller.signal, onProgress })).rejects.toThrow(
    'dropped',
  );
  expect(await pool.run('bounds', 'echo', unending)).toBe('echo');
});

test('a thread that crashed, at work or idle, is not used again', async () => {
  await expect(pool.run('coverage', 'crash', unending)).rejects.toThrow(WorkerCrash);
  expect(await pool.run('coverage', 'first', unending)).toBe('first');
  await workers.at(-1).terminate();
  expect(await pool.run('coverage', 'second', unending)).toBe('second');
});

test('one thread serves a kind of job again and again', async () => {
  const before = workers.length;
  for (const input of ['a', 'b', 'c']) expect(await pool.run('layout', input, unending)).toBe(input);
  expect(workers.length).toBe(before + 1);
});
