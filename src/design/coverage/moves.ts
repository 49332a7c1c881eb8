import { type Random, randomBelow } from '../../model/random.js';
import type { Constraints } from '../constraints.js';
import type { Draft } from './draft.js';
import { dropNeedless } from './fewest-seen.js';

/** How often a move keeps the agent's links to build on, frees it of its viewers, and defends a viewer's pick. */
const CHANCE = { buildOn: 0.3, turnAround: 0.2, defend: 0.7 };
const MOST_DEFENCES = 8;

/**
 * The changes that the search tries. Most single links change nothing, so a move starts from the pick that
 * it wants of an agent, and then finds links that lead the agent there.
 */
export class Moves {
  private defences = 0;

  constructor(
    private readonly draft: Draft,
    private readonly constraints: Constraints,
    private readonly random: Random,
  ) {}

  /** Leads the agent to the strategy, or as far as links can. False if the draft is left unsettled. */
  steer(agent: number, strategy: number): boolean {
    const { draft, random } = this;
    const { sees, seenBy } = draft.wiring;
    if (seenBy[agent].length > 0 && random() < CHANCE.turnAround) {
      for (const viewer of [...seenBy[agent]]) {
        const others = sees[viewer].filter((other) => other !== agent);
        draft.link(viewer, others);
      }
    }
    const start = random() < CHANCE.buildOn ? sees[agent] : [];
    draft.link(agent, this.persuade(agent, strategy, start));
    this.defences = 0;
    return draft.settle((due) => due !== agent && this.review(due));
  }

  /** An agent that sees a change may get new links to keep its pick, and loses those that it no longer needs. */
  private review(agent: number): void {
    const { draft } = this;
    const seen = draft.wiring.sees[agent];
    const old = draft.takers.picks[agent];
    const pick = draft.pickOf(agent);
    const defends = pick !== old && this.defences++ < MOST_DEFENCES && this.random() < CHANCE.defend;
    const needed = defends ? this.persuade(agent, old, seen) : this.neededOf(agent, pick, seen);
    if (needed !== seen) draft.link(agent, needed);
  }

  /** Shows the agent a rival of whatever it prefers, until it prefers the strategy or no rival is left. */
  private persuade(agent: number, strategy: number, start: readonly number[]): readonly number[] {
    const { draft } = this;
    const seen = [...start];
    let pick = draft.pickOf(agent, seen);
    let maySee: ((other: number) => boolean) | undefined;
    while (pick !== strategy && seen.length < this.constraints.links && !draft.oracle.effort.isOver()) {
      maySee ??= permissionOf(draft, this.constraints, agent);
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
    const { takers, oracle } = this.draft;
    const rivalPicks = takers.rivalPicks(agent, strategy);
    oracle.effort.spent += 10 + rivalPicks.length * seen.length;
    while (rivalPicks.length > 0) {
      const at = randomBelow(this.random, rivalPicks.length);
      const pick = rivalPicks[at];
      rivalPicks[at] = rivalPicks[rivalPicks.length - 1];
      rivalPicks.pop();
      if (seen.some((other) => takers.picks[other] === pick)) continue;

      const rivals = takers.of(pick);
      const first = randomBelow(this.random, rivals.length);
      for (let step = 0; step < rivals.length; step++) {
        const rival = rivals[(first + step) % rivals.length];
        if (maySee(rival)) return rival;
      }
    }
    return undefined;
  }

  private neededOf(agent: number, pick: number, seen: readonly number[]): readonly number[] {
    const { oracle, takers } = this.draft;
    return dropNeedless({ oracle, picks: takers.picks, agent, pick }, seen);
  }
}

/** Whom the agent may see without a cycle, a link out of range or a round too many, as the links now stand. */
export function permissionOf(
  draft: Draft,
  constraints: Constraints,
  agent: number,
): (other: number) => boolean {
  const { wiring, oracle } = draft;
  const downstream = wiring.downstreamOf(agent);
  const spareRounds =
    constraints.rounds === Infinity ? Infinity : constraints.rounds - wiring.roundsFrom(agent);
  return (other) => {
    oracle.effort.spent += 5;
    if (spareRounds < 1 || downstream.has(other) || constraints.canLink?.(other, agent) === false)
      return false;
    return spareRounds === Infinity || wiring.roundsUpTo(other) <= spareRounds;
  };
}
