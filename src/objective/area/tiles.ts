import type { Box, Disks } from '../../geometry/box-tree.js';

/** A sweep costs up to the cube of its outlines, so the plane is cut into tiles with about this many. */
const DISKS_PER_TILE = 16;
/** Where disks crowd through one point, no cut would thin them out. */
const SMALLEST_TILE_IN_RADII = 1 / 4;
/** In a tile that is vast beside a disk, that disk's place would lose its digits. */
const LARGEST_TILE_IN_RADII = 1000;
const EVERYWHERE: Box = { minX: -Infinity, minY: -Infinity, maxX: Infinity, maxY: Infinity };

export interface Tile {
  readonly box: Box;
  readonly disks: readonly number[];
}

/** Boxes that do not overlap and hold all of these disks within the bounds. Undefined marks a step of work. */
export function* tilesOf(
  disks: Disks,
  used: readonly number[],
  bounds = EVERYWHERE,
): Generator<Tile | undefined> {
  const pending: Tile[] = [{ box: bounds, disks: used }];
  for (let next = pending.pop(); next; next = pending.pop()) {
    const tile = tightened(next, disks);
    if (tile.disks.length === 0) continue;
    const halves = isWorthCutting(tile, disks) ? halvesOf(tile.box) : [];
    for (const box of halves) pending.push({ box, disks: tile.disks });
    yield halves.length === 0 ? tile : undefined;
  }
}

/** The box, relative to its lower left corner. */
export function windowOf({ minX, minY, maxX, maxY }: Box): Box {
  return { minX: 0, minY: 0, maxX: maxX - minX, maxY: maxY - minY };
}

/** None if the box is too narrow for floating point to have a middle. */
export function halvesOf(box: Box): Box[] {
  const isWide = box.maxX - box.minX > box.maxY - box.minY;
  const [low, high] = isWide ? (['minX', 'maxX'] as const) : (['minY', 'maxY'] as const);
  const middle = (box[low] + box[high]) / 2;
  if (middle === box[low] || middle === box[high]) return [];
  return [low, high].map((side) => ({ ...box, [side]: middle }));
}

/** Keeps the disks that reach into the tile, and shrinks the tile to them. */
function tightened({ box, disks: candidates }: Tile, { x, y, radius }: Disks): Tile {
  const disks = candidates.filter((disk) => {
    const dx = Math.max(box.minX - x[disk], 0, x[disk] - box.maxX);
    const dy = Math.max(box.minY - y[disk], 0, y[disk] - box.maxY);
    return dx * dx + dy * dy < radius[disk] * radius[disk];
  });
  const around = { minX: Infinity, minY: Infinity, maxX: -Infinity, maxY: -Infinity };
  for (const disk of disks) {
    // The margin outweighs the rounding of large coordinates, which would shave the disk.
    const reach = radius[disk] + Number.EPSILON * (Math.abs(x[disk]) + Math.abs(y[disk]) + radius[disk]);
    around.minX = Math.min(around.minX, Math.max(box.minX, x[disk] - reach));
    around.minY = Math.min(around.minY, Math.max(box.minY, y[disk] - reach));
    around.maxX = Math.max(around.maxX, Math.min(box.maxX, x[disk] + reach));
    around.maxY = Math.max(around.maxY, Math.min(box.maxY, y[disk] + reach));
  }
  return { box: around, disks };
}

function isWorthCutting({ box, disks }: Tile, { radius }: Disks): boolean {
  const size = Math.max(box.maxX - box.minX, box.maxY - box.minY);
  const small = disks.filter((disk) => SMALLEST_TILE_IN_RADII * radius[disk] < size);
  return small.length > DISKS_PER_TILE || small.some((disk) => LARGEST_TILE_IN_RADII * radius[disk] < size);
}
