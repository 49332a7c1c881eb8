import { distance, isSamePoint } from '../../geometry/points.js';
import type { Field, Point } from '../../model/network.js';
import { formatLength } from '../../model/units.js';
import type { Child } from '../../render/drawing/markup.js';
import type { Viewport } from '../../render/drawing/viewport.js';
import { ghostNote, ghostOfLine, ghostOfPoint } from '../../render/map/ghost.js';
import { nextTracedPoint } from '../snap.js';
import type { Aim } from './aim.js';

/** The corners after a click, and whether it ended the line: on its last corner, or closed on its first. */
export function traceTo(
  field: Field,
  corners: readonly Point[],
  { point, precision, isDoubleClick }: Aim,
): { corners: readonly Point[]; isEnded: boolean } {
  const next = nextTracedPoint(field, corners, point, precision);
  if (isDoubleClick || isSamePoint(next, corners.at(-1))) return { corners, isEnded: corners.length > 1 };
  return { corners: [...corners, next], isEnded: corners.length > 2 && isSamePoint(next, corners[0]) };
}

/** The line so far, and its next side with that side's length. */
export function sketchOfTrace(
  field: Field,
  corners: readonly Point[],
  viewport: Viewport,
  aim: Aim | undefined,
): Child {
  const next = aim && nextTracedPoint(field, corners, aim.point, aim.precision);
  const line = next ? [...corners, next] : corners;
  const last = corners.at(-1);
  const length = last && next ? distance(last, next) : 0;
  return [
    ghostOfLine(line, viewport),
    line.map((corner) => ghostOfPoint(corner, viewport)),
    length > 0 && ghostNote(formatLength(length, field)),
  ];
}
