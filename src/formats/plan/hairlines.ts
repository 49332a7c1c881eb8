import { distance } from '../../geometry/points.js';
import { BoxIndex, boxOfSide, distanceToSide, squareAround } from '../../geometry/sides.js';
import { sidesOf, withoutRepeats } from '../../language/resolve/polygons.js';
import type { Point } from '../../model/network.js';
import type { Rings } from '../features/shapes.js';
import { around, HAIR, type Patch } from './grid.js';

/**
 * Lines on a grid as a patch that reaches a hair to each side. Growing it magnifies every corner that sticks out,
 * so lines that meet get one mitre, a line that ends on another stops there, and only a free end gets a cap.
 */
export function hairlines(drawn: Rings): Patch {
  const lines = drawn.map(withoutRepeats).filter((line) => line.length > 1);
  const sides = new BoxIndex(
    lines.flatMap((line) => sidesOf(line).slice(0, -1)),
    boxOfSide,
  );
  const isFree = (end: Point): boolean =>
    sides.search(squareAround(end, HAIR)).filter((side) => distanceToSide(side, end) <= HAIR).length === 1;
  const capped = (end: Point, before: Point): Point => {
    const share = isFree(end) ? HAIR / distance(end, before) : 0;
    return {
      x: end.x + Math.round(share * (end.x - before.x)),
      y: end.y + Math.round(share * (end.y - before.y)),
    };
  };

  const joints = new Map<string, { at: Point; neighbors: Point[] }>();
  const extended = lines.map((line) => {
    const ends = [line.slice(0, 2), line.slice(-2).reverse()];
    for (const [at, neighbor] of ends) {
      const key = `${at.x},${at.y}`;
      const joint = joints.get(key) ?? { at, neighbors: [] };
      joint.neighbors.push(neighbor);
      joints.set(key, joint);
    }
    const [first, last] = ends.map(([end, before]) => capped(end, before));
    return [first, ...line.slice(1, -1), last];
  });
  const mitres = [...joints.values()].flatMap(({ at, neighbors }) => outerCorner(at, neighbors));
  return around([...extended, ...mitres], HAIR);
}

/** The two lines from a joint that leave half a turn or more open between them, as one line. */
function outerCorner(at: Point, neighbors: readonly Point[]): Point[][] {
  if (neighbors.length < 2) return [];
  const rays = neighbors
    .map((point) => ({ point, angle: Math.atan2(point.y - at.y, point.x - at.x) }))
    .sort((a, b) => a.angle - b.angle);
  return rays.flatMap(({ point, angle }, index) => {
    const next = rays[index + 1] ?? { ...rays[0], angle: rays[0].angle + 2 * Math.PI };
    return next.angle - angle >= Math.PI ? [[point, at, next.point]] : [];
  });
}
