import { ROOT, type BoxTree } from './box-tree.js';

/** Returns true to end the search. */
export type Visitor = (item: number) => boolean;

/** A changing subset of a tree's disks. A search never enters a subtree that holds no member. */
export class DiskSet {
  /** A node or a disk is marked when it holds the current epoch, so clearing takes one step. */
  private epoch = 1;
  private readonly nodeMarks: Float64Array;
  private readonly diskMarks: Float64Array;

  constructor(private readonly tree: BoxTree) {
    this.nodeMarks = new Float64Array(2 * tree.firstLeaf);
    this.diskMarks = new Float64Array(tree.leafOf.length);
  }

  add(disk: number): void {
    const { nodeMarks, epoch } = this;
    this.diskMarks[disk] = epoch;
    for (let node = this.tree.leafOf[disk]; node >= ROOT && nodeMarks[node] !== epoch; node >>= 1) {
      nodeMarks[node] = epoch;
    }
  }

  clear(): void {
    this.epoch++;
  }

  /** Visits the other members that touch a disk, the nearer ones mostly first. Says whether it was ended. */
  someTouching(disk: number, visit: Visitor): boolean {
    return this.nodeMarks[ROOT] === this.epoch && this.search(ROOT, disk, visit);
  }

  private search(node: number, disk: number, visit: Visitor): boolean {
    const { tree, nodeMarks, epoch } = this;
    if (node >= tree.firstLeaf) return this.searchLeaf(node, disk, visit);
    const { x, y, radius } = tree.disks;
    const reach = radius[disk] * radius[disk];
    const first = 2 * node + this.sideOf(disk, node);
    for (let turn = 0; turn < 2; turn++) {
      const child = first ^ turn;
      if (nodeMarks[child] !== epoch || tree.nearest(child, x[disk], y[disk]) > reach) continue;
      if (this.search(child, disk, visit)) return true;
    }
    return false;
  }

  /** Which child of a node lies toward the disk's own leaf. */
  private sideOf(disk: number, node: number): number {
    const { start, leafOf } = this.tree;
    return start[leafOf[disk]] >= start[2 * node + 1] ? 1 : 0;
  }

  private searchLeaf(leaf: number, disk: number, visit: Visitor): boolean {
    const { items, start, end, disks } = this.tree;
    const { x, y, radius } = disks;
    for (let at = start[leaf]; at < end[leaf]; at++) {
      const other = items[at];
      if (this.diskMarks[other] !== this.epoch || other === disk) continue;
      const dx = x[other] - x[disk];
      const dy = y[other] - y[disk];
      const reach = radius[other] + radius[disk];
      if (dx * dx + dy * dy <= reach * reach && visit(other)) return true;
    }
    return false;
  }
}
