import { availableParallelism } from 'node:os';
import { parentPort, Worker } from 'node:worker_threads';
import type { Port, Thread, Threads } from '../work/threads.js';

/** Each thread holds a copy of the problem, and past this many the searches gain little. */
const MOST_THREADS = 8;

/** The build puts the threads' script beside every bundle that calls this. */
export function nodeThreads(count = Math.min(availableParallelism(), MOST_THREADS)): Threads {
  return { count, start: () => startThread(new Worker(new URL('./thread.mjs', import.meta.url))) };
}

export function startThread(worker: Worker): Thread {
  return {
    post: (message) => worker.postMessage(message),
    onMessage: (listener) => worker.on('message', listener),
    onCrash: (listener) => worker.on('error', listener).on('exit', (code) => listener(`exit code ${code}`)),
    terminate: () => void worker.removeAllListeners('exit').terminate(),
  };
}

/** Inside a thread, the line to the one that started it. */
export const parentThread: Port = {
  post: (message) => parentPort?.postMessage(message),
  onMessage: (listener) => parentPort?.on('message', listener),
};
