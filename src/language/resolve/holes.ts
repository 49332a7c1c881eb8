import { distance, isSamePoint } from '../../geometry/points.js';
import { boxAround } from '../../geometry/outline.js';
import {
  BoxIndex,
  boxOfSide,
  distanceToSide,
  roundingAt,
  type Side,
  squareAround,
  turn,
  widened,
} from '../../geometry/sides.js';
import type { Point } from '../../model/network.js';
import { cross, liesOn, sidesOf, withoutRepeats } from './polygons.js';

export interface HoleProblem {
  /** An index into the holes. */
  readonly hole: number;
  readonly message: string;
}

/** Directed so that open ground lies to its left: the inside of a hole, or the outside of the outline. */
interface RingSide extends Side {
  /** The corner before `from`. */
  readonly before: Point;
  /** An index into the holes, or OUTLINE. */
  readonly ring: number;
}

/** The directions from `first`, counter-clockwise up to `last`. */
type Wedge = readonly [first: Point, last: Point];

const OUTLINE = -1;

/** A hole that leaves the outline or overlaps another, if any. They may touch. Each must be a simple polygon. */
export function holeProblem(
  outline: readonly Point[],
  holes: readonly (readonly Point[])[],
): HoleProblem | undefined {
  const rings = [outline, ...holes];
  const clash = clashAmong(rings) && clashAmong(welded(rings));
  if (!clash) return undefined;
  const message = clash.includes(OUTLINE)
    ? 'A hole must lie inside its obstacle.'
    : 'This hole overlaps another. Join them into one.';
  return { hole: Math.max(...clash), message };
}

function clashAmong(rings: readonly (readonly Point[])[]): number[] | undefined {
  const directed = rings.map((corners, index) => directedSides(corners, index - 1));
  return clashOnBoundary(directed.flat()) ?? clashByNesting(directed);
}

/**
 * Bends each side through the corners of other rings that lie on it but for rounding. What was written to
 * touch then touches exactly, and the tests that follow need no tolerance.
 */
function welded(rings: readonly (readonly Point[])[]): Point[][] {
  const corners = rings.flatMap((points, ring) => points.map((point) => ({ point, ring })));
  const index = new BoxIndex(corners, ({ point }) => squareAround(point, 0));
  return rings.map((points, ring) =>
    sidesOf(points).flatMap((side) => {
      const tolerance = Math.max(roundingAt(side.from), roundingAt(side.to));
      const touching = index
        .search(widened(boxOfSide(side), tolerance))
        .filter((corner) => corner.ring !== ring && distanceToSide(side, corner.point) <= tolerance)
        .map(({ point }) => point)
        .filter((point) => !isSamePoint(point, side.to))
        .sort((a, b) => distance(side.from, a) - distance(side.from, b));
      return withoutRepeats([side.from, ...touching]);
    }),
  );
}

function directedSides(corners: readonly Point[], ring: number): RingSide[] {
  const directed = isCounterClockwise(corners) === (ring === OUTLINE) ? corners.toReversed() : corners;
  const before = (index: number): Point => directed[(index || directed.length) - 1];
  return sidesOf(directed).map(({ from, to }, index) => ({ from, to, before: before(index), ring }));
}

/** By the turn at the leftmost corner, which is convex. */
function isCounterClockwise(corners: readonly Point[]): boolean {
  let first = 0;
  corners.forEach(({ x, y }, index) => {
    if (x < corners[first].x || (x === corners[first].x && y < corners[first].y)) first = index;
  });
  const [before, after] = [first + corners.length - 1, first + 1].map(
    (index) => corners[index % corners.length],
  );
  return turn(before, corners[first], after) > 0;
}

/** Two rings whose sides cross, or whose open ground overlaps where they touch. */
function clashOnBoundary(sides: readonly RingSide[]): number[] | undefined {
  const index = new BoxIndex(sides, boxOfSide);
  for (const side of sides) {
    const clashes = (other: RingSide): boolean =>
      other.ring !== side.ring && (cross(side, other) || overlapAtCorner(side, other));
    const other = index.search(boxOfSide(side)).find(clashes);
    if (other) return [side.ring, other.ring];
  }
  return undefined;
}

function overlapAtCorner({ from: corner, to, before }: RingSide, other: RingSide): boolean {
  if (!liesOn(corner, other) || isSamePoint(corner, other.to)) return false;
  const own: Wedge = [to, before];
  const others: Wedge = [other.to, isSamePoint(corner, other.from) ? other.before : other.from];
  return holdsDirection(corner, own, others[0]) || holdsDirection(corner, others, own[0]);
}

/** A wedge holds its first direction, and not its last. */
function holdsDirection(apex: Point, [first, last]: Wedge, toward: Point): boolean {
  const isAlong = (end: Point): boolean =>
    liesOn(toward, { from: apex, to: end }) || liesOn(end, { from: apex, to: toward });
  if (isAlong(first) || isAlong(last)) return isAlong(first);
  const [afterFirst, beforeLast] = [turn(apex, first, toward) > 0, turn(apex, toward, last) > 0];
  return turn(apex, first, last) > 0 ? afterFirst && beforeLast : afterFirst || beforeLast;
}

/** Once the boundaries agree, one corner tells whether a whole hole lies outside the outline or in another. */
function clashByNesting(rings: readonly (readonly RingSide[])[]): number[] | undefined {
  const [outline, ...holes] = rings.map((sides) => new BoxIndex(sides, boxOfSide));
  const boxes = new BoxIndex(holes, (hole) => boxAround(hole.items.map((side) => side.from)));
  for (const hole of holes) {
    const { from: corner, ring } = hole.items[0];
    if (locate(corner, outline) === 'outside') return [ring, OUTLINE];
    const around = boxes.search(squareAround(corner, 0)).find((other) => locate(corner, other) === 'inside');
    if (around) return [ring, around.items[0].ring];
  }
  return undefined;
}

/** By the parity of the sides that a ray to the right crosses. */
function locate(point: Point, ring: BoxIndex<RingSide>): 'inside' | 'outside' | 'boundary' {
  const sides = ring.search({ ...squareAround(point, 0), maxX: Infinity });
  if (sides.some((side) => liesOn(point, side))) return 'boundary';
  const crossed = sides.filter(
    ({ from, to }) => from.y > point.y !== to.y > point.y && turn(from, to, point) > 0 === to.y > from.y,
  );
  return crossed.length % 2 === 1 ? 'inside' : 'outside';
}
