import { findQuickOptimum } from '../solve/optimum/quick.js';
import type { Problem } from '../solve/problem.js';
import type { Optimum } from '../solve/results.js';
import { shareOfTime, type Stop } from '../work/deadline.js';

/** The trials need most of the time. */
const SHARE_OF_TIME = 0.25;

/** What a planner who knows the whole file would aim each sensor at, once, with no radio. */
export type StaticPicks = Pick<Optimum, 'picks' | 'proved'>;

/** The best picks that a quick search finds for the problem as it is written. Every set of links meets the same. */
export async function findStaticPicks(problem: Problem, stop: Stop = {}): Promise<StaticPicks> {
  const { picks, proved } = await findQuickOptimum(problem, shareOfTime(stop, SHARE_OF_TIME));
  return { picks, proved };
}
