import { SLICE, type Steps } from '../../../work/steps.js';
import type { CellModel } from '../model/cell-model.js';
import { lengthAt } from '../model/lists.js';
import { type CellState, emptyState, PlainState } from './cell-state.js';
import type { Neighborhood } from './neighborhood.js';
import type { Xorshift } from './xorshift.js';

const STAGES = 50;
/** In a group with more options than this, a swap with any one of them is seldom worth valuing. */
export const SMALL_GROUP = 30;
const FAR_SHARE = 0.02;
/** A loss of this many times the temperature is refused without a draw. */
const HOPELESS = 12;

export interface Cooling {
  readonly hottest: number;
  readonly coldest: number;
  readonly work: number;
}

/** Simulated annealing: swaps a taken option for another of its group, early on also at a loss. */
export class Annealer {
  private readonly model: CellModel;
  private readonly state: CellState;
  private readonly plain?: PlainState;
  private readonly isTaken: Uint8Array;
  private readonly taken: Int32Array;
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

  /** Returns where it came to rest. */
  *cool({ hottest, coldest, work }: Cooling): Steps<Uint8Array> {
    for (let stage = 0; stage < STAGES; stage++) {
      this.temperature = stage < STAGES - 1 ? hottest * (coldest / hottest) ** (stage / (STAGES - 2)) : 0;
      for (let left = work / STAGES; left > 0; left -= SLICE) {
        this.swapFor(Math.min(left, SLICE));
        yield Math.min(left, SLICE);
      }
    }
    return this.isTaken;
  }

  private swapFor(work: number): void {
    const { taken, random, plain } = this;
    const { groupStart, groupOf } = this.model;
    while (work > 0) {
      const slot = random.below(taken.length);
      const first = groupStart[groupOf[taken[slot]]];
      const size = groupStart[groupOf[taken[slot]] + 1] - first;
      if (size <= SMALL_GROUP || random.next() < FAR_SHARE)
        work -= this.trySwap(slot, first + random.below(size));
      else if (plain) work -= this.tryNearSwap(slot, plain);
      else work -= this.trySwap(slot, this.neighborhood.anyOverlapping(taken[slot], random));
    }
  }

  /** Returns the work done. */
  private trySwap(slot: number, entering: number): number {
    const { state, plain } = this;
    const { groupOf } = this.model;
    const leaving = this.taken[slot];
    if (this.isTaken[entering] || groupOf[entering] !== groupOf[leaving]) return 4;
    const { cellsOf } = this.neighborhood;
    const visits = 10 + lengthAt(cellsOf, leaving) + lengthAt(cellsOf, entering);
    const bearable = this.bearableLoss();
    // The two seldom overlap, and then the swap can be refused without being made.
    if (plain && plain.loss(leaving) - plain.gain(entering) > bearable && this.areApart(leaving, entering))
      return visits / 2;
    if (state.release(leaving) - state.gain(entering) <= bearable) this.replace(slot, entering);
    state.take(this.taken[slot]);
    return 2 * visits;
  }

  private areApart(a: number, b: number): boolean {
    const { start, items } = this.neighborhood.cellsOf;
    let left = start[a];
    let right = start[b];
    while (left < start[a + 1] && right < start[b + 1]) {
      if (items[left] === items[right]) return false;
      if (items[left] < items[right]) left++;
      else right++;
    }
    return true;
  }

  private tryNearSwap(slot: number, plain: PlainState): number {
    const leaving = this.taken[slot];
    const row = this.neighborhood.nearSwaps.of(leaving);
    if (row[0] === 0) return 4;
    const index = 1 + this.random.below(row[0]);
    const first = row[index];
    const end = row[index + 1];
    const entering = row[first];
    if (this.isTaken[entering]) return 4;
    const { margins } = plain;
    let gain = this.model.ownWeights[entering] - this.model.ownWeights[leaving];
    for (let at = first + 1; at < end; at++) gain += margins[row[at]];
    const work = 8 + ((end - first) >> 2);
    if (gain < 0 && (-gain > HOPELESS * this.temperature || -gain > this.bearableLoss())) return work;
    for (let at = first + 1; at < end; at++) plain.count(row[at] >> 1, 1 - 2 * (row[at] & 1));
    this.replace(slot, entering);
    return 3 * work;
  }

  /** Metropolis's rule. */
  private bearableLoss(): number {
    return -this.temperature * Math.log(1 - this.random.next());
  }

  private replace(slot: number, entering: number): void {
    this.isTaken[this.taken[slot]] = 0;
    this.isTaken[entering] = 1;
    this.taken[slot] = entering;
  }
}
