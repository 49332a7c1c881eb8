import Flatbush from 'flatbush';
import { orient2d } from 'robust-predicates';
import type { Point } from '../model/network.js';
import type { Box } from './box-tree.js';
import { isSamePoint } from './points.js';

/** A straight piece of a wall, or of the boundary of an obstacle or a region. */
export interface Side {
  readonly from: Point;
  readonly to: Point;
  /** The obstacle that it bounds, if any. */
  readonly obstacle?: number;
}

/** A length within this share of a sensor's radius counts as none: cameras hang on walls, however rounded. */
export const TOLERANCE = 1e-9;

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
 * along the line, or if an end of the line lies on it; both within the tolerance.
 */
export function blocksSight(side: Side, eye: Point, point: Point, tolerance: number): boolean {
  const { from, to } = side;
  if (turn(eye, point, from) * turn(eye, point, to) > 0) return false;
  if (turn(from, to, eye) * turn(from, to, point) >= 0) return false;
  if (distanceToSide(side, eye) <= tolerance || distanceToSide(side, point) <= tolerance) return false;
  return distanceToLine(eye, point, from) > tolerance || distanceToLine(eye, point, to) > tolerance;
}
