import { areEqual, type Decider, TIE_TOLERANCE } from '../decider.js';
import type { PickSet } from '../pick-set.js';
import type { Assumptions } from './assumptions.js';
import type { Choose } from './match.js';
import type { Answer } from './messages.js';

/** An agent meets the same few situations again and again, from sweep to sweep and from link to link. */
const MOST_REMEMBERED = 6;

/** The strategies that tie for the largest gain, in the agent's order, and that gain. */
export interface Best {
  readonly ties: readonly number[];
  readonly gain: number;
}

interface Remembered extends Best {
  readonly picks: readonly (number | null)[];
}

/** Finds best answers, with as few gains as it can. Unlike a `Decider`, it does not report the others. */
export class Chooser {
  private readonly known: PickSet;
  private readonly remembered: Remembered[][];

  constructor(
    private readonly decider: Decider,
    private readonly strategySets: readonly (readonly number[])[],
  ) {
    this.known = decider.createPickSet();
    this.remembered = strategySets.map(() => []);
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
    const remembered = this.remembered[agent];
    const at = remembered.findLastIndex((each) => areEqual(each.picks, picks));
    if (at >= 0) {
      if (at < remembered.length - 1) remembered.push(remembered.splice(at, 1)[0]);
      return remembered[remembered.length - 1];
    }
    this.known.reset(picks);
    const { ties, gain } = this.bestGiven(agent, picks.length > 0 ? this.known : undefined);
    if (remembered.push({ ties, gain, picks }) > MOST_REMEMBERED) remembered.shift();
    return { ties, gain };
  }

  /** Lazy evaluation: by submodularity, a strategy gains no more beside other picks than it is worth alone. */
  bestGiven(agent: number, known: PickSet | undefined): Best {
    const { decider } = this;
    const strategies = this.strategySets[agent];
    const tolerance = TIE_TOLERANCE * decider.bestStandAloneValue(agent);
    const gains: number[] = [];
    let best = -Infinity;
    for (const strategy of strategies) {
      const alone = decider.standAloneValue(strategy);
      // Twice the tolerance allows for rounding.
      const gain = known && alone >= best - 2 * tolerance ? known.gain(strategy) : alone;
      gains.push(gain);
      if (gain > best) best = gain;
    }
    const ties = strategies.filter((_, at) => gains[at] >= best - tolerance);
    return { ties, gain: best > tolerance ? best : 0 };
  }
}

/** A tie keeps the current pick, then the default, and then goes to the strategy that is listed first. */
function answerOf({ ties, gain }: Best, current: number | null, ownDefault: number | null): Answer {
  if (current !== null && ties.includes(current)) return { strategy: current, seenGain: gain };
  if (ownDefault !== null && ties.includes(ownDefault)) return { strategy: ownDefault, seenGain: gain };
  return { strategy: ties[0] ?? null, seenGain: gain };
}
