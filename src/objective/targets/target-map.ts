import type { Disk, Field, Strategy } from '../../model/network.js';
import { BoxTree, packDisks, ROOT } from '../../geometry/box-tree.js';

/** A target that is meant to lie on the circle is covered, however its coordinates were rounded. */
export function reachOf(disk: Disk): number {
  return disk.radius * (1 + 1e-9);
}

/**
 * Where the targets lie and what they weigh. No list of each disk's targets is kept: large disks over many
 * targets would fill the memory.
 */
export class TargetMap {
  readonly weights: Float64Array;
  /** Holds the targets that a disk could cover: none when all strategies are sets. */
  readonly tree: BoxTree;
  readonly nodeWeights: Float64Array;

  constructor({ targets, strategies }: Field) {
    this.weights = Float64Array.from(targets, (target) => target.weight);
    const points = packDisks(targets.length, (target) => {
      const center = targets[target].position;
      return center && { center, radius: 0 };
    });
    const hasDisks = strategies.some((strategy) => strategy.kind === 'disk');
    const placed = hasDisks ? [...targets.keys()].filter((target) => targets[target].position) : [];
    this.tree = new BoxTree(points, placed);

    this.nodeWeights = new Float64Array(2 * this.tree.firstLeaf);
    for (const target of this.tree.items) this.nodeWeights[this.tree.leafOf[target]] += this.weights[target];
    for (let node = this.tree.firstLeaf - 1; node >= ROOT; node--) {
      this.nodeWeights[node] = this.nodeWeights[2 * node] + this.nodeWeights[2 * node + 1];
    }
  }

  targetsOf(strategy: Strategy): readonly number[] {
    if (strategy.kind === 'set') return strategy.covers;
    const { tree } = this;
    const { x, y } = strategy.center;
    const squaredReach = reachOf(strategy) ** 2;
    const found: number[] = [];
    const pending = [ROOT];
    for (let node = pending.pop(); node !== undefined; node = pending.pop()) {
      if (tree.nearest(node, x, y) > squaredReach) continue;
      if (node < tree.firstLeaf) {
        pending.push(2 * node, 2 * node + 1);
        continue;
      }
      for (let at = tree.start[node]; at < tree.end[node]; at++) {
        if (tree.distanceAt(at, x, y) <= squaredReach) found.push(tree.items[at]);
      }
    }
    return found;
  }
}
