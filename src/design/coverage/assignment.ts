import { NO_PICK, Team } from '../../solve/team.js';
import type { Oracle, ValuedPicks } from './oracle.js';

/** A team that also knows who has taken each strategy, so that a search can link an agent to its rivals. */
export class Assignment extends Team {
  private readonly holders: number[][];
  /** For each agent, its place among the holders of its pick. */
  private readonly places: Int32Array;

  constructor(
    private readonly oracle: Oracle,
    { picks, value }: ValuedPicks,
  ) {
    super(oracle, picks.length, oracle.decider.strategyCount);
    this.holders = Array.from(this.counts, () => []);
    this.places = new Int32Array(picks.length);
    this.startFrom(picks, value);
  }

  of(strategy: number): readonly number[] {
    return this.holders[strategy];
  }

  /** The picks of agents other than this one that can lower the gain of the strategy, each once. */
  rivalPicks(agent: number, strategy: number): number[] {
    const own = this.picks[agent];
    this.counts[own]--;
    const rivals = this.oracle.picksNear(strategy, this);
    this.counts[own]++;
    return rivals;
  }

  override put(agent: number, pick: number): void {
    if (this.picks[agent] !== NO_PICK) {
      const holders = this.holders[this.picks[agent]];
      const last = holders[holders.length - 1];
      holders[this.places[agent]] = last;
      this.places[last] = this.places[agent];
      holders.pop();
    }
    if (pick !== NO_PICK) this.places[agent] = this.holders[pick].push(agent) - 1;
    super.put(agent, pick);
  }
}
