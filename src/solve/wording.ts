import { formatValue } from '../text/numbers.js';
import type { Optimum, Runs } from './results.js';

export function formatOptimum({ lower, upper, proved }: Optimum): string {
  return proved ? formatValue(lower) : `${formatValue(lower, 'down')} to ${formatValue(upper, 'up')}`;
}

/** The share of this file's optimum that greedy surely has. */
export function certifiedShare({ greedy, optimum }: Runs): number {
  const ceiling = optimum.proved ? optimum.lower : optimum.upper;
  return ceiling > 0 ? Math.min(1, greedy.value / ceiling) : 1;
}
