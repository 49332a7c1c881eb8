import { type PaneName, panesOf, paneTitle } from '../../src/render/picture.js';
import { button } from '../controls.js';
import { create } from '../dom.js';
import type { Store } from '../store.js';
import { enableKeyboard, ZOOM_STEP } from './keyboard.js';
import { enablePointer } from './pointer.js';
import { reveal } from './reveal.js';
import { Surface } from './surface.js';
import { enableZoom } from './zoom.js';

const PANE_NAMES: readonly PaneName[] = ['graph', 'greedy', 'fullInformation', 'optimum'];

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
  const tools = [
    button('−', 'icon', () => surface.zoomBy(1 / ZOOM_STEP), 'Zoom out'),
    button('+', 'icon', () => surface.zoomBy(ZOOM_STEP), 'Zoom in'),
    button('Fit', 'icon', () => surface.lookAt(undefined), 'Fit all'),
  ];
  if (surface.isGraph) tools.unshift(arrangementButton(surface));
  const pane = create('section', 'pane', create('header', '', title, ...tools), create('div', 'canvas', svg));
  pane.dataset.pane = name;

  store.subscribe(() => {
    const { picture } = store;
    pane.hidden = !picture || !panesOf(picture).includes(name);
    if (!picture || pane.hidden) return;
    title.textContent = paneTitle(picture, name);
    surface.draw();
  });
  return pane;
}

function arrangementButton(surface: Surface): HTMLElement {
  const { store } = surface;
  const isRing = (): boolean => store.picture?.layout.kind === 'ring';
  const toggle = (): void => {
    store.change({ arrangement: isRing() ? 'layers' : 'ring' });
    surface.lookAt(undefined);
  };
  const control = button('', 'icon', toggle, 'Switch between layers and a ring');
  store.subscribe(() => (control.textContent = isRing() ? 'Layers' : 'Ring'));
  return control;
}
