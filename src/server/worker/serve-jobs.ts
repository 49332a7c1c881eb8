import type { Port, Threads } from '../../work/threads.js';
import { failureOf } from '../failure.js';
import { LIVE_JOBS } from './live-jobs.js';
import type { FromWorker, JobOptions, ToWorker } from './protocol.js';

type Job = (input: unknown, options: JobOptions<unknown>) => unknown;

/** The other end of the pool, inside a worker. It is given one job at a time. */
export function serveJobs(port: Port, threads?: Threads): void {
  let controller = new AbortController();
  const reply = (message: FromWorker): void => port.post(message);
  const onProgress = (value: unknown): void => reply({ type: 'progress', value });

  const perform = async (job: string, input: unknown, signal: AbortSignal): Promise<void> => {
    try {
      // Live jobs are the ones that a user waits for, so only they load with the thread.
      const jobs = job in LIVE_JOBS ? LIVE_JOBS : (await import('./command-jobs.js')).COMMAND_JOBS;
      const value = await (jobs as Record<string, Job>)[job](input, { signal, onProgress, threads });
      reply({ type: 'result', value });
    } catch (error) {
      reply({ type: 'failure', failure: failureOf(error) });
    }
  };

  port.onMessage((data) => {
    const message = data as ToWorker;
    if (message.type === 'drop') return controller.abort();
    controller = new AbortController();
    void perform(message.job, message.input, controller.signal);
  });
}
