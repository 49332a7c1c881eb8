import { badArgument, isRecord } from '../model/arguments.js';
import type { Threads } from './threads.js';

/** How a caller bounds and watches a search that can stop early with a looser answer. */
export interface SearchOptions<Progress> {
  /** When to stop, on the clock of `performance.now()`. Several searches may share one. */
  readonly deadline?: number;
  /** Stops the search as the deadline would. */
  readonly signal?: AbortSignal;
  readonly onProgress?: (progress: Progress) => void;
}

/** For a search that can use several cores. Without `threads` it runs on the caller's. */
export interface ThreadedOptions<Progress> extends SearchOptions<Progress> {
  readonly threads?: Threads;
}

export function deadlineIn(seconds: number): number {
  if (typeof seconds !== 'number' || Number.isNaN(seconds)) {
    throw badArgument('The seconds', 'a number', seconds);
  }
  return performance.now() + seconds * 1000;
}

/** For the entries of the library. */
export function checkOptions<Progress>(options: SearchOptions<Progress>): void {
  if (!isRecord(options as unknown)) throw badArgument('The options', 'an object', options);
  const { deadline, signal, onProgress } = options;
  if (deadline !== undefined && (typeof deadline !== 'number' || Number.isNaN(deadline))) {
    throw badArgument('The deadline', 'a number, such as deadlineIn(5)', deadline);
  }
  if (signal && typeof signal.aborted !== 'boolean') {
    throw badArgument('The signal', 'an AbortSignal', signal);
  }
  if (onProgress && typeof onProgress !== 'function') {
    throw badArgument('onProgress', 'a function', onProgress);
  }
}

export type Stop = Pick<SearchOptions<never>, 'deadline' | 'signal'>;

export function mustStop({ deadline = Infinity, signal }: Stop): boolean {
  return signal?.aborted === true || performance.now() >= deadline;
}

/** The same stop, but after only a share of the time that is left, so that later stages get theirs. */
export function shareOfTime({ deadline = Infinity, signal }: Stop, share: number): Stop {
  const now = performance.now();
  return { deadline: now + share * (deadline - now), signal };
}
