import type { Field } from '../../model/network.js';
import { element, pair } from '../../render/drawing/markup.js';
import { ghostOfPoint } from '../../render/map/ghost.js';
import type { PageEdit } from '../from-page.js';
import { editForDrag, type Grip } from '../gestures.js';
import { sketchOf } from '../sketch.js';
import { cornerAt, wallAt } from '../snap.js';
import { type Aim, withFullReach } from './aim.js';
import type { Gesture, Tool } from './tool.js';

const WALL_PIXELS = 4;

/** The tool that is in hand when no other is, and always on the graph. A click selects, and a drag edits. */
export const SELECT: Tool = {
  name: 'select',
  placesPoints: false,

  click(desk, { pane, point, precision, part, isOnMarker }) {
    const wall = pane === 'map' && !isOnMarker && wallAt(desk.field, point, WALL_PIXELS * precision.pixel);
    if (wall) desk.selectWall(wall);
    else desk.select(part);
    return SELECT;
  },

  escape(desk) {
    desk.select(undefined);
    return SELECT;
  },

  undo: () => undefined,

  dragFrom: ({ field }, aim) => (aim.pane === 'graph' ? dragLink(aim) : dragGrip(field, aim)),

  // Corners are not drawn until the mouse comes near one.
  sketch({ field }, viewport, aim) {
    const grip = aim?.screen && gripAt(field, aim);
    return grip?.kind === 'corner' && ghostOfPoint(grip.at, viewport);
  },
};

function gripAt(field: Field, { pane, point, precision, part, handle, isOnMarker }: Aim): Grip | undefined {
  if (pane !== 'map') return undefined;
  const corner = isOnMarker ? undefined : cornerAt(field, point, withFullReach(precision));
  if (corner) return { kind: 'corner', at: corner };
  if (handle === 'agent') return part?.kind === 'agent' ? { kind: handle, agent: part.agent } : undefined;
  return handle && part?.kind === 'strategy' ? { kind: handle, strategy: part.strategy } : undefined;
}

function dragGrip(field: Field, start: Aim): Gesture | undefined {
  const grip = gripAt(field, start);
  if (!grip) return undefined;
  const editAt = ({ point, precision }: Aim): PageEdit | undefined =>
    editForDrag(field, grip, start.point, point, precision);
  return { editAt, sketch: (aim, viewport) => sketchOf(field, editAt(aim), viewport) };
}

function dragLink({ part: from, point: start }: Aim): Gesture | undefined {
  if (from?.kind !== 'agent') return undefined;
  return {
    editAt({ part: to }) {
      const isOther = to?.kind === 'agent' && to.agent !== from.agent;
      return isOther ? { kind: 'addLink', link: [from.agent, to.agent] } : undefined;
    },
    sketch({ point }, viewport) {
      const d = `M${pair(viewport.toScreen(start))}L${pair(viewport.toScreen(point))}`;
      return element('path', { class: 'ghost', d });
    },
  };
}
