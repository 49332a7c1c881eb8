import { type Random, randomBelow } from '../../model/random.js';
import type { Budget } from '../budget/budget.js';
import { BestDraft } from './best-draft.js';
import { Draft, type Candidate } from './draft.js';
import { Moves } from './moves.js';
import { choosersOf, type Oracle } from './oracle.js';

/** Temperatures and prices are shares of what a typical agent's best strategy is worth alone. */
const FIRST_TEMPERATURE = 0.25;
const LAST_TEMPERATURE = 0.01;
const FIRST_PRICE = 0.1;
/** Even where links are plenty, of two ways to the same picks the shorter should win. */
const LEAST_PRICE = 1e-4;
const HIGHEST_PRICE = 1e4;
/** At temperature 0, the price only decides between designs that cover the same. */
const TIE_BREAKING_PRICE = 1e-11;
/** The schedule has this many steps, and at each the price drifts by this factor towards the budget. */
const STEPS = 1000;
const DRIFT = 1.03;
/**
 * The share of unpromising moves that are tried all the same, for what they may do to the agent's viewers.
 */
const UNPROMISING_SHARE = 0.1;
const MOVES_PER_VISIT = 3;
const VISITS_PER_MOVE = 20;

export interface Schedule {
  readonly work: number;
  readonly random: Random;
  /**
   * A factor on the temperature. At 0, only moves that lose nothing are kept and the budget is never passed.
   */
  readonly heat: number;
  readonly onStep?: () => void;
}

/**
 * Simulated annealing, with the budget of links as a Lagrangian penalty. Each link has a price, which rises
 * while the search is over the budget and falls while it is under, so links move to where they buy most.
 */
export async function anneal(
  oracle: Oracle,
  start: Candidate,
  budget: Budget,
  schedule: Schedule,
): Promise<Candidate> {
  const annealer = new Annealer(oracle, start, budget, schedule);
  await annealer.run();
  return annealer.best.candidate;
}

class Annealer {
  readonly best: BestDraft;
  private readonly draft: Draft;
  private readonly moves: Moves;
  private readonly choosers: number[];
  private readonly scale: number;
  private temperature = 0;
  private basePrice = FIRST_PRICE;

  constructor(
    private readonly oracle: Oracle,
    start: Candidate,
    private readonly budget: Budget,
    private readonly schedule: Schedule,
  ) {
    this.best = new BestDraft(start);
    this.draft = new Draft(oracle, start);
    this.moves = new Moves(this.draft, budget, schedule.random);
    this.choosers = choosersOf(oracle);
    const total = this.choosers.reduce((sum, agent) => sum + oracle.decider.bestStandAloneValue(agent), 0);
    this.scale = total / this.choosers.length;
  }

  async run(): Promise<void> {
    if (!(this.scale > 0)) return;
    const { effort } = this.oracle;
    const { work, heat, onStep } = this.schedule;
    const begun = effort.spent;
    await effort.forEach(new Array(STEPS).keys(), (step) => {
      const cooling = (LAST_TEMPERATURE / FIRST_TEMPERATURE) ** (step / STEPS);
      this.temperature = heat * this.scale * FIRST_TEMPERATURE * cooling;
      const end = begun + (work * (step + 1)) / STEPS;
      while (effort.spent < end && !effort.isOver()) this.visitAgent();
      const drift = this.draft.linkCount > this.budget.links ? DRIFT : 1 / DRIFT;
      this.basePrice = boundedPrice(this.basePrice * drift);
      onStep?.();
    });
  }

  /** Several moves at one agent, while what they read is still in the processor's cache. */
  private visitAgent(): void {
    const { random } = this.schedule;
    const agent = this.choosers[randomBelow(random, this.choosers.length)];
    const strategies = this.oracle.problem.strategySets[agent];
    const first = randomBelow(random, strategies.length);
    for (let move = 0; move < Math.min(MOVES_PER_VISIT, strategies.length); move++) {
      this.tryMove(agent, strategies[(first + move) % strategies.length]);
    }
  }

  private tryMove(agent: number, strategy: number): void {
    const { draft, oracle } = this;
    const { random } = this.schedule;
    const tolerated = this.temperature * Math.log(1 - random());
    oracle.effort.visit(VISITS_PER_MOVE);

    // Most moves can be turned down before any links are sought for them.
    const links = draft.linkCount;
    const ownLinks = draft.wiring.sees[agent].length + draft.wiring.seenBy[agent].length;
    if (ownLinks === 0 && strategy === draft.assignment.picks[agent]) return;
    const bestCase = draft.assignment.gainOfMove(agent, strategy) - this.cost(links, links - ownLinks);
    if (bestCase < tolerated && (draft.wiring.seenBy[agent].length === 0 || random() > UNPROMISING_SHARE)) {
      return;
    }

    if (this.moves.steer(agent, strategy) && draft.gain - this.cost(links, draft.linkCount) >= tolerated) {
      this.best.follow(draft, this.budget);
      draft.keep();
    } else {
      draft.undo();
    }
  }

  /** The price of going from one number of links to another. It climbs steeply around the budget. */
  private cost(from: number, to: number): number {
    const { links } = this.budget;
    if (this.schedule.heat === 0) {
      return to > links ? Infinity : (to - from) * this.scale * TIE_BREAKING_PRICE;
    }
    const excess = ((from + to) / 2 - links) / (1 + Math.sqrt(links));
    return (to - from) * this.scale * boundedPrice(this.basePrice * Math.exp(excess));
  }
}

function boundedPrice(price: number): number {
  return Math.min(Math.max(price, LEAST_PRICE), HIGHEST_PRICE);
}
