import { distance } from '../geometry/points.js';
import { barriersOf } from '../geometry/barriers.js';
import { distanceToSide, type Side } from '../geometry/sides.js';
import type { Field, Point } from '../model/network.js';
import { cornersOf, type PlanPart } from '../model/plan-parts.js';
import type { PageEdit } from './from-page.js';
import { sidesOfPart } from './plan-index.js';
import { type Precision, roundToStep, shifted, snapToSides } from './snap.js';

/** A whole wall, obstacle or zone, or one side of the region. */
export interface PartGrip {
  readonly kind: 'part';
  readonly part: PlanPart;
  readonly side?: number;
}

/** A corner within this share of a pixel touches a side. */
const TOUCHING = 1e-6;

/** Undefined if it would not move. */
export function editForPartShift(
  field: Field,
  { part, side }: PartGrip,
  wanted: Point,
  precision: Precision,
): PageEdit | undefined {
  const shift =
    side === undefined
      ? wholeShift(field, part, wanted, precision)
      : squareShift(sidesOfPart(field, part)[side], wanted, precision.pixel);
  return shift.x === 0 && shift.y === 0 ? undefined : { kind: 'movePart', part, side, shift };
}

/** It keeps to an axis, and its ends to the walls that they touch, so that a shaky hand opens no gap. */
function wholeShift(field: Field, part: PlanPart, wanted: Point, precision: Precision): Point {
  const { pixel, reach } = precision;
  const locked = (length: number): number => (Math.abs(length) <= reach ? 0 : roundToStep(length, pixel));
  const plain = { x: locked(wanted.x), y: locked(wanted.y) };
  if (reach === 0) return plain;

  const corners = cornersOf(field, part);
  const own = new Set(corners);
  const ends = part.of === 'wall' ? [corners[0], corners[corners.length - 1]] : corners.slice(0, 4);
  const othersNear = (point: Point): Side[] =>
    barriersOf(field)
      .sidesNear(point, reach)
      .filter(({ from }) => !own.has(from));
  const snapped = ends.flatMap((end) => {
    const place = shifted(end, plain);
    const to = snapToSides(othersNear(place), place, precision);
    return to ? [shifted(to, { x: -end.x, y: -end.y })] : [];
  });
  const touches = (place: Point): boolean =>
    othersNear(place).some((side) => distanceToSide(side, place) <= TOUCHING * pixel);
  const touchingEnds = (shift: Point): number => ends.filter((end) => touches(shifted(end, shift))).length;
  return [...snapped, plain].sort((a, b) => touchingEnds(b) - touchingEnds(a))[0];
}

/** At right angles to the side, so that a rectangle stays one. */
function squareShift({ from, to }: Side, wanted: Point, pixel: number): Point {
  const length = distance(from, to);
  const normal = { x: (from.y - to.y) / length, y: (to.x - from.x) / length };
  const depth = wanted.x * normal.x + wanted.y * normal.y;
  return { x: roundToStep(depth * normal.x, pixel), y: roundToStep(depth * normal.y, pixel) };
}
