import { SLICE, type Steps } from '../../../work/steps.js';
import { type CellModel, withOwnWeightsAsCells } from '../model/cell-model.js';
import { listAt, transpose } from '../model/lists.js';
import { SwapGains } from './swap-gains.js';
import type { Xorshift } from './xorshift.js';

/** A smaller rise in the running value may be rounding. */
const NOISE = 1e-11;
const STEPS_PER_TURN = 10;
/** When all swaps are looked at, tenures are these multiples of the square root of the number of agents. */
const OUT_TENURE = 2.4;
const IN_TENURE = 0.7;

/** The most turns for which an option that has just left stays out, and one that has just entered stays in. */
interface Tenure {
  readonly out: number;
  readonly in: number;
}

/** Makes the best swap in each turn, even at a loss, but may not undo it for some turns. Not for strengths. */
export class TabuSearch {
  private readonly model: CellModel;
  private readonly swaps: SwapGains;
  /** For each option, the turn from which it may move again. */
  private readonly freeAt: Float64Array;
  private turn = 0;
  private best: Uint8Array;
  private bestValue: number;

  constructor(
    model: CellModel,
    start: Uint8Array,
    private readonly random: Xorshift,
  ) {
    this.model = withOwnWeightsAsCells(model);
    this.swaps = new SwapGains(this.model, transpose(this.model.cells, start.length), start);
    this.freeAt = new Float64Array(start.length);
    this.best = start;
    this.bestValue = this.swaps.value;
  }

  /** Looks at every swap in each turn, which suits small groups. Returns the best solution that it met. */
  searchAllSwaps(work: number): Steps<Uint8Array> {
    const slots = this.swaps.taken.length;
    const tenure = {
      out: Math.ceil(OUT_TENURE * Math.sqrt(slots)),
      in: Math.ceil(IN_TENURE * Math.sqrt(slots)),
    };
    return this.repeat(work, () => {
      // Aspiration: a forbidden swap is allowed if it beats the best.
      this.swapAmong(this.model.ids, tenure, this.bestValue * (1 + NOISE) - this.swaps.value);
    });
  }

  /**
   * Covers one uncovered cell in each turn, and raises the weight of one that stays uncovered, as weighting
   * searches for set cover do. It finds the last light cells where nearly all can be covered.
   */
  searchWithWeighting(work: number): Steps<Uint8Array> {
    const { swaps, model, random } = this;
    const meanWeight = swaps.value / model.weights.length;
    const anyUncovered = (): number => swaps.uncovered[random.below(swaps.uncoveredCount)];
    return this.repeat(work, () => {
      const gain = this.swapAmong(listAt(model.cells, anyUncovered()), { out: 2, in: 2 }, Infinity);
      if (gain > 0 || swaps.uncoveredCount === 0) return;
      const cell = anyUncovered();
      swaps.reweigh(cell, swaps.weights[cell] + (model.weights[cell] + meanWeight) / 2);
    });
  }

  private *repeat(work: number, takeTurn: () => void): Steps<Uint8Array> {
    const { swaps } = this;
    for (const end = swaps.spent + work; swaps.spent < end && swaps.uncoveredCount > 0;) {
      const before = swaps.spent;
      while (swaps.spent < Math.min(end, before + SLICE) && swaps.uncoveredCount > 0) takeTurn();
      yield swaps.spent - before;
    }
    return this.best;
  }

  /** Makes the best swap that brings one of these options in, and returns its gain. */
  private swapAmong(options: Int32Array, tenure: Tenure, aspiration: number): number {
    const { swaps, freeAt, random } = this;
    const { gains, losses, regained, rowOf, taken, firstSlot, isTaken } = swaps;
    const { groupOf } = this.model;
    const turn = ++this.turn;
    let most = -Infinity;
    let chosenSlot = -1;
    let entering = -1;
    let looked = 0;
    for (let at = 0; at < options.length; at++) {
      const option = options[at];
      const end = firstSlot[groupOf[option] + 1];
      for (let slot = firstSlot[groupOf[option]]; slot < end; slot++, looked++) {
        const gain = gains[option] - losses[slot] + regained[rowOf[option] + slot];
        if (gain <= most || isTaken[option]) continue;
        if ((freeAt[option] > turn || freeAt[taken[slot]] > turn) && gain <= aspiration) continue;
        most = gain;
        chosenSlot = slot;
        entering = option;
      }
    }
    swaps.spent += STEPS_PER_TURN + ((options.length + looked) >> 1);
    if (entering < 0) return most;
    freeAt[taken[chosenSlot]] = turn + 2 + random.below(tenure.out);
    freeAt[entering] = turn + 1 + random.below(tenure.in);
    swaps.swap(chosenSlot, entering);
    if (swaps.value > this.bestValue * (1 + NOISE)) {
      this.bestValue = swaps.value;
      this.best = isTaken.slice();
    }
    return most;
  }
}
