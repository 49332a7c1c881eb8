import type { Dag } from '../../model/dag.js';
import { meansOver } from '../../trials/means.js';
import type { PoolOptions } from '../../work/pool.js';
import type { TrialBasis } from '../../trials/source.js';
import { type Steps, STEPS_PER_SECOND } from '../../work/steps.js';
import { Effort } from '../../work/effort.js';
import type { Budget } from '../budget/budget.js';
import { dagOfLists, noiseIn } from '../coverage/draft.js';
import { Wiring } from '../coverage/wiring.js';
import { type Scheme, wayOf } from '../scheme.js';
import { strategiesOf } from './model.js';
import { largestOverlapsFirst, type LinkRules } from './rules.js';

/** These trials are neither the search's nor those of any stress test or table. */
const VALIDATION_SEED = 'validation';
const TRIALS = { trusted: 4, fewest: 8, most: 200, forOneChoice: 50_000 };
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

/** A scheme that may take the place of the one that stands. */
export interface Challenger extends Scheme {
  /** Whether it wins by any lead, as the file's own links do. Another's lead must stand out from its error. */
  readonly winsNarrowly?: boolean;
  /** What it must add, beyond that. Below 0 for one that is preferred, as it spends less. */
  readonly handicap?: number;
}

/**
 * A search overfits its own trials, so schemes are set against each other on held-out trials with exact values.
 * The first stands unless another is shown to be better, or if there is no time for trials.
 */
export async function bestOnValidation(
  basis: TrialBasis,
  [standing, ...challengers]: readonly Challenger[],
  options: PoolOptions & { readonly thoroughness?: number },
): Promise<Scheme> {
  if (challengers.length === 0) return standing;
  const usual = Math.min(TRIALS.forOneChoice / strategiesOf(basis).length, TRIALS.most);
  const trials = Math.max(Math.round(Math.sqrt(options.thoroughness ?? 1) * usual), TRIALS.fewest);
  const ways = [standing, ...challengers].map(wayOf);
  const means = await meansOver(basis, ways, { ...options, trials, seed: VALIDATION_SEED });
  if (!means || means.trials < TRIALS.trusted) return standing;

  let best = { scheme: standing, lead: noiseIn(means.ofLinks[0].mean) };
  challengers.forEach((scheme, at) => {
    const { mean, error } = means.leads[at + 1];
    const lead = mean - (scheme.handicap ?? 0);
    if (lead > best.lead && (scheme.winsNarrowly || lead > SIGNIFICANCE * error)) best = { scheme, lead };
  });
  return best.scheme;
}
