import type { Barriers } from '../../geometry/barriers.js';
import { distance } from '../../geometry/points.js';
import { distanceToSide, nearestOnSide, turn, type Side } from '../../geometry/sides.js';
import type { Point } from '../../model/network.js';

/** The sine of the largest angle between two faces of one wall. */
const PARALLEL = 0.05;

export function middleOf({ from, to }: Side): Point {
  return { x: (from.x + to.x) / 2, y: (from.y + to.y) / 2 };
}

/** The lines of walls that pass beside a point, and do not end before it. */
export function linesBeside(barriers: Barriers, point: Point, reach: number): Side[] {
  return barriers.sidesNear(point, reach).filter((side) => {
    const foot = nearestOnSide(side, point);
    return side.obstacle === undefined && distance(foot, side.from) > 0 && distance(foot, side.to) > 0;
  });
}

export function areParallel(a: Side, b: Side): boolean {
  const cross = (a.to.x - a.from.x) * (b.to.y - b.from.y) - (a.to.y - a.from.y) * (b.to.x - b.from.x);
  return Math.abs(cross) <= PARALLEL * distance(a.from, a.to) * distance(b.from, b.to);
}

/** Whether the point lies between the two faces of a wall that is drawn as two lines. */
export function isBetweenFaces(barriers: Barriers, point: Point, thickness: number): boolean {
  const lines = linesBeside(barriers, point, thickness);
  const sideOf = ({ from, to }: Side, other: Point): number => turn(from, to, other);
  return lines.some((first) =>
    lines.some(
      (second) =>
        areParallel(first, second) &&
        distanceToSide(first, point) + distanceToSide(second, point) <= thickness &&
        distanceToSide(first, nearestOnSide(second, point)) > distanceToSide(first, point) * 1.000001 &&
        sideOf(first, point) * sideOf(first, nearestOnSide(second, point)) > 0,
    ),
  );
}

/** Whether another line runs along this one, as the far face of its wall. */
export function hasOtherFace(barriers: Barriers, side: Side, thickness: number): boolean {
  const middle = middleOf(side);
  return linesBeside(barriers, middle, thickness).some(
    (other) => areParallel(side, other) && distanceToSide(other, middle) > thickness / 100,
  );
}
