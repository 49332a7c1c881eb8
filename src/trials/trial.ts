import type { Dag } from '../model/dag.js';
import type { Protocol } from '../model/network.js';
import { Decider } from '../solve/decider.js';
import type { PickSet } from '../solve/pick-set.js';
import { Chooser } from '../solve/protocols/chooser.js';
import type { Channel } from '../solve/protocols/match.js';
import type { ExplainedMatch } from '../solve/protocols/run.js';
import type { Draws } from './draws.js';
import type { World } from './world.js';

/** For each agent, its strategy; null if it has none or has failed. */
export type Picks = (number | null)[];

/** How a team talks, and what it assumes. */
export interface Rules {
  readonly dag: Dag;
  readonly protocol: Protocol;
  readonly defaults?: Readonly<Picks>;
}

/** One draw of all that is unknown: the world, the failures and the order that breaks each agent's ties. */
export class Trial {
  /** Each agent's strategies in a random order; none for an agent that has failed. */
  readonly strategySets: readonly (readonly number[])[];
  readonly decider: Decider;
  private readonly chooser: Chooser;
  private readonly taken: PickSet;

  constructor(
    readonly world: World,
    readonly channel: Channel,
    draws: Draws,
  ) {
    const { objective, strategyCount } = world;
    const strategySets = world.strategySets.map((strategies, agent) =>
      channel.hasFailed(agent) ? [] : inTieOrder(strategies, draws, agent),
    );
    this.strategySets = strategySets;
    this.decider = new Decider({ objective, strategySets }, strategyCount);
    this.chooser = new Chooser(this.decider, strategySets);
    this.taken = this.decider.createPickSet();
  }

  matchUnder({ dag, protocol, defaults }: Rules): ExplainedMatch {
    const { channel, decider, chooser } = this;
    const assumptions = defaults && this.world.assumptionsOf(defaults);
    const choose = chooser.choosing(defaults, assumptions);
    return { dag, protocol, channel, choose, decider, chooser, assumptions };
  }

  valueOf(picks: Readonly<Picks>): number {
    return (this.world.objective.fixedValue ?? 0) + this.taken.takeAll(picks);
  }

  /** The value when each agent, in this order, sees all earlier ones. */
  fullInformation(order: readonly number[]): number {
    const { taken } = this;
    taken.reset();
    let value = this.world.objective.fixedValue ?? 0;
    for (const agent of order) {
      const [strategy] = this.chooser.bestGiven(agent, taken).ties;
      if (strategy !== undefined) value += taken.take(strategy);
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
