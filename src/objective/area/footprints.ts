import { BoxTree, packDisks } from '../../geometry/box-tree.js';
import type { Footprint } from '../../geometry/footprint.js';
import { type PackedFootprint, packFootprint } from '../../geometry/packed-footprint.js';
import type { Barriers } from '../../geometry/barriers.js';
import type { Disk, Sensor } from '../../model/network.js';
import { footprintIn } from '../../shapes/sensor.js';

/** What each strategy sees, and a tree of disks around those footprints. */
export class Footprints {
  readonly tree: BoxTree;
  private readonly known: (PackedFootprint | undefined)[];

  /** Whole disks on open ground are their own bounds, so their footprints are traced only when asked for. */
  constructor(
    private readonly sensors: readonly Sensor[],
    private readonly barriers: Barriers,
    readonly areDisks: boolean,
  ) {
    this.known = new Array<undefined>(sensors.length).fill(undefined);
    const bounds = packDisks(sensors.length, (strategy) =>
      areDisks ? sensors[strategy] : diskAround(this.packed(strategy)),
    );
    const seeing = areDisks
      ? undefined
      : [...sensors.keys()].filter((strategy) => this.packed(strategy).edges.length > 0);
    this.tree = new BoxTree(bounds, seeing);
  }

  /** Traced anew at each call. */
  of(strategy: number): Footprint {
    return footprintIn(this.barriers, this.sensors[strategy]);
  }

  packed(strategy: number): PackedFootprint {
    return (this.known[strategy] ??= packFootprint(this.of(strategy)));
  }

  /** False only if the two share no area. It compares their boxes. */
  mayOverlap(one: number, other: number): boolean {
    const { center, box } = this.packed(one);
    const { center: otherCenter, box: otherBox } = this.packed(other);
    const dx = otherCenter.x - center.x;
    const dy = otherCenter.y - center.y;
    const overlapsInX = dx + otherBox.minX < box.maxX && dx + otherBox.maxX > box.minX;
    return overlapsInX && dy + otherBox.minY < box.maxY && dy + otherBox.maxY > box.minY;
  }
}

function diskAround({ center, radius, box }: PackedFootprint): Disk {
  const middle = { x: center.x + (box.minX + box.maxX) / 2, y: center.y + (box.minY + box.maxY) / 2 };
  const rounding = Number.EPSILON * (Math.abs(middle.x) + Math.abs(middle.y));
  const reach = Math.hypot(box.maxX - box.minX, box.maxY - box.minY) / 2 + rounding;
  return reach < radius ? { center: middle, radius: reach } : { center, radius };
}
