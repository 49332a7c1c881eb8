import TinyQueue from 'tinyqueue';
import type { Disk } from '../model/network.js';
import { type Box, BoxTree, ROOT } from './box-tree.js';
import { boxOfSide, roundingAt, type Side } from './sides.js';

/** Sides in a tree of boxes. Unlike a `BoxIndex`, it can be walked front to back, for occlusion culling. */
export class SideTree {
  private readonly tree: BoxTree;

  constructor(readonly sides: readonly Side[]) {
    const [x, y, radius, halfHeight] = Array.from({ length: 4 }, () => new Float64Array(sides.length));
    sides.forEach(({ from, to }, side) => {
      x[side] = (from.x + to.x) / 2;
      y[side] = (from.y + to.y) / 2;
      // The margin outweighs the rounding of the middle, which could leave an end outside.
      const margin = roundingAt(from) + roundingAt(to);
      radius[side] = Math.abs(to.x - from.x) / 2 + margin;
      halfHeight[side] = Math.abs(to.y - from.y) / 2 + margin;
    });
    this.tree = new BoxTree({ x, y, radius, halfHeight });
  }

  /** The sides whose boxes meet this one, in no particular order. */
  search(box: Box): Side[] {
    const { tree, sides } = this;
    const found: Side[] = [];
    const pending = [ROOT];
    for (let node = pending.pop(); node !== undefined; node = pending.pop()) {
      if (!boxesTouch(tree.boxOf(node), box)) continue;
      if (node < tree.firstLeaf) {
        pending.push(2 * node, 2 * node + 1);
        continue;
      }
      for (let at = tree.start[node]; at < tree.end[node]; at++) {
        const side = sides[tree.items[at]];
        if (boxesTouch(boxOfSide(side), box)) found.push(side);
      }
    }
    return found;
  }

  /** Visits the sides in and near the disk, nearest box first. Those in a hidden box are left out. */
  walk(
    { center: { x, y }, radius }: Disk,
    isHidden: (box: Box) => boolean,
    visit: (side: Side) => void,
  ): void {
    const { tree, sides } = this;
    const pending = new TinyQueue<{ node: number; squaredDistance: number }>(
      [],
      (a, b) => a.squaredDistance - b.squaredDistance,
    );
    const offer = (node: number): void => {
      const squaredDistance = tree.nearest(node, x, y);
      if (squaredDistance <= radius * radius) pending.push({ node, squaredDistance });
    };
    offer(ROOT);
    for (let next = pending.pop(); next; next = pending.pop()) {
      const { node } = next;
      if (isHidden(tree.boxOf(node))) continue;
      if (node < tree.firstLeaf) {
        offer(2 * node);
        offer(2 * node + 1);
      } else {
        for (let at = tree.start[node]; at < tree.end[node]; at++) visit(sides[tree.items[at]]);
      }
    }
  }
}

function boxesTouch(a: Box, b: Box): boolean {
  return a.minX <= b.maxX && b.minX <= a.maxX && a.minY <= b.maxY && b.minY <= a.maxY;
}
