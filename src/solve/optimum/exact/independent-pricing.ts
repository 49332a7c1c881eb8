import type { CellModel } from '../model/cell-model.js';
import { loadOfShare, type CellPricing } from './pricing.js';

/** The share of its weight by which a cell's price moves for each cover too many. Longer steps oscillate. */
const PRICE_STEP = 0.08;

/**
 * `overlap independent`, by lifted tangent cuts. Give an option the hazard -ln(1 - strength); then a cell's
 * level is the concave 1 - exp(-z) of the taken hazards' sum z, and lies under each of its tangents. The
 * tangent's value at 0 is had for free, and an option is paid the slope times its hazard. One whose hazard
 * lies beyond the point of contact is paid only what its strength has above the free level: the pay is then
 * still concave in the hazard, so the pay of a sum is at most the sum of the pays.
 */
export class IndependentPricing implements CellPricing {
  readonly size: number;
  private readonly strengths: Float64Array;
  private readonly hazards: Float64Array;
  /** For each cell, the z at which its tangent touches. */
  private readonly contacts: Float64Array;

  constructor(
    private readonly model: CellModel,
    private readonly prices: Float64Array,
  ) {
    this.strengths = model.cells.strengths ?? new Float64Array();
    this.hazards = this.strengths.map((strength) => -Math.log1p(-strength));
    this.contacts = prices.map((price, cell) => contactFor(price / model.weights[cell]));
    this.size = 2 * this.hazards.length + 20 * prices.length;
  }

  focus(shares: Float64Array, loads: Float64Array): void {
    const { strengths } = this;
    const { weights, cells } = this.model;
    const { start, items } = cells;
    for (let cell = 0; cell < weights.length; cell++) {
      let moving = 0;
      for (let at = start[cell]; at < start[cell + 1]; at++) moving += loadOfShare(shares[items[at]]);
      const load = PRICE_STEP * weights[cell] * moving;
      for (let at = start[cell]; at < start[cell + 1]; at++) loads[items[at]] += load * strengths[at];
    }
  }

  move(shares: Float64Array, pay: Float64Array): number {
    const { strengths, hazards, contacts, prices } = this;
    const { weights, cells } = this.model;
    const { start, items } = cells;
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
