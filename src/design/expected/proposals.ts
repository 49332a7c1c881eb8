import { reaches } from '../../bounds/fractions.js';
import { MOST_AGENTS_FOR_EXACT } from '../../bounds/worst-case-program.js';
import { provedLocalGuarantee } from '../../local/analyse.js';
import { createDag, type Dag } from '../../model/dag.js';
import { mustStop, shareOfTime } from '../../work/deadline.js';
import { type Constraints, fits } from '../constraints.js';
import { linksForLocalGuarantee } from '../local/index.js';
import { localRequirementNotes, unmeasuredNotes, unspentNotes } from '../notes.js';
import type { DesignBudget, DesignSummary } from '../results.js';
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

export async function proposeExpected(task: DesignTask, budget: DesignBudget): Promise<Proposal> {
  const { problem, constraints } = task;
  const required = task.field?.requiredLocalGuarantee;
  const pairs = required === undefined ? undefined : await linksToKeep(task, required);
  const pins = pairs?.linkCount ? await pinsFor(task, pairs, required ?? 0) : undefined;
  const known = !pins && fits(problem.dag, constraints) ? problem.dag : undefined;
  const { dag, wasCut } = await search(task, constraints, { pins, known });

  const notesOn = (after: DesignSummary): string[] => [
    ...unspentNotes(after, wasCut ? {} : budget),
    ...(task.field ? unmeasuredNotes(task.field, problem.dag, dag) : []),
    ...(required === undefined ? [] : localRequirementNotes(required, after, pairs?.linkCount)),
  ];
  return { dag, wasCut, notesOn };
}

/**
 * Turns a proposal's links round where that raises the mean, with no more rounds. The links of `kept` stay as
 * they are.
 */
export async function directForMean(task: DesignTask, proposal: Proposal, kept?: Dag): Promise<Proposal> {
  const { dag: pairs } = proposal;
  if (task.constraints.existing || pairs.linkCount === (kept?.linkCount ?? 0)) return proposal;
  if ((await pinsFor(task, pairs, proposal.localPromise ?? 0)).links) return proposal;
  const constraints = { ...task.constraints, links: pairs.linkCount, rounds: pairs.rounds };
  const options = { pins: { pairs, links: kept }, thoroughness: DIRECTING_THOROUGHNESS };
  const { dag, wasCut } = await search(task, constraints, options);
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

/** Few links that show the local guarantee, within the constraints. */
async function linksToKeep(task: DesignTask, required: number): Promise<Dag | undefined> {
  const found = await linksForLocalGuarantee(
    { ...task, stop: shareOfTime(task.stop, TIME.requirement) },
    required,
  );
  if (found) return found;
  const { dag } = task.problem;
  return reaches(task.before.localGuarantee ?? 0, required) && fits(dag, task.constraints) ? dag : undefined;
}

async function search(
  task: DesignTask,
  constraints: Constraints,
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
  return searchExpected(basis, model, constraints, { ...options, ...stop, threads, onShare });
}
