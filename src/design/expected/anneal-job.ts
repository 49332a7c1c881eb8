import { randomBelow, seededRandom } from '../../model/random.js';
import type { Job } from '../../work/pool.js';
import type { TrialBasis } from '../../trials/source.js';
import type { Steps } from '../../work/steps.js';
import { Budget, type Caps } from '../budget/budget.js';
import { type DraftState, leastPriceIn, MeanDraft } from './draft.js';
import type { TrialModel } from './model.js';
import { LinkMoves } from './moves.js';
import type { LinkRules } from './rules.js';

const VISITS_PER_MOVE = 20;
const MOVES_BETWEEN_PAUSES = 32;

export interface AnnealSetup {
  readonly basis: TrialBasis;
  readonly model: TrialModel;
  readonly rules: LinkRules;
  /** The rest of the budget is in the candidates of `rules`, which it all permits. */
  readonly caps: Caps;
}

/** A stretch of annealing at one temperature, on some agents' defaults and the links that lead to them. */
export interface Stretch {
  readonly state: DraftState;
  readonly agents: readonly number[];
  readonly work: number;
  readonly seed: string;
  /** Temperatures and prices are in the model's unit. */
  readonly temperature: number;
  /** What a link must add to be worth having, when the network has `allowance` links. */
  readonly price: number;
  readonly allowance: number;
  /** The price grows by a factor of e with this many links more. */
  readonly spread: number;
}

/** It replies with the state that the stretch ends in, for its own agents alone and in their order. */
export const ANNEAL_JOB: Job<AnnealSetup, Stretch, DraftState> = {
  name: 'design-anneal',
  prepare({ basis, model, rules, caps }) {
    const draft = new MeanDraft(model, basis);
    return (stretch) => anneal(draft, rules, new Budget(caps), stretch);
  },
};

function* anneal(draft: MeanDraft, rules: LinkRules, budget: Budget, stretch: Stretch): Steps<DraftState> {
  const { agents, temperature, price, allowance, spread } = stretch;
  const { wiring, effort, model } = draft;
  // What the thread did before must leave no trace: it is not the same for every number of threads.
  draft.moveTo(stretch.state);
  wiring.sortViewers();
  effort.restart();

  const random = seededRandom(stretch.seed);
  const own = new Set(agents);
  const moves = new LinkMoves(draft, rules, budget, random, (agent) => own.has(agent));
  for (let move = 0; effort.spent < stretch.work; move++) {
    if (move % MOVES_BETWEEN_PAUSES === 0) yield;
    effort.visit(VISITS_PER_MOVE);
    const before = wiring.linkCount;
    if (moves.makeAt(agents[randomBelow(random, agents.length)])) {
      const excess = (before + wiring.linkCount) / 2 - allowance;
      const cost =
        (wiring.linkCount - before) *
        Math.max(leastPriceIn(model), price * Math.exp(Math.min(excess / spread, 30)));
      const least = cost + temperature * Math.log(1 - random());
      if (draft.gainsAtLeast(least, randomBelow(random, model.trials))) draft.keep();
    }
    draft.undo();
  }
  const { sees, defaults } = draft.state;
  return {
    sees: agents.map((agent) => sees[agent]),
    defaults: defaults && agents.map((agent) => defaults[agent]),
  };
}
