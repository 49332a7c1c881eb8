// Order statistics on the part of an array from `first` up to `end`: the options of one group.

export function sumOfLargest(values: Float64Array, first: number, end: number, count: number): number {
  const least = rankedAt(values, first, end, count);
  if (count === 1) return least;
  let sum = count * least;
  for (let at = first; at < end; at++) if (values[at] > least) sum += values[at] - least;
  return sum;
}

/** The value that is `rank`-th largest, counting from 1. */
export function rankedAt(values: Float64Array, first: number, end: number, rank: number): number {
  if (rank > 2) return quickselect(values.slice(first, end), rank - 1);
  let largest = -Infinity;
  let second = -Infinity;
  for (let at = first; at < end; at++) {
    if (values[at] > largest) {
      second = largest;
      largest = values[at];
    } else if (values[at] > second) {
      second = values[at];
    }
  }
  return rank === 1 ? largest : second;
}

/** Hoare's selection of the value that would be at `index` in descending order. It reorders the values. */
function quickselect(values: Float64Array, index: number): number {
  for (let low = 0, high = values.length - 1; low < high;) {
    const pivot = values[index];
    let left = low;
    let right = high;
    while (left <= right) {
      while (values[left] > pivot) left++;
      while (values[right] < pivot) right--;
      if (left > right) break;
      const moved = values[left];
      values[left++] = values[right];
      values[right--] = moved;
    }
    if (right < index) low = left;
    if (index < left) high = right;
  }
  return values[index];
}
