import type { Combination } from '../../../objective/overlap/combination.js';
import { combinationOf } from '../../../objective/overlap/table.js';
import type { CellModel } from '../model/cell-model.js';
import type { Lists } from '../model/lists.js';

/** How far the taken options cover each cell, kept up to date as options come and go. */
export interface CellState {
  /** What an option that is not taken would add. */
  gain(option: number): number;
  take(option: number): void;
  /** Returns the weight that is lost. */
  release(option: number): number;
}

/** Nothing is taken at first. `cellsOf` lists each option's cells. */
export function emptyState(model: CellModel, cellsOf: Lists): CellState {
  return model.rule ? new GradedState(model, cellsOf) : new PlainState(model, cellsOf);
}

export class PlainState implements CellState {
  /** At 2c, what one more option on cell c would add; at 2c + 1, what one fewer would. */
  readonly margins: Float64Array;
  private readonly counts: Int32Array;

  constructor(
    private readonly model: CellModel,
    private readonly cellsOf: Lists,
  ) {
    this.counts = new Int32Array(model.weights.length);
    this.margins = new Float64Array(2 * model.weights.length);
    model.weights.forEach((weight, cell) => (this.margins[2 * cell] = weight));
  }

  gain(option: number): number {
    const { start, items } = this.cellsOf;
    const { margins } = this;
    let gain = this.model.ownWeights[option];
    for (let at = start[option], end = start[option + 1]; at < end; at++) gain += margins[2 * items[at]];
    return gain;
  }

  loss(option: number): number {
    const { start, items } = this.cellsOf;
    const { margins } = this;
    let loss = this.model.ownWeights[option];
    for (let at = start[option], end = start[option + 1]; at < end; at++) loss -= margins[2 * items[at] + 1];
    return loss;
  }

  take(option: number): void {
    const { start, items } = this.cellsOf;
    for (let at = start[option]; at < start[option + 1]; at++) this.count(items[at], 1);
  }

  release(option: number): number {
    const { start, items } = this.cellsOf;
    const loss = this.loss(option);
    for (let at = start[option]; at < start[option + 1]; at++) this.count(items[at], -1);
    return loss;
  }

  count(cell: number, change: number): void {
    const count = (this.counts[cell] += change);
    const weight = this.model.weights[cell];
    this.margins[2 * cell] = weight * +(count === 0);
    this.margins[2 * cell + 1] = -weight * +(count === 1);
  }
}

class GradedState implements CellState {
  private readonly levels: Float64Array;
  private readonly isTaken: Uint8Array;
  private readonly combination: Combination;

  constructor(
    private readonly model: CellModel,
    private readonly cellsOf: Lists,
  ) {
    this.levels = new Float64Array(model.weights.length);
    this.isTaken = new Uint8Array(model.ids.length);
    this.combination = combinationOf(model.rule);
  }

  gain(option: number): number {
    const { start, items, strengths = this.levels } = this.cellsOf;
    const { weights, ownWeights } = this.model;
    let gain = ownWeights[option];
    for (let at = start[option]; at < start[option + 1]; at++) {
      const level = this.levels[items[at]];
      gain += weights[items[at]] * this.combination.gain(level, strengths[at]);
    }
    return gain;
  }

  take(option: number): void {
    const { start, items, strengths = this.levels } = this.cellsOf;
    this.isTaken[option] = 1;
    for (let at = start[option]; at < start[option + 1]; at++) {
      this.levels[items[at]] = this.combination.raise(this.levels[items[at]], strengths[at]);
    }
  }

  release(option: number): number {
    const { start, items, strengths = this.levels } = this.cellsOf;
    const { weights, ownWeights } = this.model;
    this.isTaken[option] = 0;
    let loss = ownWeights[option];
    for (let at = start[option]; at < start[option + 1]; at++) {
      const cell = items[at];
      const before = this.levels[cell];
      this.levels[cell] = this.combination.lower(before, strengths[at]) ?? this.levelOf(cell);
      loss += weights[cell] * (before - this.levels[cell]);
    }
    return loss;
  }

  private levelOf(cell: number): number {
    const { start, items, strengths = this.levels } = this.model.cells;
    let level = 0;
    for (let at = start[cell]; at < start[cell + 1]; at++) {
      if (!this.isTaken[items[at]]) continue;
      if (this.combination.onlyStrongestCounts) return strengths[at];
      level = this.combination.raise(level, strengths[at]);
    }
    return level;
  }
}
