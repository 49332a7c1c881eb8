import type { Point } from '../../model/network.js';
import type { Arc } from '../features/features.js';
import { cross, placed, scaled, UP, type Point3 } from './placement.js';
import type { DxfRecord } from './records.js';

export const FULL_TURN = 2 * Math.PI;
export const RADIANS = Math.PI / 180;
/** An arc becomes chords of at most this many radians. */
const CHORD = Math.PI / 18;

/** Counter-clockwise from one angle to the other. Equal angles make a full turn. */
export function sweepBetween(start: number, end: number): number {
  const sweep = (((end - start) % FULL_TURN) + FULL_TURN) % FULL_TURN;
  return sweep < 1e-9 || sweep > FULL_TURN - 1e-9 ? FULL_TURN : sweep;
}

/** A full turn ends exactly where it starts. */
export function arcPoints(center: Point, radius: number, start: number, sweep: number): Point[] {
  const chords = Math.max(1, Math.ceil(Math.abs(sweep) / CHORD - 1e-9));
  return Array.from({ length: chords + 1 }, (_, index) => {
    const angle = index === chords && sweep === FULL_TURN ? start : start + (sweep * index) / chords;
    return { x: center.x + radius * Math.cos(angle), y: center.y + radius * Math.sin(angle) };
  });
}

/** An ellipse is the unit circle, stretched along its two axes. */
export function ellipsePoints(ellipse: DxfRecord, start: number, end: number, normal = UP): Point3[] {
  const major = ellipse.point(11);
  const minor = scaled(cross(normal, major), ellipse.number(40));
  const stretch = { axes: [major, minor, normal], origin: ellipse.point(10) } as const;
  return arcPoints({ x: 0, y: 0 }, 1, start, sweepBetween(start, end)).map((point) => placed(stretch, point));
}

/** One side of a polyline, from the vertex that describes it to the next. */
export interface PolylineSide {
  readonly vertex: DxfRecord;
  /** Both ends included. */
  readonly points: readonly Point3[];
  readonly arc?: Arc;
}

export function polylineSides(vertices: readonly DxfRecord[], isClosed: boolean): PolylineSide[] {
  const corners = vertices.map((vertex) => vertex.point(10));
  return vertices.slice(0, isClosed ? undefined : -1).map((vertex, index) => {
    const [from, to] = [corners[index], corners[(index + 1) % corners.length]];
    const bulge = vertex.number(42, 0);
    return Math.abs(bulge) < 1e-9 ? { vertex, points: [from, to] } : { vertex, ...bulged(from, to, bulge) };
  });
}

export function pointsAlong(sides: readonly PolylineSide[]): Point3[] {
  return sides.flatMap(({ points }, index) => (index === 0 ? points : points.slice(1)));
}

/** A bulge is the tangent of a quarter of the arc's angle. */
function bulged(from: Point, to: Point, bulge: number): { points: Point[]; arc: Arc } {
  const offset = (1 / bulge - bulge) / 4;
  const center = {
    x: (from.x + to.x) / 2 - offset * (to.y - from.y),
    y: (from.y + to.y) / 2 + offset * (to.x - from.x),
  };
  const [x, y] = [from.x - center.x, from.y - center.y];
  const between = arcPoints(center, Math.hypot(x, y), Math.atan2(y, x), 4 * Math.atan(bulge)).slice(1, -1);
  const points = [from, ...between, to];
  return { points, arc: { center, points } };
}
