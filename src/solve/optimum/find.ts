import type { Network } from '../../model/network.js';
import type { SearchOptions } from '../../model/search.js';
import { compareRuns } from '../coverage.js';
import { fieldProblemOf, type FieldProblem } from '../problem.js';
import type { Optimum } from '../results.js';
import { OptimumSearch } from './search.js';

const REPORT_INTERVAL_MS = 100;
/** On a huge field, valuing a solution is slow. The search gets this many times as long between reports. */
const SEARCH_TO_REPORT_RATIO = 10;

/**
 * The best picks for this file's objective, whatever the links. Stopped early, or on a field too large for
 * the exact search, it gives an interval that holds the optimum. Both greedy runs are always finished.
 */
export async function findOptimum(network: Network, options: SearchOptions<Optimum> = {}): Promise<Optimum> {
  const problem = fieldProblemOf(network);
  return narrowOptimum(network, problem, compareRuns(problem).optimum, options);
}

/** As `findOptimum`, for a caller that has made the greedy runs already. */
export async function narrowOptimum(
  network: Network,
  problem: FieldProblem,
  start: Optimum,
  { deadline = Infinity, signal, onProgress }: SearchOptions<Optimum>,
): Promise<Optimum> {
  const search = new OptimumSearch(network, problem, start);
  const steps = search.run();
  const mayGoOn = (until: number): boolean => !signal?.aborted && performance.now() < until;
  let optimum = start;
  let slice = REPORT_INTERVAL_MS;
  onProgress?.(optimum);

  while (!optimum.proved && mayGoOn(deadline)) {
    const reportAt = Math.min(deadline, performance.now() + slice);
    let isDone = false;
    while (!isDone && mayGoOn(reportAt)) isDone = steps.next().done === true;

    const pausedAt = performance.now();
    const narrowed = search.interval();
    if (narrowed !== optimum) onProgress?.(narrowed);
    optimum = narrowed;
    if (isDone) break;
    slice = Math.max(REPORT_INTERVAL_MS, SEARCH_TO_REPORT_RATIO * (performance.now() - pausedAt));
    // Lets messages and timers through, which may abort the signal.
    await new Promise((resume) => setTimeout(resume));
  }
  return optimum;
}
