import type { Combination } from './combination.js';
import { loadOfShare, type CellPricing, type GradedCells } from './pricing.js';

export const BEST: Combination = {
  summary: 'A place counts only its largest strength: two of 0.5 give 0.5.',
  onlyStrongestCounts: true,
  raise: (level, strength) => Math.max(level, strength),
  gain: (level, strength) => Math.max(0, strength - level),
  lower: (level, strength) => (strength < level ? level : undefined),
  strengthOver: (level, strength) => (strength > level ? (strength - level) / (1 - level) : 0),
  createPricing: (cells, prices) => new BestPricing(cells, prices),
};

/** A cell's free level moves by this share of the spread of the strengths that compete for it. */
const LEVEL_STEP = 0.15;
/** Those are its strongest options, as far as their shares add up to this. */
const COMPETING_SHARES = 2;

/**
 * As in the Lagrangian relaxation of the p-median: a cell has some level for free, and each
 * option is paid for what its strength has above that. Only a cell's strongest options are ever visited.
 */
class BestPricing implements CellPricing {
  size = 0;
  private readonly levelSteps: Float64Array;

  constructor(
    private readonly cells: GradedCells,
    private readonly prices: Float64Array,
  ) {
    this.levelSteps = new Float64Array(prices.length);
  }

  focus(shares: Float64Array, loads: Float64Array): void {
    const { levelSteps, prices } = this;
    const { weights, start, items, strengths } = this.cells;
    this.size = 0;
    for (let cell = 0; cell < weights.length; cell++) {
      const first = start[cell];
      let end = first;
      let cover = 0;
      let moving = 0;
      for (; end < start[cell + 1]; end++) {
        if (cover >= COMPETING_SHARES && strengths[end] < strengths[first]) break;
        cover += shares[items[end]];
        moving += loadOfShare(shares[items[end]]);
      }
      levelSteps[cell] = LEVEL_STEP * (strengths[first] - (end < start[cell + 1] ? strengths[end] : 0));
      for (let at = first; at < end; at++) loads[items[at]] += weights[cell] * levelSteps[cell] * moving;
      this.size += 4 + end - first;
      // A level far below the competing strengths would take many moves to rise to them.
      if (end < start[cell + 1]) prices[cell] = Math.min(prices[cell], weights[cell] * (1 - strengths[end]));
    }
  }

  move(shares: Float64Array, pay: Float64Array): number {
    const { levelSteps, prices } = this;
    const { weights, start, items, strengths } = this.cells;
    let free = 0;
    for (let cell = 0; cell < weights.length; cell++) {
      const weight = weights[cell];
      const step = levelSteps[cell];
      const end = start[cell + 1];
      // The proximal step: each option above the new level raises it by its share, but not past itself.
      let level = Math.min(1 - prices[cell] / weight, strengths[start[cell]]) - step;
      for (let at = start[cell]; at < end && strengths[at] > level; at++) {
        level = Math.min(level + step * shares[items[at]], strengths[at]);
      }
      if (!(level > 0)) level = 0;
      prices[cell] = weight * (1 - level);
      free += weight * level;
      for (let at = start[cell]; at < end && strengths[at] > level; at++) {
        pay[items[at]] += weight * (strengths[at] - level);
      }
    }
    return free;
  }
}
