import type { Stop } from './deadline.js';
import { drive } from './drive.js';
import { JobThread, serve } from './job-thread.js';
import type { Steps } from './steps.js';
import type { Port, Threads } from './threads.js';

/** While it waits for a thread, a search still looks at the clock and the signal this often. */
const LONGEST_WAIT_MS = 20;

/**
 * Pausable work whose reply depends on its setup and request alone, so that it is the same in any thread.
 * All three are plain data. To run in a thread, a job needs a row in `src/threads/jobs.ts`.
 */
export interface Job<Setup, Request, Reply> {
  readonly name: string;
  /** It has long stretches without a pause, so it is worth a thread even on one core. */
  readonly canBlock?: boolean;
  /** Only a job that can block needs to look at `stop`. */
  prepare(setup: Setup, stop: Stop): (request: Request) => Steps<Reply>;
}

export interface PoolOptions extends Stop {
  /** Without them, the job runs on the caller's thread. */
  readonly threads?: Threads;
}

/** A thread gets the setup with its first request only. */
interface Call {
  readonly setup?: unknown;
  readonly request: unknown;
}

/** Deals a job's requests to threads as they fall free. Close it when done. */
export class Pool<Setup, Request, Reply> {
  private readonly size: number;
  private readonly threads?: Threads;
  private readonly started: JobThread[] = [];
  private readonly idle: JobThread[] = [];
  private readonly waiting: ((thread: JobThread) => void)[] = [];
  private answerHere?: (request: Request) => Steps<Reply>;

  /** `mostThreads` is how many the work is worth starting. Below two, it stays on the caller's thread. */
  constructor(
    private readonly job: Job<Setup, Request, Reply>,
    private readonly setup: Setup,
    private readonly options: PoolOptions,
    mostThreads: number,
  ) {
    this.size = Math.max(1, Math.min(options.threads?.count ?? 1, Math.floor(mostThreads)));
    if (this.size > 1 || (job.canBlock && mostThreads >= 2)) this.threads = options.threads;
  }

  /** Starts on a request, and returns the steps that lead to its reply. */
  start(request: Request): Steps<Reply> {
    if (this.threads) return polling(this.ask(this.threads, request));
    this.answerHere ??= this.job.prepare(this.setup, this.options);
    return this.answerHere(request);
  }

  /** Hands over the replies in the order of the requests. Says whether it did so before it was stopped. */
  async forEach(requests: Iterable<Request>, take: (reply: Reply) => void): Promise<boolean> {
    return (await drive(this.inOrder(requests, take), this.options)) ?? false;
  }

  /** As `forEach`, for a pool that has no more to do after it. */
  finishWith(requests: Iterable<Request>, take: (reply: Reply) => void): Promise<boolean> {
    return this.forEach(requests, take).finally(() => this.close());
  }

  close(): void {
    this.waiting.length = 0;
    for (const thread of this.started) thread.terminate();
  }

  private *inOrder(requests: Iterable<Request>, take: (reply: Reply) => void): Steps<true> {
    // With spare requests under way, no thread idles while another finishes a slow one.
    const mostOpen = this.threads ? 3 * this.size : 1;
    const open: Steps<Reply>[] = [];
    for (const request of requests) {
      if (open.push(this.start(request)) < mostOpen) continue;
      take(yield* open.shift()!);
      yield;
    }
    for (const reply of open) take(yield* reply);
    return true;
  }

  private async ask(threads: Threads, request: Request): Promise<Reply> {
    const isNew = this.idle.length === 0 && this.started.length < this.size;
    const thread = isNew ? this.startThread(threads) : (this.idle.pop() ?? (await this.nextFree()));
    try {
      const call: Call = isNew ? { setup: this.setup, request } : { request };
      return (await thread.run(this.job.name, call)) as Reply;
    } finally {
      const next = this.waiting.shift();
      if (next) next(thread);
      else this.idle.push(thread);
    }
  }

  private startThread(threads: Threads): JobThread {
    const crashError = (cause: string): Error =>
      new Error(`The thread for "${this.job.name}" stopped: ${cause}`);
    const thread = new JobThread(threads.start(), crashError);
    this.started.push(thread);
    return thread;
  }

  private nextFree(): Promise<JobThread> {
    return new Promise((lend) => this.waiting.push(lend));
  }
}

/** The other end of a pool, inside each of its threads. */
export function servePool(port: Port, jobs: readonly Job<never, never, unknown>[]): void {
  let answer: ((request: never) => Steps<unknown>) | undefined;
  serve(port, async (name, input, stop) => {
    const { setup, request } = input as Call;
    const job = jobs.find((each) => each.name === name);
    if (!job) throw new Error(`There is no job "${name}".`);
    answer ??= job.prepare(setup as never, stop);
    return await drive(answer(request as never), stop);
  });
}

/** Waits for a promise, with pauses. If it fails, that is thrown only when these steps are taken. */
function polling<Value>(promise: Promise<Value>): Steps<Value> {
  let outcome: { value: Value } | { error: unknown } | undefined;
  let wake = (): void => {};
  void promise
    .then(
      (value) => (outcome = { value }),
      (error: unknown) => (outcome = { error }),
    )
    .then(() => wake());

  function* steps(): Steps<Value> {
    while (!outcome) {
      yield new Promise<void>((resume) => {
        const timer = setTimeout(resume, LONGEST_WAIT_MS);
        wake = () => resume(clearTimeout(timer));
      });
    }
    if ('error' in outcome) throw outcome.error;
    return outcome.value;
  }
  return steps();
}

/** Items from `first` on. */
export interface Block {
  readonly first: number;
  readonly count: number;
}

export function* blocksOf(items: number, size: number): Generator<Block> {
  for (let first = 0; first < items; first += size) yield { first, count: Math.min(size, items - first) };
}
