import type { Cover } from './cover.js';
import { clamp, levelFor, rankedAt, sumOfLargest } from './ranges.js';
import { DROPPED, OPEN, TAKEN, type Restriction } from './restrict.js';

/** The share of its weight by which a cell's price moves for each cover too many or too few. */
const PRICE_STEP = 0.4;
/** The product of the two step sizes and the squared norm. Convergence holds below 4/3. */
const STEP_PRODUCT = 1.3;

/**
 * A ceiling on a cover, from prices on its cells. Let every option be paid the price of each of its cells,
 * and the rest of a cell's weight be had for free: then each group simply takes its best-paid options, and
 * the total is at least the optimum. That holds for any prices, so no solver's tolerance can make it false.
 *
 * The prices are lowered toward those of the linear relaxation by Chambolle and Pock's primal-dual steps,
 * which restart well from the prices of a slightly different cover.
 */
export class Relaxation {
  /** The lowest ceiling so far. */
  ceiling = Infinity;
  /** What each option was paid under that ceiling. */
  private readonly bestPay: Float64Array;
  private readonly pay: Float64Array;
  /** Each option's share, carried on by its last move. */
  private readonly leadingShares: Float64Array;
  private readonly shareSteps: Float64Array;
  private readonly moved: Float64Array;

  /** A share is the fraction of an option that the relaxation takes. Both arrays are updated in place. */
  constructor(
    readonly cover: Cover,
    readonly shares: Float64Array = evenShares(cover),
    private readonly prices: Float64Array = cover.weights.map((weight) => weight / 2),
  ) {
    this.bestPay = new Float64Array(shares.length);
    this.pay = new Float64Array(shares.length);
    this.moved = new Float64Array(shares.length);
    this.leadingShares = shares.slice();
    this.shareSteps = stepsOf(cover);
  }

  step(): void {
    const { groupStart, capacity } = this.cover;
    let ceiling = this.movePrices();
    for (let group = 0; group < capacity.length; group++) {
      ceiling += sumOfLargest(this.pay, groupStart[group], groupStart[group + 1], capacity[group]);
      this.moveShares(group);
    }
    if (ceiling >= this.ceiling) return;
    this.ceiling = ceiling;
    this.bestPay.set(this.pay);
  }

  /** A relaxation of what is left, which starts where this one stands. */
  narrowedTo({ cover, formerOptions, formerCells }: Restriction): Relaxation {
    return new Relaxation(cover, gather(this.shares, formerOptions), gather(this.prices, formerCells));
  }

  /** Takes or drops each option where doing otherwise would bring the ceiling down to `cutoff`. */
  verdictsAbove(cutoff: number): Uint8Array {
    const { groupStart, capacity } = this.cover;
    const { bestPay } = this;
    const room = this.ceiling - cutoff;
    const verdicts = new Uint8Array(bestPay.length).fill(OPEN);
    for (let group = 0; group < capacity.length; group++) {
      const [first, end] = [groupStart[group], groupStart[group + 1]];
      const lastIn = rankedAt(bestPay, first, end, capacity[group]);
      const firstOut = rankedAt(bestPay, first, end, capacity[group] + 1);
      for (let option = first; option < end; option++) {
        if (lastIn - bestPay[option] >= room) verdicts[option] = DROPPED;
        else if (bestPay[option] - firstOut >= room) verdicts[option] = TAKEN;
      }
    }
    return verdicts;
  }

  /** Marks the options with the largest shares, as many in each group as it can take. */
  rounded(): Uint8Array {
    const { groupStart, capacity } = this.cover;
    const { shares } = this;
    const isTaken = new Uint8Array(shares.length);
    for (let group = 0; group < capacity.length; group++) {
      const [first, end] = [groupStart[group], groupStart[group + 1]];
      const least = rankedAt(shares, first, end, capacity[group]);
      let places = capacity[group];
      for (let option = first; option < end; option++) {
        if (shares[option] > least) places -= isTaken[option] = 1;
      }
      for (let option = first; option < end && places > 0; option++) {
        if (shares[option] === least) places -= isTaken[option] = 1;
      }
    }
    return isTaken;
  }

  /** Lowers the price of a cell that is covered more than once, and the reverse. Returns the free weight. */
  private movePrices(): number {
    const { weights, ownWeights } = this.cover;
    const { start, items } = this.cover.cells;
    const { prices, pay, leadingShares } = this;
    pay.set(ownWeights);
    let free = 0;
    for (let cell = 0; cell < weights.length; cell++) {
      const first = start[cell];
      const end = start[cell + 1];
      const weight = weights[cell];
      let excess = -1;
      for (let at = first; at < end; at++) excess += leadingShares[items[at]];
      let price = prices[cell] - PRICE_STEP * weight * excess;
      if (price <= 0) {
        prices[cell] = 0;
        free += weight;
        continue;
      }
      if (price > weight) price = weight;
      prices[cell] = price;
      free += weight - price;
      for (let at = first; at < end; at++) pay[items[at]] += price;
    }
    return free;
  }

  /** Moves a group's shares toward its well-paid options, keeping each within 0 and 1 and their sum. */
  private moveShares(group: number): void {
    const { shares, leadingShares, moved, pay } = this;
    const first = this.cover.groupStart[group];
    const end = this.cover.groupStart[group + 1];
    const step = this.shareSteps[group];
    for (let option = first; option < end; option++) moved[option] = shares[option] + step * pay[option];
    const level = levelFor(moved, first, end, this.cover.capacity[group]);
    for (let option = first; option < end; option++) {
      const share = clamp(moved[option] - level);
      leadingShares[option] = 2 * share - shares[option];
      shares[option] = share;
    }
  }
}

function gather(values: Float64Array, indexes: Int32Array): Float64Array {
  const gathered = new Float64Array(indexes.length);
  for (let at = 0; at < indexes.length; at++) gathered[at] = values[indexes[at]];
  return gathered;
}

function evenShares({ groupOf, groupStart, capacity }: Cover): Float64Array {
  return Float64Array.from(groupOf, (group) => capacity[group] / (groupStart[group + 1] - groupStart[group]));
}

/** The longer the step, the less weight a group's options share with others; so units do not matter. */
function stepsOf({ cells, weights, groupOf, capacity, ownWeights }: Cover): Float64Array {
  const loads = ownWeights.map((weight) => 1e-6 * weight);
  for (let cell = 0; cell < weights.length; cell++) {
    const load = weights[cell] * (cells.start[cell + 1] - cells.start[cell]);
    for (let at = cells.start[cell]; at < cells.start[cell + 1]; at++) loads[cells.items[at]] += load;
  }
  const steps = new Float64Array(capacity.length);
  for (let option = 0; option < loads.length; option++) {
    steps[groupOf[option]] = Math.max(steps[groupOf[option]], loads[option]);
  }
  return steps.map((load) => (load > 1e-300 ? STEP_PRODUCT / PRICE_STEP / load : 0));
}
