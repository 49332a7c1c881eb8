import { NO_PICK, type Oracle } from './oracle.js';

/** Everybody's picks, and who has taken each strategy. */
export class Assignment {
  readonly picks: number[];
  private readonly lists: number[][];
  /** The lengths of the lists, side by side for the inner loop. */
  private readonly counts: Int32Array;
  /** For each agent, its place in the list of its pick. */
  private readonly places: Int32Array;

  constructor(
    private readonly oracle: Oracle,
    picks: readonly number[],
  ) {
    this.picks = picks.map(() => NO_PICK);
    this.lists = Array.from({ length: oracle.decider.strategyCount }, () => []);
    this.counts = new Int32Array(this.lists.length);
    this.places = new Int32Array(picks.length);
    picks.forEach((pick, agent) => {
      if (pick !== NO_PICK) this.take(agent, pick);
    });
  }

  of(strategy: number): readonly number[] {
    return this.lists[strategy];
  }

  /** Changes the pick of an agent that has one. */
  move(agent: number, strategy: number): void {
    const list = this.lists[this.picks[agent]];
    const last = list[list.length - 1];
    list[this.places[agent]] = last;
    this.places[last] = this.places[agent];
    list.pop();
    this.counts[this.picks[agent]]--;
    this.take(agent, strategy);
  }

  /** The picks of agents other than this one that can lower the gain of the strategy, each once. */
  rivalPicks(agent: number, strategy: number): number[] {
    const { oracle, counts } = this;
    const own = this.picks[agent];
    const overlaps = oracle.overlapsOf(strategy);
    const rivals: number[] = [];
    if (overlaps) {
      for (const other of overlaps) if (counts[other] > (other === own ? 1 : 0)) rivals.push(other);
      return rivals;
    }
    oracle.effort.spent += 2 * this.picks.length;
    this.picks.forEach((pick, holder) => {
      if (pick !== NO_PICK && this.places[holder] === (pick === own ? 1 : 0)) rivals.push(pick);
    });
    return rivals;
  }

  /** What the team would gain if this agent alone changed its pick. */
  gainOfMove(agent: number, strategy: number): number {
    const own = this.picks[agent];
    return own === strategy ? 0 : this.worth(agent, strategy) - this.worth(agent, own);
  }

  private worth(agent: number, strategy: number): number {
    const isTaken = this.counts[strategy] > (strategy === this.picks[agent] ? 1 : 0);
    return isTaken ? 0 : this.oracle.gain(strategy, this.rivalPicks(agent, strategy));
  }

  private take(agent: number, strategy: number): void {
    this.picks[agent] = strategy;
    this.lists[strategy].push(agent);
    this.places[agent] = this.counts[strategy]++;
  }
}
