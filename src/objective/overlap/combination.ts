import type { CellPricing, GradedCells } from './pricing.js';

/**
 * A rule of overlap: how strengths at one place combine into its level, the share of its weight that counts.
 * This is all that objectives, solvers, trials and designs know of a rule.
 *
 * A strength alone gives that level, and the order of strengths does not matter. The level stays at most 1,
 * and a higher level never makes a gain larger: the guarantees rest on that.
 */
export interface Combination {
  /** One sentence for hovers. */
  readonly summary: string;
  /** If so, equal strategies stand in for each other, and a cell of the optimum lists its strongest first. */
  readonly onlyStrongestCounts: boolean;
  /** The level after one more strategy of this strength. */
  raise(level: number, strength: number): number;
  /** What that adds to the level. */
  gain(level: number, strength: number): number;
  /** The level after one of its strengths has gone. Undefined if that takes a look at the others. */
  lower(level: number, strength: number): number | undefined;
  /**
   * What is left of a place at this level must behave as a new place, of the share 1 − level of its weight.
   * This is the strength that a strategy has there, and 0 if nothing is left.
   */
  strengthOver(level: number, strength: number): number;
  /** What gives the optimum its ceilings. It keeps one price for each cell up to date. */
  createPricing(cells: GradedCells, prices: Float64Array): CellPricing;
}
