import type { OverlapRule } from '../../model/network.js';
import { BEST } from './best.js';
import type { Combination } from './combination.js';
import { INDEPENDENT } from './independent.js';

/** The one place that tells rules of overlap apart. A new rule does not compile without its row. */
const COMBINATIONS: Readonly<Record<OverlapRule, Combination>> = { independent: INDEPENDENT, best: BEST };

/** Cells have no rule if all strengths are 1. The rules then agree, and the simplest stands in. */
export function combinationOf(rule: OverlapRule = 'best'): Combination {
  return COMBINATIONS[rule];
}
