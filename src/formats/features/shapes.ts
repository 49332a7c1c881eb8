import { wktToGeoJSON } from 'betterknown';
import { isRecord } from '../../model/arguments.js';
import { InputError } from '../../model/errors.js';
import type { Point } from '../../model/network.js';
import { enforceImportLimit } from '../common/limits.js';
import { excerpt } from '../common/names.js';
import { LARGEST_VALUE } from '../table/units.js';

/** An outline, and then its holes. */
export type Rings = readonly (readonly Point[])[];

/** Any geometry, sorted by dimension. Its coordinates are as the file wrote them. */
export interface Shapes {
  readonly points: Point[];
  readonly lines: (readonly Point[])[];
  readonly polygons: Rings[];
}

export const WKT_START =
  /^(SRID=(\d+);)?\s*((multi)?(point|linestring|polygon)|geometrycollection)\s*[ZM]*\s*(\(|empty)/i;

export function shapesOf(parts: Partial<Shapes> = {}): Shapes {
  return { points: [], lines: [], polygons: [], ...parts };
}

export function cornersOf({ points, lines, polygons }: Shapes): Point[] {
  return [points, lines.flat(), polygons.flat(2)].flat();
}

/** Checks a GeoJSON geometry, which may be null, as it reads it. */
export function readGeometry(geometry: unknown, line: number, shapes = shapesOf(), depth = 0): Shapes {
  if (geometry === null || geometry === undefined) return shapes;
  const fail = (): never => {
    throw new InputError('geometry', 'This geometry is not a point, a line or a polygon of numbers.', {
      line,
    });
  };
  const listOf = (value: unknown): unknown[] => (Array.isArray(value) ? value : fail());
  const pointOf = (value: unknown): Point => {
    const [x, y] = listOf(value).map((part) =>
      typeof part === 'string' && part.trim() ? Number(part) : part,
    );
    return isCoordinate(x) && isCoordinate(y) ? { x, y } : fail();
  };
  const lineOf = (value: unknown): Point[] => listOf(value).map(pointOf);

  if (!isRecord(geometry) || typeof geometry.type !== 'string') return fail();
  if (geometry.type === 'GeometryCollection') {
    enforceImportLimit('nested elements', depth, line);
    for (const part of listOf(geometry.geometries)) readGeometry(part, line, shapes, depth + 1);
    return shapes;
  }
  const type = geometry.type.toLowerCase();
  for (const part of type.startsWith('multi') ? listOf(geometry.coordinates) : [geometry.coordinates]) {
    if (part === null || listOf(part).every((value) => value === null || value === '')) continue;
    if (type.endsWith('point')) shapes.points.push(pointOf(part));
    else if (type.endsWith('linestring')) shapes.lines.push(lineOf(part));
    else if (type.endsWith('polygon')) shapes.polygons.push(listOf(part).map(lineOf));
    else fail();
  }
  return shapes;
}

function isCoordinate(value: unknown): value is number {
  return typeof value === 'number' && Math.abs(value) <= LARGEST_VALUE;
}

/** Well-known text. Its SRID is left to the caller, and heights and measures are dropped. */
export function readWkt(cell: string, line: number): Shapes {
  // PostGIS writes a height without the Z that the standard asks for.
  const flat = cell
    .replace(/^SRID=\d+;\s*/i, '')
    .replace(/(point|linestring|polygon|collection)\s*(ZM?|M)\b/gi, '$1')
    .replace(/([(,]\s*[\d.e+-]+\s+[\d.e+-]+)(\s+([\d.e+-]+|nan)){1,2}/gi, '$1');
  try {
    return readGeometry(wktToGeoJSON(flat), line);
  } catch {
    throw new InputError('geometry', `${excerpt(cell)} is not well-known text, such as POINT (8.5 47.4).`, {
      line,
    });
  }
}

/** The centroid of the outlines less their holes. Nothing if they have no area. */
export function centroidOf(polygons: readonly Rings[]): Point | undefined {
  const base = polygons[0]?.[0]?.[0];
  let [area, sumX, sumY] = [0, 0, 0];
  for (const rings of base ? polygons : []) {
    for (const [index, ring] of rings.entries()) {
      const moments = momentsOf(ring, base);
      const sign = Math.sign(moments.area) * (index === 0 ? 1 : -1);
      area += sign * moments.area;
      sumX += sign * moments.x;
      sumY += sign * moments.y;
    }
  }
  return area > 0 ? { x: base.x + sumX / area, y: base.y + sumY / area } : undefined;
}

/** The signed area and its first moments about `base`, by the shoelace formula. */
export function momentsOf(corners: readonly Point[], base: Point): Point & { area: number } {
  const ring = corners.map(({ x, y }) => ({ x: x - base.x, y: y - base.y }));
  const sums = { area: 0, x: 0, y: 0 };
  ring.forEach((from, index) => {
    const to = ring[(index + 1) % ring.length];
    const area = (from.x * to.y - to.x * from.y) / 2;
    sums.area += area;
    sums.x += (area * (from.x + to.x)) / 3;
    sums.y += (area * (from.y + to.y)) / 3;
  });
  return sums;
}
