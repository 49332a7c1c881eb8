/** Numbers as whole multiples of 1/denominator, so that a proof can be checked without rounding. */
export interface Fractions {
  readonly numerators: readonly number[];
  readonly denominator: number;
}

/** With this, sums over all agents stay exact in a double. */
export const LARGEST_DENOMINATOR = 2 ** 34;

/** How far a solver's answer may lie from the fraction that it stands for. */
const NOISE = 1e-11;

/** Guesses the fractions behind a solver's answers. It is only a guess: what uses it must check it. */
export function guessFractions(values: readonly number[]): Fractions | undefined {
  let denominator = 1;
  for (const value of values) {
    denominator *= leastMultiplier(value * denominator, NOISE * denominator);
    if (denominator > LARGEST_DENOMINATOR) return undefined;
  }
  return { denominator, numerators: values.map((value) => Math.round(value * denominator)) };
}

/** The denominator of the first continued fraction that is within `tolerance` of the value. */
function leastMultiplier(value: number, tolerance: number): number {
  let previous = 0;
  let multiplier = 1;
  let rest = value - Math.floor(value);
  while (Math.abs(value - Math.round(value * multiplier) / multiplier) > tolerance) {
    const term = Math.floor(1 / rest);
    rest = 1 / rest - term;
    [previous, multiplier] = [multiplier, term * multiplier + previous];
    if (multiplier > LARGEST_DENOMINATOR) break;
  }
  return multiplier;
}

/** Whether one guarantee is as good as another, allowing only for the last bit of a division. */
export function reaches(guarantee: number, wanted: number): boolean {
  return guarantee >= wanted * (1 - 2 * Number.EPSILON);
}

/** The largest k for which 1/(k + 1) reaches `required`: so many cliques, or agents blind to each other. */
export function mostBlindFor(required: number): number {
  const count = Math.round(1 / required) - 1;
  return reaches(1 / (count + 1), required) ? count : count - 1;
}
