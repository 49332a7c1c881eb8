import type { Box } from '../geometry/box-tree.js';
import { BoxIndex, boxOfSide, type Side } from '../geometry/sides.js';
import type { Point } from '../model/network.js';
import type { Trapezoid } from '../objective/area/piece-sweep.js';
import type { UnseenPiece } from './results.js';

type Axis = 'x' | 'y';

/** A node of a union-find. Only a root's figures are up to date. */
interface Piece {
  parent?: Piece;
  area: number;
  box: Box;
  at: Point;
  clearance: number;
}

/** The stretch of a vertical or horizontal line that a piece touches. */
interface Edge {
  readonly low: number;
  readonly high: number;
  readonly piece: Piece;
}

/** The edges on both sides of one line. */
interface Seam {
  readonly before: Edge[];
  readonly after: Edge[];
}

/** Joins the trapezoids of a sweep, tile by tile, into connected pieces. All is relative to one origin. */
export class UnseenPieces {
  private readonly roots = new Set<Piece>();
  private readonly walls: BoxIndex<Box>;
  private readonly borders = { x: new Map<number, Seam>(), y: new Map<number, Seam>() };
  private tile: Box = { minX: 0, minY: 0, maxX: 0, maxY: 0 };
  private slab = { left: NaN, right: NaN };
  private seam: Seam = { before: [], after: [] };
  private rightEdges: Edge[] = [];

  /** A gap no wider than the tolerance is what rounding leaves between edges that coincide. */
  constructor(
    walls: readonly Side[],
    private readonly tolerance: number,
  ) {
    // Any other wall runs between trapezoids, and never along a seam.
    const alongAxes = walls
      .map(boxOfSide)
      .filter((box) => Math.min(box.maxX - box.minX, box.maxY - box.minY) <= tolerance);
    this.walls = new BoxIndex(alongAxes, (box) => box);
  }

  startTile(tile: Box): void {
    this.startSlab(NaN, NaN);
    this.tile = tile;
  }

  /** Trapezoids must come from left to right, and within a slab from the bottom up. */
  add({ left, right, bottom, top }: Trapezoid, area: number): void {
    const { tile, tolerance } = this;
    if (right - left <= tolerance || top.height - bottom.height <= tolerance) return;
    if (left !== this.slab.left) this.startSlab(left, right);

    const [leftSide, middle, rightSide] = [left, (left + right) / 2, right].map((x) => ({
      low: bottom.heightAt(x),
      high: top.heightAt(x),
    }));
    const piece: Piece = {
      area,
      box: {
        minX: left,
        minY: Math.min(leftSide.low, middle.low, rightSide.low),
        maxX: right,
        maxY: Math.max(leftSide.high, middle.high, rightSide.high),
      },
      at: { x: (left + right) / 2, y: (middle.low + middle.high) / 2 },
      clearance: Math.min(right - left, middle.high - middle.low),
    };
    this.roots.add(piece);

    const leftSeam = left - tile.minX <= tolerance ? this.border('x', tile.minX) : this.seam;
    leftSeam.after.push({ ...leftSide, piece });
    const rightEdges = tile.maxX - right <= tolerance ? this.border('x', tile.maxX).before : this.rightEdges;
    rightEdges.push({ ...rightSide, piece });
    const across = { low: left, high: right, piece };
    if (bottom.height - tile.minY <= tolerance) this.border('y', tile.minY).after.push(across);
    if (tile.maxY - top.height <= tolerance) this.border('y', tile.maxY).before.push(across);
  }

  /** Largest first, in the plane's own coordinates. */
  finish(origin: Point): UnseenPiece[] {
    this.startSlab(NaN, NaN);
    for (const axis of ['x', 'y'] as const) {
      for (const [position, seam] of this.borders[axis]) {
        for (const edges of [seam.before, seam.after]) edges.sort((a, b) => a.low - b.low);
        this.joinAcross(seam, axis, position);
      }
    }
    const { x, y } = origin;
    const pieces = Array.from(this.roots, ({ area, at, clearance, box }) => ({
      area,
      clearance,
      at: { x: at.x + x, y: at.y + y },
      box: { minX: box.minX + x, minY: box.minY + y, maxX: box.maxX + x, maxY: box.maxY + y },
    }));
    return pieces.sort((a, b) => b.area - a.area);
  }

  private startSlab(left: number, right: number): void {
    this.joinAcross(this.seam, 'x', this.slab.left);
    const isAdjacent = left - this.slab.right <= 2 * this.tolerance;
    this.seam = { before: isAdjacent ? this.rightEdges : [], after: [] };
    this.rightEdges = [];
    this.slab = { left, right };
  }

  private border(axis: Axis, position: number): Seam {
    let seam = this.borders[axis].get(position);
    if (!seam) this.borders[axis].set(position, (seam = { before: [], after: [] }));
    return seam;
  }

  private joinAcross({ before, after }: Seam, axis: Axis, position: number): void {
    let [one, other] = [0, 0];
    while (one < before.length && other < after.length) {
      const low = Math.max(before[one].low, after[other].low);
      const high = Math.min(before[one].high, after[other].high);
      if (high - low > this.tolerance && this.hasOpening(axis, position, low, high)) {
        this.join(before[one].piece, after[other].piece);
      }
      if (before[one].high < after[other].high) one++;
      else other++;
    }
  }

  /** Whether the walls that lie along this stretch of a seam leave some of it open. */
  private hasOpening(axis: Axis, position: number, low: number, high: number): boolean {
    const { tolerance } = this;
    const [near, far] = [position - 2 * tolerance, position + 2 * tolerance];
    const isVertical = axis === 'x';
    const stretch = isVertical
      ? { minX: near, minY: low, maxX: far, maxY: high }
      : { minX: low, minY: near, maxX: high, maxY: far };
    const spans = this.walls
      .search(stretch)
      .map((box) => (isVertical ? [box.minY, box.maxY] : [box.minX, box.maxX]))
      .sort((a, b) => a[0] - b[0]);
    let closedTo = low;
    for (const [from, to] of spans) {
      if (from > closedTo + tolerance) return true;
      closedTo = Math.max(closedTo, to);
    }
    return high > closedTo + tolerance;
  }

  private join(one: Piece, other: Piece): void {
    const [root, joined] = [rootOf(one), rootOf(other)];
    if (root === joined) return;
    joined.parent = root;
    this.roots.delete(joined);
    root.area += joined.area;
    root.box = {
      minX: Math.min(root.box.minX, joined.box.minX),
      minY: Math.min(root.box.minY, joined.box.minY),
      maxX: Math.max(root.box.maxX, joined.box.maxX),
      maxY: Math.max(root.box.maxY, joined.box.maxY),
    };
    if (joined.clearance > root.clearance) [root.at, root.clearance] = [joined.at, joined.clearance];
  }
}

function rootOf(start: Piece): Piece {
  let piece = start;
  while (piece.parent) {
    // Path halving.
    piece.parent = piece.parent.parent ?? piece.parent;
    piece = piece.parent;
  }
  return piece;
}
