import type { Cover } from './cover.js';

export const OPEN = 0;
export const TAKEN = 1;
export const DROPPED = 2;

/** What is left of a cover once some options are taken or dropped. */
export interface Restriction {
  readonly cover: Cover;
  /** The weight that is now sure to be covered, and so is no longer in the cover. */
  readonly secured: number;
  /** The ids of the options that were taken. */
  readonly taken: readonly number[];
  /** For each option and each cell that is left, its number before. */
  readonly formerOptions: Int32Array;
  readonly formerCells: Int32Array;
}

/** `verdicts` holds one of the three constants for each option, and gets those that follow from them. */
export function restrict(whole: Cover, verdicts: Uint8Array): Restriction {
  const { formerOptions, renumbered, ...groups } = keepOpenOptions(whole, verdicts);
  const ids = formerOptions.map((option) => whole.ids[option]);
  const ownWeights = new Float64Array(ids.length);
  const taken: number[] = [];
  let secured = 0;
  for (let option = 0; option < verdicts.length; option++) {
    if (verdicts[option] === OPEN) ownWeights[renumbered[option]] = whole.ownWeights[option];
    if (verdicts[option] !== TAKEN) continue;
    secured += whole.ownWeights[option];
    taken.push(whole.ids[option]);
  }

  const { capacity, groupOf } = groups;
  const start = new Int32Array(whole.weights.length + 1);
  const items = new Int32Array(whole.cells.items.length);
  const formerCells = new Int32Array(whole.weights.length);
  const weights = new Float64Array(whole.weights.length);
  let count = 0;
  for (let cell = 0; cell < whole.weights.length; cell++) {
    const weight = whole.weights[cell];
    const first = start[count];
    let end = first;
    let isCovered = false;
    for (let at = whole.cells.start[cell]; at < whole.cells.start[cell + 1] && !isCovered; at++) {
      const option = whole.cells.items[at];
      if (verdicts[option] === OPEN) items[end++] = renumbered[option];
      isCovered = verdicts[option] === TAKEN;
    }
    if (isCovered || isUnavoidable(groups, items, first, end)) {
      secured += weight;
    } else if (end - first <= 1 || isExclusive(capacity, groupOf[items[first]], groupOf[items[end - 1]])) {
      for (let at = first; at < end; at++) ownWeights[items[at]] += weight;
    } else {
      weights[count] = weight;
      formerCells[count] = cell;
      start[++count] = end;
    }
  }

  const cells = { start: start.subarray(0, count + 1), items: items.subarray(0, start[count]) };
  const cover = { ...groups, ids, ownWeights, cells, weights: weights.subarray(0, count) };
  return { cover, secured, taken, formerOptions, formerCells: formerCells.subarray(0, count) };
}

type Groups = Pick<Cover, 'groupStart' | 'capacity' | 'groupOf'>;

/** Whether at most one of a cell's options can be taken, given the groups of its first and last. */
function isExclusive(capacity: Int32Array, firstGroup: number, lastGroup: number): boolean {
  return firstGroup === lastGroup && capacity[firstGroup] === 1;
}

/** Whether some group has too few options outside a cell to fill its places with those. */
function isUnavoidable(groups: Groups, options: Int32Array, first: number, end: number): boolean {
  let run = 1;
  for (let at = first + 1; at < end; at++) {
    const group = groups.groupOf[options[at]];
    run = group === groups.groupOf[options[at - 1]] ? run + 1 : 1;
    if (groups.groupStart[group + 1] - groups.groupStart[group] - run < groups.capacity[group]) return true;
  }
  return false;
}

function keepOpenOptions(
  whole: Cover,
  verdicts: Uint8Array,
): Groups & { formerOptions: Int32Array; renumbered: Int32Array } {
  const groupStart = new Int32Array(whole.groupStart.length);
  const capacity = new Int32Array(whole.capacity.length);
  const groupOf = new Int32Array(verdicts.length);
  const formerOptions = new Int32Array(verdicts.length);
  const renumbered = new Int32Array(verdicts.length);
  let groups = 0;
  let options = 0;
  for (let group = 0; group < whole.capacity.length; group++) {
    const places = settleGroup(whole, group, verdicts);
    if (places === 0) continue;
    for (let option = whole.groupStart[group]; option < whole.groupStart[group + 1]; option++) {
      if (verdicts[option] !== OPEN) continue;
      groupOf[options] = groups;
      formerOptions[options] = option;
      renumbered[option] = options++;
    }
    capacity[groups] = places;
    groupStart[++groups] = options;
  }
  return {
    groupStart: groupStart.subarray(0, groups + 1),
    capacity: capacity.subarray(0, groups),
    groupOf: groupOf.subarray(0, options),
    formerOptions: formerOptions.subarray(0, options),
    renumbered,
  };
}

/** Closes a group that is full or has no choice left. Returns its free places. */
function settleGroup({ groupStart, capacity }: Cover, group: number, verdicts: Uint8Array): number {
  let places = capacity[group];
  let open = 0;
  for (let option = groupStart[group]; option < groupStart[group + 1]; option++) {
    if (verdicts[option] === TAKEN) places--;
    if (verdicts[option] === OPEN) open++;
  }
  if (places > 0 && open > places) return places;
  for (let option = groupStart[group]; option < groupStart[group + 1]; option++) {
    if (verdicts[option] === OPEN) verdicts[option] = places > 0 ? TAKEN : DROPPED;
  }
  return 0;
}
