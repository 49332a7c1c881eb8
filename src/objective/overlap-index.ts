import type { BoxTree } from '../geometry/box-tree.js';
import { DiskSet, type Visitor } from '../geometry/disk-set.js';
import type { Strategy } from '../model/network.js';
import { listedTargetsOf } from '../shapes/table.js';

/** A growing set of strategies, searched for those that may cover something that a given one covers. */
export interface OverlapIndex {
  add(strategy: number): void;
  /** Visits each such member once, but not the strategy itself, until the visitor returns true. */
  some(strategy: number, visit: Visitor): boolean;
}

/** Finds strategies by the disks around them, and sets among themselves by their targets. */
export class SpatialOverlapIndex implements OverlapIndex {
  private readonly sensors: DiskSet;
  /** Disks around the sets, by which sets and sensors find each other. */
  private readonly hulls: DiskSet;
  private readonly setsByTarget = new Map<number, number[]>();

  /** `mayOverlap` is a closer test of two sensors whose disks touch. */
  constructor(
    private readonly strategies: readonly Strategy[],
    tree: BoxTree,
    private readonly mayOverlap?: (one: number, other: number) => boolean,
  ) {
    this.sensors = new DiskSet(tree);
    this.hulls = new DiskSet(tree);
  }

  add(strategy: number): void {
    const listed = listedTargetsOf(this.strategies[strategy]);
    if (!listed) return this.sensors.add(strategy);
    this.hulls.add(strategy);
    for (const target of listed.targets) {
      const sets = this.setsByTarget.get(target);
      if (sets) sets.push(strategy);
      else this.setsByTarget.set(target, [strategy]);
    }
  }

  some(strategy: number, visit: Visitor): boolean {
    const { mayOverlap } = this;
    const visitSensor: Visitor = mayOverlap ? (other) => mayOverlap(strategy, other) && visit(other) : visit;
    if (this.sensors.someTouching(strategy, visitSensor)) return true;
    const listed = listedTargetsOf(this.strategies[strategy]);
    if (!listed) return this.hulls.someTouching(strategy, visit);

    const visited = new Set([strategy]);
    for (const target of listed.targets) {
      for (const other of this.setsByTarget.get(target) ?? []) {
        if (visited.has(other)) continue;
        visited.add(other);
        if (visit(other)) return true;
      }
    }
    return false;
  }
}

/** Goes by the objective's own lists of overlaps. Without those, any strategy may overlap any other. */
export class ListedOverlapIndex implements OverlapIndex {
  private readonly members = new Set<number>();

  constructor(private readonly objective: { overlaps?(strategy: number): readonly number[] }) {}

  add(strategy: number): void {
    this.members.add(strategy);
  }

  some(strategy: number, visit: Visitor): boolean {
    const listed = this.objective.overlaps?.(strategy);
    for (const other of listed ? new Set(listed) : this.members) {
      if (other !== strategy && this.members.has(other) && visit(other)) return true;
    }
    return false;
  }
}
