export function mean(values: readonly number[]): number {
  return values.reduce((sum, value) => sum + value, 0) / values.length;
}

/** The sample standard deviation; 0 for a single value. */
export function standardDeviation(values: readonly number[]): number {
  return values.length < 2 ? 0 : Math.sqrt(coMoment(values, values) / (values.length - 1));
}

/** Spearman's rank correlation. It is null where one side never varies, as then it is not defined. */
export function spearman(xs: readonly number[], ys: readonly number[]): number | null {
  const [xRanks, yRanks] = [ranks(xs), ranks(ys)];
  const scale = Math.sqrt(coMoment(xRanks, xRanks) * coMoment(yRanks, yRanks));
  return scale > 0 ? coMoment(xRanks, yRanks) / scale : null;
}

/** From 1. Equal values share the mean of their ranks. */
function ranks(values: readonly number[]): number[] {
  const spans = new Map<number, { first: number; last: number }>();
  values
    .toSorted((a, b) => a - b)
    .forEach((value, index) => spans.set(value, { first: spans.get(value)?.first ?? index, last: index }));
  const rankOf = new Map(Array.from(spans, ([value, { first, last }]) => [value, (first + last) / 2 + 1]));
  return values.map((value) => rankOf.get(value) ?? NaN);
}

function coMoment(xs: readonly number[], ys: readonly number[]): number {
  const [xMean, yMean] = [mean(xs), mean(ys)];
  return xs.reduce((sum, x, index) => sum + (x - xMean) * (ys[index] - yMean), 0);
}
