import type { CellPricing } from '../../../objective/overlap/pricing.js';
import { combinationOf } from '../../../objective/overlap/table.js';
import type { CellModel } from '../model/cell-model.js';
import { DROPPED, TAKEN } from '../model/verdicts.js';
import { rankedAt, sumOfLargest } from '../ranking.js';
import { PlainPricing } from './plain-pricing.js';
import { ShareMover } from './share-mover.js';

const STEPS_PER_OPTION = 8;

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
  private readonly mover: ShareMover;
  private readonly pricing: CellPricing;

  /** A share is the fraction of an option that the relaxation takes. Both arrays are updated in place. */
  constructor(
    readonly model: CellModel,
    readonly shares: Float64Array,
    readonly prices: Float64Array,
  ) {
    this.bestPay = new Float64Array(shares.length);
    this.pay = new Float64Array(shares.length);
    this.mover = new ShareMover(model, shares, this.pay);
    const { start, items, strengths } = model.cells;
    this.pricing = strengths
      ? combinationOf(model.rule).createPricing({ weights: model.weights, start, items, strengths }, prices)
      : new PlainPricing(model, prices);
  }

  /** About the work of one step. */
  get stepSize(): number {
    return this.pricing.size + STEPS_PER_OPTION * this.shares.length;
  }

  /** Fits the step lengths to the present shares, divided by `caution`. Call it before each batch of steps. */
  focus(caution: number): void {
    this.pricing.focus(this.shares, this.mover.steps.fill(0));
    this.mover.turnLoadsIntoSteps(caution);
  }

  step(): void {
    const { groupStart, capacity, ownWeights } = this.model;
    this.pay.set(ownWeights);
    let ceiling = this.pricing.move(this.mover.leadingShares, this.pay);
    for (let group = 0; group < capacity.length; group++) {
      ceiling += sumOfLargest(this.pay, groupStart[group], groupStart[group + 1], capacity[group]);
      this.mover.move(group);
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
}
