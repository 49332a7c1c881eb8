import { reaches } from '../../bounds/fractions.js';
import { MOST_AGENTS_FOR_EXACT } from '../../bounds/worst-case-program.js';
import { provedBlindRivals } from '../../local/analyse.js';
import { promiseFor } from '../../local/report.js';
import { createDag, type Dag, linksOf } from '../../model/dag.js';
import { mustStop, shareOfTime } from '../../work/deadline.js';
import type { Budget } from '../budget/budget.js';
import { linksForLocalGuarantee } from '../local/index.js';
import { localRequirementNotes, unspentNotes } from '../notes.js';
import type { DesignSummary } from '../results.js';
import { defaultsAt, type Scheme } from '../scheme.js';
import { basisOf, type DesignTask, type Proposal } from '../task.js';
import { buildModel } from './build-model.js';
import { heaviestOverlaps } from './heaviest-overlaps.js';
import type { Pins } from './rules.js';
import { type ExpectedOptions, searchExpected } from './search.js';
import { bestOnValidation } from './validate.js';

/**
 * The shares of the time that is left which the links for a local requirement may take, and then the tables.
 */
const TIME = { requirement: 0.3, model: 0.6 };
/** The share of the progress bar that the tables take. */
const MODEL_SHARE = 0.15;
/** Directing links is a smaller problem than choosing them. */
const DIRECTING_THOROUGHNESS = 0.2;

/** With `choosesDefaults`, every agent that has a strategy gets a default. Without it, the file's stay. */
export async function proposeExpected(task: DesignTask, choosesDefaults = false): Promise<Proposal> {
  const { problem, budget } = task;
  const defaults = choosesDefaults ? defaultsAt(problem, task.staticPicks) : problem.defaults;
  // No guarantee holds beside defaults, so no links are kept for one.
  const required = defaults ? undefined : task.field?.requiredLocalGuarantee;
  const pairs = required === undefined ? undefined : await linksToKeep(task, required);
  const pins = pairs?.linkCount ? await pinsFor(task, pairs, required ?? 0) : undefined;
  const ownDefaults = defaults?.map((strategy, agent) => problem.defaults?.[agent] ?? strategy);
  const known = !pins && budget.fits(problem.dag) ? { dag: problem.dag, defaults: ownDefaults } : undefined;
  const { wasCut, ...scheme } = await search(task, budget, { pins, known, defaults, choosesDefaults });

  const notesOn = (after: DesignSummary): string[] => [
    ...unspentNotes(after, wasCut ? undefined : task.budget),
    ...(required === undefined ? [] : localRequirementNotes(required, after, pairs?.linkCount)),
  ];
  return { dag: scheme.dag, ...(choosesDefaults && { defaults: scheme.defaults }), wasCut, notesOn };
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
  const options = {
    pins: { pairs, links: kept },
    defaults: task.problem.defaults,
    thoroughness: DIRECTING_THOROUGHNESS,
  };
  const { dag, wasCut } = await search(task, budget, options);
  return { ...proposal, dag, wasCut: proposal.wasCut || wasCut };
}

/**
 * Links may be turned, unless the promise rests on the exact worst case of a few agents, which their
 * directions change.
 */
async function pinsFor({ field, stop }: DesignTask, pairs: Dag, promise: number): Promise<Pins> {
  if (!field || pairs.size > MOST_AGENTS_FOR_EXACT) return { pairs };
  const { blind } = await provedBlindRivals(field, pairs, stop);
  return reaches(promiseFor(blind.upper), promise) ? { pairs } : { pairs, links: pairs };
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
  options: Pick<ExpectedOptions, 'pins' | 'known' | 'thoroughness' | 'defaults' | 'choosesDefaults'>,
): Promise<Scheme & { wasCut: boolean }> {
  const { stop, threads } = task;
  const { pins, known, defaults, thoroughness, choosesDefaults } = options;
  const basis = basisOf(task);
  const start = { dag: pins?.pairs ?? createDag(task.problem.dag.size, []), defaults };
  const fallbacks = async (): Promise<Scheme[]> => {
    const linked = { dag: await heaviestOverlaps({ ...task, budget }, start.dag), defaults };
    // Beside defaults, links that no trial has chosen may well do harm.
    const quick = defaults ? [start, linked] : [linked];
    return known?.dag.linkCount ? [known, ...quick] : quick;
  };

  const modelStop = shareOfTime(stop, TIME.model);
  const model = await buildModel(basis, { ...modelStop, threads, thoroughness, choosesDefaults });
  if (!model) {
    if (!mustStop(modelStop)) return { ...start, wasCut: false };
    return { ...(await bestOnValidation(basis, await fallbacks(), stop)), wasCut: true };
  }
  const onShare = (done: number): void => task.onShare(MODEL_SHARE + (1 - MODEL_SHARE) * done);
  return searchExpected(basis, model, budget, { ...options, ...stop, threads, onShare, fallbacks });
}
