import { mustStop, type Stop } from '../work/deadline.js';
import { drive } from '../work/drive.js';
import type { Steps } from '../work/steps.js';
import { connect, type Connection, type Service, type Threads } from '../work/threads.js';

/** How often a caller that waits for other threads looks at its deadline and signal. */
const POLL_MS = 25;

/** Pausable work whose reply depends on its setup and request alone, so that it is the same in any thread. */
export interface Job<Setup, Request, Reply> {
  readonly name: string;
  prepare(setup: Setup): (request: Request) => Steps<Reply>;
}

/** The job as a thread serves it. */
export function serviceOf<Setup, Request, Reply>(
  job: Job<Setup, Request, Reply>,
  stop: Stop = {},
): Service<Setup, Request, Reply | undefined> {
  return {
    name: job.name,
    create(setup) {
      const answer = job.prepare(setup);
      return (request) => drive(answer(request), stop);
    },
  };
}

export interface PoolOptions extends Stop {
  /** Without them, or with only one, the job runs on the caller's thread. */
  readonly threads?: Threads;
}

/** Deals a job's requests out to threads. Close it when done. */
export class Pool<Setup, Request, Reply> {
  private readonly connections: Connection<Request, Reply | undefined>[];

  constructor(
    job: Job<Setup, Request, Reply>,
    setup: Setup,
    private readonly options: PoolOptions,
    mostThreads: number,
  ) {
    const count = Math.max(1, Math.min(options.threads?.count ?? 1, Math.floor(mostThreads)));
    const threads = count > 1 ? options.threads : undefined;
    this.connections = Array.from({ length: count }, () => connect(serviceOf(job, options), setup, threads));
  }

  /** The replies in the order of the requests. If it is stopped, they end early. */
  async *map(requests: readonly Request[]): AsyncGenerator<Reply> {
    const { connections } = this;
    // Each thread has a second request waiting, so that it does not idle while the first reply is read.
    const ahead = 2 * connections.length;
    const open: Promise<Reply | undefined>[] = [];
    for (let sent = 0, received = 0; received < requests.length; received++) {
      for (; sent < Math.min(requests.length, received + ahead); sent++) {
        const call = connections[sent % connections.length].call(requests[sent]);
        // A failure is thrown when its turn comes, and must not count as unhandled before that.
        call.catch(() => {});
        open.push(call);
      }
      const reply = await unlessStopped(open.shift()!, this.options);
      if (reply === undefined) return;
      yield reply;
      // Short replies on the caller's own thread would never let a cancellation through.
      if (performance.now() > this.nextPause) await this.pause();
    }
  }

  close(): void {
    for (const connection of this.connections) connection.close();
  }

  private nextPause = 0;

  private async pause(): Promise<void> {
    await new Promise((resume) => setTimeout(resume));
    this.nextPause = performance.now() + 2 * POLL_MS;
  }
}

function unlessStopped<Value>(promise: Promise<Value>, stop: Stop): Promise<Value | undefined> {
  return new Promise((resolve, reject) => {
    const timer = setInterval(() => {
      if (!mustStop(stop)) return;
      clearInterval(timer);
      resolve(undefined);
    }, POLL_MS);
    promise.then(resolve, reject).finally(() => clearInterval(timer));
  });
}

/** Trials from `first` on. */
export interface Block {
  readonly first: number;
  readonly count: number;
}

export function blocksOf(trials: number, size: number): Block[] {
  return Array.from({ length: Math.ceil(trials / size) }, (_, block) => {
    const first = block * size;
    return { first, count: Math.min(size, trials - first) };
  });
}
