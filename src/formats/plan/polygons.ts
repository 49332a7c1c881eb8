import { difference, setPrecision, union } from 'polyclip-ts';
import { holeProblem } from '../../language/resolve/holes.js';
import { areaThrough } from '../../language/resolve/polygons.js';
import { InputError } from '../../model/errors.js';
import type { Point } from '../../model/network.js';
import { momentsOf, type Rings } from '../features/shapes.js';
import { spreadOf } from '../places/system.js';

/** The clipper can fail where many sides meet in one point. Each next try snaps points that lie farther apart. */
const PRECISIONS = [1e-18, 1e-13, 1e-9];
/** Rounding a crossing to doubles can collapse a ring of this area, in squares of its width. */
const SLIVER = 1e-9;

/** The rings without repeated points, if they are a polygon as a file may hold it. */
export function asValid(rings: Rings): Rings | undefined {
  const areas = rings.map((ring) => areaThrough('polygon', ring));
  if (areas.length === 0 || !areas.every((area) => typeof area !== 'string')) return undefined;
  const [outline, ...holes] = areas.map((area) => area.vertices);
  return holes.length > 0 && holeProblem(outline, holes) ? undefined : [outline, ...holes];
}

/** Valid polygons that cover what the outline encloses, less the holes, however the rings touch or cross. */
export function repaired([outline = [], ...holes]: Rings, line: number): Rings[] {
  if (outline.length < 3) return [];
  const cuts = holes.filter((hole) => hole.length >= 3).map((hole) => geomOf([hole]));
  return clipped(() => difference(geomOf([outline]), ...cuts), line);
}

export function merged([first, ...others]: readonly Rings[]): Rings[] {
  return clipped(() => union(geomOf(first), ...others.map(geomOf)));
}

export function geomOf(rings: Rings): [number, number][][] {
  return rings.map((ring) => ring.map(({ x, y }): [number, number] => [x, y]));
}

/** Runs an operation of the clipper, and gives valid polygons or an error. */
export function clipped(operation: () => ReturnType<typeof union>, line?: number): Rings[] {
  for (const precision of PRECISIONS) {
    const polygons = attempt(operation, precision)?.map((polygon) =>
      polygon.map((ring) => ring.map(([x, y]) => ({ x, y }))),
    );
    const valid = polygons
      ?.filter(([outline]) => !isSliver(outline))
      .map((rings) => asValid(rings.filter((ring) => !isSliver(ring))));
    if (valid?.every((rings) => rings !== undefined)) return valid;
  }
  throw new InputError(
    'geometry',
    'This polygon crosses itself in a way that cannot be mended.',
    line ? { line } : undefined,
  );
}

function attempt<Result>(operation: () => Result, precision: number): Result | undefined {
  // This also clears the points that earlier operations snapped to.
  setPrecision(precision);
  try {
    return operation();
  } catch {
    return undefined;
  }
}

function isSliver(ring: readonly Point[]): boolean {
  return Math.abs(momentsOf(ring, ring[0]).area) <= SLIVER * spreadOf(ring) ** 2;
}
