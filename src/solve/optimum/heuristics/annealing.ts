import { SLICE, type Steps } from '../../../work/steps.js';
import type { CellModel } from '../model/cell-model.js';
import { areDisjoint, lengthAt } from '../model/lists.js';
import { type CellState, emptyState, PlainState } from './cell-state.js';
import type { Neighborhood } from './neighborhood.js';
import type { Xorshift } from './xorshift.js';

const STAGES = 50;
/** In a group with more options than this, most swaps are with a nearby one, and only a share with any. */
export const SMALL_GROUP = 30;
const FAR_SHARE = 0.01;
/** So many near swaps are tried for one slot in a row, while its lists are in the cache. */
const TRIES_IN_A_ROW = 6;
/** A loss of this many times the temperature is refused without a draw. */
const HOPELESS = 8;
/** What it costs to draw a swap, before any cell is looked at. */
const STEPS_PER_DRAW = 6;

export interface Cooling {
  readonly hottest: number;
  readonly coldest: number;
  readonly work: number;
}

/** Simulated annealing: swaps a taken option for another of its group, early on also at a loss. */
export class Annealer {
  readonly isTaken: Uint8Array;
  /** The option in each slot. */
  readonly taken: Int32Array;
  /** What all swaps so far have added to the value. */
  gained = 0;
  private readonly model: CellModel;
  private readonly state: CellState;
  private readonly plain?: PlainState;
  private temperature = 0;

  constructor(
    private readonly neighborhood: Neighborhood,
    start: Uint8Array,
    private readonly random: Xorshift,
  ) {
    this.model = neighborhood.model;
    this.state = emptyState(this.model, neighborhood.cellsOf);
    if (this.state instanceof PlainState) this.plain = this.state;
    this.isTaken = start.slice();
    this.taken = this.model.ids.filter((option) => start[option]);
    for (const option of this.taken) this.state.take(option);
  }

  /** Cools the options in these slots, and holds the rest. The last stage takes no loss. */
  *cool({ hottest, coldest, work }: Cooling, slots: Int32Array): Steps {
    for (let stage = 0; stage < STAGES; stage++) {
      this.temperature = stage < STAGES - 1 ? hottest * (coldest / hottest) ** (stage / (STAGES - 2)) : 0;
      for (let left = work / STAGES; left > 0; left -= SLICE) {
        this.swapFor(Math.min(left, SLICE), slots);
        yield Math.min(left, SLICE);
      }
    }
  }

  /** Puts these options in these slots, at any loss. */
  force(slots: ArrayLike<number>, options: ArrayLike<number>): void {
    const { state, taken, isTaken } = this;
    for (let at = 0; at < slots.length; at++) {
      this.gained -= state.release(taken[slots[at]]);
      isTaken[taken[slots[at]]] = 0;
    }
    for (let at = 0; at < slots.length; at++) {
      this.gained += state.gain(options[at]);
      state.take((taken[slots[at]] = options[at]));
      isTaken[options[at]] = 1;
    }
  }

  private swapFor(work: number, slots: Int32Array): void {
    const { taken, random, plain, neighborhood } = this;
    const { groupStart, groupOf } = this.model;
    while (work > 0) {
      const slot = slots[random.below(slots.length)];
      const first = groupStart[groupOf[taken[slot]]];
      const size = groupStart[groupOf[taken[slot]] + 1] - first;
      const isFar = size <= SMALL_GROUP || random.next() < FAR_SHARE * (plain ? TRIES_IN_A_ROW : 1);
      if (isFar) work -= this.trySwap(slot, first + random.below(size));
      else if (plain) work -= this.tryNearSwaps(slot, plain);
      else work -= this.trySwap(slot, neighborhood.anyOverlapping(taken[slot], random));
    }
  }

  /** Returns the work done. */
  private trySwap(slot: number, entering: number): number {
    const { state, plain } = this;
    const { groupOf } = this.model;
    const { cellsOf } = this.neighborhood;
    const leaving = this.taken[slot];
    if (this.isTaken[entering] || groupOf[entering] !== groupOf[leaving]) return STEPS_PER_DRAW;
    const visits = lengthAt(cellsOf, leaving) + lengthAt(cellsOf, entering);
    const bearable = this.bearableLoss();
    // The two seldom overlap, and then the swap can be refused without being made.
    const looksBad = plain && plain.loss(leaving) - plain.gain(entering) > bearable;
    if (looksBad && areDisjoint(cellsOf, leaving, entering)) return STEPS_PER_DRAW + visits;
    const loss = state.release(leaving) - state.gain(entering);
    if (loss <= bearable) this.replace(slot, entering, -loss);
    state.take(this.taken[slot]);
    return STEPS_PER_DRAW + 3 * visits;
  }

  /** Returns the work done. See `NearSwaps` for the layout of a row. */
  private tryNearSwaps(slot: number, plain: PlainState): number {
    const { margins } = plain;
    const { ownWeights } = this.model;
    const leaving = this.taken[slot];
    const row = this.neighborhood.nearSwaps.of(leaving);
    const hopeless = -HOPELESS * this.temperature;
    let work = STEPS_PER_DRAW;
    for (let tries = row[0] > 0 ? TRIES_IN_A_ROW : 0; tries > 0; tries--) {
      const index = 1 + this.random.below(row[0]);
      const first = row[index];
      const end = row[index + 1];
      const entering = row[first];
      let gain = ownWeights[entering] - ownWeights[leaving];
      for (let at = first + 1; at < end; at++) gain += margins[row[at]];
      work += STEPS_PER_DRAW + ((end - first) >> 1);
      if (gain < hopeless || this.isTaken[entering] || (gain < 0 && -gain > this.bearableLoss())) continue;
      for (let at = first + 1; at < end; at++) plain.count(row[at] >> 1, 1 - 2 * (row[at] & 1));
      this.replace(slot, entering, gain);
      return work + 2 * (end - first);
    }
    return work;
  }

  /** Metropolis's rule. */
  private bearableLoss(): number {
    return -this.temperature * Math.log(1 - this.random.next());
  }

  private replace(slot: number, entering: number, gain: number): void {
    this.isTaken[this.taken[slot]] = 0;
    this.isTaken[entering] = 1;
    this.taken[slot] = entering;
    this.gained += gain;
  }
}
