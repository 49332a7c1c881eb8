import { parentPort } from 'node:worker_threads';
import { LIVE_JOBS } from './live-jobs.js';
import { failureOf, type Reply, type Request } from './protocol.js';

type Job = (input: unknown, onProgress: (value: unknown) => void) => unknown;

function reply(message: Reply): void {
  parentPort?.postMessage(message);
}

async function perform({ job, input }: Request): Promise<void> {
  try {
    // Live jobs are the ones that a user waits for, so only they load with the thread.
    const jobs = job in LIVE_JOBS ? LIVE_JOBS : (await import('./command-jobs.js')).COMMAND_JOBS;
    const value = await (jobs as Record<string, Job>)[job](input, (progress) =>
      reply({ type: 'progress', value: progress }),
    );
    reply({ type: 'result', value });
  } catch (error) {
    reply({ type: 'failure', failure: failureOf(error) });
  }
}

parentPort?.on('message', (request: Request) => void perform(request));
