import type { Steps } from '../../work/steps.js';
import { connect, type Connection, type Threads } from '../../work/threads.js';
import { type SearchJob, type SearchJobResult, type JobSetup, optimumService } from './jobs.js';

/** While it waits for a thread, the search still looks at the clock and the signal this often. */
const LONGEST_WAIT_MS = 20;

/** Deals jobs to threads as they fall free. */
export class JobPool {
  private readonly connections: Connection<SearchJob, SearchJobResult>[];
  private readonly idle: Connection<SearchJob, SearchJobResult>[];
  private readonly waiting: ((connection: Connection<SearchJob, SearchJobResult>) => void)[] = [];

  constructor(setup: JobSetup, threads: Threads, count: number) {
    this.connections = Array.from({ length: count }, () => connect(optimumService, setup, threads));
    this.idle = [...this.connections];
  }

  /** Starts a job, and returns the steps that wait for its result. */
  start(job: SearchJob): Steps<SearchJobResult> {
    let outcome: { result: SearchJobResult } | { error: unknown } | undefined;
    const done = this.call(job).then(
      (result) => void (outcome = { result }),
      (error: unknown) => void (outcome = { error }),
    );
    return (function* (): Steps<SearchJobResult> {
      while (!outcome) yield briefly(done);
      if ('error' in outcome) throw outcome.error;
      return outcome.result;
    })();
  }

  close(): void {
    for (const connection of this.connections) connection.close();
  }

  private async call(job: SearchJob): Promise<SearchJobResult> {
    const connection =
      this.idle.pop() ??
      (await new Promise<Connection<SearchJob, SearchJobResult>>((lend) => this.waiting.push(lend)));
    try {
      return await connection.call(job);
    } finally {
      const next = this.waiting.shift();
      if (next) next(connection);
      else this.idle.push(connection);
    }
  }
}

function briefly(promise: Promise<void>): Promise<void> {
  return new Promise((resume) => {
    const timer = setTimeout(resume, LONGEST_WAIT_MS);
    void promise.then(() => {
      clearTimeout(timer);
      resume();
    });
  });
}
