import type { Stop } from '../graph/drive.js';
import type { Dag } from '../model/dag.js';
import { InputError } from '../model/errors.js';
import { hasStrategies, type Network } from '../model/network.js';
import { fullInformationRun } from '../solve/greedy.js';
import { dagOfLists, planOf } from './coverage/draft.js';
import { Oracle } from './coverage/oracle.js';
import { prune } from './coverage/prune.js';
import { searchCoverage } from './coverage/search.js';
import { WORK_PER_SECOND } from './effort.js';
import type { Limits } from './limits.js';
import { fullInformationNote, PRUNING_UNFINISHED, tunedNote, unspentNote } from './notes.js';
import type { DesignBudget, DesignSummary } from './results.js';

const PRUNING_WORK = 20 * WORK_PER_SECOND;

/** What the search for any goal starts from. */
export interface Brief {
  readonly network: Network;
  /** The file's own links. */
  readonly dag: Dag;
  readonly limits: Limits;
  readonly stop: Stop;
  readonly onShare: (done: number) => void;
}

export interface Proposal {
  readonly dag: Dag;
  readonly wasCut: boolean;
  readonly notesOn: (after: DesignSummary) => string[];
}

export function refuseWithoutStrategies(network: Network, kind: 'coverage' | 'prune'): void {
  if (hasStrategies(network)) return;
  const lack = kind === 'coverage' ? 'no coverage to design for' : 'no picks for pruning to keep';
  throw new InputError(
    'no-strategies',
    `No agent has a strategy, so there ${kind === 'coverage' ? 'is' : 'are'} ${lack}. Give the agents disks or sets, or design for the guarantee.`,
  );
}

export async function proposeCoverage(brief: Brief, budget: DesignBudget): Promise<Proposal> {
  const oracle = new Oracle(brief.network, brief.dag);
  const fullInformation = fullInformationRun(oracle.problem, oracle.decider).value;
  const plan = await searchCoverage(oracle, brief.limits, { ...brief.stop, onShare: brief.onShare });
  const { wasCut } = oracle.effort;
  const notesOn = (after: DesignSummary): string[] => [
    ...fullInformationNote(plan.value, fullInformation),
    ...(wasCut ? [] : unspentNote(budget, after)),
    tunedNote(after),
  ];
  return { dag: dagOfLists(plan.sees), wasCut, notesOn };
}

export async function proposePruned({ network, dag, stop }: Brief): Promise<Proposal> {
  const oracle = new Oracle(network, dag);
  oracle.effort.allow(PRUNING_WORK, stop);
  const { plan, isMinimal } = await prune(oracle, planOf(oracle, dag));
  const { wasCut } = oracle.effort;
  const notesOn = (after: DesignSummary): string[] => {
    const unfinished = isMinimal || wasCut ? [] : [PRUNING_UNFINISHED];
    if (after.links < dag.linkCount) {
      return ['Every agent picks what it did before.', ...unfinished, tunedNote(after)];
    }
    return isMinimal ? ['No link can go without a change of pick.'] : unfinished;
  };
  return { dag: dagOfLists(plan.sees), wasCut, notesOn };
}
