import type { Objective } from '../../objective/objective.js';
import { PickSet } from '../../solve/pick-set.js';
import type { Gains, Team } from '../../solve/team.js';
import type { Effort } from '../../work/effort.js';
import { Memo } from '../coverage/memo.js';
import { bitCount, SAMPLES, type TrialModel } from './model.js';

const NO_PAIR = -1;
const VISITS_PER_EXACT_PICK = 40;
/** In tables that outgrow the processor's cache, most of a gain's time is the wait for memory. */
const VISITS_PER_UNCACHED_READ = 2;
const ENTRIES_PAST_THE_CACHE = 6_000_000;

/**
 * Gains in the model's worlds. A gain beside one overlapping pick is in the table. Beside several, it is the
 * share of the sampled places that none of them takes; or, under a caller's own objective, the exact gain,
 * memoized.
 */
export class TableGains implements Gains {
  /** The caller lists here the pairs whose second strategies are picked, before it asks for a gain. */
  readonly found: Int32Array;
  /** For each strategy, a hash table of its pairs with linear probing, at most a quarter full. */
  private readonly slots: Int32Array;
  private readonly firstSlot: Int32Array;
  private readonly exact?: Memo;
  private readonly visitsPerRead: number;

  constructor(
    private readonly model: TrialModel,
    objective: Objective,
    private readonly effort: Effort,
  ) {
    this.visitsPerRead = VISITS_PER_UNCACHED_READ * Math.min(1, model.losses.length / ENTRIES_PAST_THE_CACHE);
    const { start, others } = model.pairs;
    const strategyCount = start.length - 1;
    this.found = new Int32Array(model.strategySets.length + strategyCount);
    this.firstSlot = new Int32Array(start.length);
    for (let strategy = 0; strategy < strategyCount; strategy++) {
      const size = 4 * 2 ** Math.ceil(Math.log2(Math.max(1, start[strategy + 1] - start[strategy])));
      this.firstSlot[strategy + 1] = this.firstSlot[strategy] + size;
    }
    this.slots = new Int32Array(this.firstSlot[strategyCount]).fill(NO_PAIR);
    for (let strategy = 0; strategy < strategyCount; strategy++) {
      for (let pair = start[strategy]; pair < start[strategy + 1]; pair++) {
        this.slots[this.slotOf(strategy, others[pair])] = pair;
      }
    }

    if (model.masks) return;
    const seen = new PickSet(objective, strategyCount);
    this.exact = new Memo(strategyCount, strategyCount, (strategy, picks) => {
      effort.visit(VISITS_PER_EXACT_PICK * picks.length);
      seen.reset(picks);
      return seen.gain(strategy) / model.unit;
    });
  }

  /** Below 0 if the other cannot change the strategy's gain. */
  pairOf(strategy: number, other: number): number {
    return this.slots[this.slotOf(strategy, other)];
  }

  gainOver(strategy: number, { counts, trial }: Team): number {
    const { found } = this;
    const { trials, worlds, pairs } = this.model;
    const first = pairs.start[strategy];
    const end = pairs.start[strategy + 1];
    let count = 0;
    for (let pair = first; pair < end; pair++) {
      found[count] = pair;
      count += Number(counts[pairs.others[pair] * trials + trial] > 0);
    }
    this.effort.visit(2 + (end - first) / 6);
    return this.gain(strategy, trial % worlds, count);
  }

  /** The gain beside the first `count` pairs of `found`. */
  gain(strategy: number, world: number, count: number): number {
    const { worlds, alone, losses, masks } = this.model;
    const { found } = this;
    const value = alone[strategy * worlds + world];
    if (count === 0) return value;
    this.effort.visit(count * this.visitsPerRead);
    if (count === 1) return value - losses[found[0] * worlds + world];
    if (!masks) return this.exactGain(strategy, count);

    let low = 0;
    let high = 0;
    let largest = 0;
    let sum = 0;
    for (let index = 0; index < count; index++) {
      const at = found[index] * worlds + world;
      low |= masks[2 * at];
      high |= masks[2 * at + 1];
      largest = Math.max(largest, losses[at]);
      sum += losses[at];
    }
    // What several take together lies between the most that one takes and the sum, which may be known
    // exactly.
    const sampled = (value * (bitCount(low) + bitCount(high))) / SAMPLES;
    return value - Math.min(Math.max(sampled, largest), sum);
  }

  private exactGain(strategy: number, count: number): number {
    const picks = Array.from(this.found.subarray(0, count), (pair) => this.model.pairs.others[pair]);
    return this.exact!.get(strategy, picks);
  }

  /** The slot that holds the pair, or else the empty one where it would go. */
  private slotOf(strategy: number, other: number): number {
    const { slots } = this;
    const { others } = this.model.pairs;
    const first = this.firstSlot[strategy];
    const mask = this.firstSlot[strategy + 1] - first - 1;
    let probe = Math.imul(other, 0x9e3779b1) >>> 10;
    for (; ; probe++) {
      const pair = slots[first + (probe & mask)];
      if (pair === NO_PAIR || others[pair] === other) return first + (probe & mask);
    }
  }
}
