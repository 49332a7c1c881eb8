import { barriersOf } from '../../geometry/barriers.js';
import type { Field, Point, Sensor } from '../../model/network.js';
import { footprintIn } from '../../shapes/sensor.js';
import { BOLD_WIDENING, textWidth } from '../drawing/labels.js';
import { type Child, element } from '../drawing/markup.js';
import type { Viewport } from '../drawing/viewport.js';
import { footprintPath, linePath } from './paths.js';

/** What a sensor would see if it stood so. */
export function ghostOfSensor(field: Field, sensor: Sensor, viewport: Viewport): Child {
  const d = footprintPath(footprintIn(barriersOf(field), sensor), viewport);
  return element('path', { class: 'ghost filled', d });
}

export function ghostOfLine(points: readonly Point[], viewport: Viewport): Child {
  return points.length > 1 && element('path', { class: 'ghost', d: linePath(points, viewport) });
}

export function ghostOfPoint(point: Point, viewport: Viewport): Child {
  const { x: cx, y: cy } = viewport.toScreen(point);
  return element('circle', { class: 'handle', cx, cy, r: 4 });
}

/** A reading, such as an angle, in the corner of the map, where no handle covers it. */
export function ghostNote(text: string): Child {
  const plate = { x: 6, y: 6, width: BOLD_WIDENING * textWidth(text) + 12, height: 20, rx: 4 };
  return [
    element('rect', { class: 'handle', ...plate }),
    element('text', { class: 'strong centered', x: plate.x + plate.width / 2, y: 20 }, text),
  ];
}
