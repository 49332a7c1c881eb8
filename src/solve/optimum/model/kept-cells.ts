import type { CellModel } from './cell-model.js';

/** The collector for the last restriction, held weakly so that a finished search leaves nothing behind. */
let spare: WeakRef<KeptCells> | undefined;

/** Collects the cells of a restriction. The next cell's options are written to `items` from `start[count]`. */
export class KeptCells {
  count = 0;
  readonly start: Int32Array;
  readonly items: Int32Array;
  readonly strengths: Float64Array;
  readonly cellOf: Int32Array;
  private readonly weights: Float64Array;
  private readonly ids: Int32Array;
  /** A hash table of cells by their options, with linear probing. */
  private readonly table: Int32Array;
  private tableBits = 0;

  private constructor({ weights, cells }: CellModel) {
    this.start = new Int32Array(weights.length + 1);
    this.items = new Int32Array(cells.items.length);
    this.strengths = new Float64Array(cells.strengths?.length ?? 0);
    this.cellOf = new Int32Array(weights.length);
    this.weights = new Float64Array(weights.length);
    this.ids = new Int32Array(weights.length);
    this.table = new Int32Array(1 << tableBitsFor(weights.length));
  }

  /** Reuses the last collector if it has room, as a search makes thousands of restrictions a second. */
  static emptyFor(whole: CellModel): KeptCells {
    let kept = spare?.deref();
    if (!kept?.hasRoomFor(whole)) spare = new WeakRef((kept = new KeptCells(whole)));
    kept.count = 0;
    kept.tableBits = tableBitsFor(whole.weights.length);
    kept.table.fill(-1, 0, 1 << kept.tableBits);
    kept.cellOf.fill(-1, 0, whole.weights.length);
    return kept;
  }

  /** Keeps the cell whose options were written up to `end`, and returns its number. */
  add(end: number, weight: number, id: number): number {
    this.weights[this.count] = weight;
    this.ids[this.count] = id;
    this.start[this.count + 1] = end;
    return this.count++;
  }

  /** As `add`, but an earlier cell with the same options takes the weight instead. */
  merge(end: number, weight: number, id: number): number {
    const { items, table, tableBits } = this;
    let hash = 0;
    for (let at = this.start[this.count]; at < end; at++) hash = Math.imul(hash + items[at] + 1, 0x9e3779b1);
    let slot = hash >>> (32 - tableBits);
    for (; table[slot] >= 0; slot = (slot + 1) & ((1 << tableBits) - 1)) {
      if (!this.equalsNext(table[slot], end)) continue;
      this.weights[table[slot]] += weight;
      return table[slot];
    }
    return (table[slot] = this.add(end, weight, id));
  }

  copy({ rule }: CellModel): Pick<CellModel, 'cellIds' | 'cells' | 'weights'> {
    const { count } = this;
    const cells = {
      start: this.start.slice(0, count + 1),
      items: this.items.slice(0, this.start[count]),
      strengths: rule && this.strengths.slice(0, this.start[count]),
    };
    return { cellIds: this.ids.slice(0, count), cells, weights: this.weights.slice(0, count) };
  }

  private equalsNext(cell: number, end: number): boolean {
    const { start, items } = this;
    const shift = start[this.count] - start[cell];
    if (start[cell + 1] + shift !== end) return false;
    for (let at = start[cell]; at < start[cell + 1]; at++) if (items[at] !== items[at + shift]) return false;
    return true;
  }

  private hasRoomFor({ weights, cells }: CellModel): boolean {
    return (
      this.weights.length >= weights.length &&
      this.items.length >= cells.items.length &&
      this.strengths.length >= (cells.strengths?.length ?? 0)
    );
  }
}

/** Enough for the table to stay under two thirds full. */
function tableBitsFor(cellCount: number): number {
  return Math.ceil(Math.log2(1.5 * cellCount + 2));
}
