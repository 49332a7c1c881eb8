import { execFileSync } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { Worker } from 'node:worker_threads';
import { build } from 'esbuild';
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { WorkerCrash, WorkerPool } from '../../../src/server/worker/pool.js';
import { BackgroundProcess } from '../../../src/threads/node-process.js';
import { startThread } from '../../../src/threads/node.js';

const WORKER = path.join(import.meta.dirname, 'unruly-worker.js');
const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'subnet-background-'));
const fileOf = (name) => pathToFileURL(path.join(folder, `${name}.mjs`));
const unending = { signal: new AbortController().signal };
const PATIENCE = { timeout: 20_000 };

function bundle(name, body) {
  const contents = `
    import { parentPort, Worker } from 'node:worker_threads';
    import { BackgroundProcess, hostThreads } from './node-process.ts';
    import { startThread } from './node.ts';
    ${body}`;
  const stdin = { contents, resolveDir: path.join(import.meta.dirname, '../../../src/threads') };
  const outfile = path.join(folder, `${name}.mjs`);
  return build({ stdin, outfile, bundle: true, platform: 'node', format: 'esm' });
}

beforeAll(async () => {
  await bundle('host', `hostThreads(() => startThread(new Worker(${JSON.stringify(WORKER)})));`);
  await bundle(
    'server',
    `const thread = new BackgroundProcess(new URL('./host.mjs', import.meta.url)).startThread();
    const replies = [];
    thread.onMessage((reply) => replies.push(reply) === 3 && parentPort.postMessage(replies[1].value));
    for (const input of ['pid', 'spin']) thread.post({ type: 'run', input });`,
  );
});
afterAll(() => fs.rmSync(folder, { recursive: true }));

function poolOn(script) {
  const background = new BackgroundProcess(fileOf(script), () => startThread(new Worker(WORKER)));
  const pool = new WorkerPool(() => background.startThread());
  onTestFinished(() => pool.dispose());
  return (job, input, options = unending) => pool.run(job, input, options);
}

/** A process that has ended may stay listed, as a zombie, until this one ends. */
function isRunning(pid) {
  return execFileSync('ps', ['-A', '-o', 'pid=,stat='], { encoding: 'utf8' })
    .split('\n')
    .map((line) => line.trim().split(/\s+/))
    .some(([listed, state]) => Number(listed) === pid && !state.startsWith('Z'));
}

test('all workers share one other process, which gives way to this one', async () => {
  const run = poolOn('host');
  const [pid, other] = await Promise.all([run('bounds', 'pid'), run('layout', 'pid')]);
  expect(pid).not.toBe(process.pid);
  expect(other).toBe(pid);
  expect(os.getPriority(pid)).toBeGreaterThanOrEqual(os.constants.priority.PRIORITY_BELOW_NORMAL);
});

test('what a thread can be sent crosses unchanged, each to its own worker', async () => {
  const run = poolOn('host');
  const inputs = [
    { numbers: Float64Array.of(0.1, -0, Infinity, NaN), bytes: Uint8Array.of(1, 2, 3), absent: undefined },
    { names: new Map([['é\u{1f4f7}', 1]]), long: 'x'.repeat(1_000_000) },
  ];
  expect(await Promise.all([run('bounds', inputs[0]), run('layout', inputs[1])])).toStrictEqual(inputs);
});

test('a worker that crashes or never ends takes no other with it', async () => {
  const run = poolOn('host');
  const pid = await run('layout', 'pid');
  await expect(run('coverage', 'crash')).rejects.toThrow(WorkerCrash);
  const controller = new AbortController();
  const onProgress = () => controller.abort(new Error('dropped'));
  await expect(run('bounds', 'spin', { signal: controller.signal, onProgress })).rejects.toThrow('dropped');
  for (const job of ['layout', 'coverage', 'bounds']) expect(await run(job, 'pid')).toBe(pid);
});

test('a process that is killed fails its jobs, and another takes its place', async () => {
  const run = poolOn('host');
  const pid = await run('layout', 'pid');
  const onProgress = () => process.kill(pid, 'SIGKILL');
  await expect(run('bounds', 'spin', { ...unending, onProgress })).rejects.toThrow(WorkerCrash);
  expect([pid, process.pid]).not.toContain(await run('layout', 'pid'));
});

test('where the process cannot run, the workers run in this one', async () => {
  const run = poolOn('missing');
  await expect(run('bounds', 'pid')).rejects.toThrow(WorkerCrash);
  expect(await run('bounds', 'pid')).toBe(process.pid);
});

test('the process ends with its server, even in the middle of a job', async () => {
  const server = new Worker(fileOf('server'));
  const [pid] = await once(server, 'message');
  expect(isRunning(pid)).toBe(true);
  await server.terminate();
  await expect.poll(() => isRunning(pid), PATIENCE).toBe(false);
});
