/** List i is the part of `items` from `start[i]` up to `start[i + 1]`. */
export interface Lists {
  readonly start: Int32Array;
  readonly items: Int32Array;
}

/**
 * The optimum as a covering problem. Agents with the same strategies form a group, which takes as many of
 * its options as it has agents; that leaves no symmetry between them to search through.
 */
export interface Cover {
  /** Group g has the options from `groupStart[g]` up to `groupStart[g + 1]`. */
  readonly groupStart: Int32Array;
  readonly capacity: Int32Array;
  readonly groupOf: Int32Array;
  /** For each option, its number before any option was taken or dropped. */
  readonly ids: Int32Array;
  /** For each option, what it covers that nothing taken beside it can. */
  readonly ownWeights: Float64Array;
  /** For each cell, the options that cover it, ascending. */
  readonly cells: Lists;
  readonly weights: Float64Array;
}

export function transpose({ start, items }: Lists, count: number): Lists {
  const result = { start: new Int32Array(count + 1), items: new Int32Array(items.length) };
  for (const item of items) result.start[item + 1]++;
  for (let item = 0; item < count; item++) result.start[item + 1] += result.start[item];
  const next = result.start.slice();
  for (let list = 0; list + 1 < start.length; list++) {
    for (let at = start[list]; at < start[list + 1]; at++) result.items[next[items[at]]++] = list;
  }
  return result;
}

export function listAt({ start, items }: Lists, index: number): Int32Array {
  return items.subarray(start[index], start[index + 1]);
}

/** The weight that the options marked with 1 cover. */
export function valueOf({ ownWeights, cells, weights }: Cover, isTaken: Uint8Array): number {
  let value = 0;
  for (let option = 0; option < ownWeights.length; option++) value += isTaken[option] * ownWeights[option];
  for (let cell = 0; cell < weights.length; cell++) {
    let isCovered = 0;
    for (let at = cells.start[cell]; at < cells.start[cell + 1]; at++) isCovered |= isTaken[cells.items[at]];
    value += isCovered * weights[cell];
  }
  return value;
}

/** A solution that fills every group, with the preferred options as far as they go. */
export function filled({ groupStart, capacity }: Cover, isPreferred: Uint8Array): Uint8Array {
  const isTaken = new Uint8Array(isPreferred.length);
  capacity.forEach((places, group) => {
    for (const wanted of [1, 0]) {
      for (let option = groupStart[group]; option < groupStart[group + 1] && places > 0; option++) {
        if (isPreferred[option] === wanted) places -= isTaken[option] = 1;
      }
    }
  });
  return isTaken;
}

/** About how many numbers a cover holds, and so what one pass over it costs. */
export function sizeOf({ ids, cells, weights }: Cover): number {
  return cells.items.length + 2 * weights.length + 8 * ids.length;
}

function runningTotals(sizes: readonly number[]): Int32Array {
  const totals = new Int32Array(sizes.length + 1);
  sizes.forEach((size, index) => (totals[index + 1] = totals[index] + size));
  return totals;
}

/** The groups of a cover, from how many options each has. Options get their own numbers as ids. */
export function groupsOfSizes(sizes: readonly number[]): Pick<Cover, 'groupStart' | 'groupOf' | 'ids'> {
  const groupStart = runningTotals(sizes);
  const groupOf = new Int32Array(groupStart[sizes.length]);
  sizes.forEach((_, group) => groupOf.fill(group, groupStart[group], groupStart[group + 1]));
  return { groupStart, groupOf, ids: groupOf.map((_, option) => option) };
}

/** The lists at these indexes, in this order. */
export function selectLists(lists: Lists, indexes: readonly number[]): Lists {
  const start = runningTotals(indexes.map((index) => lists.start[index + 1] - lists.start[index]));
  const items = new Int32Array(start[indexes.length]);
  indexes.forEach((index, at) => items.set(listAt(lists, index), start[at]));
  return { start, items };
}
