import { ROOT, type BoxTree } from './box-tree.js';

/** Returns true to end the search. */
export type Visitor = (item: number) => boolean;

/** A changing subset of a tree's disks. A search never enters a subtree that holds no member. */
export class DiskSet {
  /** A node or a place is marked when it holds the current epoch or more, so clearing takes one step. */
  private epoch = 1;
  private readonly nodeMarks: Float64Array;
  private readonly placeMarks: Float64Array;

  constructor(private readonly tree: BoxTree) {
    this.nodeMarks = new Float64Array(2 * tree.firstLeaf);
    this.placeMarks = new Float64Array(tree.items.length);
  }

  /** A disk that is not in the tree touches nothing, and is left out. A permanent one outlasts `clear`. */
  add(disk: number, isPermanent = false): void {
    const { nodeMarks, tree } = this;
    if (!tree.has(disk) || this.has(disk)) return;
    const epoch = isPermanent ? Infinity : this.epoch;
    this.placeMarks[tree.placeOf[disk]] = epoch;
    for (let node = tree.leafOf[disk]; node >= ROOT && nodeMarks[node] < epoch; node >>= 1) {
      nodeMarks[node] = epoch;
    }
  }

  has(disk: number): boolean {
    return this.tree.has(disk) && this.placeMarks[this.tree.placeOf[disk]] >= this.epoch;
  }

  clear(): void {
    this.epoch++;
  }

  /** Visits the other members that touch a disk, the nearer ones mostly first. Says whether it was ended. */
  someTouching(disk: number, visit: Visitor): boolean {
    const { tree, nodeMarks, epoch } = this;
    if (nodeMarks[ROOT] < epoch || !tree.has(disk)) return false;
    // From the disk's own leaf outward, through the other half of each of its ancestors.
    const place = tree.placeOf[disk];
    if (this.search(tree.leafOf[disk], place, visit)) return true;
    for (let node = tree.leafOf[disk]; node > ROOT; node >>= 1) {
      if (nodeMarks[node ^ 1] >= epoch && this.search(node ^ 1, place, visit)) return true;
    }
    return false;
  }

  private search(node: number, place: number, visit: Visitor): boolean {
    const { tree, nodeMarks, epoch } = this;
    const x = tree.placed[3 * place];
    const y = tree.placed[3 * place + 1];
    const radius = tree.placed[3 * place + 2];
    if (tree.nearest(node, x, y) > radius * radius) return false;
    if (node < tree.firstLeaf) {
      const first = place < tree.start[node] ? 2 * node : 2 * node + 1;
      if (nodeMarks[first] >= epoch && this.search(first, place, visit)) return true;
      return nodeMarks[first ^ 1] >= epoch && this.search(first ^ 1, place, visit);
    }
    for (let at = tree.start[node]; at < tree.end[node]; at++) {
      if (this.placeMarks[at] < epoch || at === place) continue;
      const reach = radius + tree.placed[3 * at + 2];
      if (tree.distanceAt(at, x, y) <= reach * reach && visit(tree.items[at])) return true;
    }
    return false;
  }
}
