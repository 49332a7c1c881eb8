import { combinationOf } from '../../../objective/overlap/table.js';
import type { CellModel } from '../model/cell-model.js';
import { lengthAt, type Lists, transpose } from '../model/lists.js';
import { NearSwaps } from './near-swaps.js';
import type { Xorshift } from './xorshift.js';

/** Of an option's cells, one in this many is drawn, and the strongest of those is used. */
const CELLS_PER_DRAW = 8;

/** Which options lie near which. All local searches of one model share it, and none changes its answers. */
export class Neighborhood {
  readonly cellsOf: Lists;
  readonly nearSwaps: NearSwaps;
  private readonly listsStrongestFirst: boolean;

  constructor(readonly model: CellModel) {
    this.cellsOf = transpose(model.cells, model.ids.length);
    this.nearSwaps = new NearSwaps(model, this.cellsOf);
    this.listsStrongestFirst = model.rule !== undefined && combinationOf(model.rule).onlyStrongestCounts;
  }

  /** A random option that shares a cell with this one; mostly a cell on which both are strong. */
  anyOverlapping(option: number, random: Xorshift): number {
    const { start, items, strengths } = this.cellsOf;
    const count = lengthAt(this.cellsOf, option);
    if (count === 0) return option;
    let chosen = start[option] + random.below(count);
    for (let draw = 0; strengths && draw < count / CELLS_PER_DRAW; draw++) {
      const other = start[option] + random.below(count);
      if (strengths[other] > strengths[chosen]) chosen = other;
    }
    const { cells } = this.model;
    const cell = items[chosen];
    const place = this.listsStrongestFirst ? random.next() ** 4 : random.next();
    return cells.items[cells.start[cell] + Math.floor(place * lengthAt(cells, cell))];
  }
}
