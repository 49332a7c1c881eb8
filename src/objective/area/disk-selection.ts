import type { BoxTree, Disks } from '../../geometry/box-tree.js';
import { diskAreaIn } from '../../geometry/disk-in-polygon.js';
import { DiskSet } from '../../geometry/disk-set.js';
import { Polygon } from '../../geometry/polygon.js';
import type { Selection } from '../objective.js';
import { lensArea, type LoneDisks } from './lone-disks.js';

/** A gain below this share of the areas that it is the difference of is rounding noise. */
const NOISE = 1e-14;
/** Where many lines meet in a point, rounding leaves pieces below this share of the cell. They are dropped. */
const SLIVER = 1e-19;
/** Up to this many neighbors, trying every pair is quicker than searching the tree. */
const MOST_TRIED_IN_PAIRS = 24;
/** Between disks whose sizes differ by more than this, the formula of a lens loses digits. */
const MOST_UNEVEN_LENS = 100;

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
  private candidate = 0;
  private readonly meetLens = (other: number): boolean => !this.takesOwnLens(this.candidate, other);

  constructor(
    tree: BoxTree,
    private readonly lone: LoneDisks,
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
    this.candidate = disk;
    this.neighbors = [];
    return this.members.someTouching(disk, this.meetLens) ? this.gainInCell(disk) : this.gainLessLenses(disk);
  }

  /** Whether what the other takes from the disk is a whole lens, which no neighbor so far has a part of. */
  private takesOwnLens(disk: number, other: number): boolean {
    const { radius } = this.disks;
    const ratio = radius[disk] / radius[other];
    if (!(ratio < MOST_UNEVEN_LENS && ratio * MOST_UNEVEN_LENS > 1)) return false;
    for (const neighbor of this.neighbors) if (this.touches(neighbor, other)) return false;
    if (this.contains(disk, other) || this.contains(other, disk)) return false;
    if (!this.lone.isWhole(disk) && !this.lone.isWhole(other)) return false;
    return this.neighbors.push(other) <= MOST_TRIED_IN_PAIRS;
  }

  /** In a thin field most gains are of this kind, which takes a fraction of the time of a power diagram. */
  private gainLessLenses(disk: number): number {
    const { x, y, radius } = this.disks;
    const own = this.lone.areaOf(disk);
    let gain = own;
    for (const other of this.neighbors) {
      const distance = Math.sqrt((x[other] - x[disk]) ** 2 + (y[other] - y[disk]) ** 2);
      gain -= lensArea(radius[disk], radius[other], distance);
    }
    return gain > NOISE * Math.abs(own) ? gain : 0;
  }

  private gainInCell(disk: number): number {
    this.lone.frame(disk, this.origin, this.cell);
    if (this.cell.size === 0) return 0;
    this.neighbors = [];
    this.recentCutters = [];
    if (this.members.someTouching(disk, (other) => this.meetNeighbor(disk, other))) return 0;

    const own = this.areaIn(this.cell, disk);
    let gain = own;
    for (const neighbor of this.neighbors) gain -= this.areaInPowerCell(neighbor, SLIVER * own);
    return gain > NOISE * Math.abs(own) ? gain : 0;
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
    if (other === disk || !this.touches(disk, other)) return false;
    if (x[other] === x[disk] && y[other] === y[disk] && radius[disk] === radius[other]) return other < disk;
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

  private touches(disk: number, other: number): boolean {
    const { x, y, radius } = this.disks;
    const dx = x[other] - x[disk];
    const dy = y[other] - y[disk];
    const reach = radius[disk] + radius[other];
    return dx * dx + dy * dy < reach * reach;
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
