import { difference, setPrecision, union } from 'polyclip-ts';
import { isSamePoint } from '../../geometry/points.js';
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

/** Joins lines end to end. Gives the rings that they close, and the index of each line that closes none. */
export function closedRings(lines: readonly (readonly Point[])[]): { rings: Point[][]; open: number[] } {
  const keyOf = ({ x, y }: Point): string => `${x},${y}`;
  const endingAt = new Map<string, number[]>();
  lines.forEach((line, index) => {
    for (const key of [line[0], line[line.length - 1]].map(keyOf)) {
      endingAt
        .set(key, endingAt.get(key) ?? [])
        .get(key)
        ?.push(index);
    }
  });

  const isUsed = new Uint8Array(lines.length);
  const nextFrom = (end: Point): number | undefined => {
    const waiting = endingAt.get(keyOf(end)) ?? [];
    while (waiting.length > 0 && isUsed[waiting[waiting.length - 1]]) waiting.pop();
    return waiting.at(-1);
  };
  const found: { rings: Point[][]; open: number[] } = { rings: [], open: [] };
  for (let first = 0; first < lines.length; first++) {
    if (isUsed[first]) continue;
    const ring = [lines[first][0]];
    let next: number | undefined = first;
    let isClosed = false;
    while (next !== undefined && !isClosed) {
      isUsed[next] = 1;
      const line: readonly Point[] = lines[next];
      for (const point of (isSamePoint(line[0], ring[ring.length - 1]) ? line : line.toReversed()).slice(1)) {
        ring.push(point);
      }
      isClosed = isSamePoint(ring[0], ring[ring.length - 1]);
      next = nextFrom(ring[ring.length - 1]);
    }
    if (isClosed) found.rings.push(ring);
    else found.open.push(first);
  }
  return found;
}
