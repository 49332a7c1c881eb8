import { AgentTool } from '../../src/preview/tools/agent.js';
import type { Tool } from '../../src/preview/tools/tool.js';
import { WallTool } from '../../src/preview/tools/wall.js';
import { agentPlacesOf } from '../../src/render/map/places.js';
import { button, toggle } from '../controls.js';
import { create } from '../dom.js';
import { ZOOM_STEP } from './keyboard.js';
import type { Surface } from './surface.js';

/** The buttons in a pane's header. */
export function createPaneToolbar(surface: Surface): HTMLElement {
  const own = surface.isGraph ? [arrangementButton(surface)] : mapButtons(surface);
  return create('div', 'tools', ...own, ...zoomButtons(surface));
}

function zoomButtons(surface: Surface): HTMLElement[] {
  return [
    button('−', 'icon', () => surface.zoomBy(1 / ZOOM_STEP), 'Zoom out'),
    button('+', 'icon', () => surface.zoomBy(ZOOM_STEP), 'Zoom in'),
    button('Fit', 'icon', () => surface.lookAt(undefined), 'Fit all'),
  ];
}

function mapButtons({ store, svg }: Surface): HTMLElement[] {
  const take = (tool: Tool) => () => {
    store.tools.toggle(tool);
    svg.focus({ preventScroll: true });
  };
  const agent = toggle('+ Agent', take(new AgentTool()), 'Add agents by clicking (A)');
  const wall = toggle('+ Wall', take(new WallTool()), 'Trace a wall (W)');
  const showLinks = (): void => store.change({ linksOnMap: !store.picture?.view.linksOnMap });
  const links = toggle('Links', showLinks, 'Show links on the map (G)');
  store.subscribe(() => {
    const { picture } = store;
    const { tool } = store.tools;
    if (!picture) return;
    svg.classList.toggle('aiming', tool.placesPoints);
    agent.show(tool.name === 'agent');
    wall.show(tool.name === 'wall');
    links.show(picture.view.linksOnMap === true);
    agent.element.hidden = wall.element.hidden = picture.view.trials === 'bad';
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
