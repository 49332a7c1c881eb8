import { distance } from '../../geometry/points.js';
import { BoxIndex, boxOfSide, distanceToSide, squareAround } from '../../geometry/sides.js';
import { cross, sidesOf, withoutRepeats } from '../../language/resolve/polygons.js';
import type { Point } from '../../model/network.js';
import { enforceImportLimit } from '../common/limits.js';
import type { Rings } from '../features/shapes.js';
import { around, HAIR, type Patch } from './grid.js';

interface End {
  readonly at: Point;
  /** The next corner along its line. */
  readonly neighbor: Point;
  readonly line: number;
}

/**
 * Lines on a grid, ready to be widened. A corner that sticks out of the band would stay behind when the band
 * shrinks again. So lines that meet get one mitre, a line that ends on another stops there, and only a free end
 * gets a square cap.
 */
export class Linework {
  private readonly lines: Point[][];
  private readonly freeEnds: End[] = [];
  private readonly mitres: Point[][] = [];

  constructor(drawn: Rings) {
    const lines = (this.lines = drawn.map(withoutRepeats).filter((line) => line.length > 1));
    const sides = new BoxIndex(
      lines.flatMap((points, line) =>
        sidesOf(points)
          .slice(0, -1)
          .map((side) => ({ ...side, line })),
      ),
      boxOfSide,
    );
    let crossings = 0;
    for (const side of sides.items) {
      crossings += sides.search(boxOfSide(side)).filter((other) => cross(side, other)).length / 2;
      enforceImportLimit('crossings of walls to fill or enclose', crossings);
    }
    const ends = new BoxIndex(lines.flatMap(endsOf), ({ at }) => squareAround(at, 0));
    const isDone = new Set<End>();
    for (const end of ends.items) {
      if (isDone.has(end)) continue;
      const nearby = squareAround(end.at, HAIR);
      const meeting = ends.search(nearby);
      for (const other of meeting) isDone.add(other);
      const ending = new Set(meeting.map(({ line }) => line));
      const isOnLine = sides
        .search(nearby)
        .some((side) => !ending.has(side.line) && distanceToSide(side, end.at) <= HAIR);
      if (isOnLine) continue;
      if (meeting.length === 1) this.freeEnds.push(end);
      else this.mitres.push(...outerCorners(end.at, meeting));
    }
  }

  widened(steps: number): Patch {
    const lines = this.lines.map((points) => [...points]);
    for (const { at, neighbor, line } of this.freeEnds) {
      const share = steps / distance(at, neighbor);
      const [dx, dy] = [at.x - neighbor.x, at.y - neighbor.y];
      const index = at === this.lines[line][0] ? 0 : lines[line].length - 1;
      lines[line][index] = { x: at.x + Math.round(share * dx), y: at.y + Math.round(share * dy) };
    }
    return around([...lines, ...this.mitres], steps);
  }
}

function endsOf(points: readonly Point[], line: number): End[] {
  const last = points.length - 1;
  return [
    { at: points[0], neighbor: points[1], line },
    { at: points[last], neighbor: points[last - 1], line },
  ];
}

/** Each two lines from a joint that leave half a turn or more open between them, as one line. */
function outerCorners(at: Point, ends: readonly End[]): Point[][] {
  const rays = ends
    .map(({ neighbor }) => ({ neighbor, angle: Math.atan2(neighbor.y - at.y, neighbor.x - at.x) }))
    .sort((a, b) => a.angle - b.angle);
  return rays.flatMap(({ neighbor, angle }, index) => {
    const next = rays[index + 1] ?? { ...rays[0], angle: rays[0].angle + 2 * Math.PI };
    return next.angle - angle >= Math.PI ? [[neighbor, at, next.neighbor]] : [];
  });
}
