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

/** The corners of sides that are shorter than this many pixels are too dense to aim at. */
const SHORTEST_GRIPPED_SIDE = 12;
/** A double holds 15 digits for sure; the rest is the noise of the arithmetic. */
const SURE_DIGITS = 15;

/** To the decimal place that a step can tell, so that the file's numbers stay short. */
export function roundToStep(value: number, step: number): number {
  const exponent = Math.floor(Math.log10(step));
  return Number(`${Math.round(value / 10 ** exponent)}e${exponent}`) + 0;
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
  const [nearest] = sides.sort((a, b) => distanceToSide(a, point) - distanceToSide(b, point));
  return (
    nearestCorner(sides, point, precision.reach) ?? (nearest && pointOnSide(nearest, point, precision.pixel))
  );
}

/** The corner that a press here would take hold of. */
export function cornerAt(field: Field, point: Point, { pixel, reach }: Precision): Point | undefined {
  const sides = barriersOf(field)
    .sidesNear(point, reach)
    .filter(({ from, to }) => distance(from, to) >= SHORTEST_GRIPPED_SIDE * pixel);
  return nearestCorner(sides, point, reach);
}

/** The wall that a click here would select, and its corner if one is within reach. */
export function wallAt(
  field: Field,
  point: Point,
  reach: number,
): { index: number; corner?: number } | undefined {
  const [side] = barriersOf(field)
    .sidesNear(point, reach)
    .sort((a, b) => distanceToSide(a, point) - distanceToSide(b, point));
  const index = side ? (field.walls?.findIndex(({ points }) => points.includes(side.from)) ?? -1) : -1;
  if (index < 0) return undefined;
  const corner = nearestCorner([side], point, reach);
  return { index, corner: corner && field.walls?.[index].points.indexOf(corner) };
}

/** The next point of a wall that is being traced: on one of its own points, on a wall, or square to its last. */
export function nextTracedPoint(
  field: Field,
  traced: readonly Point[],
  point: Point,
  precision: Precision,
): Point {
  const { pixel, reach } = precision;
  const last = traced.at(-1);
  const own = traced.findLast((earlier) => distance(earlier, point) <= reach);
  const aligned = (axis: 'x' | 'y'): number =>
    last && Math.abs(last[axis] - point[axis]) <= reach / 2 ? last[axis] : roundToStep(point[axis], pixel);
  return own ?? snapToWalls(field, point, precision) ?? { x: aligned('x'), y: aligned('y') };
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
