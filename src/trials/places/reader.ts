import type { FieldObjective } from '../../objective/base-objective.js';
import type { CoverageFrequency } from '../results.js';

/** How trials read one kind of objective place by place. A place is a target, or a point of the ground. */
export interface PlaceReader<Scored extends FieldObjective = FieldObjective> {
  /** It is given the file's own objective. */
  createMap(objective: Scored): PlaceMap<Scored>;
  createSampler(objective: Scored): PlaceSampler;
}

/** Numbered places that are the same in every world. */
export interface PlaceMap<Scored extends FieldObjective = FieldObjective> {
  readonly size: number;
  visitCovered(world: Scored, strategy: number, visit: (place: number, strength: number) => void): void;
  /** Lays out one share for each place. */
  present(shares: number[]): Omit<CoverageFrequency, 'trials'>;
}

/** Holds some places that stand for all that one strategy covers. */
export interface PlaceSampler {
  /**
   * Takes new places, about `count` if it has the choice, and gives their weights. `shift` is two random
   * numbers.
   */
  collect(strategy: number, count: number, shift: readonly [number, number]): number[];
  /** Keeps the places with these numbers, in this order. A number may be repeated. */
  keep(places: ArrayLike<number>): void;
  /** Writes the strength of any strategy at each place that it holds. */
  readStrengths(strategy: number, into: Float64Array): void;
}
