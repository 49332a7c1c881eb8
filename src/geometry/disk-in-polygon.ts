import type { Polygon } from './polygon.js';

/** Sides farther than this many radii from the centre surely miss the circle, which spares their angles. */
const CLEARANCE = 1.001;

/**
 * The area that a disk and a polygon share, by Green's theorem. The path follows the polygon where that is
 * inside the disk, and its shadow on the circle where it is not. It is closed however a touching side is
 * judged, so tangents and corners on the circle need no cases of their own.
 */
export function diskAreaIn(polygon: Polygon, centerX: number, centerY: number, radius: number): number {
  if (!polygon.hasSideWithin(centerX, centerY, CLEARANCE * radius)) {
    return polygon.windsAround(centerX, centerY) ? Math.PI * radius * radius : 0;
  }
  const { points, size } = polygon;
  let doubleArea = 0;
  /** The angle swept round the centre since the path last left the disk. */
  let swept = 0;
  let hasEntered = false;
  let sweptBeforeEntry = 0;
  let entryX = 0;
  let entryY = 0;
  let exitX = 0;
  let exitY = 0;

  for (let at = 0, before = 2 * size - 2; at < 2 * size; before = at, at += 2) {
    const fromX = points[before];
    const fromY = points[before + 1];
    const dx = points[at] - fromX;
    const dy = points[at + 1] - fromY;
    const length = Math.sqrt(dx * dx + dy * dy);
    if (length === 0) continue;

    // Find the stretch of the side that is inside, as distances from the side's start.
    const unitX = dx / length;
    const unitY = dy / length;
    const foot = (centerX - fromX) * unitX + (centerY - fromY) * unitY;
    const offset = (centerY - fromY) * unitX - (centerX - fromX) * unitY;
    const halfChord = Math.sqrt(Math.max(0, (radius - offset) * (radius + offset)));
    const enter = Math.max(0, foot - halfChord);
    const leave = Math.min(length, foot + halfChord);
    if (enter >= leave) {
      swept += angleSwept(offset, -foot, length);
      continue;
    }

    // Close the arc that ends here, then follow the side.
    if (enter > 0) swept += angleSwept(offset, -foot, enter);
    const x = fromX + enter * unitX;
    const y = fromY + enter * unitY;
    if (hasEntered) {
      doubleArea += exitX * y - exitY * x + doubleSegmentArea(radius, swept);
    } else {
      hasEntered = true;
      sweptBeforeEntry = swept;
      entryX = x;
      entryY = y;
    }
    exitX = fromX + leave * unitX;
    exitY = fromY + leave * unitY;
    doubleArea += x * exitY - y * exitX;
    swept = leave < length ? angleSwept(offset, leave - foot, length - leave) : 0;
  }

  if (!hasEntered) return swept > Math.PI ? Math.PI * radius * radius : 0;
  doubleArea += exitX * entryY - exitY * entryX + doubleSegmentArea(radius, swept + sweptBeforeEntry);
  return doubleArea / 2;
}

/** The angle at the centre of a stretch that starts `along` past the point of its line nearest the centre. */
function angleSwept(offset: number, along: number, length: number): number {
  return Math.atan2(offset * length, offset * offset + along * (along + length));
}

/** Twice the signed area between an arc and its chord. */
export function doubleSegmentArea(radius: number, angle: number): number {
  if (Math.abs(angle) > 0.1) return radius * radius * (angle - Math.sin(angle));
  // The difference cancels for the flat arcs of a huge disk, so take its series.
  const square = angle * angle;
  const series = 1 - (square / 20) * (1 - (square / 42) * (1 - (square / 72) * (1 - square / 110)));
  return (radius * radius * angle * square * series) / 6;
}
