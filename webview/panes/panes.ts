import { type PaneName, panesOf, paneTitle } from '../../src/render/picture.js';
import { create } from '../dom.js';
import type { Store } from '../store.js';
import { enableKeyboard } from './keyboard.js';
import { enablePointer } from './pointer.js';
import { reveal } from './reveal.js';
import { Surface } from './surface.js';
import { createOverlays, createPaneToolbar } from './toolbar.js';
import { enableZoom } from './zoom.js';

const PANE_NAMES: readonly PaneName[] = ['graph', 'map'];

export interface Panes {
  readonly element: HTMLElement;
  revealSelection(): void;
}

export function createPanes(store: Store): Panes {
  const surfaces = PANE_NAMES.map((name) => new Surface(name, store));
  return {
    element: create('div', 'panes', ...surfaces.map(createPane)),
    revealSelection: () => surfaces.forEach(reveal),
  };
}

function createPane(surface: Surface): HTMLElement {
  const { store, svg, name } = surface;
  enableZoom(surface);
  enablePointer(surface);
  enableKeyboard(surface);
  svg.setAttribute('role', 'application');
  svg.setAttribute(
    'aria-label',
    `${surface.isGraph ? 'Graph of links' : 'Coverage map'}. Press N to select.`,
  );

  const title = create('h2', '');
  const header = create('header', '', title, createPaneToolbar(surface));
  const pane = create('section', 'pane', header, create('div', 'canvas', svg, ...createOverlays(surface)));

  store.subscribe(() => {
    const { picture } = store;
    pane.hidden = !picture || !panesOf(picture).includes(name);
    pane.dataset.pane = surface.isGraph ? name : store.view.run;
    if (!picture || pane.hidden) return;
    title.textContent = paneTitle(picture, name);
    surface.draw();
  });
  return pane;
}
