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
}

/** A growing set of strategies. `gain` and `add` are never called with one that is in it. */
export interface Selection {
  /** What the strategy would add to the value of the set. */
  gain(strategy: number): number;
  add(strategy: number): void;
  clear(): void;
}
