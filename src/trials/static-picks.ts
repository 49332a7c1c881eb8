import { createDag } from '../model/dag.js';
import { OptimumSearch } from '../solve/optimum/search.js';
import type { Problem } from '../solve/problem.js';
import type { Optimum } from '../solve/results.js';
import { compareRuns } from '../solve/run-analysis.js';
import { shareOfTime, type Stop } from '../work/deadline.js';
import { drive } from '../work/drive.js';
import { STEPS_PER_SECOND } from '../work/steps.js';

/** With half of this, the picks on a crowded field fall 1 to 2% short, which would flatter the links. */
const SEARCH_STEPS = STEPS_PER_SECOND;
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
  await drive(search.runBriefly(SEARCH_STEPS), share);
  const { picks, proved } = search.interval();
  return { picks, proved };
}
