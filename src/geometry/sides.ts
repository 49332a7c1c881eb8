import Flatbush from 'flatbush';
import { orient2d } from 'robust-predicates';
import type { Disk, Point } from '../model/network.js';
import type { Box } from './box-tree.js';
import { isSamePoint } from './points.js';

/** A straight piece of a wall, or of the boundary of an obstacle or a region. */
export interface Side {
  readonly from: Point;
  readonly to: Point;
  /** The obstacle that it bounds, if any. */
  readonly obstacle?: number;
  readonly boundsRegion?: boolean;
}

/** A length within this share of a sensor's radius counts as none: cameras hang on walls, however rounded. */
export const TOLERANCE = 1e-9;
/** What rounding can move a point by, as a share of its coordinates. */
const ROUNDING = 8 * Number.EPSILON;

/** How far apart points that are written to coincide can come out. It grows with survey coordinates. */
export function roundingAt({ x, y }: Point): number {
  return ROUNDING * (Math.abs(x) + Math.abs(y));
}

/** The length that counts as none for a sensor. */
export function toleranceOf({ center, radius }: Disk): number {
  return TOLERANCE * radius + roundingAt(center);
}

/** Whether ground may end here: at an obstacle, or at the wall of the region. */
export function boundsGround({ obstacle, boundsRegion = false }: Side): boolean {
  return obstacle !== undefined || boundsRegion;
}

/** An index of boxes that may be empty, which a Flatbush may not. */
export class BoxIndex<Item> {
  private readonly index?: Flatbush;

  constructor(
    readonly items: readonly Item[],
    boxOf: (item: Item) => Box,
  ) {
    if (items.length === 0) return;
    this.index = new Flatbush(items.length);
    for (const item of items) {
      const { minX, minY, maxX, maxY } = boxOf(item);
      this.index.add(minX, minY, maxX, maxY);
    }
    this.index.finish();
  }

  /** The items whose boxes meet this one, in no particular order. */
  search({ minX, minY, maxX, maxY }: Box): Item[] {
    return this.index?.search(minX, minY, maxX, maxY).map((found) => this.items[found]) ?? [];
  }
}

/** The sides of a line or of a ring, without those of no length. */
export function sidesAlong(points: readonly Point[], isClosed: boolean): Side[] {
  const sides: Side[] = [];
  for (let at = isClosed ? 0 : 1; at < points.length; at++) {
    const [from, to] = [points[at === 0 ? points.length - 1 : at - 1], points[at]];
    if (!isSamePoint(from, to)) sides.push({ from, to });
  }
  return sides;
}

export function boxesMeet(a: Box, b: Box): boolean {
  return a.minX < b.maxX && b.minX < a.maxX && a.minY < b.maxY && b.minY < a.maxY;
}

export function boxOfSide({ from, to }: Side): Box {
  return {
    minX: Math.min(from.x, to.x),
    minY: Math.min(from.y, to.y),
    maxX: Math.max(from.x, to.x),
    maxY: Math.max(from.y, to.y),
  };
}

export function squareAround({ x, y }: Point, reach: number): Box {
  return { minX: x - reach, minY: y - reach, maxX: x + reach, maxY: y + reach };
}

export function widened({ minX, minY, maxX, maxY }: Box, margin: number): Box {
  return { minX: minX - margin, minY: minY - margin, maxX: maxX + margin, maxY: maxY + margin };
}

/** 1 if the point lies to the left of the line, -1 to its right, and 0 exactly on it. */
export function turn(from: Point, to: Point, point: Point): number {
  return -Math.sign(orient2d(from.x, from.y, to.x, to.y, point.x, point.y));
}

/** The point of the side that is nearest to this one. */
export function nearestOnSide({ from, to }: Side, point: Point): Point {
  const share = nearestShare(from, to, point);
  return share === 1 ? to : { x: from.x + share * (to.x - from.x), y: from.y + share * (to.y - from.y) };
}

export function distanceToSide({ from, to }: Side, point: Point): number {
  const share = nearestShare(from, to, point);
  if (share > 0 && share < 1) return distanceToLine(from, to, point);
  const end = share === 0 ? from : to;
  return Math.sqrt((end.x - point.x) ** 2 + (end.y - point.y) ** 2);
}

function distanceToLine(from: Point, to: Point, point: Point): number {
  const doubleArea = orient2d(from.x, from.y, to.x, to.y, point.x, point.y);
  return Math.abs(doubleArea) / Math.sqrt((to.x - from.x) ** 2 + (to.y - from.y) ** 2);
}

function nearestShare(from: Point, to: Point, point: Point): number {
  const dx = to.x - from.x;
  const dy = to.y - from.y;
  const share = ((point.x - from.x) * dx + (point.y - from.y) * dy) / (dx * dx + dy * dy);
  return share > 0 ? Math.min(1, share) : 0;
}

/**
 * Whether the side crosses or touches the line of sight strictly between its ends. It does not if it lies
 * along the line, or if an end of the line lies on it; all within the tolerance. An eye with a `front` stands
 * just off its point in that direction, so its line passes a side that touches from the other hand.
 */
export function blocksSight(side: Side, eye: Point, point: Point, tolerance: number, front?: Point): boolean {
  const { from, to } = side;
  const dx = point.x - eye.x;
  const dy = point.y - eye.y;
  const squaredRange = dx * dx + dy * dy;
  const margin = tolerance * Math.sqrt(squaredRange);
  const handOfFrom = signBeyond(margin, dx * (from.y - eye.y) - dy * (from.x - eye.x));
  const handOfTo = signBeyond(margin, dx * (to.y - eye.y) - dy * (to.x - eye.x));
  if (handOfFrom === handOfTo) return false;
  if (handOfFrom === -handOfTo) {
    if (turn(from, to, eye) * turn(from, to, point) >= 0) return false;
  } else {
    const touching = handOfFrom === 0 ? from : to;
    const along = dx * (touching.x - eye.x) + dy * (touching.y - eye.y);
    if (along <= 0 || along >= squaredRange) return false;
    const handOfEye = front ? signBeyond(tolerance, dx * front.y - dy * front.x) : 0;
    if (handOfEye === -(handOfFrom + handOfTo)) return false;
  }
  return distanceToSide(side, eye) > tolerance && distanceToSide(side, point) > tolerance;
}

function signBeyond(margin: number, value: number): number {
  return Math.abs(value) > margin ? Math.sign(value) : 0;
}
