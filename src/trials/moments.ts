import type { Estimate } from './results.js';

/** Values that differ by less than this share of their size differ by rounding alone. */
export const ROUNDING = 1e-9;
/** An effect counts as shown if it is this many standard errors from 0. */
const SIGNIFICANCE = 2;

/** The mean of the values, with its standard error. */
export function estimateOf(values: ArrayLike<number>): Estimate {
  return { mean: meanOf(values), error: deviationOf(values) / Math.sqrt(values.length) };
}

/** What one way adds to another. Taken trial by trial, it is far more precise than either mean. */
export function differenceOf(values: Float64Array, others: Float64Array): Estimate {
  return estimateOf(values.map((value, trial) => value - others[trial]));
}

/** 1 or -1 if the trials show that an effect on values of this size is above or below 0, and else 0. */
export function signOf({ mean, error }: Estimate, size: number): number {
  return Math.abs(mean) > Math.max(SIGNIFICANCE * error, ROUNDING * size) ? Math.sign(mean) : 0;
}

/** Summed as offsets from the first value, so that equal values give exactly that value. */
export function meanOf(values: ArrayLike<number>): number {
  let offset = 0;
  for (let at = 1; at < values.length; at++) offset += values[at] - values[0];
  return values[0] + offset / values.length;
}

/** The sample standard deviation; 0 for a single value. */
export function deviationOf(values: ArrayLike<number>): number {
  if (values.length < 2) return 0;
  const mean = meanOf(values);
  let squares = 0;
  for (let at = 0; at < values.length; at++) squares += (values[at] - mean) ** 2;
  return Math.sqrt(squares / (values.length - 1));
}

/**
 * Running sums for many quantities whose values are not kept: a count, a sum and a sum of squares for each.
 */
export type Moments = Float64Array;

export function createMoments(quantities: number): Moments {
  return new Float64Array(3 * quantities);
}

export function recordValue(moments: Moments, quantity: number, value: number): void {
  moments[3 * quantity]++;
  moments[3 * quantity + 1] += value;
  moments[3 * quantity + 2] += value * value;
}

export function addInto(sums: Float64Array, more: Float64Array): void {
  for (let at = 0; at < more.length; at++) sums[at] += more[at];
}

export function estimateFrom(moments: Moments, quantity: number): Estimate {
  const [count, sum, squares] = moments.subarray(3 * quantity, 3 * quantity + 3);
  if (count < 2) return { mean: sum, error: 0 };
  const mean = sum / count;
  const variance = Math.max(0, squares - sum * mean) / (count - 1);
  return { mean, error: Math.sqrt(variance / count) };
}
