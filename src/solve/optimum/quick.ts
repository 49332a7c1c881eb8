import { createDag } from '../../model/dag.js';
import type { Field } from '../../model/network.js';
import type { Stop } from '../../work/deadline.js';
import { drive } from '../../work/drive.js';
import { STEPS_PER_SECOND } from '../../work/steps.js';
import type { Problem } from '../problem.js';
import type { Optimum, RunAnalysis } from '../results.js';
import { compareRuns } from '../run-analysis.js';
import { OptimumSearch } from './search.js';

/** With half of this, the picks on a crowded field fall 1 to 2% short, and static picks would flatter the links. */
const SEARCH_STEPS = STEPS_PER_SECOND;
/** With more, the greedy runs that the search starts from are no longer quick themselves. */
const MOST_OPTIONS_UNASKED = 2000;

/** What a small, fixed amount of work finds out about the optimum. It does not depend on links, protocol or defaults. */
export async function findQuickOptimum(problem: Problem, stop: Stop = {}): Promise<Optimum> {
  const { objective, strategySets } = problem;
  const unlinked = { objective, strategySets, dag: createDag(strategySets.length, []) };
  const search = new OptimumSearch(unlinked, compareRuns(unlinked).optimum, {});
  await drive(search.runBriefly(SEARCH_STEPS), stop);
  return search.interval();
}

/** Whether the quick search is worth running although nobody asked for the optimum. */
export function deservesQuickOptimum({ agents }: Field, { optimum }: RunAnalysis): boolean {
  const options = agents.reduce((sum, { strategies }) => sum + strategies.length, 0);
  return !optimum.proved && options <= MOST_OPTIONS_UNASKED;
}

/** All that two searches of one problem know together. */
export function tighterOptimum(a: Optimum, b: Optimum): Optimum {
  const proved = [b, a].find((optimum) => optimum.proved);
  return proved ?? { ...(b.lower >= a.lower ? b : a), upper: Math.min(a.upper, b.upper) };
}
