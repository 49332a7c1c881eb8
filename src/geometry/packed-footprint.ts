import type { Point } from '../model/network.js';
import type { Box } from './box-tree.js';
import type { Footprint } from './footprint.js';

/** A footprint as the sweep reads it. A large plan keeps thousands, and as objects their corners burden the collector. */
export interface PackedFootprint extends Omit<Footprint, 'lobes'> {
  /** Five numbers for each edge: its ends, and the radius of an upper arc, minus that of a lower one, or 0. */
  readonly edges: readonly number[];
}

export function packFootprint({ center, radius, box, lobes }: Footprint): PackedFootprint {
  const edges: number[] = [];
  for (const lobe of lobes) {
    let from = lobe[lobe.length - 1];
    for (let at = 0; at < lobe.length; at++) {
      // Two quarters of one half of the circle are one edge.
      const { arc, x } = lobe[at];
      const isHalfway = arc !== 0 && x === 0 && at + 1 < lobe.length && lobe[at + 1].arc === arc;
      const to = lobe[isHalfway ? ++at : at];
      // A counter-clockwise arc runs leftward along the upper half.
      edges.push(from.x, from.y, to.x, to.y, from.x > to.x ? arc : -arc);
      from = to;
    }
  }
  // A copy has no spare room.
  return { center, radius, box, edges: edges.slice() };
}

/** Whether the footprint holds all of a box, none of it, or perhaps a part. The box is relative to the origin. */
export function shareOfBox(
  { center, radius, edges, box: bounds }: PackedFootprint,
  origin: Point,
  box: Box,
): 'all' | 'none' | 'part' {
  const halfWidth = (box.maxX - box.minX) / 2;
  const halfHeight = (box.maxY - box.minY) / 2;
  const x = box.minX + halfWidth - (center.x - origin.x);
  const y = box.minY + halfHeight - (center.y - origin.y);
  if (x + halfWidth < bounds.minX || x - halfWidth > bounds.maxX) return 'none';
  if (y + halfHeight < bounds.minY || y - halfHeight > bounds.maxY) return 'none';
  const nearest = Math.max(0, Math.abs(x) - halfWidth) ** 2 + Math.max(0, Math.abs(y) - halfHeight) ** 2;
  if (nearest >= radius * radius) return 'none';
  const farthest = (Math.abs(x) + halfWidth) ** 2 + (Math.abs(y) + halfHeight) ** 2;

  // If no edge meets the box, the parity of those below its middle decides.
  let isInside = false;
  for (let at = 0; at < edges.length; at += 5) {
    const fromX = edges[at] - x;
    const toX = edges[at + 2] - x;
    if (Math.min(fromX, toX) > halfWidth || Math.max(fromX, toX) < -halfWidth) continue;
    const spansMiddle = fromX > 0 !== toX > 0;
    const arc = edges[at + 4];
    if (arc !== 0) {
      const isInCircle = farthest <= arc * arc;
      if (!isInCircle && nearest < arc * arc) return 'part';
      const isBelow = isInCircle ? arc < 0 : y > 0;
      if (spansMiddle && isBelow) isInside = !isInside;
      continue;
    }
    const fromY = edges[at + 1] - y;
    const toY = edges[at + 3] - y;
    const doubleArea = fromX * toY - fromY * toX;
    const lineMeetsBox =
      Math.abs(doubleArea) <= halfWidth * Math.abs(toY - fromY) + halfHeight * Math.abs(toX - fromX);
    if (lineMeetsBox && Math.min(fromY, toY) <= halfHeight && Math.max(fromY, toY) >= -halfHeight) {
      return 'part';
    }
    if (spansMiddle && doubleArea > 0 === toX > 0) isInside = !isInside;
  }
  return isInside ? 'all' : 'none';
}
