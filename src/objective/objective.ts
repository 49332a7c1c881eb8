import type { Steps } from '../work/steps.js';
import type { CellTable, Places } from './cell-table.js';
import type { OverlapIndex } from './overlap-index.js';

/**
 * What a team scores. It must be monotone, submodular and 0 on the empty set: the guarantees rest on that.
 * Strategies are numbered from 0. Only `value` is required; the rest makes large problems quick.
 */
export interface Objective {
  /** The worth of these strategies together. They are distinct and in no particular order. */
  value(strategies: readonly number[]): number;
  /** A new, empty selection, which gives gains without valuing the whole set each time. */
  createSelection?(): Selection;
  /** Every other strategy that can change this one's gain. It does no harm to list more. */
  overlaps?(strategy: number): readonly number[];
  /** The worth of what is always on. Values and gains come on top of it, and every run includes it. */
  readonly fixedValue?: number;
}

/** A growing set of strategies. `gain` and `add` are never called with one that is in it. */
export interface Selection {
  /** What the strategy would add to the value of the set. */
  gain(strategy: number): number;
  add(strategy: number): void;
  clear(): void;
}

/** What solvers may ask of an objective beyond its values. See `capabilitiesOf`. */
export interface Capabilities {
  /** The weighted ground of the region, or the weight of all targets. */
  readonly total: number | undefined;
  /** The share by which rounding may have moved a value; 0 when all values are whole numbers. */
  readonly rounding: number;
  /** The time of one gain, as a multiple of that among plain disks. Searches count their work by it. */
  readonly gainCost: number;
  /** The share of a strategy's value by which the rounding of large coordinates may have moved its gains. */
  noiseOf(strategy: number): number;
  createOverlapIndex(): OverlapIndex;
  /** The objective as weighted cells, on top of the fixed strategies. Nothing if it has none, or too many. */
  cells(used: readonly number[]): Steps<CellTable | undefined>;
  /** Who can cover each place, whatever the weights, strengths and fixed strategies. Nothing as for `cells`. */
  places(used: readonly number[]): Steps<Places | undefined>;
  /** For each target, whether these or the fixed strategies cover it at all. Empty if it scores no targets. */
  coveredTargets(strategies: Iterable<number>): boolean[];
}
