import type { OverlapRule } from '../../../model/network.js';
import { combinationOf } from '../../../objective/overlap/table.js';
import { countingUp, type Lists, runningTotals } from './lists.js';

/**
 * The optimum as a maximal covering problem. Agents with the same strategies form a group, which takes as
 * many of its options as it has agents; that leaves no symmetry between them to search through.
 * Plain data, so it can cross to a thread.
 */
export interface CellModel {
  /** Group g has the options from `groupStart[g]` up to `groupStart[g + 1]`. */
  readonly groupStart: Int32Array;
  readonly capacity: Int32Array;
  readonly groupOf: Int32Array;
  /** For each option and each cell, its number before any option was taken or dropped. */
  readonly ids: Int32Array;
  readonly cellIds: Int32Array;
  /** For each option, what it adds whatever is taken beside it. */
  readonly ownWeights: Float64Array;
  /** For each cell, the options that cover it: strongest first if only that one counts, or else ascending. */
  readonly cells: Lists;
  readonly weights: Float64Array;
  /** Present if, and only if, the cells have strengths. */
  readonly rule?: OverlapRule;
}

/** The worth of the options that are marked with 1. */
export function valueOf({ ownWeights, cells, weights, rule }: CellModel, isTaken: Uint8Array): number {
  const { start, items, strengths } = cells;
  const { raise } = combinationOf(rule);
  let value = 0;
  for (let option = 0; option < ownWeights.length; option++) value += isTaken[option] * ownWeights[option];
  for (let cell = 0; cell < weights.length; cell++) {
    let level = 0;
    for (let at = start[cell]; at < start[cell + 1] && level < 1; at++) {
      if (isTaken[items[at]]) level = strengths ? raise(level, strengths[at]) : 1;
    }
    value += level * weights[cell];
  }
  return value;
}

/** A solution that fills every group, with the preferred options as far as they go. */
export function filled({ groupStart, capacity }: CellModel, isPreferred: Uint8Array): Uint8Array {
  const isTaken = new Uint8Array(isPreferred.length);
  capacity.forEach((slots, group) => {
    for (const wanted of [1, 0]) {
      for (let option = groupStart[group]; option < groupStart[group + 1] && slots > 0; option++) {
        if (isPreferred[option] === wanted) slots -= isTaken[option] = 1;
      }
    }
  });
  return isTaken;
}

/** About how many steps one pass over a model takes. */
export function sizeOf({ ids, cells, weights }: CellModel): number {
  return cells.items.length + 2 * weights.length + 8 * ids.length;
}

/** How many options a solution takes. */
export function slotCountOf({ capacity }: CellModel): number {
  return capacity.reduce((sum, slots) => sum + slots, 0);
}

/** The groups of a model, from how many options each has. */
export function groupsOfSizes(sizes: readonly number[]): Pick<CellModel, 'groupStart' | 'groupOf'> {
  const groupStart = runningTotals(sizes);
  const groupOf = new Int32Array(groupStart[sizes.length]);
  sizes.forEach((_, group) => groupOf.fill(group, groupStart[group], groupStart[group + 1]));
  return { groupStart, groupOf };
}

/** A model that stands on its own: its options and cells have their own numbers as ids. */
export function numbered(model: Omit<CellModel, 'ids' | 'cellIds'>): CellModel {
  const { groupStart, capacity, groupOf, ownWeights, cells, weights, rule } = model;
  const [ids, cellIds] = [countingUp(groupOf.length), countingUp(weights.length)];
  return { groupStart, capacity, groupOf, ids, cellIds, ownWeights, cells, weights, rule };
}

/** The model with more cells, which these options cover at full strength. */
export function withCells(
  model: CellModel,
  options: readonly (readonly number[])[],
  weights: readonly number[],
): CellModel {
  const { start, items, strengths } = model.cells;
  let end = items.length;
  const cells = {
    start: Int32Array.from([...start, ...options.map((list) => (end += list.length))]),
    items: new Int32Array(end),
    strengths: strengths && new Float64Array(end).fill(1),
  };
  cells.items.set(items);
  cells.items.set(options.flat(), items.length);
  if (strengths) cells.strengths?.set(strengths);
  return numbered({ ...model, cells, weights: Float64Array.from([...model.weights, ...weights]) });
}

export function withOwnWeightsAsCells(model: CellModel): CellModel {
  const { ownWeights } = model;
  const owners = [...ownWeights.keys()].filter((option) => ownWeights[option] > 0);
  return withCells(
    { ...model, ownWeights: new Float64Array(ownWeights.length) },
    owners.map((option) => [option]),
    owners.map((option) => ownWeights[option]),
  );
}
