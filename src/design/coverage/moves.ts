import { type Random, randomBelow } from '../../model/random.js';
import type { Budget } from '../budget/budget.js';
import type { Draft } from './draft.js';
import { dropNeedless } from './fewest-seen.js';

/**
 * How often a move keeps the agent's links, drops the links from it, and relinks a viewer to its old pick.
 */
const CHANCE = { keepLinks: 0.3, dropViewers: 0.2, restorePick: 0.7 };
const MOST_RESTORED = 8;

/**
 * The changes that the search tries. Most single links change nothing, so a move starts from the pick that
 * it wants of an agent, and then finds links that lead the agent there.
 */
export class Moves {
  private restored = 0;

  constructor(
    private readonly draft: Draft,
    private readonly budget: Budget,
    private readonly random: Random,
  ) {}

  /** Leads the agent to the strategy, or as far as links can. False if the draft is left unsettled. */
  steer(agent: number, strategy: number): boolean {
    const { draft, random } = this;
    const { sees, seenBy } = draft.wiring;
    if (seenBy[agent].length > 0 && random() < CHANCE.dropViewers) {
      for (const viewer of [...seenBy[agent]]) {
        const others = sees[viewer].filter((other) => other !== agent);
        draft.link(viewer, others);
      }
    }
    const start = random() < CHANCE.keepLinks ? sees[agent] : [];
    draft.link(agent, this.linksToward(agent, strategy, start));
    this.restored = 0;
    return draft.settle((due) => due !== agent && this.review(due));
  }

  /**
   * An agent that sees a change may get new links to keep its pick, and loses those that it no longer needs.
   */
  private review(agent: number): void {
    const { draft } = this;
    const seen = draft.wiring.sees[agent];
    const old = draft.assignment.picks[agent];
    const pick = draft.pickOf(agent);
    const restores = pick !== old && this.restored++ < MOST_RESTORED && this.random() < CHANCE.restorePick;
    const needed = restores ? this.linksToward(agent, old, seen) : this.neededOf(agent, pick, seen);
    if (needed !== seen) draft.link(agent, needed);
  }

  /**
   * Adds links from agents whose picks overlap the agent's favorite, until that is the strategy or none is
   * left.
   */
  private linksToward(agent: number, strategy: number, start: readonly number[]): readonly number[] {
    const { draft } = this;
    const seen = [...start];
    let pick = draft.pickOf(agent, seen);
    let maySee: ((other: number) => boolean) | undefined;
    const mostSeen = Math.min(this.budget.links, this.budget.inDegree);
    while (pick !== strategy && seen.length < mostSeen && !draft.oracle.effort.isOver()) {
      maySee ??= permissionOf(draft, this.budget, agent);
      const rival = this.findRival(agent, pick, seen, maySee);
      if (rival === undefined) break;
      seen.push(rival);
      pick = draft.pickOf(agent, seen);
    }
    return this.neededOf(agent, pick, seen);
  }

  private findRival(
    agent: number,
    strategy: number,
    seen: readonly number[],
    maySee: (other: number) => boolean,
  ): number | undefined {
    const { assignment, oracle } = this.draft;
    const rivalPicks = assignment.rivalPicks(agent, strategy);
    oracle.effort.visit(10 + rivalPicks.length * seen.length);
    while (rivalPicks.length > 0) {
      const at = randomBelow(this.random, rivalPicks.length);
      const pick = rivalPicks[at];
      rivalPicks[at] = rivalPicks[rivalPicks.length - 1];
      rivalPicks.pop();
      if (seen.some((other) => assignment.picks[other] === pick)) continue;

      const rivals = assignment.of(pick);
      const first = randomBelow(this.random, rivals.length);
      for (let step = 0; step < rivals.length; step++) {
        const rival = rivals[(first + step) % rivals.length];
        if (maySee(rival)) return rival;
      }
    }
    return undefined;
  }

  private neededOf(agent: number, pick: number, seen: readonly number[]): readonly number[] {
    const { oracle, assignment } = this.draft;
    return dropNeedless({ oracle, picks: assignment.picks, agent, pick }, seen);
  }
}

/** `Budget.mayAdd` for many links to one agent. It walks the paths from that agent once, not for each link. */
function permissionOf(draft: Draft, budget: Budget, agent: number): (other: number) => boolean {
  const { wiring, oracle } = draft;
  const downstream = wiring.downstreamOf(agent);
  const spareRounds = budget.rounds === Infinity ? Infinity : budget.rounds - wiring.roundsFrom(agent);
  return (other) => {
    oracle.effort.visit(5);
    if (spareRounds < 1 || downstream.has(other) || !budget.permits(other, agent)) return false;
    return spareRounds === Infinity || wiring.roundsUpTo(other) <= spareRounds;
  };
}
