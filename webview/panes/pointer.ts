import { type Aim, aimOf, type Pointer } from '../../src/preview/tools/aim.js';
import { dataOf } from '../dom.js';
import { selectionOf } from '../selection.js';
import type { Surface } from './surface.js';

/** A press that the tool takes edits; any other pans. */
export function startsDrag(surface: Surface, event: MouseEvent): boolean {
  const aim = aimOfMouse(surface, event);
  return !event.button && aim !== undefined && surface.store.tools.takesDrag(aim);
}

/** Hands the mouse's events to the toolbox. */
export function enablePointer(surface: Surface): void {
  const { svg } = surface;
  const { tools } = surface.store;
  const on = (type: `pointer${'down' | 'move' | 'up'}`, act: (aim: Aim, event: PointerEvent) => void): void =>
    svg.addEventListener(type, (event) => {
      const aim = aimOfMouse(surface, event);
      if (aim) act(aim, event);
      surface.drawSketches();
    });

  on('pointerdown', (aim, { button, pointerId }) => {
    if (button !== 0) return;
    tools.press(aim);
    svg.focus({ preventScroll: true });
    if (tools.takesDrag(aim)) svg.setPointerCapture(pointerId);
  });
  on('pointermove', (aim) => {
    tools.move(aim);
    svg.classList.toggle('over-grip', aim.pane === 'map' && !tools.tool.placesPoints && tools.takesDrag(aim));
  });
  on('pointerup', (aim, { button }) => {
    if (button !== 0) return;
    if (tools.isGesturing || tools.tool.placesPoints) surface.holdView();
    tools.release(aim);
  });
  svg.addEventListener('pointercancel', () => tools.dropGesture());
  svg.addEventListener('pointerleave', () => {
    tools.leave();
    surface.drawSketches();
  });
}

function aimOfMouse(surface: Surface, event: MouseEvent): Aim | undefined {
  const { viewport, pane, svg } = surface;
  // During a drag, every event goes to the surface itself.
  const isDragged = event.target === svg && (surface.isGraph || event.type === 'pointerup');
  const target = isDragged ? document.elementFromPoint(event.clientX, event.clientY) : event.target;
  const pointer: Pointer = {
    pane,
    screen: surface.pointOf(event),
    snaps: !event.altKey,
    pans: event.shiftKey,
    time: event.timeStamp,
    part: selectionOf(target),
    handle: dataOf(target, 'drag') as Pointer['handle'],
    isOnMarker:
      target instanceof Element && target.matches('.handle, .camera, circle.hit, .station, .target'),
  };
  return viewport && aimOf(pointer, viewport);
}
