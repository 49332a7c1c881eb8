import type { Point } from '../../src/model/network.js';
import { selectedAgent } from '../../src/model/selection.js';
import type { Dimension } from '../../src/shapes/shape.js';
import { selectNextCorner, selectNextLink, selectNextStop } from './next.js';
import { Nudger } from './nudge.js';
import type { Surface } from './surface.js';
import { aimTool, toggleTool, useTool } from './tools.js';

export const ZOOM_STEP = 1.4;

const PAN_PIXELS = 40;
const FINE_PAN_PIXELS = 4;

/** On the plane, where y points up. */
const DIRECTIONS: Readonly<Record<string, Point | undefined>> = {
  ArrowLeft: { x: -1, y: 0 },
  ArrowRight: { x: 1, y: 0 },
  ArrowUp: { x: 0, y: 1 },
  ArrowDown: { x: 0, y: -1 },
};

type Actions = Readonly<Record<string, ((event: KeyboardEvent) => void) | undefined>>;

export function enableKeyboard(surface: Surface): void {
  const nudger = new Nudger(surface);
  const actions = { ...commonActions(surface), ...(!surface.isGraph && mapActions(surface, nudger)) };

  surface.svg.addEventListener('keydown', (event) => {
    if (event.key === 'Escape') nudger.cancel();
    const direction = DIRECTIONS[event.key];
    const action = actions[event.key.toLowerCase()];
    if (isShortcut(event) || !(direction ?? action)) return;
    event.preventDefault();
    const hasTool = !surface.isGraph && surface.store.state.tool !== undefined;
    if (!direction) action?.(event);
    else if (event.shiftKey && !hasTool) nudger.nudge('center', direction);
    else {
      const pixels = event.shiftKey ? FINE_PAN_PIXELS : PAN_PIXELS;
      surface.panBy({ x: -direction.x * pixels, y: direction.y * pixels });
    }
    if (!surface.isGraph && surface.store.state.tool) aimTool(surface, { altKey: false });
  });
}

/** Many keyboards need AltGr or Option for brackets, so those do not make a shortcut of one. */
function isShortcut(event: KeyboardEvent): boolean {
  if (event.altKey && '[]{}<>'.includes(event.key)) return false;
  return event.ctrlKey || event.metaKey || event.altKey;
}

function commonActions(surface: Surface): Actions {
  const { store } = surface;
  return {
    '+': () => surface.zoomBy(ZOOM_STEP),
    '=': () => surface.zoomBy(ZOOM_STEP),
    '-': () => surface.zoomBy(1 / ZOOM_STEP),
    '0': () => surface.lookAt(undefined),
    n: () => selectNextStop(surface, 1),
    p: () => selectNextStop(surface, -1),
    l: () => store.change({ linkingFrom: selectedAgent(store.picture?.view.selection) }),
    k: () => selectNextLink(surface),
    enter: () =>
      store.state.tool && !surface.isGraph ? useTool(surface, { altKey: false }) : finishLink(surface),
  };
}

function mapActions(surface: Surface, nudger: Nudger): Actions {
  const { store } = surface;
  const grow = (word: Dimension['word'], steps: number) => () => nudger.nudge(word, { x: steps, y: 0 });
  return {
    '<': grow('radius', -1),
    '>': grow('radius', 1),
    '[': grow('bearing', -1),
    ']': grow('bearing', 1),
    '{': grow('angle', -1),
    '}': grow('angle', 1),
    a: () => toggleTool(store, 'agent'),
    w: () => toggleTool(store, 'wall'),
    c: ({ shiftKey }) => selectNextCorner(surface, shiftKey ? -1 : 1),
    g: () => store.change({ linksOnMap: !store.picture?.view.linksOnMap }),
  };
}

function finishLink({ store }: Surface): void {
  const from = store.state.linkingFrom;
  const to = selectedAgent(store.picture?.view.selection);
  store.change({ linkingFrom: undefined });
  if (from !== undefined && to !== undefined) store.edit({ kind: 'addLink', link: [from, to] });
}
