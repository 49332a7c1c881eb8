import { lastAnswer } from '../model/last-answer.js';
import type { Disk, Field, Obstacle, Point, Region, Sector, Wall } from '../model/network.js';
import type { Box } from './box-tree.js';
import { type Footprint, traceFootprint } from './footprint.js';
import { boxAround } from './outline.js';
import {
  blocksSight,
  BoxIndex,
  boxOfSide,
  distanceToSide,
  nearestOnSide,
  type Side,
  sidesAlong,
  squareAround,
  TOLERANCE,
  turn,
} from './sides.js';
import { isSamePoint } from './points.js';
import { Sight } from './sight.js';
import { Surroundings } from './surroundings.js';

type Blockers = Pick<Field, 'walls' | 'obstacles' | 'region'>;

/** What rounding can move a point by, as a share of its coordinates. */
const ROUNDING = 8 * Number.EPSILON;

/** All that blocks sight in a field: walls, the sides of obstacles, and those of a walled region. */
export class Barriers {
  private readonly sides: BoxIndex<Side>;
  private readonly obstacles: BoxIndex<{ obstacle: number; box: Box }>;
  private lastSurroundings?: Surroundings;
  private readonly sightOf = lastAnswer((surroundings: Surroundings) => new Sight(surroundings));

  constructor({ walls = [], obstacles = [], region }: Blockers) {
    const sides: Side[] = [];
    const addLine = (points: readonly Point[], isClosed: boolean, obstacle?: number): void => {
      for (const { from, to } of sidesAlong(points, isClosed)) sides.push({ from, to, obstacle });
    };
    for (const wall of walls) addLine(wall.points, false);
    obstacles.forEach(({ vertices, holes = [] }, obstacle) => {
      for (const ring of [vertices, ...holes]) addLine(ring, true, obstacle);
    });
    if (region?.walled) addLine(region.vertices, true);
    this.sides = new BoxIndex(sides, boxOfSide);
    const boxed = obstacles.map(({ vertices }, obstacle) => ({ obstacle, box: boxAround(vertices) }));
    this.obstacles = new BoxIndex(boxed, ({ box }) => box);
  }

  /** Whether nothing blocks sight anywhere. */
  get isOpen(): boolean {
    return this.sides.items.length === 0;
  }

  /** What the sector's centre sees of it, less the obstacles. Only the region's walls limit it, not its area. */
  footprint(sector: Sector): Footprint {
    const surroundings = this.surroundingsOf(sector);
    // From anywhere else, an obstacle's own sides hide its inside.
    const seesIntoObstacle =
      surroundings.mounts.length > 0 || this.obstacleAt(sector.center, 0) !== undefined;
    const isGround = (point: Point): boolean => this.obstacleAt(point, 0) === undefined;
    return traceFootprint(sector, surroundings, seesIntoObstacle ? isGround : undefined);
  }

  /** Answers for the points within the disk. */
  sightFrom(disk: Disk): Sight {
    return this.sightOf(this.surroundingsOf(disk));
  }

  /** An obstacle that holds the point strictly inside: farther from its sides than the tolerance. */
  obstacleAt(point: Point, tolerance = roundingAt(point)): number | undefined {
    const holds = ({ obstacle, box }: { obstacle: number; box: Box }): boolean =>
      this.encloses(obstacle, point, box) &&
      !this.sidesNear(point, tolerance).some((side) => side.obstacle === obstacle);
    return this.obstacles.search(squareAround(point, 0)).find(holds)?.obstacle;
  }

  /** Whether a sensor would pass through a side or end in an obstacle. It may leave a side that it hangs on. */
  blocksMove(from: Point, to: Point): boolean {
    const tolerance = roundingAt(from);
    const nearby = this.sides.search(boxOfSide({ from, to }));
    return nearby.some((side) => blocksSight(side, from, to, tolerance)) || this.obstacleAt(to) !== undefined;
  }

  sidesNear(point: Point, distance: number): Side[] {
    return this.sides
      .search(squareAround(point, distance))
      .filter((side) => distanceToSide(side, point) <= distance);
  }

  /** The nearest point on an obstacle's side from which some ground is in sight, if one is within the distance. */
  nearestGround(point: Point, distance: number): Point | undefined {
    const apart = ({ x, y }: Point): number => Math.hypot(x - point.x, y - point.y);
    return this.sidesNear(point, distance)
      .filter((side) => side.obstacle !== undefined)
      .map((side) => nearestOnSide(side, point))
      .sort((a, b) => apart(a) - apart(b))
      .find(
        (center) => this.footprint({ center, radius: distance, bearing: 0, angle: 360 }).lobes.length > 0,
      );
  }

  private surroundingsOf({ center, radius }: Disk): Surroundings {
    const last = this.lastSurroundings;
    if (last?.disk.radius === radius && isSamePoint(last.disk.center, center)) {
      return last;
    }
    const nearby = this.sides.search(squareAround(center, radius * (1 + TOLERANCE)));
    return (this.lastSurroundings = new Surroundings({ center, radius }, nearby));
  }

  /** By the parity of the obstacle's sides that a ray to the right crosses. */
  private encloses(obstacle: number, point: Point, box: Box): boolean {
    let isInside = false;
    for (const side of this.sides.search({ ...squareAround(point, 0), maxX: box.maxX })) {
      const { from, to } = side;
      if (side.obstacle !== obstacle || from.y > point.y === to.y > point.y) continue;
      if (turn(from, to, point) > 0 === to.y > from.y) isInside = !isInside;
    }
    return isInside;
  }
}

function roundingAt({ x, y }: Point): number {
  return ROUNDING * (Math.abs(x) + Math.abs(y));
}

const lastBarriers = lastAnswer(
  (walls?: readonly Wall[], obstacles?: readonly Obstacle[], region?: Region) =>
    new Barriers({ walls, obstacles, region }),
);

/** The same object again for the same lists, so that trials and repeated runs index the walls once. */
export function barriersOf({ walls, obstacles, region }: Blockers): Barriers {
  return lastBarriers(walls, obstacles, region);
}
