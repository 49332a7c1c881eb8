// Both ends of the one protocol to a thread, for a search's pool and for the editor's workers.
import { messageOf } from '../model/errors.js';
import { errorOf, type Failure, failureOf } from './failure.js';
import type { Port, Thread } from './threads.js';

type ToThread =
  | { readonly type: 'run'; readonly job: string; readonly input: unknown }
  /** Nobody waits for the running job any more. */
  | { readonly type: 'drop' };

type FromThread =
  | { readonly type: 'progress' | 'result'; readonly value: unknown }
  | { readonly type: 'failure'; readonly failure: Failure };

interface RunningJob {
  resolve(value: unknown): void;
  reject(error: Error): void;
  onProgress?: (value: unknown) => void;
}

/** A thread that runs `serve`, with one job at a time. */
export class JobThread {
  private running: RunningJob | undefined;
  private endedBy: Error | undefined;

  constructor(
    private readonly thread: Thread,
    crashError: (cause: string) => Error,
  ) {
    thread.onMessage((message) => this.receive(message as FromThread));
    thread.onCrash((cause) => this.end(crashError(messageOf(cause))));
  }

  get isAlive(): boolean {
    return !this.endedBy;
  }

  run(job: string, input: unknown, onProgress?: (value: unknown) => void): Promise<unknown> {
    return new Promise((resolve, reject) => {
      if (this.endedBy) return reject(this.endedBy);
      this.running = { resolve, reject, onProgress };
      this.thread.post({ type: 'run', job, input } satisfies ToThread);
    });
  }

  /** Asks the job to end, which one that pauses now and then will do. */
  drop(): void {
    this.thread.post({ type: 'drop' } satisfies ToThread);
  }

  terminate(): void {
    this.thread.terminate();
    this.end(new Error('The work was stopped.'));
  }

  private receive(message: FromThread): void {
    const { running } = this;
    if (message.type === 'progress') return running?.onProgress?.(message.value);
    this.running = undefined;
    if (message.type === 'failure') running?.reject(errorOf(message.failure));
    else running?.resolve(message.value);
  }

  private end(reason: Error): void {
    this.endedBy = reason;
    this.running?.reject(reason);
    this.running = undefined;
  }
}

type Perform = (
  job: string,
  input: unknown,
  options: { readonly signal: AbortSignal; readonly onProgress: (value: unknown) => void },
) => Promise<unknown>;

/** The other end of `JobThread`, inside the thread. */
export function serve(port: Port, perform: Perform): void {
  let controller = new AbortController();
  const reply = (message: FromThread): void => port.post(message);
  const onProgress = (value: unknown): void => reply({ type: 'progress', value });

  port.onMessage((data) => {
    const message = data as ToThread;
    if (message.type === 'drop') return controller.abort();
    controller = new AbortController();
    perform(message.job, message.input, { signal: controller.signal, onProgress })
      .then((value) => reply({ type: 'result', value }))
      .catch((error: unknown) => reply({ type: 'failure', failure: failureOf(error) }));
  });
}
