import type { Combination } from './combination.js';
import { loadOfShare, type CellPricing, type GradedCells } from './pricing.js';

export const INDEPENDENT: Combination = {
  summary: 'Each strength is a chance of detection of its own: two of 0.5 at one place give 0.75.',
  onlyStrongestCounts: false,
  raise: (level, strength) => (strength === 1 ? 1 : level + strength * (1 - level)),
  gain: (level, strength) => strength * (1 - level),
  // Near 1, the division would magnify rounding.
  lower: (level, strength) => (strength < 0.5 && level < 0.99 ? 1 - (1 - level) / (1 - strength) : undefined),
  strengthOver: (level, strength) => (level < 1 ? strength : 0),
  createPricing: (cells, prices) => new IndependentPricing(cells, prices),
};

/** The share of its weight by which a cell's price moves for each cover too many. Longer steps oscillate. */
const PRICE_STEP = 0.08;

/**
 * Lifted tangent cuts. Give an option the hazard -ln(1 - strength); then a cell's
 * level is the concave 1 - exp(-z) of the taken hazards' sum z, and lies under each of its tangents. The
 * tangent's value at 0 is had for free, and an option is paid the slope times its hazard. One whose hazard
 * lies beyond the point of contact is paid only what its strength has above the free level: the pay is then
 * still concave in the hazard, so the pay of a sum is at most the sum of the pays.
 */
class IndependentPricing implements CellPricing {
  readonly size: number;
  private readonly hazards: Float64Array;
  /** For each cell, the z at which its tangent touches. */
  private readonly contacts: Float64Array;

  constructor(
    private readonly cells: GradedCells,
    private readonly prices: Float64Array,
  ) {
    this.hazards = cells.strengths.map((strength) => -Math.log1p(-strength));
    this.contacts = prices.map((price, cell) => contactFor(price / cells.weights[cell]));
    this.size = 2 * this.hazards.length + 20 * prices.length;
  }

  focus(shares: Float64Array, loads: Float64Array): void {
    const { weights, start, items, strengths } = this.cells;
    for (let cell = 0; cell < weights.length; cell++) {
      let moving = 0;
      for (let at = start[cell]; at < start[cell + 1]; at++) moving += loadOfShare(shares[items[at]]);
      const load = PRICE_STEP * weights[cell] * moving;
      for (let at = start[cell]; at < start[cell + 1]; at++) loads[items[at]] += load * strengths[at];
    }
  }

  move(shares: Float64Array, pay: Float64Array): number {
    const { hazards, contacts, prices } = this;
    const { weights, start, items, strengths } = this.cells;
    let free = 0;
    for (let cell = 0; cell < weights.length; cell++) {
      const weight = weights[cell];
      let excess = -1;
      let reach = 0;
      for (let at = start[cell]; at < start[cell + 1]; at++) {
        excess += shares[items[at]] * (hazards[at] >= contacts[cell] ? 1 : hazards[at] / contacts[cell]);
        if (strengths[at] > reach) reach = strengths[at];
      }
      // Weak options move a level little, so their cells take shorter steps.
      const unclamped = prices[cell] / weight - PRICE_STEP * reach * reach * excess;
      const priced = unclamped > 0 ? Math.min(unclamped, 1) : 0;
      prices[cell] = weight * priced;
      const contact = (contacts[cell] = contactFor(priced));
      const slope = Math.exp(-contact);
      const level = Math.max(0, -Math.expm1(-contact) - slope * contact);
      free += weight * level;
      for (let at = start[cell]; at < start[cell + 1]; at++) {
        pay[items[at]] += weight * (hazards[at] > contact ? strengths[at] - level : slope * hazards[at]);
      }
    }
    return free;
  }
}

/** Nearly where the tangent touches that leaves this share of a cell unfree. Any tangent gives a true ceiling. */
function contactFor(priced: number): number {
  const depth = -Math.log(priced > 1e-18 ? Math.min(priced, 1) : 1e-18);
  return depth + Math.log(1 + depth + Math.sqrt(2 * Math.abs(depth)));
}
