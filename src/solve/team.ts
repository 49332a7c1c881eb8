import type { Objective } from '../objective/objective.js';
import { PickSet } from './pick-set.js';

/** Past this share of changed picks, valuing them all anew is quicker than valuing each change. */
const MANY_CHANGES = 1 / 8;

export interface PickChange {
  readonly agent: number;
  readonly strategy: number | null;
}

/** All agents' picks and their value on top of the fixed strategies, kept up to date by looking only at what a change can overlap. */
export class Team {
  readonly picks: (number | null)[];
  value = 0;
  /** For each strategy, how many agents have picked it. */
  private readonly pickCounts: Int32Array;
  private readonly scratch: PickSet;

  /** Nobody has a pick at first. */
  constructor(
    private readonly objective: Objective,
    agentCount: number,
    strategyCount: number,
  ) {
    this.picks = new Array<number | null>(agentCount).fill(null);
    this.pickCounts = new Int32Array(strategyCount);
    this.scratch = new PickSet(objective, strategyCount);
  }

  change(changes: readonly PickChange[]): void {
    const isIncremental = !!this.objective.overlaps && changes.length <= MANY_CHANGES * this.picks.length;
    for (const { agent, strategy } of changes) {
      const old = this.picks[agent];
      if (old === strategy) continue;
      this.picks[agent] = strategy;
      if (old !== null && --this.pickCounts[old] === 0 && isIncremental)
        this.value -= this.gainOverOthers(old);
      if (strategy !== null && ++this.pickCounts[strategy] === 1 && isIncremental) {
        this.value += this.gainOverOthers(strategy);
      }
    }
    if (!isIncremental) this.revalue();
  }

  /** By how much the value would rise if one agent took another strategy. */
  gainOfSwitch(agent: number, strategy: number): number {
    const old = this.picks[agent];
    if (old === strategy) return 0;
    const loss = old !== null && --this.pickCounts[old] === 0 ? this.gainOverOthers(old) : 0;
    const gain = this.pickCounts[strategy] === 0 ? this.gainOverOthers(strategy) : 0;
    if (old !== null) this.pickCounts[old]++;
    return gain - loss;
  }

  private gainOverOthers(strategy: number): number {
    const nearby = this.objective.overlaps?.(strategy) ?? this.picks;
    this.scratch.reset(
      nearby.filter((other) => other !== null && other !== strategy && this.pickCounts[other] > 0),
    );
    return this.scratch.gain(strategy);
  }

  private revalue(): void {
    this.scratch.reset();
    this.value = 0;
    for (const pick of this.picks) if (pick !== null) this.value += this.scratch.take(pick);
  }
}
