import type { Box } from '../geometry/box-tree.js';
import { shareOfBox } from '../geometry/packed-footprint.js';
import type { Side } from '../geometry/sides.js';
import type { Point } from '../model/network.js';
import type { AreaObjective } from '../objective/area/objective.js';
import { halvesOf } from '../objective/area/tiles.js';

/** A sweep costs up to the cube of its outlines, so a tile with more than these is halved. */
const FOOTPRINTS_PER_TILE = 8;
const SIDES_PER_TILE = 48;
const SMALLEST_TILE_IN_TOLERANCES = 1000;

export interface GroundTile<Line extends Side> {
  readonly box: Box;
  /** The level from the footprints that hold all of it. */
  readonly level: number;
  /** The strategies whose footprints may hold a part of it. None once the level is full. */
  readonly partial: readonly number[];
  /** The sides of the plan that meet it. */
  readonly sides: readonly Line[];
}

/** Cuts the box, all of it, into tiles that are quick to sweep. The box and the sides are relative to the origin. */
export function* groundTiles<Line extends Side>(
  { footprints, strengths, combination }: AreaObjective,
  { origin, box, tolerance }: { origin: Point; box: Box; tolerance: number },
  sides: readonly Line[],
): Generator<GroundTile<Line>> {
  const narrowed = (tile: GroundTile<Line>, part: Box): GroundTile<Line> => {
    const partial: number[] = [];
    let { level } = tile;
    for (const strategy of tile.partial) {
      const share = shareOfBox(footprints.packed(strategy), origin, part);
      if (share === 'part') partial.push(strategy);
      if (share === 'all') level = combination.raise(level, strengths[strategy]);
    }
    const within = tile.sides.filter((side) => meetsBox(side, part, tolerance));
    return { box: part, level, partial: level < 1 ? partial : [], sides: within };
  };

  // No cut thins out outlines that run together, so the cuts that leave both halves crowded are limited.
  function* tilesIn(tile: GroundTile<Line>, forksLeft: number): Generator<GroundTile<Line>> {
    const size = Math.max(tile.box.maxX - tile.box.minX, tile.box.maxY - tile.box.minY);
    const isCut = isCrowded(tile) && forksLeft > 0 && size > SMALLEST_TILE_IN_TOLERANCES * tolerance;
    const halves = isCut ? halvesOf(tile.box).map((half) => narrowed(tile, half)) : [];
    if (halves.length === 0) yield tile;
    for (const half of halves) yield* tilesIn(half, forksLeft - Number(halves.every(isCrowded)));
  }

  const partial = [...strengths.keys()].filter((one) => strengths[one] > 0 && footprints.tree.has(one));
  const whole = narrowed({ box, level: 0, partial, sides }, box);
  yield* tilesIn(whole, Math.log2(partial.length + sides.length) + 1);
}

function isCrowded({ partial, sides }: GroundTile<Side>): boolean {
  return partial.length > FOOTPRINTS_PER_TILE || sides.length > SIDES_PER_TILE;
}

function meetsBox({ from, to }: Side, box: Box, margin: number): boolean {
  if (Math.max(from.x, to.x) < box.minX - margin || Math.min(from.x, to.x) > box.maxX + margin) return false;
  if (Math.max(from.y, to.y) < box.minY - margin || Math.min(from.y, to.y) > box.maxY + margin) return false;
  const [dx, dy] = [to.x - from.x, to.y - from.y];
  const offCenter = dx * ((box.minY + box.maxY) / 2 - from.y) - dy * ((box.minX + box.maxX) / 2 - from.x);
  const [halfWidth, halfHeight] = [(box.maxX - box.minX) / 2, (box.maxY - box.minY) / 2];
  return Math.abs(offCenter) <= Math.abs(dx) * (halfHeight + margin) + Math.abs(dy) * (halfWidth + margin);
}
