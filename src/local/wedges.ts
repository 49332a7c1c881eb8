import type { Box } from '../geometry/box-tree.js';
import type { Strategy } from '../model/network.js';
import { FULL_TURN } from '../shapes/shape.js';
import { sectorOf } from '../shapes/table.js';

/** A share of the radius, far above the tolerance within which a sector holds its edges. */
const MARGIN = 1e-6;

/** The two half-planes that hold a sector of up to half a turn. */
export interface Wedge {
  mayTouch(box: Box): boolean;
}

export function wedgeOf(strategy: Strategy): Wedge | undefined {
  const sector = sectorOf(strategy);
  if (!sector || sector.angle > FULL_TURN / 2) return undefined;
  const { center, radius, bearing, angle } = sector;
  const margin = MARGIN * radius + 8 * Number.EPSILON * (Math.abs(center.x) + Math.abs(center.y));
  const halfPlane = (side: number): Wedge['mayTouch'] => {
    const inward = (((bearing % FULL_TURN) + side * (angle / 2 - 90)) * Math.PI) / 180;
    const [x, y] = [Math.sin(inward), Math.cos(inward)];
    // The corner that lies farthest inward decides.
    return (box) =>
      x * ((x > 0 ? box.maxX : box.minX) - center.x) + y * ((y > 0 ? box.maxY : box.minY) - center.y) >=
      -margin;
  };
  const [left, right] = [halfPlane(-1), halfPlane(1)];
  return { mayTouch: (box) => left(box) && right(box) };
}
