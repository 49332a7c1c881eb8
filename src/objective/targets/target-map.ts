import { BoxTree, packDisks, ROOT } from '../../geometry/box-tree.js';
import { toleranceOf } from '../../geometry/sides.js';
import type { Barriers } from '../../geometry/barriers.js';
import type { Disk, Field } from '../../model/network.js';
import { isSensor } from '../../shapes/table.js';

/** A target that is meant to lie on the circle is covered, however its coordinates were rounded. */
export function reachOf(disk: Disk): number {
  return disk.radius + toleranceOf(disk);
}

/** The targets that a sensor could cover, by position: none in an obstacle, and none if there is no sensor. */
export function targetTree({ targets, strategies, obstacles = [] }: Field, barriers: Barriers): BoxTree {
  const points = packDisks(targets.length, (target) => {
    const center = targets[target].position;
    return center && { center, radius: 0 };
  });
  const isOnGround = (target: number): boolean => {
    const { position } = targets[target];
    return position !== undefined && (obstacles.length === 0 || barriers.obstacleAt(position) === undefined);
  };
  return new BoxTree(points, strategies.some(isSensor) ? [...targets.keys()].filter(isOnGround) : []);
}

export function targetsWithin(tree: BoxTree, disk: Disk): number[] {
  const { x, y } = disk.center;
  const squaredReach = reachOf(disk) ** 2;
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

/** The targets' weights, summed for each node of their tree. */
export class TargetMap {
  readonly nodeWeights: Float64Array;

  constructor(
    readonly tree: BoxTree,
    readonly weights: Float64Array,
  ) {
    this.nodeWeights = new Float64Array(2 * tree.firstLeaf);
    for (const target of tree.items) this.nodeWeights[tree.leafOf[target]] += weights[target];
    for (let node = tree.firstLeaf - 1; node >= ROOT; node--) {
      this.nodeWeights[node] = this.nodeWeights[2 * node] + this.nodeWeights[2 * node + 1];
    }
  }
}
