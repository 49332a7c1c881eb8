import type { Radio } from './network.js';

export type RadioTerm = keyof Radio;

/** In the order in which they are printed. */
export const RADIO_TERMS: readonly RadioTerm[] = ['range', 'exponent', 'wall', 'shadowing'];

/** What a `radio` line leaves out is taken to be as in a building with brick walls. */
export const USUAL_RADIO = { exponent: 2.5, wall: 4, shadowing: 6 };

/** What is wrong with the value, if anything. */
export function radioTermProblem(term: RadioTerm, value: number): string | undefined {
  if (term === 'range' || term === 'exponent') {
    return value > 0 ? undefined : `A radio's ${term} must be above 0.`;
  }
  if (value >= 0) return undefined;
  return term === 'wall'
    ? NEGATIVE_LOSS
    : 'Shadowing is a standard deviation in dB, which cannot be negative.';
}

const NEGATIVE_LOSS = 'A loss cannot be negative. It is in dB, such as 4 for brick or 12 for concrete.';
