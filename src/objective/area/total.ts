import type { Box } from '../../geometry/box-tree.js';
import { Outline, signedArea } from '../../geometry/outline.js';
import { BoxIndex } from '../../geometry/sides.js';
import type { Field, Point } from '../../model/network.js';
import type { Ground } from './ground.js';
import { PieceSweep } from './piece-sweep.js';
import { halvesOf, windowOf } from './tiles.js';

/** A sweep costs about the square of its corners, so the region is cut into tiles with at most this many. */
const CORNERS_PER_TILE = 100;
/** Where corners are repeated, no cut would thin them out. */
const MOST_CUTS = 40;

/** The weighted area of the region less its obstacles; undefined without a region. */
export function totalGround(
  { region, obstacles = [], zones = [] }: Field,
  ground: Ground,
): number | undefined {
  if (!region || !ground.region) return undefined;
  if (obstacles.length === 0 && zones.length === 0) return Math.abs(signedArea(region.vertices));

  const rings = obstacles.flatMap(({ vertices, holes = [] }, obstacle) =>
    [vertices, ...holes].map((ring) => ({ obstacle, ring, outline: new Outline(ring) })),
  );
  const index = new BoxIndex(rings, ({ outline }) => outline.box);
  const sweep = new PieceSweep(ground);
  let total = 0;
  const measure = (box: Box, candidates: readonly Point[], cuts: number): void => {
    const corners = candidates.filter(
      ({ x, y }) => x > box.minX && x < box.maxX && y > box.minY && y < box.maxY,
    );
    const halves = corners.length > CORNERS_PER_TILE && cuts < MOST_CUTS ? halvesOf(box) : [];
    for (const half of halves) measure(half, corners, cuts + 1);
    if (halves.length > 0) return;
    sweep.start({ x: box.minX, y: box.minY }, windowOf(box));
    for (const { obstacle, outline } of index.search(box)) sweep.addOutline(obstacle, outline);
    sweep.visitAll((inside, area, weight) => {
      if (inside.length === 0) total += area * weight;
    });
  };
  const outlines = [region.vertices, ...rings.map(({ ring }) => ring), ...zones.map((zone) => zone.vertices)];
  measure(ground.region.box, outlines.flat(), 0);
  return total;
}
