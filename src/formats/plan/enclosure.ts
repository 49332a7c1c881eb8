import { distance } from '../../geometry/points.js';
import { BoxIndex, boxOfSide, distanceToSide, squareAround, turn, type Side } from '../../geometry/sides.js';
import { sidesOf, withoutRepeats } from '../../language/resolve/polygons.js';
import type { Point } from '../../model/network.js';
import { middleOf } from './faces.js';
import {
  Grid,
  grown,
  HAIR,
  partsOf,
  united,
  without,
  withoutHoles,
  withoutSlivers,
  type Patch,
} from './grid.js';
import { Linework } from './linework.js';
import { cornersOfBlockers, type Blockers } from './solid-walls.js';

/** One building, or one part of it that no floor joins to the rest. */
export interface Enclosure {
  readonly outline: readonly Point[];
  /** The area inside that is no wall. */
  readonly floor: number;
  /** Where the outline runs along no wall. */
  readonly openings: readonly { readonly middle: Point; readonly width: number }[];
}

/** A connected piece of floor, and the stretches at which it meets the outline. */
interface Space {
  readonly patch: Patch;
  readonly mouths: readonly Side[];
}

/** Finds what the walls enclose once their doors and windows are shut. */
export class Encloser {
  private readonly grid: Grid;
  private readonly lines: Linework;
  private readonly solids: Patch;
  /** The walls, a hair thicker, so that lines have an area. */
  private readonly walls: Patch;
  private readonly corners: BoxIndex<Point>;

  constructor(blockers: Blockers) {
    const corners = cornersOfBlockers(blockers);
    const grid = (this.grid = new Grid(corners));
    this.lines = new Linework(blockers.lines.map((line) => grid.path(line)));
    const solids = grid.patch(blockers.solids);
    this.solids = withoutHoles(solids);
    this.walls = united(this.lines.widened(HAIR), grown(solids, HAIR));
    this.corners = new BoxIndex(corners, (corner) => squareAround(corner, 0));
  }

  /** Largest first. The walls grow until the openings close, are filled, and shrink back: a morphological closing. */
  enclosures(widestOpening: number): Enclosure[] {
    const reach = this.grid.steps(widestOpening / 2) + HAIR;
    const filled = withoutHoles(united(this.lines.widened(reach), grown(this.solids, reach)));
    const closed = withoutHoles(withoutSlivers(filled, reach));

    const spaces = this.spacesIn(closed);
    const recesses = spaces.length > 1 ? spaces.filter(isRecess).flatMap(({ patch }) => patch) : [];
    return partsOf(withoutSlivers(without(closed, grown(recesses, HAIR))))
      .map(([outline]) => this.enclosureIn(outline))
      .filter(({ floor }) => floor > 0)
      .sort((a, b) => b.floor - a.floor);
  }

  private enclosureIn(outline: Patch[number]): Enclosure {
    const { grid } = this;
    const spaces = this.spacesIn([outline]);
    return {
      outline: this.throughCorners(grid.points(outline)),
      floor: grid.area(spaces.flatMap(({ patch }) => patch)),
      // The walls were made a hair thicker at each end of a mouth.
      openings: spaces
        .flatMap(({ mouths }) => mouths)
        .map((mouth) => ({
          middle: grid.points([middleOf(mouth)])[0],
          width: grid.length(distance(mouth.from, mouth.to) + 2 * HAIR),
        })),
    };
  }

  private spacesIn(outlines: Patch): Space[] {
    const boundary = new BoxIndex(outlines.flatMap(sidesOf), boxOfSide);
    const isOpen = (side: Side): boolean => {
      const middle = middleOf(side);
      const nearby = boundary.search(squareAround(middle, HAIR / 2));
      return nearby.some((other) => distanceToSide(other, middle) < HAIR / 2);
    };
    return partsOf(without(outlines, this.walls)).map((patch) => ({
      patch,
      mouths: joinedRuns(sidesOf(patch[0]), isOpen),
    }));
  }

  /** Rounding leaves the outline a little off a slanted wall, and the sliver between them would be floor. */
  private throughCorners(outline: readonly Point[]): Point[] {
    const tolerance = this.grid.length(5 * HAIR);
    const points = sidesOf(outline).flatMap((side) => {
      const { minX, minY, maxX, maxY } = boxOfSide(side);
      const box = {
        minX: minX - tolerance,
        minY: minY - tolerance,
        maxX: maxX + tolerance,
        maxY: maxY + tolerance,
      };
      const met = this.corners
        .search(box)
        .filter(
          (corner) => distanceToSide(side, corner) <= tolerance && distance(corner, side.to) > tolerance,
        )
        .sort((a, b) => distance(side.from, a) - distance(side.from, b));
      const along = met.length > 0 && distance(met[0], side.from) <= tolerance ? met : [side.from, ...met];
      return along.filter((point, index) => index === 0 || distance(point, along[index - 1]) > tolerance);
    });
    const ring = withoutRepeats(points);
    return ring.filter(
      (point, index) => turn(ring.at(index - 1) ?? point, point, ring[(index + 1) % ring.length]) !== 0,
    );
  }
}

/** For each run of sides of a ring that pass the test, the chord from its start to its end. */
function joinedRuns(sides: readonly Side[], passes: (side: Side) => boolean): Side[] {
  const passed = sides.map(passes);
  const start = Math.max(0, passed.indexOf(false));
  const runs: Side[] = [];
  for (let step = 0; step < sides.length; step++) {
    const index = (start + step) % sides.length;
    if (!passed[index]) continue;
    const earlier = step > 0 && passed.at(index - 1) ? runs.pop() : undefined;
    runs.push({ from: (earlier ?? sides[index]).from, to: sides[index].to });
  }
  return runs;
}

/** A niche in the outer wall leads nowhere, and is no wider than its mouth. A room is wider than its door. */
function isRecess({ patch: [outline], mouths }: Space): boolean {
  if (mouths.length !== 1) return false;
  const [{ from, to }] = mouths;
  const width = distance(from, to);
  return outline.every(({ x, y }) => {
    const along = ((x - from.x) * (to.x - from.x) + (y - from.y) * (to.y - from.y)) / width;
    return along > -2 * HAIR && along < width + 2 * HAIR;
  });
}
