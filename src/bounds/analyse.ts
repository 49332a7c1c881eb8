import { drive } from '../work/drive.js';
import { type Steps, STEPS_PER_SECOND, together, until } from '../work/steps.js';
import { badArgument } from '../model/arguments.js';
import { checkDag } from '../model/checks.js';
import type { Dag } from '../model/dag.js';
import { checkOptions, type SearchOptions } from '../work/deadline.js';
import { Analysis, stepsOfReport } from './analysis.js';
import type { BoundsReport } from './report.js';

/** The steps that the searches for the guarantee have to themselves. */
const HEAD_START = 0.15 * STEPS_PER_SECOND;
const LEAST_STEPS_BETWEEN_LOOKS = 2_000_000;
export const PROGRESS_INTERVAL_MS = 100;

export interface BoundsOptions extends SearchOptions<BoundsReport> {
  /** Ends the search at the first report that it accepts. */
  readonly stopWhen?: (report: BoundsReport) => boolean;
}

/** Every bound at once, from heuristics that take near-linear time. */
export function quickBounds(dag: Dag): BoundsReport {
  checkDag(dag);
  return new Analysis(dag).report();
}

/** Narrows the quick bounds until all is settled or it must stop. A search cut short is only looser. */
export async function searchBounds(dag: Dag, options: BoundsOptions = {}): Promise<BoundsReport> {
  checkDag(dag);
  checkOptions(options);
  if (options.stopWhen && typeof options.stopWhen !== 'function') {
    throw badArgument('stopWhen', 'a function', options.stopWhen);
  }
  const start = performance.now();
  const analysis = new Analysis(dag);
  // The last report takes about as long as the heuristics did, and it too must fit within the time.
  const deadline = (options.deadline ?? Infinity) - (performance.now() - start);
  const search = until(observer(dag, analysis, options), searchAll(analysis, deadline));
  const finished = await drive(search, { deadline, signal: options.signal });
  return analysis.report(finished);
}

function* searchAll(analysis: Analysis, deadline: number): Steps<true> {
  yield* together([analysis.searchGuarantee(deadline), analysis.searchPaperBounds()], HEAD_START);
  return true;
}

/** Looks at the analysis only now and then, as each report takes a pass over the links to verify. */
function observer(dag: Dag, analysis: Analysis, options: BoundsOptions): (steps: number) => boolean {
  const { stopWhen, onProgress } = options;
  const stepsBetweenLooks = LEAST_STEPS_BETWEEN_LOOKS + stepsOfReport(dag);
  let nextLook = 0;
  let nextProgress = 0;
  let lastShown = '';
  return (steps) => {
    if (steps < nextLook) return false;
    nextLook = steps + stepsBetweenLooks;
    const mayShow = onProgress !== undefined && performance.now() >= nextProgress;
    if (!mayShow && !stopWhen) return false;

    const report = analysis.report();
    if (mayShow && figuresOf(report) !== lastShown) {
      lastShown = figuresOf(report);
      nextProgress = performance.now() + PROGRESS_INTERVAL_MS;
      onProgress(report);
    }
    return stopWhen?.(report) ?? false;
  };
}

function figuresOf({ bounds, cliqueNumber, chromaticNumber, independenceNumber }: BoundsReport): string {
  const values = bounds.map((bound) => bound.value);
  return [...values, cliqueNumber.upper, chromaticNumber.lower, independenceNumber.upper].join();
}
