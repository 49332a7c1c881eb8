import { combinationOf } from '../../../objective/overlap/table.js';
import type { CellModel } from './cell-model.js';
import { KeptCells } from './kept-cells.js';
import { keepOpenOptions, UNDECIDED, type OpenGroups, TAKEN } from './verdicts.js';

/** What is left of a model once some options are taken or dropped. */
export interface Restriction {
  readonly model: CellModel;
  /** The weight that is now sure to be covered, and so is no longer in the model. */
  readonly secured: number;
  /** For each cell before, the one that it is part of now, or -1. The next restriction overwrites it. */
  readonly cellOf: Int32Array;
}

/** `verdicts` has one for each option, and gets those that follow from them. */
export function restrict(whole: CellModel, verdicts: Uint8Array): Restriction {
  const groups = keepOpenOptions(whole, verdicts);
  const { groupStart, capacity, groupOf, formerOptions, renumbered } = groups;
  const ownWeights = new Float64Array(formerOptions.length);
  let secured = 0;
  for (let option = 0; option < verdicts.length; option++) {
    if (verdicts[option] === UNDECIDED) ownWeights[renumbered[option]] = whole.ownWeights[option];
    if (verdicts[option] === TAKEN) secured += whole.ownWeights[option];
  }

  const kept = KeptCells.emptyFor(whole);
  secured += (whole.rule ? keepGradedCells : keepPlainCells)(whole, verdicts, groups, ownWeights, kept);
  const ids = formerOptions.map((option) => whole.ids[option]);
  const { cellIds, cells, weights } = kept.copy(whole);
  const model = { groupStart, capacity, groupOf, ids, cellIds, ownWeights, cells, weights, rule: whole.rule };
  return { model, secured, cellOf: kept.cellOf };
}

/** Returns the weight that is secured. Cells that are left with the same options merge. */
function keepPlainCells(
  { cells, weights, cellIds }: CellModel,
  verdicts: Uint8Array,
  groups: OpenGroups,
  ownWeights: Float64Array,
  kept: KeptCells,
): number {
  const { capacity, groupOf, renumbered } = groups;
  const { start, items: members } = cells;
  const { items } = kept;
  let secured = 0;
  for (let cell = 0; cell < weights.length; cell++) {
    const first = kept.start[kept.count];
    let end = first;
    let seen = 0;
    // Without a test for each member, which the processor could not predict.
    for (let at = start[cell], last = start[cell + 1]; at < last && !(seen & TAKEN); at++) {
      const verdict = verdicts[members[at]];
      items[end] = renumbered[members[at]];
      end += +(verdict === UNDECIDED);
      seen |= verdict;
    }
    if (seen & TAKEN || isUnavoidable(groups, items, first, end)) {
      secured += weights[cell];
    } else if (end - first <= 1 || isExclusive(capacity, groupOf[items[first]], groupOf[items[end - 1]])) {
      for (let at = first; at < end; at++) ownWeights[items[at]] += weights[cell];
    } else {
      kept.cellOf[cell] = kept.merge(end, weights[cell], cellIds[cell]);
    }
  }
  return secured;
}

/** Returns the weight that is secured. A cell keeps the rest of its weight, and strengths are shares of that. */
function keepGradedCells(
  { cells, weights, cellIds, rule }: CellModel,
  verdicts: Uint8Array,
  { capacity, groupOf, renumbered }: OpenGroups,
  ownWeights: Float64Array,
  kept: KeptCells,
): number {
  const { start, items: members, strengths: before = kept.strengths } = cells;
  const { items, strengths } = kept;
  const { raise, strengthOver } = combinationOf(rule);
  let secured = 0;
  for (let cell = 0; cell < weights.length; cell++) {
    let level = 0;
    for (let at = start[cell]; at < start[cell + 1]; at++) {
      if (verdicts[members[at]] === TAKEN) level = raise(level, before[at]);
    }
    secured += level * weights[cell];

    const first = kept.start[kept.count];
    let end = first;
    let exclusive = true;
    for (let at = start[cell]; at < start[cell + 1]; at++) {
      const strength = verdicts[members[at]] === UNDECIDED ? strengthOver(level, before[at]) : 0;
      if (strength === 0) continue;
      items[end] = renumbered[members[at]];
      exclusive &&= end === first || isExclusive(capacity, groupOf[items[first]], groupOf[items[end]]);
      strengths[end++] = strength;
    }
    const weight = weights[cell] * (1 - level);
    if (exclusive) for (let at = first; at < end; at++) ownWeights[items[at]] += weight * strengths[at];
    else kept.cellOf[cell] = kept.add(end, weight, cellIds[cell]);
  }
  return secured;
}

/** Whether no two options of these groups can both be taken. */
function isExclusive(capacity: Int32Array, group: number, otherGroup: number): boolean {
  return group === otherGroup && capacity[group] === 1;
}

/** Whether some group has too few options outside a cell to fill its slots with those. */
function isUnavoidable(groups: OpenGroups, options: Int32Array, first: number, end: number): boolean {
  let run = 1;
  for (let at = first + 1; at < end; at++) {
    const group = groups.groupOf[options[at]];
    run = group === groups.groupOf[options[at - 1]] ? run + 1 : 1;
    if (groups.groupStart[group + 1] - groups.groupStart[group] - run < groups.capacity[group]) return true;
  }
  return false;
}
