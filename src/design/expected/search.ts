import { createDag } from '../../model/dag.js';
import type { TrialBasis } from '../../trials/source.js';
import { mustStop, shareOfTime } from '../../work/deadline.js';
import { drive } from '../../work/drive.js';
import { STEPS_PER_SECOND } from '../../work/steps.js';
import type { Budget } from '../budget/budget.js';
import { dagOfLists } from '../coverage/draft.js';
import type { Scheme } from '../scheme.js';
import type { AnnealSetup } from './anneal-job.js';
import { annealInParts, type AnnealOptions } from './anneal.js';
import { type DraftState, leastPriceIn, MeanDraft } from './draft.js';
import type { TrialModel } from './model.js';
import { polish } from './polish.js';
import { type LinkRules, type Pins, rulesOf } from './rules.js';
import { bestOnValidation, type Challenger, filledUp } from './validate.js';

/**
 * The annealing's work for each candidate link is less in a team below this size, and its ceiling grows above
 * it.
 */
const USUAL_AGENTS = 50;
const WORK_PER_CANDIDATE = 0.01 * STEPS_PER_SECOND;
const CEILING = {
  least: 3 * STEPS_PER_SECOND,
  perAgent: 0.02 * STEPS_PER_SECOND,
  most: 40 * STEPS_PER_SECOND,
};
/** The ceiling is this many times as high with defaults, and again with sweeps: a decision then costs more. */
const EXTRA_WORK = { defaults: 1.5, sweeps: 2 };
/** The polish may take this share of that ceiling, but seldom needs it. */
const POLISH_SHARE = 0.2;
/** The shares of the time that is left which the search may take, and of that the annealing. Validation has the rest. */
const TIME = { search: 0.8, annealing: 0.75 };

/** Links stay if on held-out trials they earn this share of their least price, in the mean. */
const SHARE_OF_PRICE = 0.25;

export interface ExpectedOptions extends AnnealOptions {
  /** The share of the usual work to spend. */
  readonly thoroughness?: number;
  /** They must fit the budget. */
  readonly pins?: Pins;
  /** The defaults to start from. */
  readonly defaults?: Scheme['defaults'];
  /** Whether to change them. The model must have been built for that. */
  readonly choosesDefaults?: boolean;
  /** A scheme within the budget and the pins that the result must match. */
  readonly known?: Scheme;
  /** Quick schemes for a search that was stopped. The first stands unless trials show that another is better. */
  readonly fallbacks?: () => Promise<readonly Scheme[]>;
}

/**
 * The scheme within the budget that covers most in the mean over the model's trials, as far as the search can tell.
 * It anneals, polishes the result into the budget, and then sets it against simpler schemes on other trials. The
 * model's samples decide only which scheme is chosen: every figure that a user sees is from exact values.
 */
export async function searchExpected(
  basis: TrialBasis,
  model: TrialModel,
  budget: Budget,
  options: ExpectedOptions,
): Promise<Scheme & { wasCut: boolean }> {
  const { pins, known, defaults, choosesDefaults, fallbacks } = options;
  const start = { dag: pins?.pairs ?? createDag(model.strategySets.length, []), defaults };
  const rules = { ...rulesOf(model, budget, pins), choosesDefaults };
  const hasLinksToTry = !budget.allowsNoLink && rules.candidates.some((others) => others.length > 0);
  if (!hasLinksToTry && !choosesDefaults) return { ...start, wasCut: false };

  const setup = { basis, model, rules, caps: budget.caps };
  const searching = { ...options, ...shareOfTime(options, TIME.search) };
  const { found, wasCut } = await annealAndPolish(setup, budget, start, hasLinksToTry, searching);

  const price = leastPriceIn(model) * model.unit;
  const contenders: Challenger[] = [...(wasCut && fallbacks ? await fallbacks() : []), found];
  const filled = await drive(filledUp(found.dag, rules, budget), searching);
  if (filled && filled.linkCount > found.dag.linkCount && budget.affords(filled)) {
    // Beside defaults, every link must earn its price.
    const added = model.hasDefaults ? filled.linkCount - found.dag.linkCount : 1;
    contenders.push({ dag: filled, defaults: found.defaults, handicap: price * added });
  }
  if (known && !contenders.includes(known)) contenders.push({ ...known, winsNarrowly: true });
  if (model.hasDefaults && !wasCut) {
    const saved = found.dag.linkCount - start.dag.linkCount;
    contenders.push({ ...start, winsNarrowly: true, handicap: -SHARE_OF_PRICE * price * saved });
  }
  const best = await bestOnValidation(basis, contenders, options);
  return { dag: best.dag, defaults: best.defaults, wasCut: wasCut || mustStop(options) };
}

async function annealAndPolish(
  setup: AnnealSetup,
  budget: Budget,
  start: Scheme,
  hasLinksToTry: boolean,
  options: ExpectedOptions,
): Promise<{ found: Scheme; wasCut: boolean }> {
  const { basis, model, rules } = setup;
  const { known, thoroughness = 1 } = options;
  const { wanted, ceiling } = workFor(model, rules);
  const first = { sees: start.dag.sees, defaults: start.defaults };
  const annealing = { ...options, ...shareOfTime(options, TIME.annealing) };
  const annealed = hasLinksToTry
    ? await annealInParts(setup, first, thoroughness * Math.min(wanted, ceiling), annealing)
    : { ...first, wasCut: false };

  const draft = new MeanDraft(model, basis);
  const polishAll = async (): Promise<DraftState> => {
    draft.effort.allow(Math.sqrt(thoroughness) * POLISH_SHARE * ceiling, options);
    await polish(draft, rules, budget);
    return draft.state;
  };
  draft.moveTo(annealed);
  let state = await polishAll();
  if (known && !mustStop(options) && draft.canAfford(known.dag)) {
    const gain = draft.moveTo({ sees: known.dag.sees, defaults: known.defaults }, known.dag.order);
    if (gain > 0) state = await polishAll();
  }
  const found = { dag: dagOfLists(state.sees), defaults: state.defaults };
  return { found, wasCut: annealed.wasCut || draft.effort.wasCut || mustStop(options) };
}

function workFor(model: TrialModel, { candidates }: LinkRules): { wanted: number; ceiling: number } {
  const agents = candidates.length;
  const links = candidates.reduce((sum, others) => sum + others.length, 0);
  const extra = (model.hasDefaults ? EXTRA_WORK.defaults : 1) * (model.sweeps > 1 ? EXTRA_WORK.sweeps : 1);
  const usual = CEILING.least + CEILING.perAgent * Math.max(0, agents - USUAL_AGENTS);
  return {
    wanted: extra * WORK_PER_CANDIDATE * links * Math.min(1, agents / USUAL_AGENTS),
    ceiling: Math.min(extra * usual, CEILING.most),
  };
}
