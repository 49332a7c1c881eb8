import { formatRatio, formatValue } from '../text/numbers.js';
import type { AdditiveTerm } from './additive-term.js';
import type { Guarantee } from './report.js';

/** One sentence that keeps the promise, which holds for every objective, apart from the worst case. */
export function describeGuarantee({
  lower,
  upper,
  exact,
}: Pick<Guarantee, 'lower' | 'upper' | 'exact'>): string {
  if (lower >= 1) return 'On these links greedy reaches the optimum for every objective.';
  const promise = `On these links greedy gets at least ${formatRatio(lower, 'down')} of the optimum for every objective`;
  if (exact) return `${promise}, and that is the exact worst case: some objective gets no more.`;
  return `${promise}; some objective gets no more than ${formatRatio(upper, 'up')}.`;
}

export function describeAdditiveTerm({ value, promise }: Pick<AdditiveTerm, 'value' | 'promise'>): string {
  return (
    `The links form interconnected cliques, so Theorem IV.4 promises ${formatValue(promise, 'down')} ` +
    `in this file, of which ${formatValue(value, 'down')} is its additive term.`
  );
}
