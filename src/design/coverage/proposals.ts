import { fullInformationRun } from '../../solve/greedy.js';
import { Effort } from '../../work/effort.js';
import { STEPS_PER_SECOND } from '../../work/steps.js';
import { coverageNotes, pruningNotes } from '../notes.js';
import type { DesignSummary } from '../results.js';
import { type DesignTask, playsPlainGreedy, type Proposal } from '../task.js';
import { dagOfLists, candidateOf } from './draft.js';
import { oracleFor } from './oracle.js';
import { pruneByPlaying } from './prune-protocol.js';
import { prune } from './prune.js';
import { searchCoverage } from './search.js';

const PRUNING_WORK = 30 * STEPS_PER_SECOND;
/** The run with full information serves only a note, and cannot be stopped once it has begun. */
const MOST_STRATEGIES_TO_COMPARE = 10_000;

export async function proposeCoverage(task: DesignTask): Promise<Proposal> {
  const oracle = oracleFor(task);
  const { candidate, isMinimal } = await searchCoverage(oracle, task.budget, {
    ...task.stop,
    onShare: task.onShare,
  });
  const { wasCut } = oracle.effort;
  const compares = !wasCut && oracle.decider.strategyCount <= MOST_STRATEGIES_TO_COMPARE;
  const fullInformation = compares ? fullInformationRun(oracle.problem, oracle.decider).value : undefined;
  const notesOn = (after: DesignSummary): string[] =>
    coverageNotes(after, wasCut ? undefined : task.budget, isMinimal, fullInformation);
  return { dag: dagOfLists(candidate.sees), wasCut, notesOn };
}

export async function proposePruned(task: DesignTask): Promise<Proposal> {
  if (!playsPlainGreedy(task)) return proposePrunedByPlaying(task);
  const oracle = oracleFor(task);
  oracle.effort.allow(PRUNING_WORK, task.stop);
  const { candidate, isMinimal } = await prune(oracle, candidateOf(oracle, task.problem.dag), task.onShare);
  const notesOn = (after: DesignSummary): string[] => pruningNotes(task.before, after, isMinimal);
  return { dag: dagOfLists(candidate.sees), wasCut: oracle.effort.wasCut, notesOn };
}

async function proposePrunedByPlaying({ problem, before, stop }: DesignTask): Promise<Proposal> {
  const effort = new Effort();
  effort.allow(PRUNING_WORK, stop);
  const { dag, isMinimal } = await pruneByPlaying(problem, effort);
  return { dag, wasCut: effort.wasCut, notesOn: (after) => pruningNotes(before, after, isMinimal) };
}
