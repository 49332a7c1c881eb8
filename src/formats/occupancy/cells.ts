import type { GreyPicture } from '../../raster/picture.js';

/** Which cells of a map are free: 1 or 0, row by row from the bottom. */
export interface Cells {
  readonly width: number;
  readonly height: number;
  readonly isFree: Uint8Array;
}

export function freeCells(
  { width, height, data, isClear }: GreyPicture,
  isFreeGrey: readonly boolean[],
): Cells {
  const isFree = new Uint8Array(width * height);
  for (let y = 0; y < height; y++) {
    for (let x = 0, at = (height - 1 - y) * width; x < width; x++, at++) {
      if (isFreeGrey[data[at]] && !isClear?.[at]) isFree[y * width + x] = 1;
    }
  }
  return { width, height, isFree };
}

/** Without the passages that are `widest` cells wide or less: the morphological opening by a square one cell larger. */
export function withoutCracks(cells: Cells, widest: number): Cells {
  const { width, height } = cells;
  const isFree = cells.isFree.slice();
  const runs = new Int32Array(width);

  // Erosion leaves the cells at which a free square ends, at its upper right.
  for (let y = 0, at = 0; y < height; y++) {
    for (let x = 0, run = 0; x < width; x++, at++) {
      run = isFree[at] ? run + 1 : 0;
      runs[x] = run > widest ? runs[x] + 1 : 0;
      isFree[at] = runs[x] > widest ? 1 : 0;
    }
  }
  // Dilation goes back, and spreads each of them over its square.
  runs.fill(0);
  for (let y = height - 1, at = isFree.length - 1; y >= 0; y--) {
    for (let x = width - 1, run = 0; x >= 0; x--, at--) {
      run = isFree[at] ? widest + 1 : run - 1;
      runs[x] = run > 0 ? widest + 1 : runs[x] - 1;
      isFree[at] = runs[x] > 0 ? 1 : 0;
    }
  }
  return { width, height, isFree };
}
