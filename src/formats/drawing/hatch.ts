import { distance } from '../../geometry/points.js';
import type { Point } from '../../model/network.js';
import { arcPoints, ellipsePoints, pointsAlong, polylineSides, RADIANS, sweepBetween } from './curves.js';
import type { DxfRecord } from './records.js';
import { splinePoints } from './splines.js';

const [EXTERNAL, POLYLINE, AROUND_TEXT] = [1, 2, 8];
const [LINE, ARC, ELLIPSE, SPLINE] = [1, 2, 3, 4];
const IGNORES_ISLANDS = 2;

/** The closed boundaries of a hatch, which fills between them by turns. Nothing if one cannot be read. */
export function hatchRings(hatch: DxfRecord): Point[][] | undefined {
  // The pattern and its seed points follow the boundaries, and use the same codes.
  const paths = hatch.before(75).splitAt(92);
  const external = paths.filter((path) => path.hasFlag(92, EXTERNAL));
  const ignoresIslands = hatch.number(75, 0) === IGNORES_ISLANDS && external.length > 0;
  const rings = (ignoresIslands ? external : paths)
    .filter((path) => !path.hasFlag(92, AROUND_TEXT))
    .map(ringOf);
  return rings.length > 0 && rings.every((ring) => ring !== undefined) ? rings : undefined;
}

function ringOf(path: DxfRecord): Point[] | undefined {
  if (path.hasFlag(92, POLYLINE)) return pointsAlong(polylineSides(path.splitAt(10), true));
  const ring: Point[] = [];
  for (const edge of path.splitAt(72)) {
    const points = edgePoints(edge);
    if (!points?.length) return undefined;
    // Not every program writes the edges in one direction.
    const end = ring.at(-1);
    const isBackwards = end && distance(end, points[points.length - 1]) < distance(end, points[0]);
    for (const point of isBackwards ? points.toReversed() : points) ring.push(point);
  }
  return [...ring, ...ring.slice(0, 1)];
}

function edgePoints(edge: DxfRecord): Point[] | undefined {
  const kind = edge.number(72);
  if (kind === LINE) return [edge.point(10), edge.point(11)];
  if (kind === SPLINE) return splinePoints(edge, { degree: 94, weights: 42 });
  if (kind !== ARC && kind !== ELLIPSE) return undefined;

  // A clockwise edge counts its angles clockwise too.
  const isClockwise = edge.number(73, 1) === 0;
  const [first, second] = [edge.number(50) * RADIANS, edge.number(51) * RADIANS];
  const [start, end] = isClockwise ? [-second, -first] : [first, second];
  const parameterAt = (angle: number): number =>
    Math.atan2(Math.sin(angle) / edge.number(40), Math.cos(angle));
  const points =
    kind === ARC
      ? arcPoints(edge.point(10), edge.number(40), start, sweepBetween(start, end))
      : ellipsePoints(edge, parameterAt(start), parameterAt(end));
  return isClockwise ? points.toReversed() : points;
}
