/** One end of a line to another thread. Node and the browser each make their own. */
export interface Port {
  post(message: unknown): void;
  onMessage(listener: (message: unknown) => void): void;
}

export interface Thread extends Port {
  /** Called if the thread ends without having been asked to. */
  onCrash(listener: (cause: unknown) => void): void;
  terminate(): void;
}

/** What a host lends to a search that can use several cores. */
export interface Threads {
  /** How many are worth running at once. */
  readonly count: number;
  /** A new thread that serves the jobs of `src/threads/jobs.ts`. */
  start(): Thread;
}
