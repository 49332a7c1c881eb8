import { reaches } from '../../bounds/fractions.js';
import { MOST_AGENTS_FOR_EXACT } from '../../bounds/worst-case-program.js';
import { provedLocalGuarantee } from '../../local/analyse.js';
import { createDag, type Dag, linksOf } from '../../model/dag.js';
import { mustStop, shareOfTime } from '../../work/deadline.js';
import type { Budget } from '../budget/budget.js';
import { linksForLocalGuarantee } from '../local/index.js';
import { localRequirementNotes, unspentNotes } from '../notes.js';
import type { DesignSummary } from '../results.js';
import { basisOf, type DesignTask, type Proposal } from '../task.js';
import { buildModel } from './build-model.js';
import type { Pins } from './rules.js';
import { type ExpectedOptions, searchExpected } from './search.js';

/**
 * The shares of the time that is left which the links for a local requirement may take, and then the tables.
 */
const TIME = { requirement: 0.3, model: 0.6 };
/** The share of the progress bar that the tables take. */
const MODEL_SHARE = 0.15;
/** Directing links is a smaller problem than choosing them. */
const DIRECTING_THOROUGHNESS = 0.2;

export async function proposeExpected(task: DesignTask): Promise<Proposal> {
  const { problem, budget } = task;
  const required = task.field?.requiredLocalGuarantee;
  const pairs = required === undefined ? undefined : await linksToKeep(task, required);
  const pins = pairs?.linkCount ? await pinsFor(task, pairs, required ?? 0) : undefined;
  const known = !pins && budget.fits(problem.dag) ? problem.dag : undefined;
  const { dag, wasCut } = await search(task, budget, { pins, known });

  const notesOn = (after: DesignSummary): string[] => [
    ...unspentNotes(after, wasCut ? undefined : task.budget),
    ...(required === undefined ? [] : localRequirementNotes(required, after, pairs?.linkCount)),
  ];
  return { dag, wasCut, notesOn };
}

/**
 * Turns a proposal's links round where that raises the mean, with no more rounds. Kept links stay as
 * they are.
 */
export async function directForMean(task: DesignTask, proposal: Proposal): Promise<Proposal> {
  const { kept } = task;
  const { dag: pairs } = proposal;
  const isNew = (from: number, to: number): boolean => !kept?.sees[to].includes(from);
  const mayTurn = linksOf(pairs).some(([from, to]) => isNew(from, to) && task.budget.permits(to, from));
  if (!mayTurn) return proposal;
  if ((await pinsFor(task, pairs, proposal.localPromise ?? 0)).links) return proposal;
  const budget = task.budget.withCaps({ links: pairs.linkCount, rounds: pairs.rounds });
  const options = { pins: { pairs, links: kept }, thoroughness: DIRECTING_THOROUGHNESS };
  const { dag, wasCut } = await search(task, budget, options);
  return { ...proposal, dag, wasCut: proposal.wasCut || wasCut };
}

/**
 * Links may be turned, unless the promise rests on the exact worst case of a few agents, which their
 * directions change.
 */
async function pinsFor({ field, stop }: DesignTask, pairs: Dag, promise: number): Promise<Pins> {
  if (!field || pairs.size > MOST_AGENTS_FOR_EXACT) return { pairs };
  return reaches(await provedLocalGuarantee(field, pairs, stop), promise)
    ? { pairs }
    : { pairs, links: pairs };
}

/** Few links that show the local guarantee, within the budget. */
async function linksToKeep(task: DesignTask, required: number): Promise<Dag | undefined> {
  const found = await linksForLocalGuarantee(
    { ...task, stop: shareOfTime(task.stop, TIME.requirement) },
    required,
  );
  if (found) return found;
  const { dag } = task.problem;
  return reaches(task.before.localGuarantee ?? 0, required) && task.budget.fits(dag) ? dag : undefined;
}

async function search(
  task: DesignTask,
  budget: Budget,
  options: Pick<ExpectedOptions, 'pins' | 'known' | 'thoroughness'>,
): Promise<{ dag: Dag; wasCut: boolean }> {
  const { stop, threads } = task;
  const basis = basisOf(task);
  const modelStop = shareOfTime(stop, TIME.model);
  const model = await buildModel(basis, { ...modelStop, threads, thoroughness: options.thoroughness });
  if (!model) {
    const wasCut = mustStop(modelStop);
    const fallback = options.pins?.pairs ?? (wasCut ? options.known : undefined);
    return { dag: fallback ?? createDag(task.problem.dag.size, []), wasCut };
  }
  const onShare = (done: number): void => task.onShare(MODEL_SHARE + (1 - MODEL_SHARE) * done);
  return searchExpected(basis, model, budget, { ...options, ...stop, threads, onShare });
}
