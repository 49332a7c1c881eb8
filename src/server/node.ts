import { Worker } from 'node:worker_threads';
import { startThread } from '../threads/node.js';
import type { Thread } from '../work/threads.js';

/** With a limit, running out of memory ends the thread and not the whole process. */
const HEAP_MB = 2048;

/** The build puts the workers' script beside every bundle that calls this. */
export function startNodeWorker(): Thread {
  const script = new URL('./worker.mjs', import.meta.url);
  return startThread(new Worker(script, { resourceLimits: { maxOldGenerationSizeMb: HEAP_MB } }));
}
