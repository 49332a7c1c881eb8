import type { Box, Disks } from '../../geometry/box-tree.js';
import { diskAreaIn, doubleSegmentArea } from '../../geometry/disk-in-polygon.js';
import { type Outline, signedArea } from '../../geometry/outline.js';
import { Polygon } from '../../geometry/polygon.js';
import type { Point } from '../../model/network.js';

/** The margin keeps a disk's box clear of its circle, so that a whole disk comes out as exactly πr². */
const BOX_MARGIN = 1.01;

/** What each disk covers of the region on its own. All selections of one objective share it. */
export class LoneDisks {
  private readonly areas: Float64Array;
  /** The region, if it is a box. */
  private readonly box?: Box;
  private readonly origin = { x: 0.5, y: 0.5 };
  private readonly window = new Polygon();

  constructor(
    private readonly disks: Disks,
    private readonly region?: Outline,
    vertices: readonly Point[] = [],
  ) {
    this.areas = new Float64Array(disks.x.length).fill(NaN);
    if (!region) return;
    const { minX, minY, maxX, maxY } = region.box;
    if (Math.abs(signedArea(vertices)) >= (maxX - minX) * (maxY - minY)) this.box = region.box;
  }

  areaOf(disk: number): number {
    if (Number.isNaN(this.areas[disk])) this.areas[disk] = this.measure(disk);
    return this.areas[disk];
  }

  /** Whether the region holds all of it. */
  isWhole(disk: number): boolean {
    const radius = this.disks.radius[disk];
    return this.areaOf(disk) === Math.PI * radius * radius;
  }

  /**
   * Sets `window` to the part of the region in the disk's bounding box. It is relative to `origin`, which is set
   * to a point near the disk, so that large coordinates keep their digits.
   */
  frame(disk: number, origin: { x: number; y: number }, window: Polygon): void {
    this.frameIn(this.isWhole(disk) ? undefined : this.region, disk, origin, window);
  }

  private measure(disk: number): number {
    const { box, origin, window } = this;
    const x = this.disks.x[disk];
    const y = this.disks.y[disk];
    const radius = this.disks.radius[disk];
    const room = box ? Math.min(x - box.minX, box.maxX - x, y - box.minY, box.maxY - y) : -Infinity;
    if (!this.region || room >= radius) return Math.PI * radius * radius;
    this.frameIn(this.region, disk, origin, window);
    return window.size === 0 ? 0 : diskAreaIn(window, x - origin.x, y - origin.y, radius);
  }

  private frameIn(
    region: Outline | undefined,
    disk: number,
    origin: { x: number; y: number },
    window: Polygon,
  ): void {
    const x = this.disks.x[disk];
    const y = this.disks.y[disk];
    origin.x = region ? Math.min(Math.max(x, region.box.minX), region.box.maxX) : x;
    origin.y = region ? Math.min(Math.max(y, region.box.minY), region.box.maxY) : y;
    const reach = BOX_MARGIN * this.disks.radius[disk];
    const dx = x - origin.x;
    const dy = y - origin.y;
    const box = { minX: dx - reach, minY: dy - reach, maxX: dx + reach, maxY: dy + reach };
    if (region) region.cut(box, origin, window);
    else window.setToBox(box);
  }
}

/** The area that two disks share, whose circles cross, and whose centres are this far apart. */
export function lensArea(radius: number, otherRadius: number, distance: number): number {
  const toChord = (distance + ((radius - otherRadius) * (radius + otherRadius)) / distance) / 2;
  const halfChord = Math.sqrt(Math.max(0, (radius - toChord) * (radius + toChord)));
  const own = doubleSegmentArea(radius, 2 * Math.atan2(halfChord, toChord));
  return (own + doubleSegmentArea(otherRadius, 2 * Math.atan2(halfChord, distance - toChord))) / 2;
}
