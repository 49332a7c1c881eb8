import { Worker } from 'node:worker_threads';
import { startThread } from '../threads/node.js';
import type { Thread } from '../work/threads.js';

/**
 * With a limit, running out of memory ends the thread and not the whole process. V8 also collects sooner under
 * a lower one: at 2 GB, garbage piles up to four times what is in use. Left to itself, Node 24 also lets each
 * thread's young generation grow past 100 MB.
 */
export const THREAD_OPTIONS = {
  resourceLimits: { maxOldGenerationSizeMb: 1024, maxYoungGenerationSizeMb: 48 },
};

/** The same limits for a process's first thread. A young generation is three semi-spaces. */
export const PROCESS_FLAGS = [
  `--max-old-space-size=${THREAD_OPTIONS.resourceLimits.maxOldGenerationSizeMb}`,
  `--max-semi-space-size=${THREAD_OPTIONS.resourceLimits.maxYoungGenerationSizeMb / 3}`,
];

/** The build puts the workers' script beside every bundle that calls this. */
export function startNodeWorker(): Thread {
  const script = new URL('./worker.mjs', import.meta.url);
  return startThread(new Worker(script, THREAD_OPTIONS));
}
