import type { Point } from '../../src/model/network.js';
import { selectedAgent } from '../../src/model/selection.js';
import { AgentTool } from '../../src/preview/tools/agent.js';
import { type Aim, aimOf } from '../../src/preview/tools/aim.js';
import { LinkTool } from '../../src/preview/tools/link.js';
import type { Aspect } from '../../src/preview/tools/nudge.js';
import { DRAWING_TOOLS } from './draw-menu.js';
import { selectNextCorner, selectNextLink, selectNextStop } from './next.js';
import type { Surface } from './surface.js';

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
  const { tools } = surface.store;
  const actions = { ...commonActions(surface), ...(!surface.isGraph && mapActions(surface)) };

  surface.svg.addEventListener('keydown', (event) => {
    const direction = DIRECTIONS[event.key];
    const action = actions[event.key.toLowerCase()];
    if (isShortcut(event) || !(direction ?? action)) return;
    event.preventDefault();
    if (!direction) action?.(event);
    else if (event.shiftKey && !isAiming(surface)) nudge(surface, 'center', direction);
    else {
      const pixels = event.shiftKey ? FINE_PAN_PIXELS : PAN_PIXELS;
      surface.panBy({ x: -direction.x * pixels, y: direction.y * pixels });
    }
    if (isAiming(surface)) withKeyboardAim(surface, (aim) => tools.move(aim));
  });
}

function isAiming({ pane, store }: Surface): boolean {
  return pane === 'map' && store.tools.tool.placesPoints;
}

function withKeyboardAim(surface: Surface, act: (aim: Aim) => void): void {
  const { pane, viewport } = surface;
  if (viewport) act(aimOf({ pane, snaps: true }, viewport));
  surface.drawSketches();
}

function nudge(surface: Surface, aspect: Aspect, direction: Point): void {
  const { tools } = surface.store;
  withKeyboardAim(surface, (aim) => tools.nudge(aspect, direction, aim));
  if (tools.isGesturing) surface.holdView();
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
    l() {
      const from = selectedAgent(store.picture?.view.selection);
      if (from !== undefined) store.tools.take(new LinkTool(from));
    },
    k: () => selectNextLink(surface),
    enter() {
      if (isAiming(surface)) surface.holdView();
      withKeyboardAim(surface, (aim) => store.tools.enter(aim));
    },
  };
}

function mapActions(surface: Surface): Actions {
  const { store } = surface;
  const grow = (aspect: Aspect, steps: number) => () => nudge(surface, aspect, { x: steps, y: 0 });
  const drawing = DRAWING_TOOLS.flatMap(({ key, tool }) =>
    key ? [[key.toLowerCase(), () => store.tools.toggle(tool)] as const] : [],
  );
  return {
    ...Object.fromEntries(drawing),
    '<': grow('radius', -1),
    '>': grow('radius', 1),
    '[': grow('bearing', -1),
    ']': grow('bearing', 1),
    '{': grow('angle', -1),
    '}': grow('angle', 1),
    a: () => store.tools.toggle(new AgentTool()),
    c: ({ shiftKey }) => selectNextCorner(surface, shiftKey ? -1 : 1),
    g: () => store.change({ linksOnMap: !store.picture?.view.linksOnMap }),
  };
}
