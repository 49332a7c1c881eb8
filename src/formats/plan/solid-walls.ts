import { boxAround } from '../../geometry/outline.js';
import { distance } from '../../geometry/points.js';
import { BoxIndex, boxOfSide, distanceToSide, nearestOnSide, squareAround } from '../../geometry/sides.js';
import { sidesOf } from '../../language/resolve/polygons.js';
import type { Point } from '../../model/network.js';
import type { Rings } from '../features/shapes.js';
import { Grid, grown, HAIR, linesOutside, partsOf, united, withoutSlivers, type Patch } from './grid.js';
import { Linework } from './linework.js';

/** What blocks sight, as lines and as polygons. */
export interface Blockers {
  readonly lines: Rings;
  readonly solids: readonly Rings[];
}

export function cornersOfBlockers({ lines, solids }: Blockers): Point[] {
  return [lines.flat(), solids.flat(2)].flat();
}

/**
 * Fills the space between lines that lie up to `thickness` apart, by a morphological closing, and every sealed
 * space below `leastRoom`. A line that bounds no such space stays a line.
 */
export function solidWalls(walls: Blockers, thickness: number, leastRoom: number): Blockers {
  const corners = cornersOfBlockers(walls);
  const grid = new Grid(corners);
  const reach = grid.steps(Math.min(thickness, widthOf(corners)) / 2);
  const lines = walls.lines.map((line) => grid.path(line));

  // A pillar is filled by itself, so that the gap between it and a wall stays open.
  const isPillar = (part: Patch): boolean => part.length > 1 && widthOf(part[0]) <= 4 * reach;
  const thin = new Linework(lines).widened(HAIR);
  const pillars = partsOf(thin)
    .filter(isPillar)
    .map(([outline]) => outline);
  const wide = new Linework(linesOutside(lines, pillars)).widened(reach + HAIR);
  // Single lines are still two hairs thick after this, so they seal spaces too.
  const closed = united(grown(wide, -reach), thin, pillars);
  const isCavity = (ring: Patch[number]): boolean => grid.area([ring]) < 0 && -grid.area([ring]) < leastRoom;
  const sealed = united(closed.filter((ring) => !isCavity(ring)));
  const solid = united(withoutSlivers(sealed, HAIR), grid.patch(walls.solids));

  const rest = reachingTo(solid, linesOutside(lines, grown(solid, HAIR)));
  return { lines: rest.map((line) => grid.points(line)), solids: grid.polygons(solid) };
}

function widthOf(points: readonly Point[]): number {
  const { minX, minY, maxX, maxY } = boxAround(points);
  return Math.max(maxX - minX, maxY - minY);
}

/** The lines were cut a hair short of the solid. This closes those gaps, and drops the crumbs. */
function reachingTo(solid: Patch, lines: Rings): Rings {
  const faces = new BoxIndex(solid.flatMap(sidesOf), boxOfSide);
  const onFace = (end: Point): Point => {
    const [face] = faces
      .search(squareAround(end, 2 * HAIR))
      .filter((side) => distanceToSide(side, end) <= 2 * HAIR)
      .sort((a, b) => distanceToSide(a, end) - distanceToSide(b, end));
    return face ? nearestOnSide(face, end) : end;
  };
  return lines
    .filter((line) => line.some((point) => distance(point, line[0]) > 10 * HAIR))
    .map((line) => [onFace(line[0]), ...line.slice(1, -1), onFace(line[line.length - 1])]);
}
