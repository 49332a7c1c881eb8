import { mustStop } from '../work/deadline.js';
import { createDag } from '../model/dag.js';
import { InputError } from '../model/errors.js';
import { hasStrategies, type Network } from '../model/network.js';
import { fullInformationRun } from '../solve/greedy.js';
import { fieldProblemOf } from '../solve/problem.js';
import { dagOfLists, planOf } from './coverage/draft.js';
import { Oracle } from './coverage/oracle.js';
import { prune } from './coverage/prune.js';
import { searchCoverage } from './coverage/search.js';
import { permuteAgents } from './coverage/permute.js';
import { WORK_PER_SECOND } from '../work/effort.js';
import { designForGuarantee, reachGuarantee } from './guarantee/index.js';
import { fits } from './constraints.js';
import { coverageNotes, guaranteeNotes, pruningNotes, reachNotes } from './notes.js';
import type { DesignBudget, DesignSummary } from './results.js';
import type { DesignTask, Proposal } from './task.js';

const PRUNING_WORK = 30 * WORK_PER_SECOND;
/** The run with full information serves only a note, and cannot be stopped once it has begun. */
const MOST_STRATEGIES_TO_COMPARE = 10_000;

type NetworkTask = DesignTask & { readonly network: Network };

export function refuseWithoutStrategies(network: Network, kind: 'coverage' | 'prune'): void {
  if (hasStrategies(network)) return;
  const lack = kind === 'coverage' ? 'there is no coverage to design for' : 'there are no picks to keep';
  const advice = 'Give the agents disks or sets, or design for the guarantee.';
  throw new InputError('no-strategies', `No agent has a strategy, so ${lack}. ${advice}`);
}

export async function proposeCoverage(task: NetworkTask, budget: DesignBudget): Promise<Proposal> {
  const oracle = new Oracle(task.problem);
  const { plan, isMinimal } = await searchCoverage(oracle, task.constraints, {
    ...task.stop,
    onShare: task.onShare,
  });
  const { wasCut } = oracle.effort;
  const compares = !wasCut && task.network.strategies.length <= MOST_STRATEGIES_TO_COMPARE;
  const fullInformation = compares ? fullInformationRun(oracle.problem, oracle.decider).value : undefined;
  const notesOn = (after: DesignSummary): string[] =>
    coverageNotes(after, wasCut ? {} : budget, isMinimal, fullInformation);
  return { dag: dagOfLists(plan.sees), wasCut, notesOn };
}

export async function proposePruned({
  network,
  problem: { dag },
  before,
  stop,
  onShare,
}: NetworkTask): Promise<Proposal> {
  const oracle = new Oracle(fieldProblemOf(network, dag));
  oracle.effort.allow(PRUNING_WORK, stop);
  const { plan, isMinimal } = await prune(oracle, planOf(oracle, dag), onShare);
  const notesOn = (after: DesignSummary): string[] => pruningNotes(before, after, isMinimal);
  return { dag: dagOfLists(plan.sees), wasCut: oracle.effort.wasCut, notesOn };
}

export async function proposeGuarantee(task: NetworkTask, budget: DesignBudget): Promise<Proposal> {
  const { network, before, constraints, stop } = task;
  const design = await designForGuarantee(task.problem.dag, constraints, stop);
  let dag = createDag(task.problem.dag.size, design.links);
  let promise = design.guarantee;

  // Within a range the search is a heuristic, which the file's own links may beat.
  if (before.guarantee.lower > promise && fits(task.problem.dag, constraints)) {
    [dag, promise] = [task.problem.dag, before.guarantee.lower];
  }
  const mayPermute = !constraints.canLink && hasStrategies(network) && !mustStop(stop);
  if (mayPermute) dag = await permuteAgents(new Oracle({ ...task.problem, dag }), dag, stop);
  const wasCut = mustStop(stop);
  return { dag, promise, wasCut, notesOn: (after) => guaranteeNotes(after, wasCut ? {} : budget) };
}

export async function proposeReach(
  { problem: { dag }, before, constraints, stop }: NetworkTask,
  required: number,
): Promise<Proposal> {
  const { links, guarantee } = await reachGuarantee(dag, required, constraints, stop);
  return {
    dag: createDag(dag.size, links),
    promise: guarantee,
    wasCut: mustStop(stop),
    notesOn: (after) => reachNotes(before, after, required),
  };
}
