import type { OverlapRule } from '../../../model/network.js';
import type { CellModel } from '../model/cell-model.js';
import { DROPPED, TAKEN } from '../model/verdicts.js';
import { rankedAt, sumOfLargest } from '../ranking.js';
import { BestPricing } from './best-pricing.js';
import { IndependentPricing } from './independent-pricing.js';
import { PlainPricing } from './plain-pricing.js';
import type { Pricing, PricingClass } from './pricing.js';

/** An option's step times its load. */
const STEP_PRODUCT = 1;
/** No option's load counts as less than this share of the largest in its group. */
const LEAST_LOAD = 0.1;
const STEPS_PER_OPTION = 8;

const GRADED_PRICING: Readonly<Record<OverlapRule, PricingClass>> = {
  best: BestPricing,
  independent: IndependentPricing,
};

/**
 * A Lagrangian ceiling on a model. Options are paid for their cells, and the rest of each cell is had for
 * free: then each group simply takes its best-paid options, and the total is at least the optimum. That holds
 * for any prices, so no solver's tolerance can make it false.
 *
 * The prices are moved toward those of the linear relaxation by Chambolle and Pock's primal-dual steps, with
 * diagonal preconditioning. They restart well from the prices of a slightly different model.
 */
export class Relaxation {
  /** The lowest ceiling so far. */
  ceiling = Infinity;
  /** The ceiling of the last step. */
  latest = Infinity;
  /** What each option was paid under that ceiling. */
  readonly bestPay: Float64Array;
  private readonly pay: Float64Array;
  /** Each option's share, carried on by its last move. */
  private readonly leadingShares: Float64Array;
  private readonly steps: Float64Array;
  /** For each group, the pay at which a share neither grows nor shrinks. */
  private readonly goingRates: Float64Array;
  private readonly pricing: Pricing;

  /** A share is the fraction of an option that the relaxation takes. Both arrays are updated in place. */
  constructor(
    readonly model: CellModel,
    readonly shares: Float64Array,
    readonly prices: Float64Array,
  ) {
    const count = shares.length;
    const memory = new Float64Array(4 * count + model.capacity.length);
    this.bestPay = memory.subarray(0, count);
    this.pay = memory.subarray(count, 2 * count);
    this.leadingShares = memory.subarray(2 * count, 3 * count);
    this.steps = memory.subarray(3 * count, 4 * count);
    this.goingRates = memory.subarray(4 * count);
    this.leadingShares.set(shares);
    this.pricing = new (model.rule ? GRADED_PRICING[model.rule] : PlainPricing)(model, prices);
  }

  /** About the work of one step. */
  get stepSize(): number {
    return this.pricing.size + STEPS_PER_OPTION * this.shares.length;
  }

  /** Fits the step lengths to the present shares. It must come before the first step, and now and then after. */
  focus(caution: number): void {
    const { steps } = this;
    const { groupStart, capacity, ownWeights } = this.model;
    this.pricing.focus(this.shares, steps.fill(0));
    for (let group = 0; group < capacity.length; group++) {
      let largest = 1e-300;
      for (let option = groupStart[group]; option < groupStart[group + 1]; option++) {
        largest = Math.max(largest, steps[option], 1e-3 * Math.abs(ownWeights[option]));
      }
      for (let option = groupStart[group]; option < groupStart[group + 1]; option++) {
        steps[option] = STEP_PRODUCT / caution / Math.max(steps[option], LEAST_LOAD * largest);
      }
    }
  }

  step(): void {
    const { groupStart, capacity, ownWeights } = this.model;
    this.pay.set(ownWeights);
    let ceiling = this.pricing.move(this.leadingShares, this.pay);
    for (let group = 0; group < capacity.length; group++) {
      ceiling += sumOfLargest(this.pay, groupStart[group], groupStart[group + 1], capacity[group]);
      this.moveShares(group, groupStart[group], groupStart[group + 1]);
    }
    this.latest = ceiling;
    if (!(ceiling < this.ceiling)) return;
    this.ceiling = ceiling;
    this.bestPay.set(this.pay);
  }

  /** Reduced-cost fixing: takes or drops each option where doing otherwise would reach only `cutoff`. */
  verdictsAbove(cutoff: number): Uint8Array {
    const { groupStart, capacity } = this.model;
    const { bestPay } = this;
    const room = this.ceiling - cutoff;
    const verdicts = new Uint8Array(bestPay.length);
    for (let group = 0; group < capacity.length; group++) {
      const first = groupStart[group];
      const end = groupStart[group + 1];
      const lastIn = rankedAt(bestPay, first, end, capacity[group]);
      const firstOut = rankedAt(bestPay, first, end, capacity[group] + 1);
      for (let option = first; option < end; option++) {
        if (lastIn - bestPay[option] >= room) verdicts[option] = DROPPED;
        else if (bestPay[option] - firstOut >= room) verdicts[option] = TAKEN;
      }
    }
    return verdicts;
  }

  /** Moves a group's shares toward its well-paid options, keeping each within 0 and 1, and their sum. */
  private moveShares(group: number, first: number, end: number): void {
    const { shares, leadingShares, pay, steps } = this;
    if (end - first === 2) {
      const step = (steps[first] * steps[first + 1]) / (steps[first] + steps[first + 1]);
      const moved = shares[first] + (1 - shares[first] - shares[first + 1]) / 2;
      const share = clamp(moved + step * (pay[first] - pay[first + 1]));
      leadingShares[first] = 2 * share - shares[first];
      leadingShares[first + 1] = 2 * (1 - share) - shares[first + 1];
      shares[first] = share;
      shares[first + 1] = 1 - share;
      return;
    }
    const rate = (this.goingRates[group] = this.rateFor(group, first, end));
    for (let option = first; option < end; option++) {
      const share = clamp(shares[option] + steps[option] * (pay[option] - rate));
      leadingShares[option] = 2 * share - shares[option];
      shares[option] = share;
    }
  }

  /** Newton's method on a piecewise linear function, from the last rate. It falls back on halving. */
  private rateFor(group: number, first: number, end: number): number {
    const { shares, pay, steps } = this;
    let rate = this.goingRates[group];
    let low = -Infinity;
    let high = Infinity;
    for (let round = 0; round < 60; round++) {
      let excess = -this.model.capacity[group];
      let slope = 0;
      for (let option = first; option < end; option++) {
        const share = shares[option] + steps[option] * (pay[option] - rate);
        if (share <= 0) continue;
        excess += share < 1 ? share : 1;
        if (share <= 1) slope += steps[option];
      }
      if (Math.abs(excess) < 1e-7) break;
      if (excess > 0) low = rate;
      else high = rate;
      rate += excess / slope;
      if (rate > low && rate < high) continue;
      if (low === -Infinity)
        for (let at = first; at < end; at++)
          low = Math.min(at > first ? low : Infinity, pay[at] - 1 / steps[at]);
      if (high === Infinity)
        for (let at = first; at < end; at++)
          high = Math.max(at > first ? high : -Infinity, pay[at] + 1 / steps[at]);
      rate = (low + high) / 2;
    }
    return rate;
  }
}

function clamp(share: number): number {
  return share > 0 ? (share < 1 ? share : 1) : 0;
}
