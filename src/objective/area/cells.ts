import type { AreaObjective } from '../field-objective.js';
import type { Box, Disks } from '../../geometry/box-tree.js';
import { Polygon } from '../../geometry/polygon.js';
import { CellTable } from '../cell-table.js';
import { sweepSlabs, type Circle } from './slabs.js';
import type { Steps } from '../../work/steps.js';

/** A sweep costs up to the cube of its circles, so the plane is cut into tiles with about this many. */
const CIRCLES_PER_TILE = 16;
/** Where circles crowd through one point, no cut would thin them out. */
const SMALLEST_TILE_IN_RADII = 1 / 4;
/** The sweep lists every crossing of a tile's circles, and those of more would fill the memory. */
const MOST_CIRCLES_IN_A_TILE = 1500;

interface Tile {
  readonly box: Box;
  readonly disks: readonly number[];
}

/** The area of each cell of the used disks' arrangement. Gives nothing if there are too many. */
export function* areaCells(objective: AreaObjective, used: readonly number[]): Steps<CellTable | undefined> {
  const { region, tree } = objective;
  const cells = new CellTable();
  const polygon = new Polygon();
  const pending: Tile[] = [{ box: region?.box ?? EVERYWHERE, disks: used }];
  for (let next = pending.pop(); next; next = pending.pop()) {
    yield;
    const tile = tightened(next, tree.disks);
    if (tile.disks.length === 0) continue;
    const halves = isWorthCutting(tile, tree.disks) ? halvesOf(tile) : [];
    pending.push(...halves);
    if (halves.length > 0) continue;
    if (tile.disks.length > MOST_CIRCLES_IN_A_TILE) return undefined;

    const origin = { x: tile.box.minX, y: tile.box.minY };
    const window = { minX: 0, minY: 0, maxX: tile.box.maxX - origin.x, maxY: tile.box.maxY - origin.y };
    if (region) region.cut(window, origin, polygon);
    else polygon.setToBox(window);
    const { x, y, radius } = tree.disks;
    const circles = tile.disks.map((id): Circle => ({
      id,
      x: x[id] - origin.x,
      y: y[id] - origin.y,
      radius: radius[id],
    }));
    yield* sweepSlabs(circles, polygon, cells);
    if (cells.isFull) return undefined;
  }
  return cells;
}

const EVERYWHERE: Box = { minX: -Infinity, minY: -Infinity, maxX: Infinity, maxY: Infinity };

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
  // In a tile that is vast beside a disk, that disk's place would lose its digits.
  return small.length > CIRCLES_PER_TILE || small.some((disk) => 1000 * radius[disk] < size);
}

/** None if the tile is too narrow for floating point to have a middle. */
function halvesOf({ box, disks }: Tile): Tile[] {
  const isWide = box.maxX - box.minX > box.maxY - box.minY;
  const [low, high] = isWide ? (['minX', 'maxX'] as const) : (['minY', 'maxY'] as const);
  const middle = (box[low] + box[high]) / 2;
  if (middle === box[low] || middle === box[high]) return [];
  return [low, high].map((side) => ({ box: { ...box, [side]: middle }, disks }));
}
