import type { Steps } from '../../../work/steps.js';
import { rankedAt } from '../ranking.js';
import type { CellModel } from './cell-model.js';
import { lengthAt, type Lists, transpose } from './lists.js';
import { restrict } from './restrict.js';
import { DROPPED, UNDECIDED, TAKEN } from './verdicts.js';

/** Equal areas differ by this much, which is far less than an interval allows for rounding. */
const NOISE = 1e-13;
/** Another pass is made only after one that removed this share of the options. */
const WORTHWHILE = 0.002;
/** So many options are tried as a superset of each, which keeps the time linear in a crowd. */
const MOST_SUPERSETS_TRIED = 300;

export interface Presolved {
  readonly model: CellModel;
  readonly secured: number;
  /** The ids of the options that were taken. */
  readonly taken: readonly number[];
}

/** Settles all that needs no search. Each pass leaves more cells to one group, which helps the next. */
export function* presolve(model: CellModel): Steps<Presolved> {
  const taken: number[] = [];
  let secured = 0;
  let verdicts = new Uint8Array(model.ids.length);
  for (let pass = 0; ; pass++) {
    const rest = restrict(model, verdicts);
    const removed = 1 - rest.model.ids.length / model.ids.length;
    for (const [option, id] of model.ids.entries()) if (verdicts[option] === TAKEN) taken.push(id);
    model = rest.model;
    secured += rest.secured;
    if (model.ids.length === 0 || (pass > 0 && removed < WORTHWHILE)) return { model, secured, taken };
    yield;
    verdicts = new Uint8Array(model.ids.length);
    dropDominated(model, verdicts);
    if (!model.rule) yield* dropSubsets(model, verdicts);
    yield;
  }
}

/** Drops each option that adds no more, at best, than enough others of its group do at worst. */
export function dropDominated(model: CellModel, verdicts: Uint8Array): void {
  const { groupStart, capacity, ownWeights, weights } = model;
  const { start, items, strengths } = model.cells;
  const atBest = ownWeights.slice();
  for (let cell = 0; cell < weights.length; cell++) {
    for (let at = start[cell]; at < start[cell + 1]; at++) {
      atBest[items[at]] += strengths ? weights[cell] * strengths[at] : weights[cell];
    }
  }
  for (let group = 0; group < capacity.length; group++) {
    const first = groupStart[group];
    const end = groupStart[group + 1];
    const sure = rankedAt(ownWeights, first, end, capacity[group]);
    // The options that are sure of that much must stay; of several that tie, just enough to fill the group.
    let slots = capacity[group];
    for (let option = first; option < end; option++) if (ownWeights[option] > sure) slots--;
    for (let option = first; option < end; option++) {
      if (ownWeights[option] > sure || (ownWeights[option] === sure && slots-- > 0)) continue;
      const isDominated = atBest[option] - sure <= Math.min(NOISE * sure, 0.5);
      if (isDominated && verdicts[option] === UNDECIDED) verdicts[option] = DROPPED;
    }
  }
}

/** Drops each option whose cells an open one of its group covers as well. Not for cells with strengths. */
function* dropSubsets(model: CellModel, verdicts: Uint8Array): Steps {
  const { groupOf, ownWeights, cells } = model;
  const cellsOf = transpose(cells, verdicts.length);
  for (let option = 0; option < verdicts.length; option++) {
    if (verdicts[option] !== UNDECIDED || ownWeights[option] > 0 || lengthAt(cellsOf, option) === 0) continue;
    let rarest = cellsOf.items[cellsOf.start[option]];
    for (let at = cellsOf.start[option]; at < cellsOf.start[option + 1]; at++) {
      if (lengthAt(cells, cellsOf.items[at]) < lengthAt(cells, rarest)) rarest = cellsOf.items[at];
    }
    const end = Math.min(cells.start[rarest + 1], cells.start[rarest] + MOST_SUPERSETS_TRIED);
    for (let at = cells.start[rarest]; at < end && verdicts[option] === UNDECIDED; at++) {
      const other = cells.items[at];
      const isRival = other !== option && groupOf[other] === groupOf[option] && verdicts[other] === UNDECIDED;
      if (isRival && isSubset(cellsOf, option, other)) verdicts[option] = DROPPED;
    }
    yield;
  }
}

/** Both lists ascend. */
function isSubset({ start, items }: Lists, list: number, other: number): boolean {
  let there = start[other];
  for (let at = start[list]; at < start[list + 1]; at++, there++) {
    while (there < start[other + 1] && items[there] < items[at]) there++;
    if (start[other + 1] - there < start[list + 1] - at || items[there] !== items[at]) return false;
  }
  return true;
}
