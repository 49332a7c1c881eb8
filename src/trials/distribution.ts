import { deviationOf, estimateOf, meanOf, ROUNDING } from './moments.js';
import type { Distribution, Estimate, StressResult } from './results.js';

const BINS = 48;
/** A gap counts as shown if it is this many standard errors wide. */
const SIGNIFICANCE = 3;

type Axis = StressResult['axis'];

export function axisOver(samples: readonly Float64Array[]): Axis {
  let [low, high] = [Infinity, -Infinity];
  for (const values of samples) {
    for (const value of values) {
      low = Math.min(low, value);
      high = Math.max(high, value);
    }
  }
  return high - low <= ROUNDING * high ? { low: high, high } : { low, high };
}

export function distributionOf(values: Float64Array, { low, high }: Axis): Distribution {
  const sorted = values.toSorted();
  const histogram = new Array<number>(BINS).fill(0);
  for (const value of values) {
    const bin = high > low ? Math.floor((BINS * (value - low)) / (high - low)) : 0;
    histogram[Math.min(bin, BINS - 1)]++;
  }
  const [p5, p50, p95] = [5, 50, 95].map((percent) => percentileOf(sorted, percent));
  return { ...estimateOf(values), deviation: deviationOf(values), p5, p50, p95, histogram };
}

/** By nearest rank, so that it is the value of a trial. */
export function percentileOf(sorted: Float64Array, percent: number): number {
  return sorted[Math.ceil((percent * sorted.length) / 100) - 1];
}

/**
 * How far `values` lie from `floor` towards `ceiling`. It is a ratio of means, with its error by the delta
 * method.
 */
export function shareOfGap(
  values: Float64Array,
  floor: Float64Array,
  ceiling: Float64Array,
): Estimate | undefined {
  const gaps = ceiling.map((value, trial) => value - floor[trial]);
  const gap = estimateOf(gaps);
  if (gap.mean <= Math.max(SIGNIFICANCE * gap.error, ROUNDING * meanOf(ceiling))) return undefined;
  const share = (meanOf(values) - meanOf(floor)) / gap.mean;
  const residuals = gaps.map((each, trial) => values[trial] - floor[trial] - share * each);
  return { mean: share, error: estimateOf(residuals).error / gap.mean };
}
