import type { BoxTree, Disks } from '../../geometry/box-tree.js';
import { diskAreaIn } from '../../geometry/disk-in-polygon.js';
import { DiskSet } from '../../geometry/disk-set.js';
import type { Outline } from '../../geometry/outline.js';
import { Polygon } from '../../geometry/polygon.js';
import type { Selection } from '../objective.js';

/** A gain below this share of the areas that it is the difference of is rounding noise. */
const NOISE = 1e-14;
/** Where many lines meet in a point, rounding leaves pieces below this share of the cell. They are dropped. */
const SLIVER = 1e-19;
/** Up to this many neighbors, trying every pair is quicker than searching the tree. */
const MOST_TRIED_IN_PAIRS = 24;

/**
 * The exact area that a disk adds to a union, by the cells of a power diagram.
 *
 * The radical line of two disks parts the plane so that, on each side, one of them holds all that the other
 * covers there. So a disk adds area only on its own side of every neighbor, in its cell, and the same lines
 * share out what is already covered there among the neighbors. Each term is one disk in one polygon, and
 * varies continuously: circles that touch, coincide or meet in a point need no tolerance.
 */
export class DiskSelection implements Selection {
  private readonly disks: Disks;
  private readonly members: DiskSet;
  /** All geometry is relative to this point near the candidate, which keeps the digits of large coordinates. */
  private readonly origin = { x: 0.5, y: 0.5 };
  private readonly cell = new Polygon();
  private readonly piece = new Polygon();
  private neighbors: number[] = [];
  /** The neighbors that last emptied a power cell, or at first those that cut the candidate's. */
  private recentCutters: number[] = [];

  constructor(
    tree: BoxTree,
    private readonly region?: Outline,
  ) {
    this.disks = tree.disks;
    this.members = new DiskSet(tree);
  }

  /** A fixed disk stays when the selection is cleared. */
  add(disk: number, isFixed = false): void {
    this.members.add(disk, isFixed);
  }

  clear(): void {
    this.members.clear();
  }

  gain(disk: number): number {
    if (this.members.has(disk)) return 0;
    this.startCell(disk);
    if (this.cell.size === 0) return 0;
    this.neighbors = [];
    this.recentCutters = [];
    if (this.members.someTouching(disk, (other) => this.meetNeighbor(disk, other))) return 0;

    const own = this.areaIn(this.cell, disk);
    let gain = own;
    for (const neighbor of this.neighbors) gain -= this.areaInPowerCell(neighbor, SLIVER * own);
    return gain > NOISE * Math.abs(own) ? gain : 0;
  }

  /** Sets the cell to the part of the region in the disk's bounding box. */
  private startCell(disk: number): void {
    const { origin, region, cell } = this;
    const x = this.disks.x[disk];
    const y = this.disks.y[disk];
    const radius = this.disks.radius[disk];
    origin.x = region ? Math.min(Math.max(x, region.box.minX), region.box.maxX) : x;
    origin.y = region ? Math.min(Math.max(y, region.box.minY), region.box.maxY) : y;
    // The margin keeps the box clear of the circle, so that a whole disk comes out as exactly πr².
    const reach = 1.01 * radius;
    const dx = x - origin.x;
    const dy = y - origin.y;
    const window = { minX: dx - reach, minY: dy - reach, maxX: dx + reach, maxY: dy + reach };
    if (region) region.cut(window, origin, cell);
    else cell.setToBox(window);
  }

  /** Narrows the cell by one neighbor, and says whether that leaves nothing to gain. */
  private meetNeighbor(disk: number, other: number): boolean {
    const { x, y, radius } = this.disks;
    if (this.contains(other, disk)) return true;
    this.neighbors.push(other);
    if (this.contains(disk, other) || !this.keepSideOf(this.cell, disk, other)) return false;
    if (this.recentCutters.push(other) > MOST_TRIED_IN_PAIRS) this.recentCutters.shift();
    return this.cell.liesInDisk(x[other] - this.origin.x, y[other] - this.origin.y, radius[other]);
  }

  /** The area that this neighbor covers of the candidate's cell, within its own power cell. */
  private areaInPowerCell(disk: number, sliver: number): number {
    this.piece.copy(this.cell);
    if (this.neighbors.length > MOST_TRIED_IN_PAIRS) {
      if (this.clipsToNothingInCrowd(disk, sliver)) return 0;
    } else {
      for (const other of this.neighbors) if (this.clipsToNothing(disk, other)) return 0;
    }
    return this.areaIn(this.piece, disk);
  }

  /** Move-to-front: the disk that emptied one neighbor's power cell is likely to empty the next one's too. */
  private clipsToNothingInCrowd(disk: number, sliver: number): boolean {
    const { recentCutters, piece } = this;
    const emptiesPiece = (other: number): boolean =>
      this.clipsToNothing(disk, other) || piece.boxArea() < sliver;
    const found = recentCutters.findLastIndex(emptiesPiece);
    if (found >= 0) {
      if (found < recentCutters.length - 1) recentCutters.push(recentCutters.splice(found, 1)[0]);
      return true;
    }
    return this.members.someTouching(disk, (other) => {
      if (!emptiesPiece(other)) return false;
      if (recentCutters.push(other) > MOST_TRIED_IN_PAIRS) recentCutters.shift();
      return true;
    });
  }

  private clipsToNothing(disk: number, other: number): boolean {
    const { x, y, radius } = this.disks;
    const dx = x[other] - x[disk];
    const dy = y[other] - y[disk];
    const reach = radius[disk] + radius[other];
    if (other === disk || dx * dx + dy * dy >= reach * reach) return false;
    if (dx === 0 && dy === 0 && radius[disk] === radius[other]) return other < disk;
    this.keepSideOf(this.piece, disk, other);
    return this.piece.size === 0;
  }

  /** Cuts along the radical line. Swapping the disks negates each term exactly, so both get the same line. */
  private keepSideOf(polygon: Polygon, disk: number, other: number): boolean {
    const { x, y, radius } = this.disks;
    const dx = x[other] - x[disk];
    const dy = y[other] - y[disk];
    const sumX = x[disk] - this.origin.x + (x[other] - this.origin.x);
    const sumY = y[disk] - this.origin.y + (y[other] - this.origin.y);
    const squares = (radius[disk] - radius[other]) * (radius[disk] + radius[other]);
    return polygon.clip(dx, dy, (dx * sumX + dy * sumY + squares) / 2);
  }

  private contains(outer: number, inner: number): boolean {
    const { x, y, radius } = this.disks;
    const dx = x[outer] - x[inner];
    const dy = y[outer] - y[inner];
    const room = radius[outer] - radius[inner];
    return room >= 0 && dx * dx + dy * dy <= room * room;
  }

  private areaIn(polygon: Polygon, disk: number): number {
    const { x, y, radius } = this.disks;
    return diskAreaIn(polygon, x[disk] - this.origin.x, y[disk] - this.origin.y, radius[disk]);
  }
}
