import { ascending } from '../../model/order.js';
import { areEqual, type Decider } from '../decider.js';
import type { PickSet } from '../pick-set.js';
import type { Assumptions } from './assumptions.js';
import type { Choose } from './match.js';
import type { Answer } from './messages.js';

/** An agent meets the same few situations again and again, from sweep to sweep and from link to link. */
const MOST_REMEMBERED = 6;
const MOST_INSERTED = 32;

/** The strategies that tie for the largest gain, in the agent's order, and that gain. */
export interface Best {
  readonly ties: readonly number[];
  readonly gain: number;
}

/** The places of an agent's strategies in its list, and their values alone, from the largest down. */
interface Ranking {
  readonly places: readonly number[];
  readonly values: readonly number[];
  /** Gains that are this close tie. */
  readonly tolerance: number;
}

interface Remembered extends Best {
  readonly picks: readonly (number | null)[];
}

/** Finds best answers, with as few gains as it can. Unlike a `Decider`, it does not report the others. */
export class Chooser {
  private readonly known: PickSet;
  private readonly remembered: Remembered[][];
  private readonly rankings: (Ranking | undefined)[];

  constructor(
    private readonly decider: Decider,
    private readonly strategySets: readonly (readonly number[])[],
  ) {
    this.known = decider.createPickSet();
    this.remembered = strategySets.map(() => []);
    this.rankings = strategySets.map(() => undefined);
  }

  /** How agents choose under these defaults, or none. */
  choosing(defaults?: readonly (number | null)[], assumptions?: Assumptions): Choose {
    return (agent, news, current) => {
      const best = this.bestAfter(agent, assumptions?.picksKnownTo(agent, news) ?? news.picks);
      return answerOf(best, current, defaults?.[agent] ?? null);
    };
  }

  /** Among the picks there may be nulls and repeats. The list is kept, so it must not change afterwards. */
  bestAfter(agent: number, picks: readonly (number | null)[]): Best {
    if (picks.length === 0) return this.bestGiven(agent, undefined);
    const remembered = this.remembered[agent];
    const at = remembered.findLastIndex((each) => areEqual(each.picks, picks));
    if (at >= 0) {
      if (at < remembered.length - 1) remembered.push(remembered.splice(at, 1)[0]);
      return remembered[remembered.length - 1];
    }
    this.known.reset(picks);
    const { ties, gain } = this.bestGiven(agent, this.known);
    if (remembered.push({ ties, gain, picks }) > MOST_REMEMBERED) remembered.shift();
    return { ties, gain };
  }

  /** Lazy evaluation: by submodularity, a strategy gains no more beside other picks than it is worth alone. */
  bestGiven(agent: number, known: PickSet | undefined): Best {
    const strategies = this.strategySets[agent];
    const { places, values, tolerance } = (this.rankings[agent] ??= this.rank(strategies));
    const gains: number[] = [];
    let best = -Infinity;
    // Twice the tolerance allows for rounding.
    for (let rank = 0; rank < places.length && values[rank] >= best - 2 * tolerance; rank++) {
      gains.push(known ? known.gain(strategies[places[rank]]) : values[rank]);
      if (gains[rank] > best) best = gains[rank];
    }
    const tied: number[] = [];
    for (let rank = 0; rank < gains.length; rank++) {
      if (gains[rank] >= best - tolerance) tied.push(places[rank]);
    }
    if (tied.length > 1) tied.sort(ascending);
    return { ties: tied.map((place) => strategies[place]), gain: best > tolerance ? best : 0 };
  }

  /** An insertion sort for a few, since the built-in one costs more than their gains do. */
  private rank(strategies: readonly number[]): Ranking {
    const alone = strategies.map((strategy) => this.decider.standAloneValue(strategy));
    const places = alone.map((_, place) => place);
    if (places.length > MOST_INSERTED) places.sort((a, b) => alone[b] - alone[a]);
    for (let place = 1; place < places.length; place++) {
      const moved = places[place];
      let at = place;
      for (; at > 0 && alone[places[at - 1]] < alone[moved]; at--) places[at] = places[at - 1];
      places[at] = moved;
    }
    const values = places.map((place) => alone[place]);
    return {
      places,
      values,
      tolerance: this.decider.tieToleranceAmong(strategies) * Math.max(0, values[0] ?? 0),
    };
  }
}

/** A tie keeps the current pick, then the default, and then goes to the strategy that is listed first. */
function answerOf({ ties, gain }: Best, current: number | null, ownDefault: number | null): Answer {
  if (current !== null && ties.includes(current)) return { strategy: current, seenGain: gain };
  if (ownDefault !== null && ties.includes(ownDefault)) return { strategy: ownDefault, seenGain: gain };
  return { strategy: ties[0] ?? null, seenGain: gain };
}
