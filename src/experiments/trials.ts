import { searchBounds } from '../bounds/analyse.js';
import type { BoundId, BoundsReport } from '../bounds/report.js';
import type { Dag } from '../model/dag.js';
import type { ThreadedOptions } from '../work/deadline.js';

/** Most graphs are easy, so a hard one may take this many times its even share of the time left. */
const SHARES_PER_SEARCH = 5;

export interface ExperimentProgress {
  readonly done: number;
  readonly total: number;
}

/** Runs an experiment's trials within its time, and remembers whether any of the work was cut short. */
export class Trials {
  /** Whether every trial ran and every search ended, so that more time would change nothing. */
  complete = true;
  private left = 1;

  constructor(readonly options: ThreadedOptions<ExperimentProgress>) {}

  /** The first trial always runs, so that there is a result to show. */
  async run<Result>(total: number, trial: (index: number) => Result | Promise<Result>): Promise<Result[]> {
    const { deadline = Infinity, signal, onProgress } = this.options;
    const results: Result[] = [];
    do {
      this.left = total - results.length;
      results.push(await trial(results.length));
      onProgress?.({ done: results.length, total });
      // An abort can only arrive while the event loop turns.
      if (signal) await new Promise((resolve) => setTimeout(resolve));
    } while (results.length < total && performance.now() < deadline && !signal?.aborted);
    this.complete &&= results.length === total;
    return results;
  }

  async bounds(dag: Dag): Promise<BoundsReport> {
    const { deadline = Infinity, signal } = this.options;
    const now = performance.now();
    const share = Math.min(1, SHARES_PER_SEARCH / this.left);
    const report = await searchBounds(dag, { deadline: now + (deadline - now) * share, signal });
    this.complete &&= report.settled;
    return report;
  }
}

export function boundValue({ bounds }: BoundsReport, id: BoundId): number {
  const bound = bounds.find((candidate) => candidate.id === id);
  if (!bound) throw new Error(`The report lacks the bound "${id}".`);
  return bound.value;
}
