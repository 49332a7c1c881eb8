import { loadOfShare, type CellPricing } from '../../../objective/overlap/pricing.js';
import type { CellModel } from '../model/cell-model.js';

/** The share of its weight by which a cell's price moves for each cover too many or too few. */
const PRICE_STEP = 0.15;
/** A cell without a price that is covered this many times is left out until the next focus. */
const WELL_COVERED = 1.3;
const LONGEST_SORTED = 16;

/** Cells without strengths: each option is paid the price of each of its cells. */
export class PlainPricing implements CellPricing {
  size = 0;
  /** The cells by their number of options, so that the processor can predict where each inner loop ends. */
  private readonly order: Int32Array;
  private readonly active: Int32Array;
  private activeCount = 0;
  private inactiveWeight = 0;

  constructor(
    private readonly model: CellModel,
    private readonly prices: Float64Array,
  ) {
    this.order = byLength(model.cells.start);
    this.active = new Int32Array(prices.length);
  }

  focus(shares: Float64Array, loads: Float64Array): void {
    const { order, active, prices } = this;
    const { weights } = this.model;
    const { start, items } = this.model.cells;
    let count = 0;
    let size = 0;
    let inactiveWeight = 0;
    for (let index = 0; index < order.length; index++) {
      const cell = order[index];
      const first = start[cell];
      const end = start[cell + 1];
      let cover = 0;
      let moving = 0;
      for (let at = first; at < end; at++) {
        cover += shares[items[at]];
        moving += loadOfShare(shares[items[at]]);
      }
      if (prices[cell] === 0 && cover > WELL_COVERED) {
        inactiveWeight += weights[cell];
        continue;
      }
      active[count++] = cell;
      size += 2 + end - first;
      const load = PRICE_STEP * weights[cell] * moving;
      for (let at = first; at < end; at++) loads[items[at]] += load;
    }
    this.activeCount = count;
    this.size = size;
    this.inactiveWeight = inactiveWeight;
  }

  move(shares: Float64Array, pay: Float64Array): number {
    const { active, activeCount, prices } = this;
    const { weights } = this.model;
    const { start, items } = this.model.cells;
    let free = this.inactiveWeight;
    for (let index = 0; index < activeCount; index++) {
      const cell = active[index];
      const first = start[cell];
      const end = start[cell + 1];
      const weight = weights[cell];
      let excess = -1;
      for (let at = first; at < end; at++) excess += shares[items[at]];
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
}

/** A counting sort. The long lists keep their order, which is kinder to the cache. */
function byLength(start: Int32Array): Int32Array {
  const order = new Int32Array(start.length - 1);
  const next = new Array<number>(LONGEST_SORTED + 2).fill(0);
  for (let cell = 0; cell < order.length; cell++) {
    next[Math.min(start[cell + 1] - start[cell], LONGEST_SORTED) + 1]++;
  }
  for (let length = 0; length <= LONGEST_SORTED; length++) next[length + 1] += next[length];
  for (let cell = 0; cell < order.length; cell++) {
    order[next[Math.min(start[cell + 1] - start[cell], LONGEST_SORTED)]++] = cell;
  }
  return order;
}
