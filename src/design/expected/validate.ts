import type { Dag } from '../../model/dag.js';
import { meansOver } from '../../trials/means.js';
import type { PoolOptions } from '../../work/pool.js';
import type { TrialBasis } from '../../trials/source.js';
import { type Steps, STEPS_PER_SECOND } from '../../work/steps.js';
import { Effort } from '../../work/effort.js';
import type { Budget } from '../budget/budget.js';
import { dagOfLists } from '../coverage/draft.js';
import { Wiring } from '../coverage/wiring.js';
import { LEAST_PRICE } from './draft.js';
import type { TrialModel } from './model.js';
import { largestOverlapsFirst, type LinkRules } from './rules.js';

/** These trials are neither the search's nor those of any stress test or table. */
const VALIDATION_SEED = 'validation';
const TRIALS = { fewest: 8, most: 200, forOneChoice: 50_000 };
/** Other links must do better by this many standard errors. */
const SIGNIFICANCE = 2;
const FILLING_WORK = 2 * STEPS_PER_SECOND;

/**
 * The links, with the rest of the budget spent on the largest overlaps in the same order of decision. On a crowded
 * field many links each add too little for the model's trials to show, and yet much together.
 */
export function* filledUp(dag: Dag, rules: LinkRules, budget: Budget): Steps<Dag> {
  const effort = new Effort();
  const wiring = new Wiring(dag.sees, effort);
  const turnOf = new Int32Array(dag.size);
  dag.order.forEach((agent, turn) => (turnOf[agent] = turn));
  for (const [from, to] of largestOverlapsFirst(rules)) {
    if (wiring.linkCount >= budget.links || effort.spent > FILLING_WORK) break;
    if (turnOf[from] < turnOf[to] && budget.mayAdd(wiring, from, to)) {
      wiring.set(to, [...wiring.sees[to], from]);
    }
    yield;
  }
  return dagOfLists(wiring.sees);
}

/**
 * A search overfits its own trials, so its links are set against the others on held-out trials with exact values.
 * They stand unless one of the others is shown to be better.
 */
export async function bestOnValidation(
  basis: TrialBasis,
  model: TrialModel,
  [found, ...others]: readonly Dag[],
  options: PoolOptions & { readonly thoroughness?: number },
): Promise<Dag> {
  if (others.length === 0) return found;
  const choices = model.strategySets.reduce((sum, strategies) => sum + strategies.length, 0);
  const usual = Math.min(TRIALS.forOneChoice / choices, TRIALS.most);
  const trials = Math.max(Math.round(Math.sqrt(options.thoroughness ?? 1) * usual), TRIALS.fewest);
  const means = await meansOver(basis, [found, ...others], { ...options, trials, seed: VALIDATION_SEED });
  let best = { dag: found, lead: LEAST_PRICE * model.unit };
  means?.leads.slice(1).forEach(({ mean, error }, at) => {
    if (mean > best.lead && mean > SIGNIFICANCE * error) best = { dag: others[at], lead: mean };
  });
  return best.dag;
}
