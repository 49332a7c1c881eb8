import { mustStop, type Stop } from '../work/deadline.js';
import { createDag, type Dag } from '../model/dag.js';
import { InputError } from '../model/errors.js';
import { hasStrategies, type Network } from '../model/network.js';
import { fullInformationRun } from '../solve/greedy.js';
import { dagOfLists, planOf } from './coverage/draft.js';
import { Oracle } from './coverage/oracle.js';
import { prune } from './coverage/prune.js';
import { searchCoverage } from './coverage/search.js';
import { reseat } from './coverage/seating.js';
import { WORK_PER_SECOND } from '../work/effort.js';
import { designForGuarantee, reachGuarantee } from './guarantee/index.js';
import { fits, type Limits } from './limits.js';
import { coverageNotes, guaranteeNotes, pruningNotes, reachNotes } from './notes.js';
import type { DesignBudget, DesignSummary } from './results.js';

const PRUNING_WORK = 30 * WORK_PER_SECOND;
/** The run with full information serves only a note, and cannot be stopped once it has begun. */
const MOST_STRATEGIES_TO_COMPARE = 10_000;

/** What the search for any goal starts from. */
export interface Brief {
  readonly network: Network;
  /** The file's own links, and their figures. */
  readonly dag: Dag;
  readonly before: DesignSummary;
  readonly limits: Limits;
  readonly stop: Stop;
  readonly onShare: (done: number) => void;
}

export interface Proposal {
  readonly dag: Dag;
  /** A guarantee that the search has certified on these links. */
  readonly promise?: number;
  readonly wasCut: boolean;
  readonly notesOn: (after: DesignSummary) => string[];
}

export function refuseWithoutStrategies(network: Network, kind: 'coverage' | 'prune'): void {
  if (hasStrategies(network)) return;
  const lack = kind === 'coverage' ? 'there is no coverage to design for' : 'there are no picks to keep';
  const advice = 'Give the agents disks or sets, or design for the guarantee.';
  throw new InputError('no-strategies', `No agent has a strategy, so ${lack}. ${advice}`);
}

export async function proposeCoverage(brief: Brief, budget: DesignBudget): Promise<Proposal> {
  const oracle = new Oracle(brief.network, brief.dag);
  const { plan, isMinimal } = await searchCoverage(oracle, brief.limits, {
    ...brief.stop,
    onShare: brief.onShare,
  });
  const { wasCut } = oracle.effort;
  const compares = !wasCut && brief.network.strategies.length <= MOST_STRATEGIES_TO_COMPARE;
  const fullInformation = compares ? fullInformationRun(oracle.problem, oracle.decider).value : undefined;
  const notesOn = (after: DesignSummary): string[] =>
    coverageNotes(after, wasCut ? {} : budget, isMinimal, fullInformation);
  return { dag: dagOfLists(plan.sees), wasCut, notesOn };
}

export async function proposePruned({ network, dag, before, stop, onShare }: Brief): Promise<Proposal> {
  const oracle = new Oracle(network, dag);
  oracle.effort.allow(PRUNING_WORK, stop);
  const { plan, isMinimal } = await prune(oracle, planOf(oracle, dag), onShare);
  const notesOn = (after: DesignSummary): string[] => pruningNotes(before, after, isMinimal);
  return { dag: dagOfLists(plan.sees), wasCut: oracle.effort.wasCut, notesOn };
}

export async function proposeGuarantee(brief: Brief, budget: DesignBudget): Promise<Proposal> {
  const { network, before, limits, stop } = brief;
  const design = await designForGuarantee(brief.dag, limits, stop);
  let dag = createDag(brief.dag.size, design.links);
  let promise = design.guarantee;

  // Within a range the search is a heuristic, which the file's own links may beat.
  if (before.guarantee.lower > promise && fits(brief.dag, limits)) {
    [dag, promise] = [brief.dag, before.guarantee.lower];
  }
  const mayReseat = !limits.canLink && hasStrategies(network) && !mustStop(stop);
  if (mayReseat) dag = await reseat(new Oracle(network, dag), dag, stop);
  const wasCut = mustStop(stop);
  return { dag, promise, wasCut, notesOn: (after) => guaranteeNotes(after, wasCut ? {} : budget) };
}

export async function proposeReach(
  { dag, before, limits, stop }: Brief,
  required: number,
): Promise<Proposal> {
  const { links, guarantee } = await reachGuarantee(dag, required, limits, stop);
  return {
    dag: createDag(dag.size, links),
    promise: guarantee,
    wasCut: mustStop(stop),
    notesOn: (after) => reachNotes(before, after, required),
  };
}
