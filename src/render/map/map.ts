import type { Box } from '../../geometry/box-tree.js';
import { boxAround } from '../../geometry/outline.js';
import type { Field, Point } from '../../model/network.js';
import { focusOf } from '../focus.js';
import { frameOf } from '../frame.js';
import { element, fragment, type Markup, pair } from '../markup.js';
import type { Scene, View } from '../scene.js';
import type { Fit, Viewport } from '../viewport.js';
import { gainsInFocus, renderLabels, renderRuler, renderStations } from './annotations.js';
import { diskMarks, renderFill, renderGrip, renderOutline } from './disks.js';
import { hatchPattern, renderOverlap } from './overlap.js';
import { renderTargets } from './targets.js';

export const MAP_FIT: Fit = { margin: 17 };

/** With more disks than this in view, the unpicked ones step back. */
const CROWD = 40;

export function mapBox(field: Field): Box {
  const points = [...extremes(field)];
  return points.length > 0 ? boxAround(points) : { minX: 0, minY: 0, maxX: 1, maxY: 1 };
}

function* extremes({ region, strategies, targets, agents }: Field): Generator<Point> {
  yield* region?.vertices ?? [];
  for (const { position } of [...targets, ...agents]) {
    if (position) yield position;
  }
  for (const disk of strategies) {
    if (disk.kind !== 'disk') continue;
    yield { x: disk.center.x - disk.radius, y: disk.center.y - disk.radius };
    yield { x: disk.center.x + disk.radius, y: disk.center.y + disk.radius };
  }
}

/** The coverage of one run, as the content of an SVG of the viewport's size. */
export function renderMap(scene: Scene, view: View, viewport: Viewport): Markup {
  const { field } = scene;
  const frame = frameOf(scene, view);
  const focus = focusOf(scene, view, frame);
  const { marks, hidesUnpicked } = diskMarks(scene, view, frame, focus, viewport);
  const picked = marks.filter((mark) => mark.pickers.length > 0);
  const hatched = picked.filter((mark) => mark.role !== 'dim');

  // Several maps may share a page, one for each run.
  const [hatchId, clipId] = [`hatch-${view.run}`, `region-${view.run}`];
  const outline =
    field.region && `M${field.region.vertices.map((vertex) => pair(viewport.toScreen(vertex))).join('L')}Z`;
  const clips = outline !== undefined && field.objective === 'area';
  const notePlace = { x: viewport.width - 8, y: viewport.height - 7, 'text-anchor': 'end' };

  return fragment(
    element(
      'defs',
      {},
      hatchPattern(hatchId),
      clips && element('clipPath', { id: clipId }, element('path', { d: outline })),
    ),
    outline && element('path', { class: 'region', d: outline }),
    element(
      'g',
      { 'clip-path': clips && `url(#${clipId})` },
      picked.map(renderFill),
      renderOverlap(hatched, hatchId),
    ),
    element(
      'g',
      { class: marks.length > CROWD && 'crowded' },
      marks.map((mark) => renderOutline(scene, mark)),
    ),
    renderTargets(field, view, frame, viewport),
    renderStations(scene, frame, focus, viewport),
    marks.map(renderGrip),
    renderLabels(scene, marks, gainsInFocus(scene, view, frame, focus)),
    renderRuler(viewport, field.origin !== undefined),
    hidesUnpicked && element('text', { class: 'muted halo', ...notePlace }, 'Zoom in for unpicked disks'),
  );
}
