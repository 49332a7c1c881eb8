import { UNDECIDED } from '../model/verdicts.js';
import { rankedAt } from '../ranking.js';
import type { Relaxation } from './relaxation.js';

/** How much a cell's being overrated counts, beside its price being far from both ends of its range. */
const OVERRATING = 0.2;

/** The open option to branch on, or -1: the most fractional one on the cells where the relaxation is loosest. */
export function branchingOption(relaxation: Relaxation, verdicts: Uint8Array): number {
  const { shares } = relaxation;
  const doubts = doubtsOf(relaxation);
  let chosen = -1;
  let most = -Infinity;
  for (let option = 0; option < shares.length; option++) {
    const score = doubts[option] * shares[option] * (1 - shares[option]);
    if (verdicts[option] !== UNDECIDED || score <= most) continue;
    chosen = option;
    most = score;
  }
  return chosen;
}

function doubtsOf({ model, shares, prices }: Relaxation): Float64Array {
  const { weights } = model;
  const { start, items, strengths } = model.cells;
  const doubts = new Float64Array(shares.length);
  for (let cell = 0; cell < weights.length; cell++) {
    let sum = 0;
    let missed = 1;
    for (let at = start[cell]; at < start[cell + 1]; at++) {
      sum += shares[items[at]];
      missed *= 1 - shares[items[at]];
    }
    // Against the chance that the cell is covered, were each option drawn with its share.
    const overrated = weights[cell] * (Math.min(1, sum) - (1 - missed));
    const doubt = prices[cell] * (1 - prices[cell] / weights[cell]) + OVERRATING * overrated;
    for (let at = start[cell]; at < start[cell + 1]; at++) {
      doubts[items[at]] += strengths ? doubt * strengths[at] : doubt;
    }
  }
  return doubts;
}

/** Marks the options with the largest shares, as many in each group as it can take. */
export function rounded({ model, shares }: Relaxation): Uint8Array {
  const { groupStart, capacity } = model;
  const isTaken = new Uint8Array(shares.length);
  for (let group = 0; group < capacity.length; group++) {
    const first = groupStart[group];
    const end = groupStart[group + 1];
    const least = rankedAt(shares, first, end, capacity[group]);
    let slots = capacity[group];
    for (let option = first; option < end; option++) {
      if (shares[option] > least) slots -= isTaken[option] = 1;
    }
    for (let option = first; option < end && slots > 0; option++) {
      if (shares[option] === least) slots -= isTaken[option] = 1;
    }
  }
  return isTaken;
}
