import { InputError } from '../model/errors.js';
import type { Objective, Selection } from '../objective/objective.js';
import { formatList } from '../text/lists.js';

/** A selection on any objective that takes repeated picks, checks every gain and computes none twice. */
export class PickSet {
  private readonly selection: Selection;
  private readonly gains: Float64Array;
  /** When each gain was computed, on a clock that ticks at every change. */
  private readonly computedAt: Float64Array;
  private now = 1;
  private clearedAt = 1;

  constructor(objective: Objective, strategyCount: number) {
    this.selection = objective.createSelection?.() ?? selectionByValue(objective);
    this.gains = new Float64Array(strategyCount);
    this.computedAt = new Float64Array(strategyCount);
  }

  gain(strategy: number): number {
    if (this.computedAt[strategy] !== this.now && !this.isSpent(strategy)) {
      const gain = this.selection.gain(strategy);
      if (!Number.isFinite(gain)) throw notFinite(gain, `as the gain of strategy ${strategy}`);
      this.gains[strategy] = gain;
      this.computedAt[strategy] = this.now;
    }
    return this.gains[strategy];
  }

  add(strategy: number): void {
    if (this.isSpent(strategy)) return;
    this.selection.add(strategy);
    this.gains[strategy] = 0;
    this.computedAt[strategy] = ++this.now;
  }

  /** Adds a pick, and returns what it gained. */
  take(strategy: number): number {
    const gain = this.gain(strategy);
    this.add(strategy);
    return gain;
  }

  /** Starts again from these picks. */
  reset(picks: readonly (number | null)[] = []): void {
    if (this.now !== this.clearedAt) {
      this.selection.clear();
      this.clearedAt = ++this.now;
    }
    for (const pick of picks) if (pick !== null) this.add(pick);
  }

  /** Starts again from these picks, and returns what they gain together. */
  takeAll(picks: readonly (number | null)[]): number {
    this.reset();
    let value = 0;
    for (const pick of picks) if (pick !== null) value += this.take(pick);
    return value;
  }

  /** By submodularity, what adds nothing now never will, and changes no other gain. */
  private isSpent(strategy: number): boolean {
    return this.gains[strategy] === 0 && this.computedAt[strategy] >= this.clearedAt;
  }
}

function selectionByValue(objective: Objective): Selection {
  const valueOf = (strategies: number[]): number => {
    const value = objective.value(strategies);
    if (Number.isFinite(value)) return value;
    throw notFinite(value, `for the strategies {${formatList(strategies.map(String))}}`);
  };
  const empty = valueOf([]);
  if (empty !== 0) {
    throw new InputError('bad-objective', `The objective gave ${empty} for no strategies. It must give 0.`);
  }

  let members: number[] = [];
  let value: number | undefined;
  return {
    gain: (strategy) => valueOf([...members, strategy]) - (value ??= valueOf([...members])),
    add(strategy) {
      members.push(strategy);
      value = undefined;
    },
    clear() {
      members = [];
      value = 0;
    },
  };
}

function notFinite(value: unknown, where: string): InputError {
  const message = `The objective gave ${String(value)} ${where}. It must give a finite number.`;
  return new InputError('bad-objective', message);
}
