import { searchBounds } from '../bounds/analyse.js';
import type { BoundsReport, Guarantee } from '../bounds/report.js';
import { MOST_AGENTS_FOR_EXACT } from '../bounds/worst-case-program.js';
import type { Stop } from '../work/deadline.js';
import type { Dag } from '../model/dag.js';
import { hasStrategies, type Network } from '../model/network.js';
import { runGreedy } from '../solve/greedy.js';
import { fieldProblemOf } from '../solve/problem.js';
import type { DesignSummary } from './results.js';

/** How many looks at its progress a search for bounds gets: about a second's worth on a small network. */
const MOST_LOOKS = 150;
/** With this many agents and links together, the looks come half as often. */
const SIZE_THAT_HALVES = 4000;

/** The figures of the network, were its links these. `promise` is a guarantee that is certified on them already. */
export async function summarize(network: Network, dag: Dag, stop: Stop, promise = 0): Promise<DesignSummary> {
  const coverage = hasStrategies(network) && { coverage: runGreedy(fieldProblemOf(network, dag)).value };
  const guarantee = raisedTo(promise, await certify(dag, stop));
  return { links: dag.linkCount, rounds: dag.rounds, guarantee, ...coverage };
}

/** Whether no search could certify more on these links. */
export function promiseIsFinal(report: BoundsReport): boolean {
  const { lower, upper } = report.fractionalCliqueCover;
  if (report.settled || report.guarantee.exact) return true;
  return report.agents > MOST_AGENTS_FOR_EXACT && lower === upper;
}

/** Searches until the guarantee is known, but by a count of work, so that hard links give the same answer each time. */
function certify(dag: Dag, stop: Stop): Promise<BoundsReport> {
  let looksLeft = MOST_LOOKS / (1 + (dag.size + dag.linkCount) / SIZE_THAT_HALVES);
  const stopWhen = (report: BoundsReport): boolean => {
    const { lower, upper } = report.independenceNumber;
    return report.guarantee.exact || (promiseIsFinal(report) && lower === upper) || --looksLeft < 0;
  };
  return searchBounds(dag, { deadline: stop.deadline, signal: stop.signal, stopWhen });
}

/** The search that made the links may have had longer to certify them than the summary has. */
function raisedTo(promise: number, { guarantee, agents }: BoundsReport): Guarantee {
  if (promise <= guarantee.lower) return guarantee;
  const lowerBound = agents > MOST_AGENTS_FOR_EXACT ? 'fractional-cover' : 'exact';
  return { ...guarantee, lower: promise, lowerBound, exact: promise >= guarantee.upper };
}
