import { messageOf } from '../../model/errors.js';
import type { Thread } from '../../work/threads.js';
import { errorOf } from '../failure.js';
import type { FromWorker, ToWorker } from './protocol.js';

export class WorkerCrash extends Error {}

interface RunningJob {
  resolve(value: unknown): void;
  reject(error: Error): void;
  onProgress(value: unknown): void;
}

/** A thread that runs `serveJobs`, with one job at a time. */
export class JobThread {
  isAlive = true;
  private running: RunningJob | undefined;

  constructor(private readonly thread: Thread) {
    thread.onMessage((message) => this.receive(message as FromWorker));
    thread.onCrash((cause) =>
      this.end(new WorkerCrash(`A worker stopped (${messageOf(cause)}). A new one takes its place.`)),
    );
  }

  run(job: string, input: unknown, onProgress: (value: unknown) => void): Promise<unknown> {
    return new Promise((resolve, reject) => {
      this.running = { resolve, reject, onProgress };
      this.thread.post({ type: 'run', job, input } satisfies ToWorker);
    });
  }

  /** Asks the job to end, which one that pauses now and then will do. */
  drop(): void {
    this.thread.post({ type: 'drop' } satisfies ToWorker);
  }

  terminate(): void {
    this.thread.terminate();
    this.end(new Error('The work was stopped.'));
  }

  private receive(message: FromWorker): void {
    const { running } = this;
    if (message.type === 'progress') return running?.onProgress(message.value);
    this.running = undefined;
    if (message.type === 'failure') running?.reject(errorOf(message.failure));
    else running?.resolve(message.value);
  }

  private end(reason: Error): void {
    this.isAlive = false;
    this.running?.reject(reason);
    this.running = undefined;
  }
}
