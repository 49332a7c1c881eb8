import { JobThread } from '../../work/job-thread.js';
import type { Thread } from '../../work/threads.js';
import type { COMMAND_JOBS } from './command-jobs.js';
import type { JobOptions, LIVE_JOBS } from './live-jobs.js';

type Jobs = typeof LIVE_JOBS & typeof COMMAND_JOBS;
type JobName = keyof Jobs;
export type JobInput<Name extends JobName> = Parameters<Jobs[Name]>[0];
export type JobResult<Name extends JobName> = Awaited<ReturnType<Jobs[Name]>>;
type JobProgress<Name extends JobName> =
  Parameters<Jobs[Name]> extends [unknown, JobOptions<infer Progress>] ? Progress : never;

interface RunOptions<Progress> {
  /** The run is rejected with the signal's reason at once, and its work is stopped. */
  readonly signal: AbortSignal;
  readonly onProgress?: (progress: Progress) => void;
}

/** A dropped job gets this long to end by itself, which is cheaper than starting a new thread. */
const GRACE_MS = 200;
const IDLE_MS = 120_000;

export class WorkerCrash extends Error {
  constructor(cause: string) {
    super(`A worker stopped (${cause}). A new one takes its place.`);
  }
}

/** Runs jobs in threads that can be terminated. It keeps one warm thread for each kind of job. */
export class WorkerPool {
  private readonly busy = new Set<JobThread>();
  private readonly idle = new Map<JobName, { thread: JobThread; timer: ReturnType<typeof setTimeout> }>();
  private readonly draining = new Map<JobName, Promise<unknown>>();

  constructor(private readonly startWorker: () => Thread) {}

  async run<Name extends JobName>(
    job: Name,
    input: JobInput<Name>,
    { signal, onProgress }: RunOptions<JobProgress<Name>>,
  ): Promise<JobResult<Name>> {
    await this.draining.get(job);
    signal.throwIfAborted();

    const thread = this.takeIdle(job) ?? new JobThread(this.startWorker(), (cause) => new WorkerCrash(cause));
    this.busy.add(thread);
    const report = (progress: unknown): void => {
      if (!signal.aborted) onProgress?.(progress as JobProgress<Name>);
    };
    const work = thread.run(job, input, report).finally(() => this.release(job, thread));
    return await new Promise<JobResult<Name>>((resolve, reject) => {
      const drop = (): void => {
        thread.drop();
        const timer = setTimeout(() => thread.terminate(), GRACE_MS);
        const stopWaiting = (): void => clearTimeout(timer);
        this.draining.set(job, work.then(stopWaiting, stopWaiting));
        reject(signal.reason);
      };
      signal.addEventListener('abort', drop, { once: true });
      void work
        .finally(() => signal.removeEventListener('abort', drop))
        .then((value) => resolve(value as JobResult<Name>), reject);
    });
  }

  dispose(): void {
    for (const job of [...this.idle.keys()]) this.takeIdle(job)?.terminate();
    for (const thread of this.busy) thread.terminate();
  }

  private takeIdle(job: JobName): JobThread | undefined {
    const entry = this.idle.get(job);
    clearTimeout(entry?.timer);
    this.idle.delete(job);
    return entry?.thread.isAlive ? entry.thread : undefined;
  }

  private release(job: JobName, thread: JobThread): void {
    this.busy.delete(thread);
    if (!thread.isAlive) return;
    const retire = (): void => this.takeIdle(job)?.terminate();
    retire();
    this.idle.set(job, { thread, timer: setTimeout(retire, IDLE_MS) });
  }
}
