import { renderScale, SCALE_HEIGHT } from '../src/render/scale.js';
import { createSvg, draw, onResize } from './dom.js';
import type { Store } from './store.js';

export function createScale(store: Store): SVGElement {
  const svg = createSvg('svg', 'picture scale');
  svg.setAttribute('height', String(SCALE_HEIGHT));
  svg.setAttribute('role', 'img');
  svg.setAttribute('aria-label', 'The bounds on a scale from 0 to 1. The Bounds tab lists them.');
  const update = (): void => {
    if (store.picture) draw(svg, renderScale(store.picture.scene, store.picture.view, svg.clientWidth));
  };
  store.subscribe(update);
  onResize(svg, update);
  return svg;
}
