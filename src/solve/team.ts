import { PickSet } from './pick-set.js';
import { type Problem, strategyCountOf } from './problem.js';

/** The pick of an agent that has none. */
export const NO_PICK = -1;

/** Where a team's gains come from: the objective itself, or tables that were sampled from it. */
export interface Gains {
  /** What the strategy adds to all that the team has picked, in the team's current trial. */
  gainOver(strategy: number, team: Team): number;
}

/**
 * Everybody's picks and their value, kept up to date by valuing only what a move changes. Moves are kept or
 * undone together. It can hold many trials side by side: item i of trial t is at `i * trials + t`.
 *
 * Where agents decide in several sweeps, it keeps a pick for each *turn*. An agent's last turn has the agent's
 * own number, and only its pick has a value.
 */
export class Team {
  readonly picks: Int32Array;
  /** For each strategy, how many agents have picked it. */
  readonly counts: Uint16Array | Uint32Array;
  readonly sweeps: number;
  private readonly trials: number;
  /** The trial that is read and changed. */
  trial = 0;
  /** What the moves since the last `keep` or `undo` add to the value. */
  gain = 0;
  private keptValue = 0;
  /** The turn, the trial and the earlier pick of each such move. */
  private readonly log: number[] = [];
  private logged = 0;

  /** Nobody has a pick at first. */
  constructor(
    private readonly gains: Gains,
    readonly size: number,
    strategyCount: number,
    { trials = 1, sweeps = 1 }: { trials?: number; sweeps?: number } = {},
  ) {
    this.trials = trials;
    this.sweeps = sweeps;
    this.picks = new Int32Array(size * sweeps * trials).fill(NO_PICK);
    this.counts = new (size < 2 ** 16 ? Uint16Array : Uint32Array)(strategyCount * trials);
  }

  get value(): number {
    return this.keptValue + this.gain;
  }

  turnOf(agent: number, sweep: number): number {
    return agent + (this.sweeps - 1 - sweep) * this.size;
  }

  pickOf(turn: number): number {
    return this.picks[turn * this.trials + this.trial];
  }

  /** A copy of the picks, with null for none. */
  listPicks(): (number | null)[] {
    const picks = Array.from({ length: this.size }, (_, agent) => this.pickOf(agent));
    return picks.map((pick) => (pick === NO_PICK ? null : pick));
  }

  /** Starts from picks whose value the caller knows. */
  startFrom(picks: readonly (number | null)[], value: number): void {
    picks.forEach((pick, agent) => this.put(agent, pick ?? NO_PICK));
    this.keep();
    this.keptValue = value;
  }

  /** What the team would gain if this agent alone changed its pick. */
  gainOfMove(agent: number, pick: number): number {
    const old = this.pickOf(agent);
    if (old === pick) return 0;
    this.count(old, -1);
    const gain = this.gainOf(pick) - this.gainOf(old);
    this.count(old, 1);
    return gain;
  }

  move(turn: number, pick: number): void {
    if (turn < this.size) this.gain += this.gainOfMove(turn, pick);
    this.log[this.logged++] = turn;
    this.log[this.logged++] = this.trial;
    this.log[this.logged++] = this.pickOf(turn);
    this.put(turn, pick);
  }

  /** Visits the turn of each move since the last `keep`. */
  forEachMoved(visit: (turn: number) => void): void {
    for (let at = 0; at < this.logged; at += 3) visit(this.log[at]);
  }

  keep(): void {
    this.keptValue += this.gain;
    this.gain = this.logged = 0;
  }

  undo(): void {
    const { log, trial } = this;
    for (; this.logged > 0; this.logged -= 3) {
      this.trial = log[this.logged - 2];
      this.put(log[this.logged - 3], log[this.logged - 1]);
    }
    this.trial = trial;
    this.gain = 0;
  }

  /** Sets a pick, and neither values that nor logs it. */
  put(turn: number, pick: number): void {
    if (turn < this.size) {
      this.count(this.pickOf(turn), -1);
      this.count(pick, 1);
    }
    this.picks[turn * this.trials + this.trial] = pick;
  }

  private count(pick: number, more: number): void {
    if (pick !== NO_PICK) this.counts[pick * this.trials + this.trial] += more;
  }

  private gainOf(pick: number): number {
    return pick === NO_PICK ? 0 : this.gains.gainOver(pick, this);
  }
}

/** A team that has these picks, on the problem's own objective. */
export function teamOf(problem: Problem, picks: readonly (number | null)[]): Team {
  const { objective } = problem;
  const strategyCount = strategyCountOf(problem);
  const scratch = new PickSet(objective, strategyCount);
  const gains = exactGains(scratch, (strategy) => objective.overlaps?.(strategy));
  const team = new Team(gains, picks.length, strategyCount);
  team.startFrom(picks, scratch.takeAll(picks));
  return team;
}

/** The objective's own gains, for a team of one trial. `overlapsOf` gives nothing where any pick may overlap. */
export function exactGains(
  scratch: PickSet,
  overlapsOf: (strategy: number) => readonly number[] | null | undefined,
): Gains {
  return {
    gainOver(strategy, { picks, counts }) {
      if (counts[strategy] > 0) return 0;
      scratch.reset();
      for (const other of overlapsOf(strategy) ?? picks) {
        if (other !== NO_PICK && counts[other] > 0) scratch.add(other);
      }
      return scratch.gain(strategy);
    },
  };
}
