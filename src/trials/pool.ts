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
  private nextPause = 0;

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
  async *map(requests: Iterable<Request>): AsyncGenerator<Reply> {
    const { connections, options } = this;
    const unsent = requests[Symbol.iterator]();
    const open: Promise<Reply | undefined>[] = [];
    let sent = 0;
    while (!mustStop(options)) {
      // Each thread has a second request waiting, so that it does not idle while the first reply is read.
      while (open.length < 2 * connections.length) {
        const next = unsent.next();
        if (next.done) break;
        const call = connections[sent++ % connections.length].call(next.value);
        // A failure is thrown when its turn comes, and must not count as unhandled before that.
        call.catch(() => {});
        open.push(call);
      }
      const reply = open.length > 0 ? await unlessStopped(open.shift()!, options) : undefined;
      if (reply === undefined) return;
      yield reply;
      await this.pauseNowAndThen();
    }
  }

  close(): void {
    for (const connection of this.connections) connection.close();
  }

  /** Short replies on the caller's own thread would never let a cancellation through. */
  private async pauseNowAndThen(): Promise<void> {
    if (performance.now() < this.nextPause) return;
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

export function* blocksOf(trials: number, size: number): Generator<Block> {
  for (let first = 0; first < trials; first += size) yield { first, count: Math.min(size, trials - first) };
}
