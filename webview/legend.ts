import { type LegendItem, legendOf, SWATCH } from '../src/render/summary/legend.js';
import { element, fragment, type Markup } from '../src/render/drawing/markup.js';
import { create, draw } from './dom.js';
import type { Store } from './store.js';

export function renderLegend(items: readonly LegendItem[]): Markup {
  const swatchOf = (item: LegendItem): Markup =>
    element('svg', { class: 'picture', ...SWATCH, 'aria-hidden': 'true' }, item.swatch);
  return fragment(items.map((item) => element('span', {}, swatchOf(item), item.label)));
}

export function createLegend(store: Store): HTMLElement {
  const legend = create('div', 'legend muted');
  store.subscribe(() => {
    if (store.picture) draw(legend, renderLegend(legendOf(store.picture)));
  });
  return legend;
}
