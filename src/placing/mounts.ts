import type { Barriers } from '../geometry/barriers.js';
import { FULL_TURN } from '../geometry/bearings.js';
import type { Box } from '../geometry/box-tree.js';
import { distance } from '../geometry/points.js';
import {
  BoxIndex,
  boxOfSide,
  distanceToSide,
  nearestOnSide,
  type Side,
  toleranceOf,
  turn,
} from '../geometry/sides.js';
import type { Point } from '../model/network.js';

/** Positions are written to about this share of the length that matters, and no finer. */
const PRECISION = 1 / 200;
const MOST_DECIMALS = 15;

/** A place for a sensor, and the side that it looks to. */
export interface Mount {
  readonly at: Point;
  /** Absent in the open. */
  readonly facing?: number;
  /** The bearings that the barriers leave open there: from `start`, clockwise over `width` degrees. */
  readonly start: number;
  readonly width: number;
}

/** Finds the mounts of one plan, at positions that take few digits to write. */
export class MountFinder {
  private readonly decimals: number;

  /** `scale` is about the width of what one sensor sees. */
  constructor(
    private readonly barriers: Barriers,
    private readonly radius: number,
    scale: number,
  ) {
    this.decimals = Math.max(0, Math.ceil(-Math.log10(PRECISION * scale)));
  }

  /** One for each stretch of ground that meets at the point. None inside an obstacle. */
  at(center: Point): Mount[] {
    const { barriers, radius } = this;
    const outlook = barriers.outlookOf({ center, radius });
    if (outlook.mounts.length === 0) {
      return outlook.openings.length > 0 ? [{ at: center, start: 0, width: FULL_TURN }] : [];
    }
    return outlook.facings.flatMap((facing) =>
      barriers
        .outlookOf({ center, radius, facing })
        .openings.slice(0, 1)
        .map(({ start, width }) => ({ at: center, facing, start, width })),
    );
  }

  /** Those at the side's point that is about nearest to this one. */
  on(side: Side, near: Point): Mount[] {
    return this.at(this.tidyOn(side, nearestOnSide(side, near)));
  }

  near(point: Point): Mount[] {
    return this.at(rounded(point, this.decimals));
  }

  /** Evenly spread between the side's ends. A side shorter than the spacing has none. */
  along(side: Side, spacing: number): Mount[] {
    const parts = Math.round(distance(side.from, side.to) / spacing);
    const shares = Array.from({ length: Math.max(0, parts - 1) }, (_, index) => (index + 1) / parts);
    return shares.flatMap((share) => this.on(side, pointAlong(side, share)));
  }

  /** A lattice of equilateral triangles, as disks cover best in one. */
  across({ minX, minY, maxX, maxY }: Box, spacing: number): Mount[] {
    const mounts: Mount[] = [];
    const rows = Math.max(1, Math.round((maxY - minY) / (spacing * Math.sin(Math.PI / 3))));
    const columns = Math.max(1, Math.round((maxX - minX) / spacing));
    for (let row = 0; row < rows; row++) {
      for (let column = 0; column < columns; column++) {
        const x = minX + ((column + (row % 2 === 0 ? 0.5 : 1)) * (maxX - minX)) / columns;
        mounts.push(...this.near({ x, y: minY + ((row + 0.5) * (maxY - minY)) / rows }));
      }
    }
    return mounts;
  }

  /** A round share of the way along a side has few more decimals than its ends, and still lies on it. */
  private tidyOn(side: Side, point: Point): Point {
    const tolerance = toleranceOf({ center: point, radius: this.radius }) / 4;
    const isOnSide = (tried: Point): boolean => distanceToSide(side, tried) <= tolerance;
    const plain = rounded(point, this.decimals);
    const isUpright = side.from.x === side.to.x;
    if (isUpright || side.from.y === side.to.y) {
      const tidy = isUpright ? { x: side.from.x, y: plain.y } : { x: plain.x, y: side.from.y };
      return isOnSide(tidy) ? tidy : nearerEnd(side, point);
    }
    const length = distance(side.from, side.to);
    const parts = 10 ** Math.max(0, Math.ceil(Math.log10(length)) + this.decimals - 1);
    const exact = pointAlong(side, Math.round((parts * distance(side.from, point)) / length) / parts);
    for (let decimals = this.decimals; decimals <= MOST_DECIMALS; decimals++) {
      if (isOnSide(rounded(exact, decimals))) return rounded(exact, decimals);
    }
    return exact;
  }
}

/** Every end of a side, and every point at which two sides cross, once each. */
export function cornersOf(sides: readonly Side[]): Point[] {
  const corners = new Map<string, Point>();
  const add = (point: Point): void => void corners.set(`${point.x} ${point.y}`, point);
  const index = new BoxIndex([...sides.keys()], (side) => boxOfSide(sides[side]));
  sides.forEach((side, own) => {
    add(side.from);
    add(side.to);
    for (const other of index.search(boxOfSide(side))) {
      const crossing = other > own ? crossingOf(side, sides[other]) : undefined;
      if (crossing) add(crossing);
    }
  });
  return [...corners.values()];
}

export function pointAlong({ from, to }: Side, share: number): Point {
  return share === 1 ? to : { x: from.x + share * (to.x - from.x), y: from.y + share * (to.y - from.y) };
}

function crossingOf(a: Side, b: Side): Point | undefined {
  const straddles = (line: Side, side: Side): boolean =>
    turn(line.from, line.to, side.from) * turn(line.from, line.to, side.to) < 0;
  if (!straddles(a, b) || !straddles(b, a)) return undefined;
  const heightOf = ({ x, y }: Point): number =>
    (b.to.x - b.from.x) * (y - b.from.y) - (b.to.y - b.from.y) * (x - b.from.x);
  const { x, y } = pointAlong(a, heightOf(a.from) / (heightOf(a.from) - heightOf(a.to)));
  return { x: Number(x.toPrecision(MOST_DECIMALS)), y: Number(y.toPrecision(MOST_DECIMALS)) };
}

function nearerEnd({ from, to }: Side, point: Point): Point {
  return distance(from, point) < distance(to, point) ? from : to;
}

function rounded({ x, y }: Point, decimals: number): Point {
  const round = (value: number): number => Number(value.toFixed(Math.min(100, decimals))) + 0;
  return { x: round(x), y: round(y) };
}
