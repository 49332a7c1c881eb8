import { AgentTool } from '../../src/preview/tools/agent.js';
import { agentPlacesOf, isBlank } from '../../src/render/map/places.js';
import { button, toggle } from '../controls.js';
import { create } from '../dom.js';
import { chooseImage, enableImageDrop } from './add-image.js';
import { createDrawMenu } from './draw-menu.js';
import { ZOOM_STEP } from './keyboard.js';
import type { Surface } from './surface.js';

/** The buttons in a pane's header. */
export function createPaneToolbar(surface: Surface): HTMLElement {
  const own = surface.isGraph ? [arrangementButton(surface)] : mapButtons(surface);
  return create('div', 'tools', ...own);
}

/** What lies over a pane's picture. */
export function createOverlays(surface: Surface): HTMLElement[] {
  const zoom = create('div', 'zoom', ...zoomButtons(surface));
  if (surface.isGraph) return [zoom];
  const welcome = createWelcome(surface);
  for (const target of [surface.svg, welcome]) enableImageDrop(target, surface.store);
  return [zoom, welcome];
}

/** The first steps, on an empty map. */
function createWelcome({ store }: Surface): HTMLElement {
  const welcome = create(
    'div',
    'welcome',
    button('Add a picture of the plan…', 'secondary', chooseImage),
    create('p', 'muted', 'Or drop one here with Shift held, or start with Draw or + Agent.'),
  );
  store.subscribe(() => (welcome.hidden = !isBlank(store.field) || store.tools.tool.placesPoints));
  return welcome;
}

function zoomButtons(surface: Surface): HTMLElement[] {
  return [
    button('−', 'icon', () => surface.zoomBy(1 / ZOOM_STEP), 'Zoom out'),
    button('+', 'icon', () => surface.zoomBy(ZOOM_STEP), 'Zoom in'),
    button('Fit', 'icon', () => surface.lookAt(undefined), 'Fit all'),
  ];
}

function mapButtons(surface: Surface): HTMLElement[] {
  const { store, svg } = surface;
  const addAgents = (): void => {
    store.tools.toggle(new AgentTool());
    svg.focus({ preventScroll: true });
  };
  const agent = toggle('+ Agent', addAgents, 'Add agents by clicking (A)');
  const draw = createDrawMenu(surface);
  const showLinks = (): void => store.change({ linksOnMap: !store.picture?.view.linksOnMap });
  const links = toggle('Links', showLinks, 'Show links on the map (G)');
  store.subscribe(() => {
    const { picture } = store;
    const { tool } = store.tools;
    if (!picture) return;
    svg.classList.toggle('aiming', tool.placesPoints);
    agent.show(tool.name === 'agent');
    links.show(picture.view.linksOnMap === true);
    agent.element.hidden = draw.hidden = picture.view.trials === 'bad';
    links.element.hidden =
      picture.scene.dag.linkCount === 0 || !agentPlacesOf(picture.scene.field).some(Boolean);
  });
  return [draw, agent.element, links.element];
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
