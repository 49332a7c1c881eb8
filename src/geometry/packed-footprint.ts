import type { Footprint } from './footprint.js';

/** A footprint as the sweep reads it. A large plan keeps thousands, and as objects their corners burden the collector. */
export interface PackedFootprint extends Omit<Footprint, 'lobes'> {
  /** Five numbers for each edge that is not vertical: its ends, and 1 for an upper arc, -1 for a lower one or 0. */
  readonly edges: readonly number[];
}

export function packFootprint({ center, radius, box, lobes }: Footprint): PackedFootprint {
  const edges: number[] = [];
  for (const lobe of lobes) {
    let from = lobe[lobe.length - 1];
    for (let at = 0; at < lobe.length; at++) {
      // Two quarters of one half of the circle are one edge.
      const isHalfway = lobe[at].endsArc && lobe[at].x === 0 && at + 1 < lobe.length && lobe[at + 1].endsArc;
      const to = lobe[isHalfway ? ++at : at];
      // Outlines run counter-clockwise, so leftward along the upper half.
      if (from.x !== to.x) edges.push(from.x, from.y, to.x, to.y, to.endsArc ? Math.sign(from.x - to.x) : 0);
      from = to;
    }
  }
  // A copy has no spare room.
  return { center, radius, box, edges: edges.slice() };
}
