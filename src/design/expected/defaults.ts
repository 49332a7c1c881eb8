import { NO_PICK } from '../../solve/team.js';
import type { Picks } from '../../trials/trial.js';
import type { Effort } from '../../work/effort.js';
import type { TrialModel } from './model.js';

/** Defaults that a search changes, indexed by the pairs of the model. A change is kept or undone. */
export class DraftDefaults {
  /** For each agent, its default or `NO_PICK`. */
  readonly strategies: Int32Array;
  /** For each strategy, of how many agents it is the default. A decision takes those out that it has news of. */
  readonly counts: Int32Array;
  /** For each strategy, its pairs with those that are somebody's default. */
  readonly pairsNear: (readonly number[])[];
  /** For each strategy, those that have a pair with it. */
  private readonly overlappers: number[][];
  private readonly earlier: { agent: number; strategy: number }[] = [];

  /** Nobody has a default at first. */
  constructor(
    private readonly model: TrialModel,
    private readonly owners: readonly (readonly number[])[],
    private readonly effort: Effort,
  ) {
    const { start, others } = model.pairs;
    this.strategies = new Int32Array(model.strategySets.length).fill(NO_PICK);
    this.counts = new Int32Array(owners.length);
    this.pairsNear = owners.map(() => []);
    this.overlappers = owners.map(() => []);
    for (const strategy of owners.keys()) {
      for (let pair = start[strategy]; pair < start[strategy + 1]; pair++) {
        this.overlappers[others[pair]].push(strategy);
      }
    }
  }

  list(): Picks {
    return Array.from(this.strategies, (strategy) => (strategy === NO_PICK ? null : strategy));
  }

  /** Adds to `reached` the agents that may now decide otherwise. */
  change(agent: number, strategy: number, reached: Set<number>): void {
    const old = this.strategies[agent];
    this.earlier.push({ agent, strategy: old });
    this.set(agent, strategy);
    for (const near of [...this.overlappersOf(old), ...this.overlappersOf(strategy)]) {
      for (const owner of this.owners[near]) reached.add(owner);
      this.effort.visit(2 * this.owners[near].length);
    }
  }

  keep(): void {
    this.earlier.length = 0;
  }

  undo(): void {
    for (let last = this.earlier.pop(); last; last = this.earlier.pop()) this.set(last.agent, last.strategy);
  }

  /** Takes the agent's default out of the counts, or with 1 puts it back. */
  count(agent: number, more: 1 | -1): void {
    const strategy = this.strategies[agent];
    if (strategy !== NO_PICK) this.counts[strategy] += more;
  }

  private set(agent: number, strategy: number): void {
    const old = this.strategies[agent];
    this.count(agent, -1);
    this.strategies[agent] = strategy;
    this.count(agent, 1);
    for (const near of [...this.overlappersOf(old), ...this.overlappersOf(strategy)]) this.listPairsOf(near);
  }

  private overlappersOf(strategy: number): readonly number[] {
    return strategy === NO_PICK ? [] : this.overlappers[strategy];
  }

  private listPairsOf(strategy: number): void {
    const { start, others } = this.model.pairs;
    const pairs: number[] = [];
    for (let pair = start[strategy]; pair < start[strategy + 1]; pair++) {
      if (this.counts[others[pair]] > 0) pairs.push(pair);
    }
    this.pairsNear[strategy] = pairs;
    this.effort.visit(4 + (start[strategy + 1] - start[strategy]) / 4);
  }
}
