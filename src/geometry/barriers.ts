import { lastAnswer } from '../model/last-answer.js';
import type { Field, Obstacle, Point, Region, Sector, Wall } from '../model/network.js';
import { unitAlong } from './bearings.js';
import type { Box } from './box-tree.js';
import { type Footprint, traceFootprint } from './footprint.js';
import { boxAround, type Outline, outlineOf } from './outline.js';
import { type Eye, Outlook } from './outlook.js';
import {
  blocksSight,
  boundsGround,
  BoxIndex,
  boxOfSide,
  distanceToSide,
  nearestOnSide,
  roundingAt,
  type Side,
  sidesAlong,
  squareAround,
  toleranceOf,
  turn,
  widened,
} from './sides.js';
import { distance, isSamePoint } from './points.js';
import { SideTree } from './side-tree.js';
import { Sight } from './sight.js';
import { Surroundings } from './surroundings.js';

type Blockers = Pick<Field, 'walls' | 'obstacles' | 'region'>;

/** A share of the radius: far above the tolerance, and short enough to meet few sides. */
const PROBE_LENGTH = 0.01;

/** All that blocks sight in a field: walls, the sides of obstacles, and those of a walled region. */
export class Barriers {
  private readonly tree: SideTree;
  private readonly obstacles: BoxIndex<{ obstacle: number; box: Box }>;
  private readonly walledRegion?: Outline;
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
    if (region?.walled) {
      this.walledRegion = outlineOf(region.vertices);
      for (const side of sidesAlong(region.vertices, true)) sides.push({ ...side, boundsRegion: true });
    }
    this.tree = new SideTree(sides);
    const boxed = obstacles.map(({ vertices }, obstacle) => ({ obstacle, box: boxAround(vertices) }));
    this.obstacles = new BoxIndex(boxed, ({ box }) => box);
  }

  /** Whether nothing blocks sight anywhere. */
  get isOpen(): boolean {
    return this.tree.sides.length === 0;
  }

  /** What the sector's centre sees of it. A region limits that only if it is walled. */
  footprint(sector: Sector & Eye): Footprint {
    return traceFootprint(sector, this.surroundingsOf(sector));
  }

  /** Answers for the points within the eye's radius. */
  sightFrom(eye: Eye): Sight {
    return this.sightOf(this.surroundingsOf(eye));
  }

  outlookOf({ center, radius, facing }: Eye): Outlook {
    const eye = { center, radius, facing };
    const mounts = this.sidesNear(center, toleranceOf(eye));
    if (mounts.some(boundsGround)) {
      return new Outlook(eye, mounts, (bearing) => this.isGround(this.pointInSight(eye, bearing)));
    }
    const isOnGround = this.isGround(center);
    return new Outlook(eye, mounts, () => isOnGround);
  }

  /** Whether the point is in no obstacle, nor outside a walled region. One on a side may count either way. */
  isGround(point: Point): boolean {
    return this.isInRegion(point) && this.obstacleAt(point, 0) === undefined;
  }

  /** True everywhere unless the region is walled. */
  isInRegion(point: Point): boolean {
    return this.walledRegion?.contains(point) ?? true;
  }

  /** An obstacle that holds the point strictly inside: farther from its sides than the tolerance. */
  obstacleAt(point: Point, tolerance = roundingAt(point)): number | undefined {
    const holds = ({ obstacle, box }: { obstacle: number; box: Box }): boolean =>
      this.encloses(obstacle, point, box) &&
      !this.sidesNear(point, tolerance).some((side) => side.obstacle === obstacle);
    return this.obstacles.search(squareAround(point, 0)).find(holds)?.obstacle;
  }

  /** Whether a sensor with this outlook would pass through a side on its way to the point. */
  blocksMove(outlook: Outlook, to: Point): boolean {
    const { eye, tolerance, front } = outlook;
    return !outlook.looksToward(to) || this.sidesBlocking(eye.center, to, tolerance, front).length > 0;
  }

  sidesNear(point: Point, reach: number): Side[] {
    return this.tree
      .search(squareAround(point, reach))
      .filter((side) => distanceToSide(side, point) <= reach);
  }

  /** The nearest point on the edge of the ground, if one is within reach. */
  nearestGround(point: Point, reach: number): Point | undefined {
    return this.sidesNear(point, reach)
      .filter(boundsGround)
      .map((side) => ({ center: nearestOnSide(side, point), radius: distance(side.from, side.to) }))
      .sort((a, b) => distance(point, a.center) - distance(point, b.center))
      .find((eye) => this.outlookOf(eye).openings.length > 0)?.center;
  }

  private surroundingsOf(eye: Eye): Surroundings {
    const { center, radius, facing } = eye;
    const last = this.lastSurroundings?.outlook.eye;
    const isKnown = last?.radius === radius && last.facing === facing && isSamePoint(last.center, center);
    if (isKnown && this.lastSurroundings) return this.lastSurroundings;
    return (this.lastSurroundings = new Surroundings(this.outlookOf(eye), this.tree));
  }

  /** A point along the bearing that is near the centre, and well short of every side in the way. */
  private pointInSight(eye: Eye, bearing: number): Point {
    const { center } = eye;
    const reach = PROBE_LENGTH * eye.radius;
    const { x, y } = unitAlong(bearing);
    const pointAt = (range: number): Point => ({ x: center.x + range * x, y: center.y + range * y });
    const [rim, tolerance] = [pointAt(reach), toleranceOf(eye)];
    const clear = this.sidesBlocking(center, rim, tolerance).reduce(
      (least, side) => Math.min(least, distanceToSide(side, center)),
      reach,
    );
    return pointAt(clear / 2);
  }

  private sidesBlocking(from: Point, to: Point, tolerance: number, front?: Point): Side[] {
    return this.tree
      .search(widened(boxOfSide({ from, to }), tolerance))
      .filter((side) => blocksSight(side, from, to, tolerance, front));
  }

  /** By the parity of the obstacle's sides that a ray to the right crosses. */
  private encloses(obstacle: number, point: Point, box: Box): boolean {
    let isInside = false;
    for (const side of this.tree.search({ ...squareAround(point, 0), maxX: box.maxX })) {
      const { from, to } = side;
      if (side.obstacle !== obstacle || from.y > point.y === to.y > point.y) continue;
      if (turn(from, to, point) > 0 === to.y > from.y) isInside = !isInside;
    }
    return isInside;
  }
}

const lastBarriers = lastAnswer(
  (walls?: readonly Wall[], obstacles?: readonly Obstacle[], region?: Region) =>
    new Barriers({ walls, obstacles, region }),
);

/** The same object again for the same lists, so that trials and repeated runs index the walls once. */
export function barriersOf({ walls, obstacles, region }: Blockers): Barriers {
  return lastBarriers(walls, obstacles, region);
}
