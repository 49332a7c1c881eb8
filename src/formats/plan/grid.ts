import {
  Clipper,
  Clipper64,
  ClipType,
  EndType,
  FillRule,
  JoinType,
  PolyTree64,
  type Path64,
  type Paths64,
  type PolyPath64,
} from 'clipper2-ts';
import { boxAround } from '../../geometry/outline.js';
import { isSamePoint } from '../../geometry/points.js';
import type { Point } from '../../model/network.js';
import type { Rings } from '../features/shapes.js';

/** Outlines that run counter-clockwise and holes that run clockwise, in steps of a grid. */
export type Patch = Paths64;

/** Products of coordinates with this many digits are still exact. */
const DIGITS = 7;
/** In steps: what a few operations can move a corner by. */
const ROUNDING = 3;
/** In steps: too thin to matter, and well above what rounding moves a corner by. */
export const HAIR = 20;
/** Corners down to about 11° stay sharp when a patch grows. */
const MITRE_LIMIT = 10;

/** Clipper, which can grow and shrink polygons, works on whole numbers. A step is a power of ten, so round numbers stay round. */
export class Grid {
  private readonly stepsPerUnit: number;
  private readonly origin: Point;

  constructor(points: readonly Point[], leastSize = 0) {
    const { minX, minY, maxX, maxY } = boxAround(points);
    const size = Math.max(maxX - minX, maxY - minY, leastSize) || 1;
    this.stepsPerUnit = 10 ** (DIGITS - Math.ceil(Math.log10(size)));
    this.origin = { x: this.steps(minX), y: this.steps(minY) };
  }

  steps(length: number): number {
    return Math.round(length * this.stepsPerUnit);
  }

  length(steps: number): number {
    return steps / this.stepsPerUnit;
  }

  path(points: readonly Point[]): Path64 {
    return points.map(({ x, y }) => ({ x: this.steps(x) - this.origin.x, y: this.steps(y) - this.origin.y }));
  }

  points(path: readonly Point[]): Point[] {
    return path.map(({ x, y }) => ({ x: this.length(x + this.origin.x), y: this.length(y + this.origin.y) }));
  }

  /** The polygons may overlap. */
  patch(polygons: readonly Rings[]): Patch {
    const directed = (ring: readonly Point[], index: number): Path64 => {
      const path = this.path(ring);
      return Clipper.isPositive(path) === (index === 0) ? path : path.reverse();
    };
    return united(polygons.flatMap((rings) => rings.map(directed)));
  }

  polygons(patch: Patch): Rings[] {
    return partsOf(patch).map((part) => part.map((ring) => this.points(ring)));
  }

  area(patch: Patch): number {
    return Clipper.areaPaths(patch) / this.stepsPerUnit ** 2;
  }
}

export function united(...patches: Patch[]): Patch {
  return Clipper.union(patches.flat(), FillRule.NonZero);
}

export function without(patch: Patch, cut: Patch): Patch {
  return Clipper.difference(patch, cut, FillRule.NonZero);
}

/** Without the corners that rounding leaves where two sides almost coincide. They would grow into spikes. */
function smoothed(patch: Patch): Patch {
  return Clipper.simplifyPaths(patch, ROUNDING, true);
}

/** With sharp corners. A negative distance shrinks it. */
export function grown(patch: Patch, steps: number): Patch {
  return Clipper.inflatePaths(smoothed(patch), steps, JoinType.Miter, EndType.Polygon, MITRE_LIMIT);
}

/** All that lies beside the lines, within a distance. */
export function around(lines: Paths64, steps: number): Patch {
  const isLoop = (line: Path64): boolean => line.length > 3 && isSamePoint(line[0], line.at(-1));
  const band = (paths: Paths64, end: EndType): Patch =>
    Clipper.inflatePaths(paths, steps, JoinType.Miter, end, MITRE_LIMIT);
  const open = lines.filter((line) => !isLoop(line));
  return united(band(open, EndType.Butt), band(lines.filter(isLoop), EndType.Joined));
}

/**
 * Shrunk by `steps`, and without the parts that are then thinner than two hairs. Shrinking in two goes would leave
 * strips of no width in between, which rounding can turn inside out.
 */
export function withoutSlivers(patch: Patch, steps = 0): Patch {
  return grown(grown(patch, -steps - HAIR), HAIR);
}

export function withoutHoles(patch: Patch): Patch {
  return united(patch.filter(Clipper.isPositive));
}

/** The connected parts, each as its outline and then its holes. */
export function partsOf(patch: Patch): Patch[] {
  const tree = new PolyTree64();
  Clipper.booleanOpWithPolyTree(ClipType.Union, patch, null, tree, FillRule.NonZero);
  const childrenOf = (node: PolyPath64): PolyPath64[] =>
    Array.from({ length: node.count }, (_, index) => node.child(index));
  const parts: Patch[] = [];
  const outlines = childrenOf(tree);
  for (const outline of outlines) {
    const holes = childrenOf(outline);
    parts.push([outline, ...holes].map(({ polygon }) => polygon ?? []));
    for (const island of holes.flatMap(childrenOf)) outlines.push(island);
  }
  return parts;
}

export function linesOutside(lines: Paths64, patch: Patch): Paths64 {
  const clipper = new Clipper64();
  clipper.addOpenSubject(lines);
  clipper.addClip(patch);
  const outside: Paths64 = [];
  clipper.execute(ClipType.Difference, FillRule.NonZero, [], outside);
  return outside;
}

/** What lies inside an odd number of the rings. */
export function filledByTurns(rings: Rings): Rings[] {
  const grid = new Grid(rings.flat());
  const paths = rings.map((ring) => grid.path(ring));
  return grid.polygons(Clipper.union(paths, FillRule.EvenOdd));
}

/** A line that is drawn with a width. */
export function stroked(line: readonly Point[], width: number): Rings[] {
  const grid = new Grid(line, width);
  return grid.polygons(around([grid.path(line)], grid.steps(width / 2)));
}

export function within(polygons: readonly Rings[], boundary: readonly Point[]): Rings[] {
  if (polygons.length === 0) return [];
  const grid = new Grid(polygons.flat(2));
  return grid.polygons(Clipper.intersect(grid.patch(polygons), [grid.path(boundary)], FillRule.EvenOdd));
}
