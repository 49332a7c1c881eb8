import { agentPlacesOf } from '../../src/render/map/places.js';
import { type PaneName, panesOf, paneTitle } from '../../src/render/picture.js';
import { button, toggle } from '../controls.js';
import { create } from '../dom.js';
import type { Tool } from '../state.js';
import type { Store } from '../store.js';
import { enableKeyboard, ZOOM_STEP } from './keyboard.js';
import { enablePointer } from './pointer.js';
import { reveal } from './reveal.js';
import { Surface } from './surface.js';
import { toggleTool } from './tools.js';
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
  tools.unshift(...(surface.isGraph ? [arrangementButton(surface)] : mapButtons(surface)));
  const header = create('header', '', title, create('div', 'tools', ...tools));
  const pane = create('section', 'pane', header, create('div', 'canvas', svg));
  pane.dataset.pane = name;

  store.subscribe(() => {
    const { picture } = store;
    pane.hidden = !picture || !panesOf(picture).includes(name);
    if (!picture || pane.hidden) return;
    title.textContent = paneTitle(picture, name);
    svg.classList.toggle('aiming', !surface.isGraph && store.state.tool !== undefined);
    surface.draw();
  });
  return pane;
}

function mapButtons({ store, svg }: Surface): HTMLElement[] {
  const take = (kind: Tool['kind']) => () => {
    toggleTool(store, kind);
    svg.focus({ preventScroll: true });
  };
  const agent = toggle('+ Agent', take('agent'), 'Add agents by clicking (A)');
  const wall = toggle('+ Wall', take('wall'), 'Trace a wall (W)');
  const showLinks = (): void => store.change({ linksOnMap: !store.picture?.view.linksOnMap });
  const links = toggle('Links', showLinks, 'Show links on the map (G)');
  store.subscribe(() => {
    const { picture, state } = store;
    if (!picture) return;
    agent.show(state.tool?.kind === 'agent');
    wall.show(state.tool?.kind === 'wall');
    links.show(picture.view.linksOnMap === true);
    agent.element.hidden = wall.element.hidden = picture.sideBySide === true || picture.view.trials === 'bad';
    links.element.hidden =
      picture.scene.dag.linkCount === 0 || !agentPlacesOf(picture.scene.field).some(Boolean);
  });
  return [agent.element, wall.element, links.element];
}

function arrangementButton(surface: Surface): HTMLElement {
  const { store } = surface;
  const isRing = (): boolean => store.picture?.layout.kind === 'ring';
  const rearrange = (): void => {
    store.change({ arrangement: isRing() ? 'layers' : 'ring' });
    surface.lookAt(undefined);
  };
  const control = button('', 'icon', rearrange, 'Switch between layers and a ring');
  store.subscribe(() => (control.textContent = isRing() ? 'Layers' : 'Ring'));
  return control;
}
