import type { BoundsReport } from '../../bounds/report.js';
import { MOST_AGENTS_FOR_EXACT } from '../../bounds/worst-case-program.js';
import type { Guarantees } from '../../local/report.js';
import type { Field } from '../../model/network.js';
import { narrowOptimum } from '../../solve/optimum/find.js';
import type { Problem } from '../../solve/problem.js';
import type { Optimum } from '../../solve/results.js';
import { formatOptimum } from '../../solve/wording.js';
import { nodeThreads } from '../../threads/node.js';
import { deadlineIn } from '../../work/deadline.js';
import { BOUNDS_SECONDS, searchGuaranteesWithProgress } from '../guarantee.js';
import { showProgress } from '../io.js';
import { secondsLeft } from '../time-limit.js';

export const GUARANTEE_SECONDS = 2;
export const OPTIMUM_SECONDS = 60;
/** The most of the time left that the guarantees may take before the optimum has had its turn. */
const GUARANTEE_SHARE = 1 / 4;
/** Kept back from a time limit for ending the threads and printing, but no more than a share of it. */
const CLOSING = { seconds: 0.2, secondsPerAgent: 2e-5, share: 0.1 };

export interface RunSearchOptions {
  readonly optimum?: boolean;
  /** In seconds from the start of the process. */
  readonly timeLimit?: number;
}

/** The searches of `subnet run`. Under a time limit, each gets whatever the other does not use. */
export async function searchRun(
  field: Field,
  problem: Problem,
  start: Optimum,
  { timeLimit, optimum: wantsOptimum }: RunSearchOptions,
): Promise<Guarantees & { optimum: Optimum }> {
  const { dag } = problem;
  const searchGuarantees = (seconds: number): Promise<Guarantees> =>
    searchGuaranteesWithProgress(field, dag, seconds, isGuaranteeFinal);
  if (timeLimit === undefined) {
    const optimum = wantsOptimum ? await searchOptimum(problem, start, OPTIMUM_SECONDS) : start;
    // The exact worst case of a few agents is always near, and worth a wait on a slow machine.
    const seconds = dag.size <= MOST_AGENTS_FOR_EXACT ? BOUNDS_SECONDS : GUARANTEE_SECONDS;
    return { optimum, ...(await searchGuarantees(seconds)) };
  }

  const closing = Math.min(CLOSING.seconds + CLOSING.secondsPerAgent * dag.size, CLOSING.share * timeLimit);
  const searchSeconds = (): number => secondsLeft(timeLimit - closing);
  if (!wantsOptimum) return { optimum: start, ...(await searchGuarantees(searchSeconds())) };

  const firstSeconds = Math.min(GUARANTEE_SECONDS, GUARANTEE_SHARE * searchSeconds());
  const first = await searchGuarantees(firstSeconds);
  const optimum = await searchOptimum(problem, start, searchSeconds());
  const isFinal = (first.bounds.settled || isGuaranteeFinal(first.bounds)) && first.local?.settled !== false;
  // A second search starts afresh, so it is only worth making with much more time than the first had.
  const isWorthRepeating = !isFinal && searchSeconds() > 2 * firstSeconds;
  return { optimum, ...(isWorthRepeating ? await searchGuarantees(searchSeconds()) : first) };
}

async function searchOptimum(problem: Problem, start: Optimum, seconds: number): Promise<Optimum> {
  const optimum = await narrowOptimum(problem, start, {
    deadline: deadlineIn(seconds),
    threads: nodeThreads(),
    onProgress: (interval) => showProgress(`Searching: the optimum is ${formatOptimum(interval)}`),
  });
  showProgress('');
  return optimum;
}

/** ω and χ give no better bounds than α and α* do, so their searches need not be waited for. */
function isGuaranteeFinal(report: BoundsReport): boolean {
  if (report.guarantee.exact) return true;
  const isWatched = report.bounds.some(
    ({ certificate }) => certificate.kind === 'independent-set' && certificate.watcher !== undefined,
  );
  const areKnown = [report.independenceNumber, report.fractionalCliqueCover].every(
    ({ lower, upper }) => lower === upper,
  );
  return report.agents > MOST_AGENTS_FOR_EXACT && isWatched && areKnown;
}
