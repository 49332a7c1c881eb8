import { createDag } from '../model/dag.js';
import { mustStop } from '../work/deadline.js';
import { fits } from './constraints.js';
import { oracleFor } from './coverage/oracle.js';
import { permuteAgents } from './coverage/permute.js';
import { directForMean } from './expected/proposals.js';
import { designForGuarantee, reachGuarantee } from './guarantee/index.js';
import { proposeLocal, proposeLocalReach } from './local/index.js';
import { guaranteeNotes, reachNotes } from './notes.js';
import type { DesignBudget } from './results.js';
import { type DesignTask, hasChoices, type Proposal } from './task.js';

export async function proposeGuarantee(task: DesignTask, budget: DesignBudget): Promise<Proposal> {
  const { problem, before, constraints, stop } = task;
  const design = await designForGuarantee(problem.dag, constraints, stop);
  let dag = createDag(problem.dag.size, design.links);
  let promise = design.guarantee;

  // Under constraints the search is a heuristic, which the file's own links may beat.
  if (before.guarantee.lower > promise && fits(problem.dag, constraints)) {
    [dag, promise] = [problem.dag, before.guarantee.lower];
  }
  const mayPermute = !constraints.canLink && hasChoices(task) && !mustStop(stop);
  if (mayPermute) dag = await permuteAgents(oracleFor(task), dag, stop);
  const wasCut = mustStop(stop);
  return { dag, promise, wasCut, notesOn: (after) => guaranteeNotes(after, wasCut ? {} : budget) };
}

export async function proposeLocalGuarantee(task: DesignTask, budget: DesignBudget): Promise<Proposal> {
  return directForMean(task, await proposeLocal(task, budget));
}

export async function proposeReach(given: DesignTask, required: number, isLocal: boolean): Promise<Proposal> {
  const task = given.constraints.existing ? withoutLinks(given) : given;
  const { problem, constraints, stop } = task;
  if (isLocal) return directForMean(task, await proposeLocalReach(task, required), problem.dag);

  const { links, guarantee } = await reachGuarantee(problem.dag, required, constraints, stop);
  return {
    dag: createDag(problem.dag.size, links),
    promise: guarantee,
    wasCut: mustStop(stop),
    notesOn: (after) => reachNotes(given.before, after, required, constraints.existing !== undefined),
  };
}

/** Where only the file's own links may be used, keeping them all would leave nothing to choose. */
function withoutLinks(task: DesignTask): DesignTask {
  return { ...task, problem: { ...task.problem, dag: createDag(task.problem.dag.size, []) } };
}
