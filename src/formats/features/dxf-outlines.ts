import type { Point } from '../../model/network.js';
import type { DxfRecord } from './dxf-records.js';

/** An arc becomes chords of at most this many radians. */
const CHORD = Math.PI / 18;
const RADIANS = Math.PI / 180;
const [CLOSED, IN_SPACE, MESH, CONTROL_POINT] = [1, 8, 16 | 64, 16];

/** The points along an entity, where a closed one ends as it starts. Nothing for a kind that is not read. */
export function pointsAlong(entity: DxfRecord): Point[] | undefined {
  const flags = (): number => entity.number(70, 0);
  switch (entity.type) {
    case 'LINE':
      return [pointAt(entity, 10), pointAt(entity, 11)];
    case 'MLINE': {
      const points = entity.splitAt(11).map((vertex) => pointAt(vertex, 11));
      return entity.number(71, 0) & 2 ? [...points, ...points.slice(0, 1)] : points;
    }
    case 'LWPOLYLINE':
      return seenFromAbove(entity, polyline(entity.splitAt(10), flags()));
    case 'POLYLINE': {
      if (flags() & MESH) return undefined;
      const vertices = (entity.vertices ?? []).filter((vertex) => !(vertex.number(70, 0) & CONTROL_POINT));
      return flags() & IN_SPACE
        ? polyline(vertices, flags())
        : seenFromAbove(entity, polyline(vertices, flags()));
    }
    case 'CIRCLE': {
      const points = arc(pointAt(entity, 10), entity.number(40), 0, 2 * Math.PI);
      return seenFromAbove(entity, [...points.slice(0, -1), points[0]]);
    }
    case 'ARC': {
      const [start, end] = [entity.number(50), entity.number(51)];
      const sweep = (((end - start) % 360) + 360) % 360 || 360;
      return seenFromAbove(
        entity,
        arc(pointAt(entity, 10), entity.number(40), start * RADIANS, sweep * RADIANS),
      );
    }
    default:
      return undefined;
  }
}

export function pointAt(record: DxfRecord, code: number): Point {
  return { x: record.number(code), y: record.number(code + 10) };
}

/** A mirrored entity keeps its coordinates, and turns its plane over instead. */
export function isTurnedOver(entity: DxfRecord): boolean {
  return entity.number(230, 1) < 0;
}

/** Nothing for an entity whose plane is tilted. */
function seenFromAbove(entity: DxfRecord, points: Point[]): Point[] | undefined {
  if (Math.hypot(entity.number(210, 0), entity.number(220, 0)) > 1e-6) return undefined;
  return isTurnedOver(entity) ? points.map(({ x, y }) => ({ x: -x, y })) : points;
}

function polyline(vertices: readonly DxfRecord[], flags: number): Point[] {
  const path = flags & CLOSED ? [...vertices, ...vertices.slice(0, 1)] : vertices;
  return path.flatMap((vertex, index) => {
    const from = pointAt(vertex, 10);
    const bulge = vertex.number(42, 0);
    if (Math.abs(bulge) < 1e-9 || index === path.length - 1) return [from];
    return [from, ...bulgedSide(from, pointAt(path[index + 1], 10), bulge)];
  });
}

/** The points between the ends. A bulge is the tangent of a quarter of the arc's angle. */
function bulgedSide(from: Point, to: Point, bulge: number): Point[] {
  const offset = (1 / bulge - bulge) / 4;
  const center = {
    x: (from.x + to.x) / 2 - offset * (to.y - from.y),
    y: (from.y + to.y) / 2 + offset * (to.x - from.x),
  };
  const [x, y] = [from.x - center.x, from.y - center.y];
  return arc(center, Math.hypot(x, y), Math.atan2(y, x), 4 * Math.atan(bulge)).slice(1, -1);
}

function arc(center: Point, radius: number, start: number, sweep: number): Point[] {
  const chords = Math.max(1, Math.ceil(Math.abs(sweep) / CHORD - 1e-9));
  return Array.from({ length: chords + 1 }, (_, index) => {
    const angle = start + (sweep * index) / chords;
    return { x: center.x + radius * Math.cos(angle), y: center.y + radius * Math.sin(angle) };
  });
}
