import type { Point, Sector } from '../model/network.js';
import { FULL_TURN, unitAlong } from './bearings.js';
import type { Box } from './box-tree.js';
import { toleranceOf } from './sides.js';

/** A share of the radius, far above the tolerance within which a sector holds its edges. */
const BOX_MARGIN = 1e-6;

/** A test of whether a point lies between the sector's edges, on one, or at its centre. It ignores the radius. */
export function wedgeTest({ center, radius, bearing, angle }: Sector): (point: Point) => boolean {
  if (angle >= FULL_TURN) return () => true;
  const heading = unitAlong(bearing);
  const { x: edgeAside, y: edgeAhead } = unitAlong(angle / 2);
  const tolerance = toleranceOf({ center, radius });
  return ({ x, y }) => {
    const ahead = (x - center.x) * heading.x + (y - center.y) * heading.y;
    const aside = Math.abs((x - center.x) * heading.y - (y - center.y) * heading.x);
    const pastEdge = aside * edgeAhead - ahead * edgeAside;
    if (pastEdge <= 0) return true;
    const alongEdge = ahead * edgeAhead + aside * edgeAside;
    return (alongEdge > 0 ? pastEdge : Math.hypot(ahead, aside)) <= tolerance;
  };
}

/** A test of whether a box meets both half-planes that hold the sector. None if it is over half a turn wide. */
export function wedgeBoxTest(sector: Sector): ((box: Box) => boolean) | undefined {
  const { center, radius, bearing, angle } = sector;
  if (angle > FULL_TURN / 2) return undefined;
  const margin = BOX_MARGIN * radius + 2 * toleranceOf(sector);
  const halfPlaneTest = (side: number): ((box: Box) => boolean) => {
    const inward = unitAlong((bearing % FULL_TURN) + side * (angle / 2 - 90));
    return (box) => {
      // The corner that lies farthest inward decides.
      const x = inward.x > 0 ? box.maxX : box.minX;
      const y = inward.y > 0 ? box.maxY : box.minY;
      return inward.x * (x - center.x) + inward.y * (y - center.y) >= -margin;
    };
  };
  const [left, right] = [halfPlaneTest(-1), halfPlaneTest(1)];
  return (box) => left(box) && right(box);
}
