import type { Dag } from '../../model/dag.js';
import type { TrialBasis } from '../../trials/source.js';
import { mustStop, shareOfTime } from '../../work/deadline.js';
import { drive } from '../../work/drive.js';
import { STEPS_PER_SECOND } from '../../work/steps.js';
import type { Budget } from '../budget/budget.js';
import { dagOfLists } from '../coverage/draft.js';
import { annealInParts, type AnnealOptions } from './anneal.js';
import { MeanDraft } from './draft.js';
import type { TrialModel } from './model.js';
import { polish } from './polish.js';
import { type Pins, rulesOf } from './rules.js';
import { bestOnValidation, filledUp } from './validate.js';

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
/** The polish may take this share of that ceiling, but seldom needs it. */
const POLISH_SHARE = 0.2;

export interface ExpectedOptions extends AnnealOptions {
  /** The share of the usual work to spend. */
  readonly thoroughness?: number;
  /** They must fit the budget. */
  readonly pins?: Pins;
  /** Links within the budget and the pins that the result must match. */
  readonly known?: Dag;
}

/**
 * The links within the budget that cover most in the mean over the model's trials, as far as the search
 * can tell.
 */
export async function searchExpected(
  basis: TrialBasis,
  model: TrialModel,
  budget: Budget,
  options: ExpectedOptions,
): Promise<{ dag: Dag; wasCut: boolean }> {
  const { pins, known, thoroughness = 1 } = options;
  const start = pins?.pairs.sees ?? model.strategySets.map(() => []);
  const rules = rulesOf(model, budget, pins);
  const candidates = rules.candidates.reduce((sum, others) => sum + others.length, 0);
  if (candidates === 0 || budget.allowsNoLink) return { dag: dagOfLists(start), wasCut: false };

  const ceiling = Math.min(
    CEILING.least + CEILING.perAgent * Math.max(0, start.length - USUAL_AGENTS),
    CEILING.most,
  );
  const wanted = WORK_PER_CANDIDATE * candidates * Math.min(1, start.length / USUAL_AGENTS);
  const work = thoroughness * Math.min(wanted, ceiling);
  const annealed = await annealInParts({ basis, model, rules, caps: budget.caps }, start, work, {
    ...options,
    ...shareOfTime(options, 0.75),
  });

  const draft = new MeanDraft(model, basis);
  const polishAll = (): Promise<void> => {
    draft.effort.allow(Math.sqrt(thoroughness) * POLISH_SHARE * ceiling, options);
    return polish(draft, rules, budget);
  };
  draft.moveTo(annealed.sees);
  await polishAll();
  let sees = [...draft.wiring.sees];
  if (known && !mustStop(options) && draft.canAfford(known) && draft.moveTo(known.sees, known.order) > 0) {
    await polishAll();
    sees = draft.wiring.sees;
  }

  const found = dagOfLists(sees);
  const filled = await drive(filledUp(found, rules, budget), options);
  const others = [
    filled && filled.linkCount > found.linkCount && budget.affords(filled) ? filled : undefined,
    known?.linkCount ? known : undefined,
  ];
  const dag = await bestOnValidation(
    basis,
    model,
    [found, ...others.filter((other) => other !== undefined)],
    options,
  );
  return { dag, wasCut: annealed.wasCut || draft.effort.wasCut || mustStop(options) };
}
