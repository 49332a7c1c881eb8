import { distance } from '../../src/geometry/points.js';
import type { Point } from '../../src/model/network.js';
import type { SelectedPart } from '../../src/model/selection.js';
import type { Grip } from '../../src/preview/gestures.js';
import { cornerAt, wallAt } from '../../src/preview/snap.js';
import { ghostOfPoint } from '../../src/render/map/ghost.js';
import { element, pair } from '../../src/render/drawing/markup.js';
import { dataOf } from '../dom.js';
import { selectionOf } from '../selection.js';
import { MapEdit, precisionOf } from './map-edit.js';
import type { Surface } from './surface.js';
import { aimTool, useTool } from './tools.js';

const DRAG_THRESHOLD = 4;
const WALL_PIXELS = 4;

interface Drag {
  move(event: PointerEvent): void;
  drop(event: PointerEvent): void;
}

interface Press {
  readonly start: Point;
  readonly selection?: SelectedPart;
  /** Whether it landed on something small, which goes before a wall under it. */
  readonly isOnMarker: boolean;
  readonly beginDrag?: () => Drag | undefined;
  hasMoved: boolean;
  drag?: Drag;
}

/** A press on an agent of the graph or a grip of the map edits; any other, or one with Shift, pans. */
export function startsDrag(surface: Surface, event: MouseEvent): boolean {
  if (event.shiftKey || event.button) return false;
  return surface.isGraph ? selectionOf(event.target)?.kind === 'agent' : gripAt(surface, event) !== undefined;
}

export function enablePointer(surface: Surface): void {
  const { svg } = surface;
  let press: Press | undefined;
  const cancel = (): void => {
    if (press?.drag) surface.sketch();
    press = undefined;
  };

  svg.addEventListener('pointerdown', (event) => {
    if (event.button !== 0) return;
    press = pressOf(surface, event);
    svg.focus({ preventScroll: true });
    if (press.beginDrag) svg.setPointerCapture(event.pointerId);
  });
  svg.addEventListener('pointermove', (event) => {
    // A pan may have ended outside the pane.
    if (event.buttons === 0 && !press?.drag) press = undefined;
    if (!press) return hover(surface, event);
    if (!press.hasMoved && distance(surface.pointOf(event), press.start) >= DRAG_THRESHOLD) {
      press.hasMoved = true;
      press.drag = press.beginDrag?.();
    }
    press.drag?.move(event);
  });
  svg.addEventListener('pointerup', (event) => {
    if (press?.hasMoved === false) click(surface, press, event);
    press?.drag?.drop(event);
    press = undefined;
  });
  svg.addEventListener('pointercancel', cancel);
  svg.addEventListener('pointerleave', () => {
    const { tool } = surface.store.state;
    // A half-traced wall stays in view.
    if (!press?.drag && !(tool?.kind === 'wall' && tool.points.length > 0)) surface.sketch();
  });
  svg.addEventListener('keydown', (event) => {
    if (event.key === 'Escape') cancel();
  });
}

function pressOf(surface: Surface, event: PointerEvent): Press {
  const start = surface.pointOf(event);
  const selection = selectionOf(event.target);
  const press = { start, selection, isOnMarker: isMarker(event.target), hasMoved: false };
  if (!startsDrag(surface, event)) return press;
  const grip = gripAt(surface, event);
  return {
    ...press,
    beginDrag: () => (grip ? dragGrip(surface, start, grip) : dragLink(surface, start, selection)),
  };
}

function isMarker(target: EventTarget | null): boolean {
  return target instanceof Element && target.matches('.handle, .camera, circle.hit, .station, .target');
}

function gripAt(surface: Surface, event: MouseEvent): Grip | undefined {
  const { editableField: field, viewport, store } = surface;
  if (!field || !viewport || store.state.tool) return undefined;
  const point = viewport.toWorld(surface.pointOf(event));
  const corner = isMarker(event.target) ? undefined : cornerAt(field, point, precisionOf(viewport));
  if (corner) return { kind: 'corner', at: corner };

  const kind = dataOf(event.target, 'drag') as Exclude<Grip['kind'], 'corner'> | undefined;
  const part = selectionOf(event.target);
  if (kind === 'agent') return part?.kind === 'agent' ? { kind, agent: part.agent } : undefined;
  return kind && part?.kind === 'strategy' ? { kind, strategy: part.strategy } : undefined;
}

/** Corners are not drawn until the mouse comes near one. */
function hover(surface: Surface, event: PointerEvent): void {
  if (surface.isGraph) return;
  if (surface.store.state.tool) {
    return aimTool(surface, { screen: surface.pointOf(event), altKey: event.altKey });
  }
  const grip = gripAt(surface, event);
  const corner = grip?.kind === 'corner' ? grip.at : undefined;
  surface.svg.classList.toggle('over-corner', corner !== undefined);
  surface.sketch(corner && ((viewport) => ghostOfPoint(corner, viewport)));
}

function click(surface: Surface, { start, selection, isOnMarker }: Press, { altKey }: PointerEvent): void {
  const { store, viewport, editableField: field } = surface;
  if (field && store.state.tool) return useTool(surface, { screen: start, altKey });
  const wall = field && viewport && wallAt(field, viewport.toWorld(start), WALL_PIXELS / viewport.scale);
  if (wall && !isOnMarker) store.selectWall(wall);
  else store.select(selection);
}

function dragGrip(surface: Surface, start: Point, grip: Grip): Drag | undefined {
  const from = surface.viewport?.toWorld(start);
  const edit = MapEdit.begin(surface, grip);
  if (!edit || !from) return undefined;
  return {
    move(event) {
      const { viewport } = surface;
      if (viewport) edit.drag(from, viewport.toWorld(surface.pointOf(event)), precisionOf(viewport, event));
    },
    drop: () => edit.commit(),
  };
}

function dragLink(surface: Surface, start: Point, selection: SelectedPart | undefined): Drag | undefined {
  if (selection?.kind !== 'agent') return undefined;
  const version = surface.store.state.snapshot?.version;
  return {
    move(event) {
      const d = `M${pair(start)}L${pair(surface.pointOf(event))}`;
      surface.sketch(() => element('path', { class: 'ghost', d }));
    },
    drop(event) {
      surface.sketch();
      const under = selectionOf(document.elementFromPoint(event.clientX, event.clientY));
      if (under?.kind !== 'agent' || under.agent === selection.agent) return;
      surface.store.edit({ kind: 'addLink', link: [selection.agent, under.agent] }, version);
    },
  };
}
