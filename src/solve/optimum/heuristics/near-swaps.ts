import type { CellModel } from '../model/cell-model.js';
import { forEachDifference, lengthAt, type Lists } from '../model/lists.js';
import { rankedAt } from '../ranking.js';

const NEIGHBORS = 24;
/** In a crowd, the search for an option's neighbors looks at no more memberships than this. */
const MOST_VISITS = 60_000;
/** All that is remembered is forgotten when it passes this many numbers. */
const MOST_REMEMBERED = 20_000_000;

/**
 * For each option, those of its group that differ least from it, and the cells in which they differ. A swap
 * with one of them is valued from those cells alone, which in a city are a small part of either's.
 */
export class NearSwaps {
  private readonly known: (Int32Array | undefined)[];
  private remembered = 0;
  private readonly shared: Int32Array;

  constructor(
    private readonly model: CellModel,
    private readonly cellsOf: Lists,
  ) {
    this.known = new Array<Int32Array | undefined>(model.ids.length).fill(undefined);
    this.shared = new Int32Array(model.ids.length);
  }

  /**
   * One row of numbers: the count n, then n + 1 positions in the row. From each position up to the next come
   * a neighbor and its changes: 2c for a cell c that only it covers, and 2c + 1 for one that only `option` does.
   */
  of(option: number): Int32Array {
    return this.known[option] ?? this.remember(option);
  }

  private remember(option: number): Int32Array {
    const neighbors = this.neighborsOf(option);
    const row = [neighbors.length, ...neighbors, 0];
    neighbors.forEach((neighbor, index) => {
      row[index + 1] = row.length;
      row.push(neighbor);
      forEachDifference(this.cellsOf, option, neighbor, (cell, change) =>
        row.push(2 * cell + Number(change < 0)),
      );
    });
    row[neighbors.length + 1] = row.length;
    this.remembered += row.length;
    if (this.remembered > MOST_REMEMBERED) {
      this.known.fill(undefined);
      this.remembered = row.length;
    }
    return (this.known[option] = new Int32Array(row));
  }

  private neighborsOf(option: number): number[] {
    const { cellsOf, shared } = this;
    const { cells, groupOf } = this.model;
    const { start, items } = cells;
    const met: number[] = [];
    const own = lengthAt(cellsOf, option);
    const stride = Math.ceil((own * items.length) / (start.length - 1) / MOST_VISITS);
    for (let index = cellsOf.start[option]; index < cellsOf.start[option + 1]; index += stride) {
      const cell = cellsOf.items[index];
      for (let at = start[cell], end = start[cell + 1]; at < end; at++) {
        if (shared[items[at]]++ === 0) met.push(items[at]);
      }
    }
    const rivals = met.filter((other) => other !== option && groupOf[other] === groupOf[option]);
    const likeness = new Float64Array(rivals.length);
    rivals.forEach(
      (other, at) => (likeness[at] = (stride * shared[other]) / (own + lengthAt(cellsOf, other))),
    );
    for (const other of met) shared[other] = 0;
    if (rivals.length <= NEIGHBORS) return rivals;
    const least = rankedAt(likeness, 0, rivals.length, NEIGHBORS);
    return rivals.filter((_, at) => likeness[at] >= least).slice(0, 2 * NEIGHBORS);
  }
}
