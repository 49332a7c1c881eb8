import type { Box } from '../geometry/box-tree.js';
import { boxAround, Outline } from '../geometry/outline.js';
import { BoxIndex, roundingAt, type Side, sidesAlong, TOLERANCE } from '../geometry/sides.js';
import type { Field, Point, Strategy } from '../model/network.js';
import { AreaObjective } from '../objective/area/objective.js';
import { shiftBox } from '../objective/area/piece-sweep.js';
import { windowOf } from '../objective/area/tiles.js';
import { groundTiles } from './ground-tiles.js';
import type { CoverageReport, ZoneTally } from './results.js';
import { UnseenPieces } from './unseen-pieces.js';

/** The outline of a zone, an obstacle or a hole. */
interface Ring {
  readonly owner: number;
  readonly points: readonly Point[];
  readonly outline: Outline;
}

/**
 * The exact area that these sensors see of the region and of each named zone, and the pieces that they miss:
 * of the region, or of the named zone `within`.
 */
export function surveyGround(
  field: Field,
  sensors: readonly Strategy[],
  within?: number,
): Omit<CoverageReport, 'intrusions'> {
  const { region, zones = [], obstacles = [], walls = [] } = field;
  const tallies = namedZonesOf(field).map((zone): ZoneTally => ({ zone, total: 0, seen: 0 }));
  const extent = region?.vertices ?? tallies.flatMap(({ zone }) => zones[zone].vertices);
  if (extent.length === 0) return { zones: [], unseen: [] };

  // The sweep's owners are the sensors, then the zones, then the obstacles, and then the walls.
  const firstZone = sensors.length;
  const firstObstacle = firstZone + tallies.length;
  const firstWall = firstObstacle + obstacles.length;
  const withinOwner = firstZone + tallies.findIndex(({ zone }) => zone === within);
  const rings = [
    ...tallies.map(({ zone }, index) => ringOf(firstZone + index, zones[zone].vertices)),
    ...obstacles.flatMap(({ vertices, holes = [] }, index) =>
      [vertices, ...holes].map((points) => ringOf(firstObstacle + index, points)),
    ),
  ];
  const ringIndex = new BoxIndex(rings, ({ outline }) => outline.box);

  const frame = frameOf(boxAround(extent));
  const { origin } = frame;
  const relative = (points: readonly Point[]): Point[] =>
    points.map(({ x, y }) => ({ x: x - origin.x, y: y - origin.y }));
  const wallSides = walls.flatMap(({ points }) => sidesAlong(relative(points), false));
  const sides: (Side & { readonly isWall?: boolean })[] = [
    ...wallSides.map((side) => ({ ...side, isWall: true })),
    ...[region?.vertices ?? [], ...rings.map(({ points }) => points)].flatMap((points) =>
      sidesAlong(relative(points), true),
    ),
  ];

  const objective = new AreaObjective({ ...field, strategies: sensors, zones: undefined });
  const { sweep, footprints, strengths, combination } = objective;
  const whole = { total: 0, seen: 0 };
  const pieces = new UnseenPieces(wallSides, frame.tolerance);
  for (const tile of groundTiles(objective, frame, sides)) {
    const mayBeUnseen = region !== undefined && tile.level === 0;
    pieces.startTile(tile.box);
    sweep.start(origin, tile.box);
    for (const sensor of tile.partial) sweep.addFootprint(sensor, footprints.packed(sensor));
    for (const { owner, outline } of ringIndex.search(shiftBox(tile.box, origin))) {
      sweep.addOutline(owner, outline);
    }
    tile.sides.forEach((side, index) => {
      if (mayBeUnseen && side.isWall) sweep.addDivider(firstWall + index, side);
    });

    sweep.visitAll((owners, area) => {
      if (owners.length > 0 && owners[owners.length - 1] >= firstObstacle) return;
      let { level } = tile;
      let at = 0;
      for (; at < owners.length && owners[at] < firstZone; at++) {
        level = combination.raise(level, strengths[owners[at]]);
      }
      for (; at < owners.length; at++) {
        tallies[owners[at] - firstZone].total += area;
        tallies[owners[at] - firstZone].seen += area * level;
      }
      whole.total += area;
      whole.seen += area * level;
      const isWithin = within === undefined || owners.includes(withinOwner);
      if (mayBeUnseen && level === 0 && isWithin) pieces.add(sweep.trapezoid(), area);
    });
  }
  return { whole: region && whole, zones: tallies, unseen: pieces.finish(origin) };
}

export function namedZonesOf({ zones = [] }: Field): number[] {
  return [...zones.keys()].filter((zone) => zones[zone].name !== undefined);
}

function ringOf(owner: number, points: readonly Point[]): Ring {
  return { owner, points, outline: new Outline(points) };
}

/** Work is done relative to the extent's corner, which keeps the digits of survey coordinates. */
function frameOf(extent: Box): { origin: Point; box: Box; tolerance: number } {
  const origin = { x: extent.minX, y: extent.minY };
  const box = windowOf(extent);
  const rounding = 2 * roundingAt(origin);
  return { origin, box, tolerance: TOLERANCE * Math.max(box.maxX, box.maxY) + rounding };
}
