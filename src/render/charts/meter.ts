import type { ShareFigure } from '../summary/figures.js';
import { element, fragment, type Markup } from '../drawing/markup.js';

export const METER_HEIGHT = 6;

/** A share as a bar from 0 to 1, as wide as the SVG that holds it. */
export function renderMeter({ id, share }: ShareFigure): Markup {
  const bar = { height: METER_HEIGHT, rx: 2 };
  // The least sliver still shows that there is a promise.
  const width = `${Math.max(1.5, 100 * share).toFixed(1)}%`;
  return fragment(
    element('rect', { class: 'track', ...bar, width: '100%' }),
    element('rect', { class: `meter ${id}`, ...bar, width }),
  );
}
