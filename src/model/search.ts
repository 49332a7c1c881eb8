/** How a caller bounds and watches a search that can stop early with a looser answer. */
export interface SearchOptions<Progress> {
  /** When to stop, on the clock of `performance.now()`. Several searches may share one. */
  readonly deadline?: number;
  /** Stops the search as the deadline would. */
  readonly signal?: AbortSignal;
  readonly onProgress?: (progress: Progress) => void;
}

export function deadlineIn(seconds: number): number {
  return performance.now() + seconds * 1000;
}
