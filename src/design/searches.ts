import { createDag } from '../model/dag.js';
import { mustStop } from '../work/deadline.js';
import { oracleFor } from './coverage/oracle.js';
import { permuteAgents } from './coverage/permute.js';
import { proposeCoverage, proposePruned } from './coverage/proposals.js';
import { directForMean, proposeExpected } from './expected/proposals.js';
import { inBetterDirections } from './guarantee/better-directions.js';
import { designForGuarantee, reachGuarantee } from './guarantee/index.js';
import { proposeLocal, proposeLocalReach } from './local/index.js';
import { guaranteeNotes, reachNotes } from './notes.js';
import type { DesignGoal } from './results.js';
import { type DesignTask, hasChoices, playsPlainGreedy, type Proposal } from './task.js';

export async function propose(goal: DesignGoal, task: DesignTask): Promise<Proposal> {
  switch (goal.kind) {
    case 'expected':
      return proposeExpected(task, goal.defaults);
    case 'coverage':
      // The search for coverage knows only the paper's greedy.
      return playsPlainGreedy(task) ? proposeCoverage(task) : proposeExpected(withoutChance(task));
    case 'prune':
      return proposePruned(task);
    case 'guarantee':
      return proposeGuarantee(task);
    case 'local':
      return directForMean(task, await proposeLocal(task));
    case 'reach':
      if (!goal.local) return proposeReach(task, goal.guarantee);
      return directForMean(task, await proposeLocalReach(task, goal.guarantee));
  }
}

/** In its trials nothing varies or fails, so their mean is the coverage of the file as written, but for ties. */
function withoutChance(task: DesignTask): DesignTask {
  const certain = {
    uncertainty: undefined,
    linkFailures: undefined,
    radio: undefined,
    measuredRates: undefined,
  };
  return { ...task, field: task.field && { ...task.field, ...certain } };
}

async function proposeGuarantee(task: DesignTask): Promise<Proposal> {
  const { problem, before, budget, stop } = task;
  let { dag, guarantee: promise } = await designForGuarantee(problem.dag, budget, stop);

  // Under a budget the search is a heuristic, which the file's own links may beat.
  if (before.guarantee.lower > promise && budget.fits(problem.dag)) {
    [dag, promise] = [problem.dag, before.guarantee.lower];
  }
  const mayPermute = !budget.canLink && hasChoices(task) && !mustStop(stop);
  const permuted = mayPermute ? await permuteAgents(oracleFor(task), dag, stop) : dag;
  if (budget.fits(permuted)) dag = permuted;
  const turned = await inBetterDirections({ dag, guarantee: promise }, task);
  const wasCut = mustStop(stop);
  return {
    dag: turned.dag,
    promise,
    wasCut,
    notesOn: (after) => guaranteeNotes(after, wasCut ? undefined : task.budget),
  };
}

async function proposeReach(task: DesignTask, required: number): Promise<Proposal> {
  const { problem, before, budget, kept, stop } = task;
  const base = kept ?? createDag(problem.dag.size, []);
  const { dag, guarantee } = await inBetterDirections(
    await reachGuarantee(base, required, budget, stop),
    task,
  );
  return {
    dag,
    promise: guarantee,
    wasCut: mustStop(stop),
    notesOn: (after) => reachNotes(before, after, required, kept === undefined),
  };
}
