import { type Child, element } from '../drawing/markup.js';
import { renderShape } from './footprints.js';
import type { SensorMark } from './marks.js';
import { circlePath } from './paths.js';
import { disksMeet } from './places.js';

/** With more picks in view they are too small for hatching, and their deeper colour shows the overlap. */
const MOST_HATCHED = 150;
const SMALLEST_HATCHED_RADIUS = 4;
/** In characters of path data. */
const LARGEST_HATCHING = 400_000;
const HATCH_PITCH = 4;

/** Hatches what two picks or more cover: each pick, clipped to the union of those after it. */
export function renderOverlap(picks: readonly SensorMark[]): Child {
  const marks = picks.filter((mark) => mark.radius >= SMALLEST_HATCHED_RADIUS);
  if (picks.length > MOST_HATCHED) return undefined;
  const paths = marks.map((mark) => mark.path ?? circlePath(mark.center, mark.radius));
  const unions = marks.map((mark, index) => {
    if (mark.pickers.length > 1) return paths[index];
    return paths.filter((_, other) => other > index && disksMeet(mark, marks[other])).join('');
  });
  const size = unions.reduce((sum, union) => sum + union.length, 0);
  if (size === 0 || size > LARGEST_HATCHING) return undefined;

  const patternId = 'overlap-hatch';
  const shapes = marks.map((mark, index) => {
    const id = `overlap-${index}`;
    if (!unions[index]) return undefined;
    return [
      element('clipPath', { id }, element('path', { d: unions[index] })),
      renderShape(mark, { 'clip-path': `url(#${id})` }),
    ];
  });
  return [hatchPattern(patternId), element('g', { class: 'overlap', fill: `url(#${patternId})` }, shapes)];
}

function hatchPattern(id: string): Child {
  const tile = { width: HATCH_PITCH, height: HATCH_PITCH };
  return element(
    'pattern',
    { id, ...tile, patternUnits: 'userSpaceOnUse', patternTransform: 'rotate(45)' },
    element('line', { class: 'hatch', x1: HATCH_PITCH / 2, y1: 0, x2: HATCH_PITCH / 2, y2: HATCH_PITCH }),
  );
}
