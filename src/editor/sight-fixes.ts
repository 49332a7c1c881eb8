import { barriersOf } from '../geometry/barriers.js';
import { bearingOf, compassPointOf } from '../geometry/bearings.js';
import { distanceToSide, nearestOnSide, type Side, toleranceOf, turn } from '../geometry/sides.js';
import type { ParsedDocument } from '../language/document.js';
import { moveSensor } from '../language/edits/sensors.js';
import type { QuickFix } from '../language/edits/text-edit.js';
import { printPoint } from '../language/print/values.js';
import type { Point } from '../model/network.js';
import { areaSeenBy, deviceWith } from '../shapes/devices.js';

/** A place to stand is written to this many digits beyond the first of the radius, or more if it must be. */
const DIGITS_WITHIN_RADIUS = 3;
const MOST_EXTRA_DIGITS = 6;

/** One fix for each side, the one with the largest view first. */
export function facingFixes(
  document: ParsedDocument,
  strategy: number,
  facings: readonly number[],
): QuickFix[] {
  const { center, sensors } = deviceWith(document.field, strategy)!;
  const barriers = barriersOf(document.field);
  const viewFrom = (facing: number): number =>
    areaSeenBy(
      barriers,
      sensors.map((sensor) => ({ ...sensor, facing })),
    );
  return facings
    .map((facing) => ({ facing, view: viewFrom(facing) }))
    .sort((a, b) => b.view - a.view)
    .map(({ facing }) => ({
      title: `Hang it on the ${compassPointOf(facing)} side: facing ${facing}`,
      edits: moveSensor(document, strategy, center, facing),
      isPreferred: facings.length === 1,
    }));
}

/** Moves a sensor to the nearest ground, or else across the wall that it stands behind. */
export function enclosedSensorFixes(document: ParsedDocument, strategy: number, wall?: Side): QuickFix[] {
  const { center, radius } = deviceWith(document.field, strategy)!;
  const barriers = barriersOf(document.field);
  const edge = wall ? nearestOnSide(wall, center) : barriers.nearestGround(center, Infinity);
  if (!edge) return [];
  const isPast = (side: Side, point: Point): boolean =>
    turn(side.from, side.to, point) !== turn(side.from, side.to, center) ||
    distanceToSide(side, point) <= toleranceOf({ center, radius });
  const canSeeFrom = (point: Point): boolean =>
    (!wall || isPast(wall, point)) && barriers.outlookOf({ center: point, radius }).openings.length > 0;

  const place = roundingsOf(edge, radius).find(canSeeFrom) ?? edge;
  const facing = barriers.outlookOf({ center: place, radius }).facingToward(bearingOf(center, edge));
  const title = `Move it to ${printPoint(place)}, where it can see`;
  return [{ title, edits: moveSensor(document, strategy, place, facing), isPreferred: true }];
}

/** The points around this one that have few digits, the fewest first. */
function roundingsOf({ x, y }: Point, radius: number): Point[] {
  const fewest = Math.max(0, DIGITS_WITHIN_RADIUS - Math.floor(Math.log10(radius)));
  return Array.from({ length: MOST_EXTRA_DIGITS + 1 }, (_, extra) => 10 ** (fewest + extra)).flatMap(
    (scale) => {
      const roundings = (value: number): number[] =>
        [Math.round, Math.floor, Math.ceil].map((round) => round(value * scale) / scale);
      return roundings(x).flatMap((across) => roundings(y).map((up) => ({ x: across, y: up })));
    },
  );
}
