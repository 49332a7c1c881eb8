import type { CoverageGrid } from '../../trials/results.js';
import { type Child, element, pair, pixels } from '../drawing/markup.js';
import type { Viewport } from '../drawing/viewport.js';

const SHADES = 10;
const DEEPEST_OPACITY = 0.6;

/** How deep the colour is for a place that is covered in this share of the trials. */
export function frequencyOpacity(share: number): number {
  return DEEPEST_OPACITY * share;
}

/** One path for each shade, of runs of cells along the rows. */
export function renderFrequency(
  { corner, cellSize, columns, rows, shares }: CoverageGrid,
  viewport: Viewport,
): Child {
  const origin = viewport.toScreen(corner);
  const cell = cellSize * viewport.scale;
  const shadeAt = (index: number): number => Math.round((shares[index] ?? 0) * SHADES);
  const paths = new Array<string>(SHADES + 1).fill('');
  for (let row = 0; row < rows; row++) {
    const [bottom, top] = [origin.y - row * cell, origin.y - (row + 1) * cell];
    if (bottom < 0 || top > viewport.height) continue;
    for (let start = 0, end = 1; start < columns; start = end++) {
      const shade = shadeAt(row * columns + start);
      while (end < columns && shadeAt(row * columns + end) === shade) end++;
      const [left, right] = [origin.x + start * cell, origin.x + end * cell];
      paths[shade] += `M${pair({ x: left, y: top })}H${pixels(right)}V${pixels(bottom)}H${pixels(left)}Z`;
    }
  }
  return element(
    'g',
    { class: 'frequency' },
    paths.map(
      (d, shade) =>
        shade > 0 && d && element('path', { 'fill-opacity': frequencyOpacity(shade / SHADES), d }),
    ),
  );
}
