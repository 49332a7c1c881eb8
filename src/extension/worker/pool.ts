import { Worker } from 'node:worker_threads';
import { messageOf } from '../../model/errors.js';
import type { COMMAND_JOBS } from './command-jobs.js';
import type { LIVE_JOBS } from './live-jobs.js';
import { errorOf, type Reply, type Request } from './protocol.js';

type Jobs = typeof LIVE_JOBS & typeof COMMAND_JOBS;
export type JobName = keyof Jobs;
export type InputOf<Name extends JobName> = Parameters<Jobs[Name]>[0];
export type ResultOf<Name extends JobName> = Awaited<ReturnType<Jobs[Name]>>;
export type ProgressOf<Name extends JobName> =
  Parameters<Jobs[Name]> extends [unknown, (progress: infer Progress) => void] ? Progress : never;

export interface RunOptions<Progress> {
  /** The run is rejected with the signal's reason at once, and its work is stopped. */
  readonly signal: AbortSignal;
  readonly onProgress?: (progress: Progress) => void;
}

export class WorkerCrash extends Error {}

/** A dropped job gets this long to end by itself, which is cheaper than starting a new thread. */
const GRACE_MS = 200;
const IDLE_MS = 120_000;
/** With a limit, running out of memory ends the thread and not the extension host. */
const HEAP_MB = 2048;

/** Runs jobs in threads that can be terminated. It keeps one warm thread for each kind of job. */
export class WorkerPool {
  private readonly all = new Set<Worker>();
  private readonly idle = new Map<JobName, { worker: Worker; timer: NodeJS.Timeout }>();
  private readonly draining = new Map<JobName, Promise<unknown>>();

  constructor(private readonly script: string) {}

  async run<Name extends JobName>(
    job: Name,
    input: InputOf<Name>,
    options: RunOptions<ProgressOf<Name>>,
  ): Promise<ResultOf<Name>> {
    const { signal, onProgress } = options;
    await this.draining.get(job);
    signal.throwIfAborted();

    const worker = this.takeIdle(job) ?? this.spawn();
    const work = this.perform(worker, job, input, (progress) => {
      if (!signal.aborted) onProgress?.(progress as ProgressOf<Name>);
    });
    return await new Promise<ResultOf<Name>>((resolve, reject) => {
      const drop = (): void => {
        const timer = setTimeout(() => this.terminate(worker), GRACE_MS);
        const stopWaiting = (): void => clearTimeout(timer);
        this.draining.set(job, work.then(stopWaiting, stopWaiting));
        reject(signal.reason);
      };
      signal.addEventListener('abort', drop, { once: true });
      void work
        .finally(() => signal.removeEventListener('abort', drop))
        .then((value) => resolve(value as ResultOf<Name>), reject);
    });
  }

  dispose(): void {
    for (const job of [...this.idle.keys()]) this.takeIdle(job);
    for (const worker of this.all) void worker.terminate();
  }

  private perform(
    worker: Worker,
    job: JobName,
    input: unknown,
    onProgress: (value: unknown) => void,
  ): Promise<unknown> {
    return new Promise((resolve, reject) => {
      const stopListening = (): void =>
        void worker.off('message', onReply).off('error', onCrash).off('exit', onExit);
      const onCrash = (cause: unknown): void => {
        stopListening();
        reject(new WorkerCrash(`The worker for "${job}" stopped: ${messageOf(cause)}`));
      };
      const onExit = (code: number): void => onCrash(`exit code ${code}`);
      const onReply = (reply: Reply): void => {
        if (reply.type === 'progress') return onProgress(reply.value);
        stopListening();
        this.keepWarm(job, worker);
        if (reply.type === 'failure') reject(errorOf(reply.failure));
        else resolve(reply.value);
      };
      worker.on('message', onReply).on('error', onCrash).on('exit', onExit);
      worker.postMessage({ job, input } satisfies Request);
    });
  }

  private spawn(): Worker {
    const worker = new Worker(this.script, { resourceLimits: { maxOldGenerationSizeMb: HEAP_MB } });
    const forget = (): void => {
      this.all.delete(worker);
      for (const [job, entry] of this.idle) {
        if (entry.worker === worker) this.takeIdle(job);
      }
    };
    this.all.add(worker);
    return worker.on('exit', forget).on('error', forget);
  }

  /** A reply may still be on its way, and must not bring the thread back into use. */
  private terminate(worker: Worker): void {
    worker.removeAllListeners('message');
    void worker.terminate();
  }

  private takeIdle(job: JobName): Worker | undefined {
    const entry = this.idle.get(job);
    clearTimeout(entry?.timer);
    this.idle.delete(job);
    return entry?.worker;
  }

  private keepWarm(job: JobName, worker: Worker): void {
    const retire = (): void => void this.takeIdle(job)?.terminate();
    retire();
    this.idle.set(job, { worker, timer: setTimeout(retire, IDLE_MS) });
  }
}
