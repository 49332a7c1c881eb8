import { serve } from '../../work/job-thread.js';
import type { Port, Threads } from '../../work/threads.js';
import { type JobOptions, LIVE_JOBS } from './live-jobs.js';

type Job = (input: unknown, options: JobOptions<unknown>) => unknown;

/** The other end of `WorkerPool`, inside a worker. */
export function serveJobs(port: Port, threads?: Threads): void {
  serve(port, async (job, input, options) => {
    // Live jobs are the ones that a user waits for, so only they load with the thread.
    const jobs = job in LIVE_JOBS ? LIVE_JOBS : (await import('./command-jobs.js')).COMMAND_JOBS;
    return (jobs as Record<string, Job>)[job](input, { ...options, threads });
  });
}
