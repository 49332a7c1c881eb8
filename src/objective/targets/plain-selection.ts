import type { Strategy } from '../../model/network.js';
import { ROOT } from '../../geometry/box-tree.js';
import { listedTargetsOf, sensorOf } from '../../shapes/table.js';
import type { Selection } from '../objective.js';
import { reachOf, type TargetMap } from './target-map.js';

/**
 * The weight that a set or a whole disk of full strength adds on open ground. A disk takes whole subtrees at
 * once, so it pays only for its rim.
 */
export class PlainSelection implements Selection {
  /** A mark counts only while it holds the current epoch, so clearing takes one step. */
  private epoch = 1;
  private readonly targetMarks: Float64Array;
  private readonly wholeNodeMarks: Float64Array;
  private readonly changedNodeMarks: Float64Array;
  /** The uncovered weight of each changed node. It is summed anew, as subtracting would lose light targets. */
  private readonly openWeights: Float64Array;

  constructor(
    private readonly strategies: readonly Strategy[],
    private readonly map: TargetMap,
  ) {
    this.targetMarks = new Float64Array(map.weights.length);
    this.wholeNodeMarks = new Float64Array(map.nodeWeights.length);
    this.changedNodeMarks = new Float64Array(map.nodeWeights.length);
    this.openWeights = new Float64Array(map.nodeWeights.length);
  }

  gain(index: number): number {
    const strategy = this.strategies[index];
    const disk = sensorOf(strategy);
    if (disk) return this.weightWithin(ROOT, disk.center.x, disk.center.y, reachOf(disk) ** 2);
    let gain = 0;
    for (const target of listedTargetsOf(strategy)?.targets ?? []) {
      if (!this.covers(target)) gain += this.map.weights[target];
    }
    return gain;
  }

  add(index: number): void {
    const strategy = this.strategies[index];
    const disk = sensorOf(strategy);
    if (disk) return this.coverWithin(ROOT, disk.center.x, disk.center.y, reachOf(disk) ** 2);
    for (const target of listedTargetsOf(strategy)?.targets ?? []) {
      if (this.covers(target)) continue;
      this.targetMarks[target] = this.epoch;
      for (let node = this.map.tree.leafOf[target]; node >= ROOT; node >>= 1) this.reweigh(node);
    }
  }

  clear(): void {
    this.epoch++;
  }

  covers(target: number): boolean {
    if (this.targetMarks[target] === this.epoch) return true;
    for (let node = this.map.tree.leafOf[target]; node >= ROOT; node >>= 1) {
      if (this.wholeNodeMarks[node] === this.epoch) return true;
    }
    return false;
  }

  private openWeight(node: number): number {
    return this.changedNodeMarks[node] === this.epoch ? this.openWeights[node] : this.map.nodeWeights[node];
  }

  private weightWithin(node: number, x: number, y: number, squaredReach: number): number {
    const { tree, weights } = this.map;
    const open = this.openWeight(node);
    if (open === 0 || tree.nearest(node, x, y) > squaredReach) return 0;
    if (tree.farthest(node, x, y) <= squaredReach) return open;
    if (node < tree.firstLeaf) {
      const first = this.weightWithin(2 * node, x, y, squaredReach);
      return first + this.weightWithin(2 * node + 1, x, y, squaredReach);
    }
    let weight = 0;
    for (let at = tree.start[node]; at < tree.end[node]; at++) {
      if (tree.distanceAt(at, x, y) > squaredReach) continue;
      if (this.targetMarks[tree.items[at]] !== this.epoch) weight += weights[tree.items[at]];
    }
    return weight;
  }

  private coverWithin(node: number, x: number, y: number, squaredReach: number): void {
    const { tree } = this.map;
    const { epoch, wholeNodeMarks } = this;
    if (wholeNodeMarks[node] === epoch || tree.nearest(node, x, y) > squaredReach) return;
    if (tree.farthest(node, x, y) <= squaredReach) {
      wholeNodeMarks[node] = epoch;
    } else if (node < tree.firstLeaf) {
      this.coverWithin(2 * node, x, y, squaredReach);
      this.coverWithin(2 * node + 1, x, y, squaredReach);
      if (wholeNodeMarks[2 * node] === epoch && wholeNodeMarks[2 * node + 1] === epoch) {
        wholeNodeMarks[node] = epoch;
      }
    } else {
      let isWhole = true;
      for (let at = tree.start[node]; at < tree.end[node]; at++) {
        const target = tree.items[at];
        if (tree.distanceAt(at, x, y) <= squaredReach) this.targetMarks[target] = epoch;
        else if (this.targetMarks[target] !== epoch) isWhole = false;
      }
      if (isWhole) wholeNodeMarks[node] = epoch;
    }
    this.reweigh(node);
  }

  private reweigh(node: number): void {
    this.openWeights[node] = this.wholeNodeMarks[node] === this.epoch ? 0 : this.sumOfParts(node);
    this.changedNodeMarks[node] = this.epoch;
  }

  private sumOfParts(node: number): number {
    const { tree, weights } = this.map;
    if (node < tree.firstLeaf) return this.openWeight(2 * node) + this.openWeight(2 * node + 1);
    let weight = 0;
    for (let at = tree.start[node]; at < tree.end[node]; at++) {
      if (this.targetMarks[tree.items[at]] !== this.epoch) weight += weights[tree.items[at]];
    }
    return weight;
  }
}
