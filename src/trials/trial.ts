import type { Dag } from '../model/dag.js';
import { Decider } from '../solve/decider.js';
import type { Draws } from './draws.js';
import type { World } from './world.js';

/** For each agent, its strategy; null if it has none or has failed. */
export type Picks = (number | null)[];

/** What a trial asks of its source. */
interface Odds {
  readonly strategySets: readonly (readonly number[])[];
  readonly strategyCount: number;
  readonly unlinked: Dag;
  readonly losesPicks: boolean;
  fails(draws: Draws, agent: number): boolean;
  delivers(draws: Draws, from: number, to: number): boolean;
}

/** One draw of all that is unknown: the world, the failures and the order that breaks each agent's ties. */
export class Trial {
  /** Each agent's strategies in a random order; none for an agent that has failed. */
  readonly strategySets: readonly (readonly number[])[];
  readonly decider: Decider;

  constructor(
    private readonly source: Odds,
    private readonly draws: Draws,
    readonly world: World,
  ) {
    this.strategySets = source.strategySets.map((strategies, agent) =>
      source.fails(draws, agent) ? [] : inTieOrder(strategies, draws, agent),
    );
    const problem = { objective: world.objective, strategySets: this.strategySets, dag: source.unlinked };
    this.decider = new Decider(problem, source.strategyCount);
  }

  delivers(from: number, to: number): boolean {
    return this.source.delivers(this.draws, from, to);
  }

  /** Whose picks reach the agent. */
  heardBy(agent: number, dag: Dag): readonly number[] {
    const seen = dag.sees[agent];
    return this.source.losesPicks ? seen.filter((other) => this.delivers(other, agent)) : seen;
  }

  picksOn(dag: Dag): Picks {
    const picks: Picks = this.strategySets.map(() => null);
    for (const agent of dag.order) {
      const seenPicks = this.heardBy(agent, dag).map((other) => picks[other]);
      picks[agent] = this.decider.decide(agent, seenPicks).strategy;
    }
    return picks;
  }

  valueOf(picks: Picks): number {
    const taken = this.decider.createPickSet();
    let value = this.world.objective.fixedValue ?? 0;
    for (const pick of picks) if (pick !== null) value += taken.take(pick);
    return value;
  }

  /** The value when each agent, in this order, sees all earlier ones. */
  fullInformation(order: readonly number[]): number {
    const taken = this.decider.createPickSet();
    let value = this.world.objective.fixedValue ?? 0;
    for (const agent of order) {
      const { strategy } = this.decider.decideGiven(agent, taken);
      if (strategy !== null) value += taken.take(strategy);
    }
    return value;
  }
}

/** A Fisher–Yates shuffle. As the first of equal gains wins, it makes each of them as likely. */
function inTieOrder(strategies: readonly number[], draws: Draws, agent: number): number[] {
  const order = [...strategies];
  for (let last = order.length - 1; last > 0; last--) {
    const other = Math.floor(draws.uniform('tie', agent, last) * (last + 1));
    [order[last], order[other]] = [order[other], order[last]];
  }
  return order;
}
