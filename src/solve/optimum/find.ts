import type { Network } from '../../model/network.js';
import { checkOptions, type ThreadedOptions } from '../../work/deadline.js';
import { drive } from '../../work/drive.js';
import { until } from '../../work/steps.js';
import { compareRuns } from '../run-analysis.js';
import { problemFrom, type Problem } from '../problem.js';
import type { Optimum } from '../results.js';
import { OptimumSearch } from './search.js';

const REPORT_INTERVAL_MS = 100;
/** On a huge field, valuing a solution is slow. The search gets this many times as long between reports. */
const SEARCH_TO_REPORT_RATIO = 10;

/**
 * The best picks for a network's objective or for a problem's own, whatever the links. Stopped early, or on a
 * field too large for the exact search, it gives an interval that holds the optimum. Both greedy runs are
 * always finished.
 */
export async function findOptimum(
  input: Network | Problem,
  options: ThreadedOptions<Optimum> = {},
): Promise<Optimum> {
  const problem = problemFrom(input);
  checkOptions(options);
  return narrowOptimum(problem, compareRuns(problem, undefined, options).optimum, options);
}

/** As `findOptimum`, for a caller that has made the greedy runs already. */
export async function narrowOptimum(
  problem: Problem,
  start: Optimum,
  options: ThreadedOptions<Optimum>,
): Promise<Optimum> {
  const search = new OptimumSearch(problem, start, options);
  const { onProgress } = options;
  let reported: Optimum | undefined;
  let nextReport = 0;
  const report = (): Optimum => {
    const began = performance.now();
    const interval = search.interval();
    if (interval !== reported) onProgress?.((reported = interval));
    const now = performance.now();
    nextReport = now + Math.max(REPORT_INTERVAL_MS, SEARCH_TO_REPORT_RATIO * (now - began));
    return interval;
  };
  // A report never ends the search, whose result must not depend on the clock.
  const reportIfDue = (): boolean => {
    if (performance.now() >= nextReport) report();
    return false;
  };

  report();
  await drive(onProgress ? until(reportIfDue, search.run()) : search.run(), options);
  return report();
}
