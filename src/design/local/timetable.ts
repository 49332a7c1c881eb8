import { randomBelow, seededRandom } from '../../model/random.js';
import type { HittingProblem } from './problem.js';

/** How many other rounds are tried for an agent. */
const ROUNDS_TO_TRY = 24;
/** Without a budget of rounds, this many for each agent that one may see leave room for any order that matters. */
const ROUNDS_PER_SEEN = 8;

/**
 * A round for each agent. Every added link runs from the earlier round to the later, so no cycle can form, and
 * the budgets of rounds and in-degree hold at all times. To fit a link in, one of its agents may change round.
 */
export class Timetable {
  readonly rounds: Int32Array;
  private readonly seen: Int32Array;
  private readonly last: number;
  private readonly random = seededRandom('timetable');
  private steps = 0;

  constructor(
    private readonly problem: HittingProblem,
    private readonly added: readonly ReadonlySet<number>[],
  ) {
    const { base, budget } = problem;
    const given = budget.oneWay ?? base;
    const roomy = Math.max(2 * given.rounds, ROUNDS_PER_SEEN * (Math.min(budget.inDegree, base.size) + 1));
    this.last = Math.min(budget.rounds, roomy);
    // Spread over all rounds, so that each agent has room to move.
    this.rounds = Int32Array.from(given.round, (round) =>
      Math.ceil(((round - 0.5) * this.last) / given.rounds),
    );
    this.seen = Int32Array.from(base.sees, (agents) => agents.length);
  }

  /** Makes room for a link that is about to be added. False if there is none. */
  tryBook(a: number, b: number): boolean {
    const [first, second] = this.random() < 0.5 ? [a, b] : [b, a];
    const hasRoom =
      this.mayStand(a, this.rounds[a], b) || this.tryMove(first, second) || this.tryMove(second, first);
    if (hasRoom) this.seen[this.laterOf(a, b)]++;
    return hasRoom;
  }

  cancel(a: number, b: number): void {
    this.seen[this.laterOf(a, b)]--;
  }

  /** Moves the agent to a random other round that its links allow, and a new one to `partner` too. */
  tryMove(agent: number, partner?: number): boolean {
    const { rounds } = this;
    const { sees, seenBy } = this.problem.base;
    const earliest = sees[agent].reduce((round, other) => Math.max(round, rounds[other] + 1), 1);
    const latest = seenBy[agent].reduce((round, other) => Math.min(round, rounds[other] - 1), this.last);
    const count = latest - earliest + 1;
    const tries = Math.min(count, ROUNDS_TO_TRY);
    const offset = randomBelow(this.random, count);
    this.steps += 30 + sees[agent].length + seenBy[agent].length;
    for (let attempt = 0; attempt < tries; attempt++) {
      const round = earliest + ((offset + Math.floor((attempt * count) / tries)) % count);
      if (round === rounds[agent] || !this.mayStand(agent, round, partner)) continue;
      for (const other of this.added[agent]) this.seen[this.laterOf(agent, other)]--;
      rounds[agent] = round;
      for (const other of this.added[agent]) this.seen[this.laterOf(agent, other)]++;
      return true;
    }
    return false;
  }

  takeSteps(): number {
    const { steps } = this;
    this.steps = 0;
    return steps;
  }

  private mayStand(agent: number, round: number, partner?: number): boolean {
    const { rounds, seen } = this;
    const { base, budget } = this.problem;
    let sees = base.sees[agent].length;
    const allows = (other: number): boolean => {
      this.steps += 10;
      if (rounds[other] === round) return false;
      if (rounds[other] < round) return ++sees <= budget.inDegree && this.mayRun(other, agent);
      const seesAlready = other !== partner && rounds[other] > rounds[agent];
      return (seesAlready || seen[other] < budget.inDegree) && this.mayRun(agent, other);
    };
    if (partner !== undefined && !allows(partner)) return false;
    for (const other of this.added[agent]) if (!allows(other)) return false;
    return true;
  }

  /** The pair is known to be linkable, so only a one-way pair can rule out a direction. */
  private mayRun(from: number, to: number): boolean {
    const { budget } = this.problem;
    return !budget.oneWay || budget.permits(from, to);
  }

  private laterOf(a: number, b: number): number {
    return this.rounds[a] > this.rounds[b] ? a : b;
  }
}
