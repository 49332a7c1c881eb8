import type { CellModel } from '../model/cell-model.js';
import type { Restriction } from '../model/restrict.js';
import { Relaxation } from './relaxation.js';

/** An open part of the exact search. Plain data, and small, so that many can wait or cross to a thread. */
export interface Branch {
  /** No solution in it that beats the best so far is worth more. */
  readonly ceiling: number;
  /** One for each option of the whole model. */
  readonly verdicts: Uint8Array;
  /** How many times the search has branched on the way here. */
  readonly depth: number;
  readonly warmStart?: WarmStart;
}

/** Where a relaxation stood: its positive shares and prices, under the ids of their options and cells. */
export interface WarmStart {
  readonly shareCount: number;
  readonly ids: Int32Array;
  readonly values: Float32Array;
}

/** What a waiting branch takes besides its arrays. */
const BYTES_OF_OBJECTS = 500;

export function rootOf(model: CellModel): Branch {
  return { ceiling: Infinity, verdicts: new Uint8Array(model.ids.length), depth: 0 };
}

/** Two branches share each warm start. */
export function bytesOf({ verdicts, warmStart }: Branch): number {
  return BYTES_OF_OBJECTS + verdicts.length + 4 * (warmStart?.ids.length ?? 0);
}

/** Carries relaxations from branch to branch, within one whole model. */
export class WarmStarts {
  private readonly shareById: Float64Array;
  private readonly priceById: Float64Array;
  /** Prices are kept as multiples of this, since a weight need not fit a 32-bit float. */
  private readonly unit: number;

  constructor({ ids, weights }: CellModel) {
    this.shareById = new Float64Array(ids.length);
    this.priceById = new Float64Array(weights.length);
    this.unit = weights.reduce((most, weight) => Math.max(most, weight), Number.MIN_VALUE);
  }

  save({ model, shares, prices }: Relaxation): WarmStart {
    const shareCount = countPositive(shares);
    const ids = new Int32Array(shareCount + countPositive(prices));
    const values = new Float32Array(ids.length);
    let next = 0;
    for (let option = 0; option < shares.length; option++) {
      if (!(shares[option] > 0)) continue;
      ids[next] = model.ids[option];
      values[next++] = shares[option];
    }
    for (let cell = 0; cell < prices.length; cell++) {
      if (!(prices[cell] > 0)) continue;
      ids[next] = model.cellIds[cell];
      values[next++] = prices[cell] / this.unit;
    }
    return { shareCount, ids, values };
  }

  /** A relaxation of what is left of `before`. Cells that have merged add their prices. */
  resume(before: CellModel, { model, cellOf }: Restriction, start?: WarmStart): Relaxation {
    if (!start) return coldRelaxation(model);
    const { shareById, priceById } = this;
    const { shareCount, ids, values } = start;
    for (let at = 0; at < shareCount; at++) shareById[ids[at]] = values[at];
    for (let at = shareCount; at < ids.length; at++) priceById[ids[at]] = values[at] * this.unit;

    const shares = new Float64Array(model.ids.length);
    const prices = new Float64Array(model.weights.length);
    for (let option = 0; option < shares.length; option++) shares[option] = shareById[model.ids[option]];
    for (let cell = 0; cell < before.weights.length; cell++) {
      if (cellOf[cell] >= 0) prices[cellOf[cell]] += priceById[before.cellIds[cell]];
    }

    for (let at = 0; at < shareCount; at++) shareById[ids[at]] = 0;
    for (let at = shareCount; at < ids.length; at++) priceById[ids[at]] = 0;
    return new Relaxation(model, shares, prices);
  }
}

function countPositive(values: Float64Array): number {
  let count = 0;
  for (let at = 0; at < values.length; at++) count += +(values[at] > 0);
  return count;
}

/** Starts from even shares, and from half of each cell's weight as its price. */
export function coldRelaxation(model: CellModel): Relaxation {
  const { groupOf, groupStart, capacity, weights } = model;
  const shareIn = (group: number): number => capacity[group] / (groupStart[group + 1] - groupStart[group]);
  const prices = weights.map((weight) => weight / 2);
  return new Relaxation(model, Float64Array.from(groupOf, shareIn), prices);
}
