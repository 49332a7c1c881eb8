import type { CellModel } from '../model/cell-model.js';
import { forEachDifference, type Lists, runningTotals } from '../model/lists.js';

/** How many swaps a solution has, and so how many numbers their gains take. */
export function swapCountOf({ groupOf, capacity }: CellModel): number {
  return groupOf.reduce((sum, group) => sum + capacity[group], 0);
}

/**
 * The gain of every swap, kept up to date as in Resende and Werneck's search for the p-median: what the
 * entering option adds, less what the leaving one loses, plus the part of that loss which the first makes good.
 * Gains follow weights that the search may raise; `value` follows the true ones. Cells have no strengths, and options
 * no weights of their own: see `withOwnWeightsAsCells`.
 */
export class SwapGains {
  value = 0;
  /** The steps taken so far. */
  spent = 0;
  /** The option in each slot. Group g has the slots from `firstSlot[g]` up to `firstSlot[g + 1]`. */
  readonly taken: Int32Array;
  readonly firstSlot: Int32Array;
  readonly isTaken: Uint8Array;
  readonly gains: Float64Array;
  readonly losses: Float64Array;
  /** What an option makes good of the loss of a slot of its group is at `rowOf[option] + slot`. */
  readonly regained: Float64Array;
  readonly rowOf: Int32Array;
  /** The first `uncoveredCount` are the cells that no taken option covers. */
  readonly uncovered: Int32Array;
  uncoveredCount: number;
  readonly weights: Float64Array;
  private readonly placeInUncovered: Int32Array;
  private readonly counts: Int32Array;
  /** The sum of the slots that cover a cell, which names the slot when there is only one. */
  private readonly slotSums: Int32Array;

  constructor(
    private readonly model: CellModel,
    private readonly cellsOf: Lists,
    start: Uint8Array,
  ) {
    const { ids, cellIds, groupOf, capacity } = model;
    this.taken = ids.filter((option) => start[option]);
    this.firstSlot = runningTotals([...capacity]);
    this.isTaken = start.slice();
    this.gains = new Float64Array(ids.length);
    this.losses = new Float64Array(this.taken.length);
    this.regained = new Float64Array(swapCountOf(model));
    const rows = runningTotals(Array.from(groupOf, (group) => capacity[group]));
    this.rowOf = groupOf.map((group, option) => rows[option] - this.firstSlot[group]);
    this.uncovered = cellIds.slice();
    this.placeInUncovered = cellIds.slice();
    this.uncoveredCount = cellIds.length;
    this.weights = model.weights.slice();
    this.counts = new Int32Array(cellIds.length);
    this.slotSums = new Int32Array(cellIds.length);
    for (const cell of cellIds) this.credit(cell, this.weights[cell]);
    this.taken.forEach((option, slot) => {
      for (let at = cellsOf.start[option]; at < cellsOf.start[option + 1]; at++) {
        this.count(cellsOf.items[at], slot, 1);
      }
    });
  }

  /** Only the cells in which the two options differ are touched. */
  swap(slot: number, entering: number): void {
    const leaving = this.taken[slot];
    forEachDifference(this.cellsOf, leaving, entering, (cell, change) => this.count(cell, slot, change));
    this.isTaken[leaving] = 0;
    this.isTaken[entering] = 1;
    this.taken[slot] = entering;
  }

  reweigh(cell: number, weight: number): void {
    this.credit(cell, weight - this.weights[cell]);
    this.weights[cell] = weight;
  }

  private count(cell: number, slot: number, change: number): void {
    const { uncovered, placeInUncovered } = this;
    const before = this.counts[cell];
    if (before <= 1) this.credit(cell, -this.weights[cell]);
    this.counts[cell] = before + change;
    this.slotSums[cell] += change * slot;
    if (before + change <= 1) this.credit(cell, this.weights[cell]);
    this.spent += 2;
    if (before === 0) {
      this.value += this.model.weights[cell];
      const last = uncovered[--this.uncoveredCount];
      placeInUncovered[last] = placeInUncovered[cell];
      uncovered[placeInUncovered[last]] = last;
    } else if (before + change === 0) {
      this.value -= this.model.weights[cell];
      placeInUncovered[cell] = this.uncoveredCount;
      uncovered[this.uncoveredCount++] = cell;
    }
  }

  /** Enters some of a cell's weight in the gains and losses that it has a part in. */
  private credit(cell: number, weight: number): void {
    const { gains, regained, rowOf } = this;
    const { start, items } = this.model.cells;
    const end = start[cell + 1];
    if (this.counts[cell] > 1) return;
    this.spent += 2 + ((end - start[cell]) >> 1);
    if (this.counts[cell] === 0) {
      for (let at = start[cell]; at < end; at++) gains[items[at]] += weight;
      return;
    }
    const { groupOf } = this.model;
    const slot = this.slotSums[cell];
    const group = groupOf[this.taken[slot]];
    this.losses[slot] += weight;
    for (let at = start[cell]; at < end; at++) {
      if (groupOf[items[at]] === group) regained[rowOf[items[at]] + slot] += weight;
    }
  }
}
