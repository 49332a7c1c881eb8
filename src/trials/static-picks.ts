import { createDag } from '../model/dag.js';
import { capabilitiesOf } from '../objective/capabilities.js';
import { OptimumSearch } from '../solve/optimum/search.js';
import type { Problem } from '../solve/problem.js';
import type { Optimum } from '../solve/results.js';
import { compareRuns } from '../solve/run-analysis.js';
import { shareOfTime, type Stop } from '../work/deadline.js';
import { drive } from '../work/drive.js';
import { type Steps, STEPS_PER_SECOND, within } from '../work/steps.js';

const SEARCH_STEPS = 0.5 * STEPS_PER_SECOND;
/** Where the search pauses without counting its steps, it has computed about one gain among plain disks. */
const STEPS_PER_PAUSE = 2000;
/** The trials need most of the time. */
const SHARE_OF_TIME = 0.25;

/** What a planner who knows the whole file would aim each sensor at, once, with no radio. */
export type StaticPicks = Pick<Optimum, 'picks' | 'proved'>;

/** The best picks that a small, fixed amount of work finds for the problem as it is written. */
export async function findStaticPicks(problem: Problem, stop: Stop = {}): Promise<StaticPicks> {
  const share = shareOfTime(stop, SHARE_OF_TIME);
  // With the declared order in place of the links', every set of links meets the same rival.
  const unlinked = { ...problem, dag: createDag(problem.dag.size, []) };
  const search = new OptimumSearch(unlinked, compareRuns(unlinked).optimum, {});
  const stepsPerPause = STEPS_PER_PAUSE * Math.max(1, capabilitiesOf(problem.objective).gainCost);
  await drive(within(SEARCH_STEPS, counted(search.run(), stepsPerPause)), share);
  const { picks, proved } = search.interval();
  return { picks, proved };
}

function* counted(search: Steps, stepsPerPause: number): Steps {
  for (const pause of search) yield pause ?? stepsPerPause;
}
