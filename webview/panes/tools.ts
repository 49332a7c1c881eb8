import { isSamePoint } from '../../src/geometry/points.js';
import type { Field, Point } from '../../src/model/network.js';
import { selectedAgent } from '../../src/model/selection.js';
import type { PageEdit } from '../../src/preview/from-page.js';
import { modelAgent, newAgentAt } from '../../src/preview/new-agent.js';
import { sketchOf } from '../../src/preview/sketch.js';
import { nextTracedPoint } from '../../src/preview/snap.js';
import type { Viewport } from '../../src/render/drawing/viewport.js';
import type { Tool } from '../state.js';
import type { Store } from '../store.js';
import { precisionOf } from './map-edit.js';
import type { Surface } from './surface.js';

/** Where a tool points: at the mouse, or for the keyboard at the middle of the map. */
export interface Aim {
  readonly screen?: Point;
  readonly altKey: boolean;
}

/** Takes the tool, or puts it down if it is in hand. A wall that was being traced is kept. */
export function toggleTool(store: Store, kind: Tool['kind']): void {
  const isInHand = store.state.tool?.kind === kind;
  finishWall(store);
  const tool: Tool = kind === 'wall' ? { kind, points: [] } : { kind };
  store.change({ tool: isInHand ? undefined : tool, refusal: undefined });
}

function finishWall(store: Store): void {
  const { tool } = store.state;
  if (tool?.kind !== 'wall') return;
  if (tool.points.length > 1) store.edit({ kind: 'addWall', points: tool.points });
  store.change({ tool: { kind: 'wall', points: [] } });
}

/** Shows what using the tool there would do. */
export function aimTool(surface: Surface, aim: Aim): void {
  surface.sketch((viewport) => {
    const field = surface.editableField;
    const edit = field && editAt(surface.store, field, viewport, aim);
    return edit && sketchOf(field, edit, viewport);
  });
}

/** A wall ends when a point is placed on its last one, or closes on its first. */
export function useTool(surface: Surface, aim: Aim): void {
  const { store, viewport, editableField: field } = surface;
  const edit = field && viewport && editAt(store, field, viewport, aim);
  if (!edit) return;
  surface.holdView();
  if (edit.kind !== 'addWall') return store.edit(edit);

  const { points } = edit;
  const added = points[points.length - 1];
  const isRepeated = isSamePoint(added, points.at(-2));
  if (!isRepeated) store.change({ tool: { kind: 'wall', points } });
  if (isRepeated || (points.length > 3 && isSamePoint(added, points[0]))) finishWall(store);
}

function editAt({ state, picture }: Store, field: Field, viewport: Viewport, aim: Aim): PageEdit | undefined {
  const { tool } = state;
  const point = aim.screen ? viewport.toWorld(aim.screen) : viewport.center;
  const precision = precisionOf(viewport, aim);
  if (tool?.kind === 'wall') {
    return {
      kind: 'addWall',
      points: [...tool.points, nextTracedPoint(field, tool.points, point, precision)],
    };
  }
  const model = modelAgent(field, selectedAgent(picture?.view.selection));
  return tool && newAgentAt(field, point, precision, { pattern: tool.pattern, model });
}
