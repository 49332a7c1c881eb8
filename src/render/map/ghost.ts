import { siteOf } from '../../geometry/site.js';
import type { Field, Point, Sector } from '../../model/network.js';
import { type Child, element } from '../markup.js';
import type { Viewport } from '../viewport.js';
import { footprintPath, linePath } from './paths.js';

/** What a sensor would see if it stood so. */
export function ghostOfSector(field: Field, sector: Sector, viewport: Viewport): Child {
  const d = footprintPath(siteOf(field).footprint(sector), viewport);
  return element('path', { class: 'ghost filled', d });
}

export function ghostOfLine(points: readonly Point[], viewport: Viewport): Child {
  return points.length > 1 && element('path', { class: 'ghost', d: linePath(points, viewport) });
}

export function ghostOfPoint(point: Point, viewport: Viewport): Child {
  const { x: cx, y: cy } = viewport.toScreen(point);
  return element('circle', { class: 'handle', cx, cy, r: 4 });
}

/** A reading beside a point, such as an angle. */
export function ghostNote(text: string, point: Point, viewport: Viewport): Child {
  const { x, y } = viewport.toScreen(point);
  return element('text', { class: 'strong halo', x: x + 10, y: y - 9 }, text);
}
