import type { CellModel } from '../model/cell-model.js';

/** No option's load counts as less than these shares of the largest load, and own weight, in its group. */
const LEAST_LOAD = { ofLoad: 0.1, ofOwnWeight: 1e-4 };
const MOST_NEWTON_ROUNDS = 60;

/** The options' side of a relaxation: moves shares toward high pay, within 0 and 1 and keeping each group's sum. */
export class ShareMover {
  /** Each option's share, carried on by its last move. */
  readonly leadingShares: Float64Array;
  readonly steps: Float64Array;
  /** For each group, the pay at which a share neither grows nor shrinks. */
  private readonly rates: Float64Array;

  constructor(
    private readonly model: CellModel,
    private readonly shares: Float64Array,
    private readonly pay: Float64Array,
  ) {
    this.leadingShares = shares.slice();
    this.steps = new Float64Array(shares.length);
    this.rates = new Float64Array(model.capacity.length);
  }

  /** `steps` holds each option's load when this is called. */
  turnLoadsIntoSteps(caution: number): void {
    const { steps } = this;
    const { groupStart, capacity, ownWeights } = this.model;
    for (let group = 0; group < capacity.length; group++) {
      let least = 1e-300;
      for (let option = groupStart[group]; option < groupStart[group + 1]; option++) {
        least = Math.max(
          least,
          LEAST_LOAD.ofLoad * steps[option],
          LEAST_LOAD.ofOwnWeight * Math.abs(ownWeights[option]),
        );
      }
      for (let option = groupStart[group]; option < groupStart[group + 1]; option++) {
        steps[option] = 1 / (caution * Math.max(steps[option], least));
      }
    }
  }

  move(group: number): void {
    const { shares, pay, steps } = this;
    const first = this.model.groupStart[group];
    const end = this.model.groupStart[group + 1];
    if (end - first === 2) {
      // Most groups deep in a search are pairs, which have a closed form.
      const step = 1 / (1 / steps[first] + 1 / steps[first + 1]);
      const balanced = (1 + shares[first] - shares[first + 1]) / 2;
      this.moveTo(first, balanced + step * (pay[first] - pay[first + 1]));
      this.moveTo(first + 1, 1 - shares[first]);
      return;
    }
    const rate = (this.rates[group] = this.rateFor(group, first, end));
    for (let option = first; option < end; option++) {
      this.moveTo(option, shares[option] + steps[option] * (pay[option] - rate));
    }
  }

  private moveTo(option: number, unclamped: number): void {
    let share = unclamped > 0 ? unclamped : 0;
    if (share > 1) share = 1;
    this.leadingShares[option] = 2 * share - this.shares[option];
    this.shares[option] = share;
  }

  /** Newton's method on a piecewise linear function, from the last rate. It falls back on halving. */
  private rateFor(group: number, first: number, end: number): number {
    const { shares, pay, steps } = this;
    let rate = this.rates[group];
    let low = -Infinity;
    let high = Infinity;
    for (let round = 0; round < MOST_NEWTON_ROUNDS; round++) {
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
      if (low === -Infinity) low = this.extremeRate(first, end, -1);
      if (high === Infinity) high = this.extremeRate(first, end, 1);
      rate = (low + high) / 2;
    }
    return rate;
  }

  /** A rate so high that every share falls to 0, or with a sign of -1 so low that every share rises to 1. */
  private extremeRate(first: number, end: number, sign: number): number {
    let most = -Infinity;
    for (let option = first; option < end; option++) {
      most = Math.max(most, sign * this.pay[option] + 1 / this.steps[option]);
    }
    return sign * most;
  }
}
