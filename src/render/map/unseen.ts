import { hasUnseenGround } from '../../coverage/report.js';
import type { Field } from '../../model/network.js';
import { type Child, classes, element } from '../drawing/markup.js';
import type { Viewport } from '../drawing/viewport.js';
import { pathOfMark } from './footprints.js';
import type { SensorMark } from './marks.js';
import { polygonPath } from './paths.js';
import { hasPlan } from './places.js';
import { obstaclesPath } from './plan.js';

const HATCH_PITCH = 6;

/** Hatches the ground that no pick sees. It is cut out as it is drawn, so it holds for any run and any step. */
export function renderUnseen(field: Field, picks: readonly SensorMark[], viewport: Viewport): Child {
  if (!field.region || !hasUnseenGround(field)) return undefined;
  const view = { x: 0, y: 0, width: viewport.width, height: viewport.height };
  const tile = { width: HATCH_PITCH, height: HATCH_PITCH };
  const middle = HATCH_PITCH / 2;
  return element(
    'g',
    { class: classes('unseen', !hasPlan(field) && 'faint') },
    element(
      'pattern',
      { id: 'unseen-hatch', ...tile, patternUnits: 'userSpaceOnUse', patternTransform: 'rotate(-45)' },
      element('rect', { class: 'unseen-tint', ...tile }),
      element('line', { class: 'unseen-line', x1: middle, y1: 0, x2: middle, y2: HATCH_PITCH }),
    ),
    element(
      'mask',
      { id: 'unseen-ground', maskUnits: 'userSpaceOnUse', ...view },
      element('path', { fill: 'white', d: polygonPath(field.region.vertices, viewport) }),
      element('path', { fill: 'black', d: obstaclesPath(field, viewport) }),
      element('path', { fill: 'black', d: picks.map(pathOfMark).join('') }),
    ),
    element('rect', { ...view, fill: 'url(#unseen-hatch)', mask: 'url(#unseen-ground)' }),
  );
}
