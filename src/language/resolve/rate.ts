import type { Problems } from '../diagnostics.js';
import type { NumberNode } from '../syntax.js';

export function resolveRate(rate: NumberNode, problems: Problems): number {
  if (rate.value < 0 || rate.value > 1) {
    problems.error('bad-rate', rate, 'A failure rate is from 0 to 100%, such as 10% or 0.1.');
  }
  return rate.value;
}
