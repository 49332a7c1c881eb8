import { capabilitiesOf } from '../objective/capabilities.js';
import type { Capabilities } from '../objective/objective.js';
import { PickSet } from './pick-set.js';
import { strategyCountOf, type Problem } from './problem.js';
import type { Choice } from './results.js';

/** Gains this close to the best, as a share of the agent's largest stand-alone value, are tied. */
export const TIE_TOLERANCE = 1e-9;

export type Decision = Pick<Choice, 'strategy' | 'seenGain' | 'gains' | 'ties'>;

const NO_PICK: Decision = { strategy: null, seenGain: 0, gains: [], ties: [] };

/** Makes single agents' greedy decisions. It reads no links, so one serves any links on the same agents. */
export class Decider {
  /** What every run is worth before its first pick. */
  readonly fixedValue: number;
  private readonly capabilities: Capabilities;
  private readonly nothing: PickSet;
  private readonly seen: PickSet;
  private seenPicks: readonly (number | null)[] = [];
  private last: Decision = NO_PICK;

  constructor(
    private readonly problem: Pick<Problem, 'objective' | 'strategySets'>,
    readonly strategyCount = strategyCountOf(problem),
  ) {
    this.fixedValue = problem.objective.fixedValue ?? 0;
    this.capabilities = capabilitiesOf(problem.objective);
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

  /** As `TIE_TOLERANCE`, but wider in survey coordinates, where gains have fewer sure digits. */
  tieToleranceAmong(strategies: readonly number[]): number {
    let noise = 0;
    for (const strategy of strategies) noise = Math.max(noise, this.capabilities.noiseOf(strategy));
    return TIE_TOLERANCE + noise;
  }

  /** What an agent picks when it sees these picks, among which there may be nulls and repeats. */
  decide(agent: number, seenPicks: readonly (number | null)[]): Decision {
    if (seenPicks.length === 0 || this.problem.strategySets[agent].length === 0) {
      return this.decideGiven(agent, this.nothing);
    }
    if (!areEqual(seenPicks, this.seenPicks)) {
      this.seen.reset(seenPicks);
      this.seenPicks = [...seenPicks];
    }
    return this.decideGiven(agent, this.seen);
  }

  /** A ceiling on the value of `seen` changes no decision, but spares the stand-alone values in a clear one. */
  decideGiven(agent: number, seen: PickSet, seenCeiling = Infinity): Decision {
    const strategies = this.problem.strategySets[agent];
    const gains = strategies.map((strategy) => seen.gain(strategy));
    if (gains.length === 0) return NO_PICK;

    const best = gains.reduce((most, gain) => Math.max(most, gain));
    const tolerance = this.tieToleranceAmong(strategies);
    // No strategy is worth more alone than with the picks that are seen. Twice that allows for rounding.
    const isClear = countFrom(gains, best - tolerance * 2 * (seenCeiling + best)) === 1;
    const enough = isClear ? best : best - tolerance * this.bestStandAloneValue(agent);
    const first = gains.findIndex((gain) => gain >= enough);
    const ties = strategies.filter((_, index) => index > first && gains[index] >= enough);
    // Agents with the same strategies often see the same gains. Sharing the lists keeps a large run small.
    return (this.last = {
      strategy: strategies[first],
      seenGain: gains[first],
      gains: areEqual(gains, this.last.gains) ? this.last.gains : gains,
      ties: areEqual(ties, this.last.ties) ? this.last.ties : ties,
    });
  }
}

function countFrom(gains: readonly number[], least: number): number {
  let count = 0;
  for (const gain of gains) if (gain >= least) count++;
  return count;
}

export function areEqual<Item>(a: readonly Item[], b: readonly Item[]): boolean {
  if (a.length !== b.length) return false;
  for (let at = 0; at < a.length; at++) if (a[at] !== b[at]) return false;
  return true;
}

export function bestGain(strategies: readonly number[], picks: PickSet): number {
  let best = 0;
  for (const strategy of strategies) best = Math.max(best, picks.gain(strategy));
  return best;
}
