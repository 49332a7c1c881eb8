import { searchBounds } from '../bounds/analyse.js';
import { promiseIsFinal } from '../bounds/final.js';
import type { BoundsReport, Guarantee } from '../bounds/report.js';
import { MOST_AGENTS_FOR_EXACT } from '../bounds/worst-case-program.js';
import { provedLocalGuarantee } from '../local/analyse.js';
import type { Dag } from '../model/dag.js';
import { workingDag } from '../radio/message-loss.js';
import { Decider } from '../solve/decider.js';
import { greedyRun } from '../solve/greedy.js';
import { shareOfTime, type Stop } from '../work/deadline.js';
import type { DesignSummary } from './results.js';
import { type DesignSubject, hasChoices, type Proposal } from './task.js';

/**
 * A search for bounds ends after this many reports of progress: about a second's worth on a small network.
 */
const MOST_REPORTS = 150;
/** With this many agents and links together, it gets half as many. */
const SIZE_THAT_HALVES = 4000;

/**
 * The figures of the subject, were its links these, but for the mean. `certified` is what a search has shown
 * of them.
 */
export async function summarize(
  subject: DesignSubject,
  dag: Dag,
  stop: Stop,
  certified: Pick<Proposal, 'promise' | 'localPromise'> = {},
): Promise<DesignSummary> {
  const summary = await summarizeBriefly(subject, dag, shareOfTime(stop, 0.7), certified.promise);
  if (!subject.field || !hasChoices(subject)) return summary;
  const proved = await provedLocalGuarantee(subject.field, workingDag(subject.field, dag), stop);
  return {
    ...summary,
    localGuarantee: Math.max(proved, certified.localPromise ?? 0, summary.guarantee.lower),
  };
}

/** The same, without the local guarantee. */
export async function summarizeBriefly(
  subject: DesignSubject,
  dag: Dag,
  stop: Stop,
  promise = 0,
): Promise<DesignSummary> {
  const coverage = hasChoices(subject) && { coverage: valueOn(subject, dag) };
  const guarantee = raisedTo(promise, await certify(workingDag(subject.field, dag), stop));
  return { links: dag.linkCount, rounds: dag.rounds, guarantee, ...coverage };
}

/** The value of the greedy run on these links. */
export function valueOn(subject: DesignSubject, dag: Dag): number {
  const problem = { ...subject.problem, dag };
  return greedyRun(problem, new Decider(problem)).value;
}

/**
 * Searches until the guarantee is known, but by a count of work, so that hard links give the same answer each
 * time.
 */
function certify(dag: Dag, stop: Stop): Promise<BoundsReport> {
  let reportsLeft = MOST_REPORTS / (1 + (dag.size + dag.linkCount) / SIZE_THAT_HALVES);
  const stopWhen = (report: BoundsReport): boolean => {
    const { lower, upper } = report.independenceNumber;
    return report.guarantee.exact || (promiseIsFinal(report) && lower === upper) || --reportsLeft < 0;
  };
  return searchBounds(dag, { deadline: stop.deadline, signal: stop.signal, stopWhen });
}

/** The search that made the links may have had longer to certify them than the summary has. */
function raisedTo(promise: number, { guarantee, agents }: BoundsReport): Guarantee {
  if (promise <= guarantee.lower) return guarantee;
  const lowerBound = agents > MOST_AGENTS_FOR_EXACT ? 'fractional-cover' : 'exact';
  return { ...guarantee, lower: promise, lowerBound, exact: promise >= guarantee.upper };
}
