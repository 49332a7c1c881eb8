import { mustStop, type SearchOptions, shareOfTime } from '../work/deadline.js';
import { linksOf } from '../model/dag.js';
import { dagOfNetwork } from '../model/linked.js';
import type { Network } from '../model/network.js';
import { constraintsOf, refuseBadGuarantee } from './constraints.js';
import { CUT_SHORT, requirementNotes } from './notes.js';
import {
  proposeCoverage,
  proposeGuarantee,
  proposePruned,
  proposeReach,
  refuseWithoutStrategies,
} from './proposals.js';
import type { Design, DesignGoal, DesignProgress } from './results.js';
import type { DesignTask, Proposal } from './task.js';
import { fieldProblemOf } from '../solve/problem.js';
import { summarize } from './summary.js';

/** Progress is counted in hundredths; the search has those between the two summaries. */
const PROGRESS = { searchBegins: 5, searchEnds: 95, total: 100 };

/**
 * New links for the network: acyclic, within the budget, and the same on every run that is not stopped early.
 * Throws an InputError if the goal makes no sense for the file, or cannot be reached.
 */
export async function designLinks(
  network: Network,
  goal: DesignGoal,
  options: SearchOptions<DesignProgress> = {},
): Promise<Design> {
  if (goal.kind === 'coverage' || goal.kind === 'prune') refuseWithoutStrategies(network, goal.kind);
  if (goal.kind === 'reach') refuseBadGuarantee(goal.guarantee);
  const dag = dagOfNetwork(network);
  const constraints = constraintsOf(goal.kind === 'prune' ? {} : goal, dag, network.agents);
  const report = progressReporter(options);

  report(0);
  const begun = performance.now();
  const before = await summarize(network, dag, shareOfTime(options, 0.15));
  // The summary of the new links will take about as long again.
  const deadline = (options.deadline ?? Infinity) - (performance.now() - begun);
  const stop = shareOfTime({ ...options, deadline }, 0.9);
  const { searchBegins, searchEnds, total } = PROGRESS;
  const onShare = (share: number): void => report(searchBegins + share * (searchEnds - searchBegins));
  onShare(0);
  const proposal = await propose(goal, {
    network,
    field: network,
    problem: fieldProblemOf(network, dag),
    before,
    constraints,
    stop,
    onShare,
  });
  onShare(1);
  const after = await summarize(network, proposal.dag, options, proposal.promise);
  report(total);

  const notes = [...proposal.notesOn(after), ...requirementNotes(network, after)];
  if (proposal.wasCut || mustStop(options)) notes.push(CUT_SHORT);
  return { links: linksOf(proposal.dag), before, after, notes };
}

function propose(goal: DesignGoal, task: DesignTask & { network: Network }): Promise<Proposal> {
  switch (goal.kind) {
    case 'expected':
    case 'local':
      throw new Error(`Designing for "${goal.kind}" is not built yet.`);
    case 'coverage':
      return proposeCoverage(task, goal);
    case 'prune':
      return proposePruned(task);
    case 'guarantee':
      return proposeGuarantee(task, goal);
    case 'reach':
      return proposeReach(task, goal.guarantee);
  }
}

function progressReporter({ onProgress }: SearchOptions<DesignProgress>): (done: number) => void {
  let shown = -1;
  return (done) => {
    if (Math.floor(done) <= shown) return;
    shown = Math.floor(done);
    onProgress?.({ done: shown, total: PROGRESS.total });
  };
}
