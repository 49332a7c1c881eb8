import type { Disk } from '../model/network.js';

export interface Box {
  readonly minX: number;
  readonly minY: number;
  readonly maxX: number;
  readonly maxY: number;
}

/** Disks as columns, for the inner loops. A point is a disk of radius 0. */
export interface Disks {
  readonly x: Float64Array;
  readonly y: Float64Array;
  readonly radius: Float64Array;
  /** If present, each stands for a box that reaches its radius to the sides, and this far up and down. */
  readonly halfHeight?: Float64Array;
}

export function packDisks(count: number, diskAt: (index: number) => Disk | undefined): Disks {
  const [x, y, radius] = [new Float64Array(count), new Float64Array(count), new Float64Array(count)];
  for (let index = 0; index < count; index++) {
    const disk = diskAt(index);
    if (!disk) continue;
    x[index] = disk.center.x;
    y[index] = disk.center.y;
    radius[index] = disk.radius;
  }
  return { x, y, radius };
}

export const ROOT = 1;
const LEAF_SIZE = 8;

/**
 * A balanced tree of bounding boxes; the children of node n are 2n and 2n + 1. Its users keep a mark or a
 * sum for each node and skip whole subtrees by it, which the closed nodes of flatbush do not allow.
 */
export class BoxTree {
  readonly firstLeaf: number;
  /** The items of a node are those of `items` from its `start` up to its `end`. */
  readonly items: Int32Array;
  readonly start: Int32Array;
  readonly end: Int32Array;
  /** For each item, its leaf; 0 if it is not in the tree. */
  readonly leafOf: Int32Array;
  /** For each item in the tree, where it stands in `items`. */
  readonly placeOf: Int32Array;
  /** x, y and radius of each of `items` in turn, so that a leaf lies together in memory. */
  readonly placed: Float64Array;
  private readonly boxes: Float64Array;

  /** Without `items`, the tree holds all the disks. */
  constructor(
    readonly disks: Disks,
    items?: readonly number[],
  ) {
    this.items = items ? Int32Array.from(items) : new Int32Array(disks.x.length).map((_, index) => index);
    this.firstLeaf = 2 ** Math.ceil(Math.log2(Math.max(1, this.items.length / LEAF_SIZE)));
    this.start = new Int32Array(2 * this.firstLeaf);
    this.end = new Int32Array(2 * this.firstLeaf);
    this.leafOf = new Int32Array(disks.x.length);
    this.placeOf = new Int32Array(disks.x.length);
    this.placed = new Float64Array(3 * this.items.length);
    this.boxes = new Float64Array(8 * this.firstLeaf);
    this.end[ROOT] = this.items.length;
    for (let node = ROOT; node < 2 * this.firstLeaf; node++) this.build(node);
  }

  has(item: number): boolean {
    return this.leafOf[item] !== 0;
  }

  boxOf(node: number): Box {
    const { boxes } = this;
    return {
      minX: boxes[4 * node],
      minY: boxes[4 * node + 1],
      maxX: boxes[4 * node + 2],
      maxY: boxes[4 * node + 3],
    };
  }

  /** The squared distance from a point to the centre of the item at a place. */
  distanceAt(place: number, x: number, y: number): number {
    const dx = this.placed[3 * place] - x;
    const dy = this.placed[3 * place + 1] - y;
    return dx * dx + dy * dy;
  }

  /** The squared distance from a point to the nearest point of a node's box. */
  nearest(node: number, x: number, y: number): number {
    const { boxes } = this;
    const dx = gapTo(x, boxes[4 * node], boxes[4 * node + 2]);
    const dy = gapTo(y, boxes[4 * node + 1], boxes[4 * node + 3]);
    return dx * dx + dy * dy;
  }

  /** The squared distance from a point to the farthest corner of a node's box. */
  farthest(node: number, x: number, y: number): number {
    const { boxes } = this;
    const dx = Math.max(x - boxes[4 * node], boxes[4 * node + 2] - x);
    const dy = Math.max(y - boxes[4 * node + 1], boxes[4 * node + 3] - y);
    return dx * dx + dy * dy;
  }

  private build(node: number): void {
    const { items, boxes, disks } = this;
    const start = this.start[node];
    const end = this.end[node];
    this.enclose(node);
    if (node >= this.firstLeaf) {
      for (let at = start; at < end; at++) this.settle(at, node);
      return;
    }
    const isWide = boxes[4 * node + 2] - boxes[4 * node] > boxes[4 * node + 3] - boxes[4 * node + 1];
    const middle = (start + end) >> 1;
    partition(items, isWide ? disks.x : disks.y, start, middle, end - 1);
    this.start[2 * node] = start;
    this.end[2 * node] = this.start[2 * node + 1] = middle;
    this.end[2 * node + 1] = end;
  }

  private settle(place: number, leaf: number): void {
    const item = this.items[place];
    this.leafOf[item] = leaf;
    this.placeOf[item] = place;
    this.placed[3 * place] = this.disks.x[item];
    this.placed[3 * place + 1] = this.disks.y[item];
    this.placed[3 * place + 2] = this.disks.radius[item];
  }

  private enclose(node: number): void {
    const { x, y, radius, halfHeight = radius } = this.disks;
    let minX = Infinity;
    let minY = Infinity;
    let maxX = -Infinity;
    let maxY = -Infinity;
    for (let at = this.start[node]; at < this.end[node]; at++) {
      const item = this.items[at];
      if (x[item] - radius[item] < minX) minX = x[item] - radius[item];
      if (y[item] - halfHeight[item] < minY) minY = y[item] - halfHeight[item];
      if (x[item] + radius[item] > maxX) maxX = x[item] + radius[item];
      if (y[item] + halfHeight[item] > maxY) maxY = y[item] + halfHeight[item];
    }
    this.boxes[4 * node] = minX;
    this.boxes[4 * node + 1] = minY;
    this.boxes[4 * node + 2] = maxX;
    this.boxes[4 * node + 3] = maxY;
  }
}

function gapTo(value: number, low: number, high: number): number {
  if (value < low) return low - value;
  return value > high ? value - high : 0;
}

/** Hoare's selection: no item before `middle` is left with a larger key than one from `middle` on. */
function partition(items: Int32Array, keys: Float64Array, first: number, middle: number, last: number): void {
  while (first < last) {
    // An off-centre pivot, as points that go round a ring have their extreme in the centre.
    const pivot = keys[items[first + Math.floor((last - first) * 0.382)]];
    let low = first;
    let high = last;
    while (low <= high) {
      while (keys[items[low]] < pivot) low++;
      while (keys[items[high]] > pivot) high--;
      if (low > high) break;
      const item = items[low];
      items[low++] = items[high];
      items[high--] = item;
    }
    if (high < middle) first = low;
    if (middle < low) last = high;
  }
}
