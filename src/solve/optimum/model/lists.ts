/** Compressed sparse rows: list i is the part of `items` from `start[i]` up to `start[i + 1]`. */
export interface Lists {
  readonly start: Int32Array;
  readonly items: Int32Array;
  /** If present, one for each of `items`. */
  readonly strengths?: Float64Array;
}

export function listAt({ start, items }: Lists, index: number): Int32Array {
  return items.subarray(start[index], start[index + 1]);
}

export function lengthAt({ start }: Lists, index: number): number {
  return start[index + 1] - start[index];
}

/** For each of `count` items, the lists that hold it, ascending. */
export function transpose({ start, items, strengths }: Lists, count: number): Lists {
  const result = {
    start: new Int32Array(count + 1),
    items: new Int32Array(items.length),
    strengths: strengths && new Float64Array(items.length),
  };
  for (let at = 0; at < items.length; at++) result.start[items[at] + 1]++;
  for (let item = 0; item < count; item++) result.start[item + 1] += result.start[item];
  const next = result.start.slice();
  for (let list = 0; list + 1 < start.length; list++) {
    for (let at = start[list]; at < start[list + 1]; at++) {
      const to = next[items[at]]++;
      result.items[to] = list;
      if (strengths && result.strengths) result.strengths[to] = strengths[at];
    }
  }
  return result;
}

export function runningTotals(sizes: readonly number[]): Int32Array {
  const totals = new Int32Array(sizes.length + 1);
  sizes.forEach((size, index) => (totals[index + 1] = totals[index] + size));
  return totals;
}

/** The lists at these indexes, in this order. */
export function selectLists(lists: Lists, indexes: readonly number[]): Lists {
  const start = runningTotals(indexes.map((index) => lengthAt(lists, index)));
  const items = new Int32Array(start[indexes.length]);
  const strengths = lists.strengths && new Float64Array(items.length);
  indexes.forEach((index, at) => {
    items.set(listAt(lists, index), start[at]);
    if (!lists.strengths) return;
    strengths?.set(lists.strengths.subarray(lists.start[index], lists.start[index + 1]), start[at]);
  });
  return { start, items, strengths };
}

/** 0, 1, 2 and so on. */
export function countingUp(length: number): Int32Array {
  const numbers = new Int32Array(length);
  for (let index = 0; index < length; index++) numbers[index] = index;
  return numbers;
}

/** Both lists ascend. */
export function areDisjoint({ start, items }: Lists, list: number, other: number): boolean {
  let left = start[list];
  let right = start[other];
  while (left < start[list + 1] && right < start[other + 1]) {
    if (items[left] === items[right]) return false;
    if (items[left] < items[right]) left++;
    else right++;
  }
  return true;
}

/** Visits the items of just one of two ascending lists, with -1 for those of the first and 1 for the second's. */
export function forEachDifference(
  { start, items }: Lists,
  list: number,
  other: number,
  visit: (item: number, change: number) => void,
): void {
  let left = start[list];
  let right = start[other];
  while (left < start[list + 1] && right < start[other + 1]) {
    if (items[left] < items[right]) {
      visit(items[left++], -1);
    } else if (items[left] > items[right]) {
      visit(items[right++], 1);
    } else {
      left++;
      right++;
    }
  }
  while (left < start[list + 1]) visit(items[left++], -1);
  while (right < start[other + 1]) visit(items[right++], 1);
}
