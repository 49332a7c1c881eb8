/** Weighted cells. Cell c is covered by the options of `items` from `start[c]` up to `start[c + 1]`. */
export interface GradedCells {
  readonly weights: Float64Array;
  readonly start: Int32Array;
  readonly items: Int32Array;
  /** One for each of `items`. */
  readonly strengths: Float64Array;
}

/**
 * The cells' side of a Lagrangian relaxation. A cell's price is the part of its weight that is not had for
 * free. For any price, the free part and the pay of the taken options add up to the cell's worth or more.
 */
export interface CellPricing {
  /** Chooses the cells to work on, and adds to each option's load how strongly its pay answers the shares. */
  focus(shares: Float64Array, loads: Float64Array): void;
  /** Moves each price against its cell's excess of cover, and adds to the pay. Returns the free weight. */
  move(shares: Float64Array, pay: Float64Array): number;
  /** About the steps that a move takes. */
  readonly size: number;
}

/** An option with no share will probably not move, and so counts for less in the loads of its cells. */
export function loadOfShare(share: number): number {
  return 0.2 + 0.8 * +(share > 0);
}
