import type { BoundsReport, Guarantee, Interval } from '../bounds/report.js';
import type { Point } from '../model/network.js';

/** A point of the ground, or the index of a target. Both are absent until a covered place is found. */
export interface RivalPlace {
  readonly at?: Point;
  readonly target?: number;
}

/** What is known of k, the most agents that can cover one place with no link among them. Plain data. */
export interface BlindRivals extends RivalPlace {
  /** The upper end has passed the verifier, and the promise rests on it alone. */
  readonly blind: Interval;
  /** `blind.lower` agents that can all cover the place and have no link among them, ascending. */
  readonly agents: readonly number[];
  /** Whether more time would change nothing. */
  readonly settled: boolean;
}

export interface LocalGuarantee extends BlindRivals {
  /** The share of the optimum that these strategies get under any weights, strengths and ties. */
  readonly lower: number;
}

export interface Guarantees {
  readonly bounds: BoundsReport;
  /** Absent for a file without strategies. */
  readonly local?: LocalGuarantee;
}

export interface LocalVerdict {
  /** Never "impossible": we know no worst case for given strategies. */
  readonly outcome: 'met' | 'not-shown';
  /** Plain text, which may hold names of agents and targets. */
  readonly message: string;
}

/** The promise where no place has more than `blind` rivals that are blind to each other. */
export function promiseFor(blind: number): number {
  return 1 / (blind + 1);
}

/** What holds for any objective holds for these strategies too, so the better promise counts. */
export function localGuaranteeOf(rivals: BlindRivals, guarantee: Pick<Guarantee, 'lower'>): LocalGuarantee {
  return { ...rivals, lower: Math.max(promiseFor(rivals.blind.upper), guarantee.lower) };
}
