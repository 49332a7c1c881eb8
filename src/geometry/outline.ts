import type { Point } from '../model/network.js';
import { ROOT, type Box } from './box-tree.js';
import type { Polygon } from './polygon.js';

/** A run of sides this short is not worth a test of its own. */
const SHORT_RUN = 8;

export function boxAround(points: readonly Point[]): Box {
  const box = { minX: Infinity, minY: Infinity, maxX: -Infinity, maxY: -Infinity };
  for (const { x, y } of points) {
    box.minX = Math.min(box.minX, x);
    box.minY = Math.min(box.minY, y);
    box.maxX = Math.max(box.maxX, x);
    box.maxY = Math.max(box.maxY, y);
  }
  return box;
}

/** Positive for a counter-clockwise polygon. */
export function signedArea(vertices: readonly Point[]): number {
  const origin = vertices[0];
  let doubleArea = 0;
  for (let index = 2; index < vertices.length; index++) {
    const [from, to] = [vertices[index - 1], vertices[index]];
    doubleArea += (from.x - origin.x) * (to.y - origin.y) - (from.y - origin.y) * (to.x - origin.x);
  }
  return doubleArea / 2;
}

/** A region's boundary, from which a small window is cut without reading the sides that are far from it. */
export class Outline {
  readonly box: Box;
  /** Counter-clockwise, with the first vertex again at the end. */
  private readonly ring: readonly Point[];
  /** The boxes of runs of sides: the whole ring at the root, and the halves of run n at 2n and 2n + 1. */
  private readonly runs: Box[] = [];

  constructor(vertices: readonly Point[]) {
    const ring = signedArea(vertices) < 0 ? vertices.toReversed() : vertices;
    this.ring = [...ring, ring[0]];
    this.box = this.measure(ROOT, 0, vertices.length);
  }

  /** Sets `polygon` to the region's part in a window. Both are relative to the origin given. */
  cut(window: Box, origin: Point, polygon: Polygon): void {
    polygon.size = 0;
    this.trace(ROOT, 0, this.ring.length - 1, window, origin, polygon);
    polygon.clipToBox(window);
  }

  /** A point on the boundary may count either way. */
  contains(point: Point): boolean {
    return this.crossings(ROOT, 0, this.ring.length - 1, point) % 2 === 1;
  }

  /** How many sides of the run a ray from the point to the right crosses. */
  private crossings(run: number, first: number, last: number, point: Point): number {
    const { x, y } = point;
    const box = this.runs[run];
    if (box.minY > y || box.maxY <= y || box.maxX < x) return 0;
    if (last - first > SHORT_RUN) {
      const middle = (first + last) >> 1;
      return this.crossings(2 * run, first, middle, point) + this.crossings(2 * run + 1, middle, last, point);
    }
    let count = 0;
    for (let at = first; at < last; at++) {
      const [from, to] = [this.ring[at], this.ring[at + 1]];
      if (from.y > y !== to.y > y && x < from.x + ((y - from.y) / (to.y - from.y)) * (to.x - from.x)) count++;
    }
    return count;
  }

  private measure(run: number, first: number, last: number): Box {
    if (last - first <= SHORT_RUN) return (this.runs[run] = boxAround(this.ring.slice(first, last + 1)));
    const middle = (first + last) >> 1;
    const halves = [this.measure(2 * run, first, middle), this.measure(2 * run + 1, middle, last)];
    const corners = halves.flatMap((half) => [
      { x: half.minX, y: half.minY },
      { x: half.maxX, y: half.maxY },
    ]);
    return (this.runs[run] = boxAround(corners));
  }

  private trace(run: number, first: number, last: number, window: Box, origin: Point, into: Polygon): void {
    const box = this.runs[run];
    const { x, y } = origin;
    const missesAcross = box.minX - x > window.maxX || box.maxX - x < window.minX;
    if (missesAcross || box.minY - y > window.maxY || box.maxY - y < window.minY) {
      // A run and its chord differ only inside the run's box, so the chord will do.
      into.push(this.ring[first].x - x, this.ring[first].y - y);
    } else if (last - first <= SHORT_RUN) {
      for (let at = first; at < last; at++) into.push(this.ring[at].x - x, this.ring[at].y - y);
    } else {
      const middle = (first + last) >> 1;
      this.trace(2 * run, first, middle, window, origin, into);
      this.trace(2 * run + 1, middle, last, window, origin, into);
    }
  }
}

const outlines = new WeakMap<readonly Point[], Outline>();

/** The same object again for the same list, so that trials index a long boundary once. */
export function outlineOf(vertices: readonly Point[]): Outline {
  const outline = outlines.get(vertices) ?? new Outline(vertices);
  outlines.set(vertices, outline);
  return outline;
}
