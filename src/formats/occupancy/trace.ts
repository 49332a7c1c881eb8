import type { Point } from '../../model/network.js';
import { enforceImportLimit } from '../common/limits.js';
import type { Cells } from './cells.js';

/** Corners are whole numbers, with this many steps to a cell. */
export const CELL = 100;

/**
 * The boundaries of the free cells, with free ground on their left. Free cells
 * that share only a corner are parted there by a step, so that no boundary touches itself or another.
 */
export function traceBoundaries({ width, height, isFree }: Cells): Point[][] {
  const isOpen = (x: number, y: number): boolean =>
    x >= 0 && x < width && y >= 0 && isFree[y * width + x] === 1;
  const hasTracedBottom = new Uint8Array(width * height);
  let cornerCount = 0;

  /** Starts eastwards, along the bottom of a free cell. */
  function ringFrom(startX: number, startY: number): Point[] {
    const ring: Point[] = [];
    let [x, y, dx, dy] = [startX, startY, 1, 0];
    do {
      if (dx === 1) hasTracedBottom[y * width + x] = 1;
      x += dx;
      y += dy;
      const isLeftOpen = isOpen(x + (dx - dy - 1) / 2, y + (dy + dx - 1) / 2);
      const isRightOpen = isOpen(x + (dx + dy - 1) / 2, y + (dy - dx - 1) / 2);
      if (isLeftOpen && !isRightOpen) continue;
      const inset = !isLeftOpen && isRightOpen ? 1 : 0;
      ring.push({ x: x * CELL - inset * (dx + dy), y: y * CELL - inset * (dy - dx) });
      enforceImportLimit("corners of a map's cells", ++cornerCount);
      [dx, dy] = isLeftOpen ? [dy, -dx] : [-dy, dx];
    } while (x !== startX || y !== startY || dx !== 1);
    return ring;
  }

  const rings: Point[][] = [];
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) {
      if (isOpen(x, y) && !isOpen(x, y - 1) && !hasTracedBottom[y * width + x]) rings.push(ringFrom(x, y));
    }
  }
  return rings;
}
