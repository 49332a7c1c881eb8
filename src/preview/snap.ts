import { distance, isSamePoint } from '../geometry/points.js';
import { distanceToSide, nearestOnSide, type Side } from '../geometry/sides.js';
import { barriersOf } from '../geometry/barriers.js';
import type { Field, Point } from '../model/network.js';

/** How finely a gesture can point. Both are lengths in the file's units. */
export interface Precision {
  readonly pixel: number;
  /** How near a wall a point must be to snap to it; 0 for no snapping. */
  readonly reach: number;
}

/** A double holds 15 digits for sure; the rest is the noise of the arithmetic. */
const SURE_DIGITS = 15;

/** To the decimal place that a step can tell, so that the file's numbers stay short. */
export function roundToStep(value: number, step: number): number {
  const exponent = Math.floor(Math.log10(step));
  return Number(`${Math.round(value / 10 ** exponent)}e${exponent}`) + 0;
}

/** Without the stray digits that arithmetic on numbers of this size leaves. */
export function tidied(value: number, size: number): number {
  return size === 0 ? value : roundToStep(value, size * 10 ** (1 - SURE_DIGITS));
}

export function shifted(point: Point, shift: Point): Point {
  const sum = (a: number, b: number): number => (b === 0 ? a : tidied(a + b, Math.abs(a) + Math.abs(b)));
  return { x: sum(point.x, shift.x), y: sum(point.y, shift.y) };
}

export function roundPoint({ x, y }: Point, pixel: number): Point {
  return { x: roundToStep(x, pixel), y: roundToStep(y, pixel) };
}

/** The nearest corner within reach, or else the nearest point on a side. Sides that end at `moving` do not count. */
export function snapToWalls(
  field: Field,
  point: Point,
  precision: Precision,
  moving?: Point,
): Point | undefined {
  if (precision.reach === 0) return undefined;
  const sides = barriersOf(field)
    .sidesNear(point, precision.reach)
    .filter(({ from, to }) => !isSamePoint(from, moving) && !isSamePoint(to, moving));
  return snapToSides(sides, point, precision);
}

/** All the sides must be within reach. */
export function snapToSides(sides: readonly Side[], point: Point, precision: Precision): Point | undefined {
  const [nearest] = sides.toSorted((a, b) => distanceToSide(a, point) - distanceToSide(b, point));
  return (
    nearestCorner(sides, point, precision.reach) ?? (nearest && pointOnSide(nearest, point, precision.pixel))
  );
}

/** The next point of a wall that is being traced: on one of its own points, on a wall, or square to its last. */
export function nextTracedPoint(
  field: Field,
  traced: readonly Point[],
  point: Point,
  precision: Precision,
): Point {
  const { pixel, reach } = precision;
  const own = traced.findLast((earlier) => distance(earlier, point) <= reach);
  // In line with the first corner too, so that a room closes square.
  const guides = [...traced.slice(-1), ...traced.slice(0, 1)];
  const aligned = (axis: 'x' | 'y'): number =>
    guides.find((guide) => Math.abs(guide[axis] - point[axis]) <= reach / 2)?.[axis] ??
    roundToStep(point[axis], pixel);
  const square = { x: aligned('x'), y: aligned('y') };
  return own ?? snapToWalls(field, square, precision) ?? snapToWalls(field, point, precision) ?? square;
}

function nearestCorner(sides: readonly Side[], point: Point, reach: number): Point | undefined {
  return sides
    .flatMap(({ from, to }) => [from, to])
    .filter((corner) => distance(corner, point) <= reach)
    .sort((a, b) => distance(a, point) - distance(b, point))
    .at(0);
}

/**
 * Rounded coordinates would fall to one side of a slanted wall, and blind a camera. So the share of the way
 * along it is rounded instead, which gives a point exactly on it in a few more digits.
 */
function pointOnSide(side: Side, point: Point, pixel: number): Point {
  const { from, to } = side;
  const nearest = nearestOnSide(side, point);
  if (from.x === to.x) return { x: from.x, y: roundToStep(nearest.y, pixel) };
  if (from.y === to.y) return { x: roundToStep(nearest.x, pixel), y: from.y };
  const length = distance(from, to);
  const share = roundToStep(distance(from, nearest) / length, pixel / length);
  const at = (axis: 'x' | 'y'): number =>
    Number((from[axis] + share * (to[axis] - from[axis])).toPrecision(SURE_DIGITS));
  return { x: at('x'), y: at('y') };
}
