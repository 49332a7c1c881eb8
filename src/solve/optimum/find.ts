import type { Network } from '../../model/network.js';
import { checkOptions, type SearchOptions, type ThreadedOptions } from '../../work/deadline.js';
import { compareRuns } from '../coverage.js';
import { highs } from '../../work/highs.js';
import { problemFrom, type Problem } from '../problem.js';
import type { Optimum } from '../results.js';
import { OptimumSearch } from './search.js';

const REPORT_INTERVAL_MS = 100;
/** On a huge field, valuing a solution is slow. The search gets this many times as long between reports. */
const SEARCH_TO_REPORT_RATIO = 10;

/**
 * The best picks for this file's objective, whatever the links. Stopped early, or on a field too large for
 * the exact search, it gives an interval that holds the optimum. Both greedy runs are always finished.
 */
export async function findOptimum(
  input: Network | Problem,
  options: ThreadedOptions<Optimum> = {},
): Promise<Optimum> {
  const problem = problemFrom(input);
  checkOptions(options);
  return narrowOptimum(problem, compareRuns(problem).optimum, options);
}

/** As `findOptimum`, for a caller that has made the greedy runs already. */
export async function narrowOptimum(
  problem: Problem,
  start: Optimum,
  options: ThreadedOptions<Optimum>,
): Promise<Optimum> {
  const search = new OptimumSearch(problem, start);
  const watch = new Watch(search, options);
  const steps = search.run();

  while (watch.mayGoOn()) {
    if (steps.next().done) break;
    if (!watch.reportIfDue()) continue;
    // Lets messages and timers through, which may abort the signal.
    await new Promise((resume) => setTimeout(resume));
    if (search.suitsMilp() && watch.mayGoOn()) {
      search.tryMilp(await highs(), watch.deadline, () => {
        watch.reportIfDue();
        return watch.mayGoOn();
      });
      watch.report();
    }
  }
  watch.report();
  return watch.optimum;
}

/** Keeps the caller's clock, and tells the caller of each narrower interval. */
class Watch {
  readonly deadline: number;
  optimum: Optimum;
  private nextReport = performance.now() + REPORT_INTERVAL_MS;

  constructor(
    private readonly search: OptimumSearch,
    private readonly options: SearchOptions<Optimum>,
  ) {
    this.deadline = options.deadline ?? Infinity;
    this.optimum = search.interval();
    options.onProgress?.(this.optimum);
  }

  mayGoOn(): boolean {
    return !this.optimum.proved && !this.options.signal?.aborted && performance.now() < this.deadline;
  }

  reportIfDue(): boolean {
    const isDue = performance.now() >= this.nextReport;
    if (isDue) this.report();
    return isDue;
  }

  report(): void {
    const [start, before] = [performance.now(), this.optimum];
    this.optimum = this.search.interval();
    if (this.optimum !== before) this.options.onProgress?.(this.optimum);
    const now = performance.now();
    this.nextReport = now + Math.max(REPORT_INTERVAL_MS, SEARCH_TO_REPORT_RATIO * (now - start));
  }
}
