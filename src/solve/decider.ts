import { PickSet } from './pick-set.js';
import { strategyCountOf, type Problem } from './problem.js';
import type { Choice } from './results.js';

/** Gains this close to the best, as a share of the agent's largest stand-alone value, are tied. */
export const TIE_TOLERANCE = 1e-9;

export type Decision = Pick<Choice, 'strategy' | 'seenGain' | 'gains' | 'ties'>;

/** Makes single agents' greedy decisions. It reads no links, so one serves any links on the same agents. */
export class Decider {
  private readonly nothing: PickSet;
  private readonly seen: PickSet;

  constructor(
    private readonly problem: Problem,
    readonly strategyCount = strategyCountOf(problem),
  ) {
    this.nothing = this.createPickSet();
    this.seen = this.createPickSet();
  }

  createPickSet(): PickSet {
    return new PickSet(this.problem.objective, this.strategyCount);
  }

  standAloneValue(strategy: number): number {
    return this.nothing.gain(strategy);
  }

  bestStandAloneValue(agent: number): number {
    return bestGain(this.problem.strategySets[agent], this.nothing);
  }

  /** What an agent picks when it sees these picks, among which there may be nulls and repeats. */
  decide(agent: number, seenPicks: readonly (number | null)[]): Decision {
    if (seenPicks.length === 0 || this.problem.strategySets[agent].length === 0) {
      return this.decideGiven(agent, this.nothing);
    }
    this.seen.reset(seenPicks);
    return this.decideGiven(agent, this.seen);
  }

  decideGiven(agent: number, seen: PickSet): Decision {
    const strategies = this.problem.strategySets[agent];
    const gains = strategies.map((strategy) => seen.gain(strategy));
    if (gains.length === 0) return { strategy: null, seenGain: 0, gains, ties: [] };

    const best = gains.reduce((most, gain) => Math.max(most, gain));
    const enough = best - TIE_TOLERANCE * this.bestStandAloneValue(agent);
    const first = gains.findIndex((gain) => gain >= enough);
    const ties = strategies.filter((_, index) => index > first && gains[index] >= enough);
    return { strategy: strategies[first], seenGain: gains[first], gains, ties };
  }
}

export function bestGain(strategies: readonly number[], picks: PickSet): number {
  let best = 0;
  for (const strategy of strategies) best = Math.max(best, picks.gain(strategy));
  return best;
}
