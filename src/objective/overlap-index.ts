import type { Disk, Field, Strategy } from '../model/network.js';
import { BoxTree, packDisks } from '../geometry/box-tree.js';
import { DiskSet, type Visitor } from '../geometry/disk-set.js';
import { boxAround } from '../geometry/outline.js';
import { reachOf } from './targets/target-map.js';

/** A growing set of strategies, searched for those that may cover something that a given one covers. */
export class OverlapIndex {
  private readonly disks: DiskSet;
  /** Disks around the sets, by which sets and disks find each other. */
  private readonly hulls: DiskSet;
  private readonly setsByTarget = new Map<number, number[]>();

  constructor(
    private readonly field: Field,
    tree: BoxTree,
  ) {
    this.disks = new DiskSet(tree);
    this.hulls = new DiskSet(tree);
  }

  add(index: number): void {
    const strategy = this.field.strategies[index];
    if (strategy.kind !== 'set') return this.disks.add(index);
    this.hulls.add(index);
    for (const target of strategy.covers) {
      const sets = this.setsByTarget.get(target);
      if (sets) sets.push(index);
      else this.setsByTarget.set(target, [index]);
    }
  }

  /** Visits each such member once, until the visitor returns true. */
  some(index: number, visit: Visitor): boolean {
    const strategy = this.field.strategies[index];
    if (this.disks.someTouching(index, visit)) return true;
    if (strategy.kind !== 'set') return this.hulls.someTouching(index, visit);
    const visited = new Set([index]);
    for (const target of strategy.covers) {
      for (const other of this.setsByTarget.get(target) ?? []) {
        if (visited.has(other)) continue;
        visited.add(other);
        if (visit(other)) return true;
      }
    }
    return false;
  }
}

/** A tree of disks, each of which holds all the placed targets that its strategy covers. */
export function reachTree(field: Field): BoxTree {
  const reaches = field.strategies.map((strategy) => diskAround(strategy, field));
  const placed = [...reaches.keys()].filter((strategy) => reaches[strategy]);
  return new BoxTree(
    packDisks(reaches.length, (strategy) => reaches[strategy]),
    placed,
  );
}

function diskAround(strategy: Strategy, { targets }: Field): Disk | undefined {
  // Twice the tolerance of covering, to outweigh the rounding of the search itself.
  const widened = (disk: Disk): Disk => ({ center: disk.center, radius: 2 * reachOf(disk) - disk.radius });
  if (strategy.kind !== 'set') return widened(strategy);
  const points = strategy.covers.map((target) => targets[target].position).filter((point) => !!point);
  if (points.length === 0) return undefined;
  const { minX, minY, maxX, maxY } = boxAround(points);
  const center = { x: (minX + maxX) / 2, y: (minY + maxY) / 2 };
  const radius = points.reduce((most, { x, y }) => Math.max(most, Math.hypot(x - center.x, y - center.y)), 0);
  return widened({ center, radius });
}
