// Arithmetic on the part of an array from `first` up to `end`: the options of one group.

export function clamp(share: number): number {
  if (share < 0) return 0;
  return share < 1 ? share : 1;
}

/** The level to subtract from the values so that, clamped to 0 and 1, they add up to `total`. */
export function levelFor(values: Float64Array, first: number, end: number, total: number): number {
  let low = Infinity;
  let high = -Infinity;
  for (let at = first; at < end; at++) {
    if (values[at] - 1 < low) low = values[at] - 1;
    if (values[at] > high) high = values[at];
  }
  // Newton's method on a piecewise linear function, which falls back on halving.
  let level = Math.max(low, high - 1);
  for (let round = 0; round < 50; round++) {
    let excess = -total;
    let slope = 0;
    for (let at = first; at < end; at++) {
      const share = values[at] - level;
      if (share <= 0) continue;
      excess += share < 1 ? share : 1;
      if (share <= 1) slope++;
    }
    if (Math.abs(excess) < 1e-9) break;
    if (excess > 0) low = level;
    else high = level;
    const next = level + excess / slope;
    level = next > low && next < high ? next : (low + high) / 2;
  }
  return level;
}

export function sumOfLargest(values: Float64Array, first: number, end: number, count: number): number {
  const least = rankedAt(values, first, end, count);
  if (count === 1) return least;
  let sum = count * least;
  for (let at = first; at < end; at++) if (values[at] > least) sum += values[at] - least;
  return sum;
}

/** The value that is `rank`-th largest, counting from 1. */
export function rankedAt(values: Float64Array, first: number, end: number, rank: number): number {
  if (rank > 2) return values.slice(first, end).sort()[end - first - rank];
  let largest = -Infinity;
  let second = -Infinity;
  for (let at = first; at < end; at++) {
    if (values[at] > largest) {
      second = largest;
      largest = values[at];
    } else if (values[at] > second) {
      second = values[at];
    }
  }
  return rank === 1 ? largest : second;
}
