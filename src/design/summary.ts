import { searchBounds } from '../bounds/analyse.js';
import type { BoundsReport } from '../bounds/report.js';
import { MOST_AGENTS_FOR_EXACT } from '../bounds/worst-case-program.js';
import type { Stop } from '../graph/drive.js';
import type { Dag } from '../model/dag.js';
import { hasStrategies, type Network } from '../model/network.js';
import { runGreedy } from '../solve/greedy.js';
import { fieldProblemOf } from '../solve/problem.js';
import type { DesignSummary } from './results.js';

/** How many looks at its progress a search for bounds gets: about a second's worth on a small network. */
const MOST_LOOKS = 150;
/** With this many agents and links together, the looks come half as often. */
const SIZE_THAT_HALVES = 4000;

/** Whether no search could certify more on these links. */
export function promiseIsFinal(report: BoundsReport): boolean {
  const { lower, upper } = report.fractionalCliqueCover;
  if (report.settled || report.guarantee.exact) return true;
  return report.agents > MOST_AGENTS_FOR_EXACT && lower === upper;
}

/** Searches until the guarantee is known, but by a count of work, so that hard links give the same answer each time. */
export function certify(dag: Dag, stop: Stop): Promise<BoundsReport> {
  let looksLeft = MOST_LOOKS / (1 + (dag.size + dag.linkCount) / SIZE_THAT_HALVES);
  const stopWhen = (report: BoundsReport): boolean => {
    const { lower, upper } = report.independenceNumber;
    return report.guarantee.exact || (promiseIsFinal(report) && lower === upper) || --looksLeft < 0;
  };
  return searchBounds(dag, { deadline: stop.deadline, signal: stop.signal, stopWhen });
}

/** The figures of the network, were its links these. The coverage comes from a greedy run of its own. */
export function summarize(
  network: Network,
  dag: Dag,
  { guarantee }: Pick<BoundsReport, 'guarantee'>,
): DesignSummary {
  const summary = { links: dag.linkCount, rounds: dag.rounds, guarantee };
  if (!hasStrategies(network)) return summary;
  return { ...summary, coverage: runGreedy(fieldProblemOf(network, dag)).value };
}
