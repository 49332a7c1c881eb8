import { searchBounds } from '../bounds/analyse.js';
import { promiseIsFinal } from '../bounds/final.js';
import type { BoundsReport, Guarantee } from '../bounds/report.js';
import { MOST_AGENTS_FOR_EXACT } from '../bounds/worst-case-program.js';
import { provedBlindRivals } from '../local/analyse.js';
import { promisesOf } from '../local/promises.js';
import { type Guarantees, localGuaranteeOf } from '../local/report.js';
import type { Dag } from '../model/dag.js';
import { workingDag } from '../radio/message-loss.js';
import { Decider } from '../solve/decider.js';
import { greedyRun } from '../solve/greedy.js';
import { matchOf, protocolRun } from '../solve/protocols/run.js';
import { shareOfTime, type Stop } from '../work/deadline.js';
import type { DesignSummary } from './results.js';
import { type DesignSubject, hasChoices, playsPlainGreedy, type Proposal, teamRulesOf } from './task.js';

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
  const { field } = subject;
  const working = workingDag(field, dag);
  const bounds = await certify(working, shareOfTime(stop, 0.7));
  if (!field || !hasChoices(subject)) return summaryOf(subject, dag, { bounds }, certified.promise);

  const local = localGuaranteeOf(await provedBlindRivals(field, working, stop), bounds.guarantee);
  const summary = summaryOf(subject, dag, { bounds, local }, certified.promise);
  return {
    ...summary,
    localGuarantee: Math.max(local.lower, certified.localPromise ?? 0, summary.guarantee.lower),
  };
}

/** The same, without the local guarantee. */
export async function summarizeBriefly(
  subject: DesignSubject,
  dag: Dag,
  stop: Stop,
  promise?: number,
): Promise<DesignSummary> {
  const bounds = await certify(workingDag(subject.field, dag), stop);
  return summaryOf(subject, dag, { bounds }, promise);
}

function summaryOf(subject: DesignSubject, dag: Dag, guarantees: Guarantees, promise = 0): DesignSummary {
  return {
    links: dag.linkCount,
    rounds: dag.rounds,
    guarantee: raisedTo(promise, guarantees.bounds),
    ...(!playsPlainGreedy(subject) && { promises: promisesOf(teamRulesOf(subject), guarantees) }),
    ...(hasChoices(subject) && { coverage: valueOn(subject, dag) }),
  };
}

/** The value of the subject's protocol and defaults on these links, when nothing varies or fails. */
export function valueOn(subject: DesignSubject, dag: Dag): number {
  const problem = { ...subject.problem, dag };
  const decider = new Decider(problem);
  return (playsPlainGreedy(subject) ? greedyRun(problem, decider) : protocolRun(matchOf(problem, decider)))
    .value;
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
