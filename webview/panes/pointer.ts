import type { Point } from '../../src/model/network.js';
import type { SelectedPart } from '../../src/model/selection.js';
import { element, pair } from '../../src/render/markup.js';
import { dataOf } from '../dom.js';
import { selectionOf } from '../selection.js';
import { DiskEdit } from './disk-edit.js';
import type { Surface } from './surface.js';

const DRAG_THRESHOLD = 4;

interface Drag {
  move(to: Point): void;
  drop(event: PointerEvent): void;
}

interface Press {
  readonly start: Point;
  readonly selection?: SelectedPart;
  readonly edits: boolean;
  readonly resizes: boolean;
  hasMoved: boolean;
  drag?: Drag;
}

/** A press on an agent of the graph or a disk of the map edits; any other, or one with Shift, pans. */
export function startsDrag(surface: Surface, event: MouseEvent): boolean {
  if (event.shiftKey || event.button) return false;
  return selectionOf(event.target)?.kind === (surface.isGraph ? 'agent' : 'strategy');
}

export function enablePointer(surface: Surface): void {
  const { svg, store } = surface;
  let press: Press | undefined;
  const cancel = (): void => {
    press = undefined;
    surface.sketch();
  };

  svg.addEventListener('pointerdown', (event) => {
    if (event.button !== 0) return;
    const { target } = event;
    const edits = startsDrag(surface, event);
    const resizes = dataOf(target, 'resize') !== undefined;
    press = {
      start: surface.pointOf(event),
      selection: selectionOf(target),
      edits,
      resizes,
      hasMoved: false,
    };
    svg.focus({ preventScroll: true });
    if (edits) svg.setPointerCapture(event.pointerId);
  });

  svg.addEventListener('pointermove', (event) => {
    if (!press) return;
    const point = surface.pointOf(event);
    if (!press.hasMoved && Math.hypot(point.x - press.start.x, point.y - press.start.y) >= DRAG_THRESHOLD) {
      press.hasMoved = true;
      if (press.edits) press.drag = surface.isGraph ? dragLink(surface, press) : dragDisk(surface, press);
    }
    press.drag?.move(point);
  });

  svg.addEventListener('pointerup', (event) => {
    if (press?.hasMoved === false) store.select(press.selection);
    press?.drag?.drop(event);
    cancel();
  });
  svg.addEventListener('pointercancel', cancel);
  svg.addEventListener('keydown', (event) => {
    if (event.key === 'Escape') cancel();
  });
}

function dragDisk(surface: Surface, { start, selection, resizes }: Press): Drag | undefined {
  const edit = selection?.kind === 'strategy' ? DiskEdit.begin(surface, selection.strategy) : undefined;
  if (!edit) return undefined;
  return {
    move({ x, y }) {
      if (resizes) edit.set({ x: 0, y: 0 }, x - start.x);
      else edit.set({ x: x - start.x, y: y - start.y }, 0);
    },
    drop: () => edit.commit(),
  };
}

function dragLink(surface: Surface, { start, selection }: Press): Drag | undefined {
  if (selection?.kind !== 'agent') return undefined;
  const version = surface.store.state.snapshot?.version;
  return {
    move: (to) => surface.sketch(element('path', { class: 'ghost', d: `M${pair(start)}L${pair(to)}` })),
    drop(event) {
      const under = selectionOf(document.elementFromPoint(event.clientX, event.clientY));
      if (under?.kind !== 'agent' || under.agent === selection.agent) return;
      surface.store.edit({ kind: 'addLink', link: [selection.agent, under.agent] }, version);
    },
  };
}
