import { distance, isSamePoint } from '../../geometry/points.js';
import type { Field, Point } from '../../model/network.js';
import { cornersOf, isSamePart, type PlanPart } from '../../model/plan-parts.js';
import { type SelectedPart, selectedPlanPart } from '../../model/selection.js';
import { element, pair } from '../../render/drawing/markup.js';
import { ghostOfPoint } from '../../render/map/ghost.js';
import { agentPlacesOf } from '../../render/map/places.js';
import { sensorOf } from '../../shapes/table.js';
import type { PageEdit } from '../from-page.js';
import { editForDrag, type Grip } from '../gestures.js';
import { blocksSight, endNear, hitsAt, obstacleAround, type PlanHit } from '../plan-index.js';
import { sketchOf } from '../sketch.js';
import { type Aim, withFullReach } from './aim.js';
import type { Desk, Gesture, Tool } from './tool.js';

const SIDE_PIXELS = 4;
/** The corners of sides that are shorter than this many pixels are too dense to aim at. */
const SHORTEST_GRIPPED_SIDE = 12;

/** The tool that is in hand when no other is, and always on the graph. A click selects, and a drag edits. */
export const SELECT: Tool = {
  name: 'select',
  placesPoints: false,

  click(desk, aim) {
    desk.select(aim.pane === 'map' ? selectionOnMap(desk, aim) : aim.part);
    return SELECT;
  },

  escape(desk) {
    desk.select(undefined);
    return SELECT;
  },

  undo: () => undefined,

  dragFrom: (desk, aim) => (aim.pane === 'graph' ? dragLink(aim) : dragGrip(desk, aim)),

  // Corners are not drawn until the mouse comes near one.
  sketch(desk, viewport, aim) {
    const grip = aim?.screen && gripAt(desk, aim);
    return grip?.kind === 'corner' && ghostOfPoint(grip.at, viewport);
  },
};

function selectionOnMap({ field, selection }: Desk, aim: Aim): SelectedPart | undefined {
  const { point, precision, part, isOnMarker } = aim;
  if (part?.kind === 'strategy' && isOnMarker) return { ...part, isWholeAgent: marksAgent(field, aim) };
  if (isOnMarker || part?.kind === 'link') return part;

  // Where several lie on one line, each further click takes the next.
  const reach = SIDE_PIXELS * precision.pixel;
  const hits = hitsAt(field, point, reach);
  const current = hits.findIndex((hit) => isSamePart(hit.part, selectedPlanPart(selection)));
  const hit = hits.at((current + 1) % hits.length);
  if (hit) {
    const end = endNear(hit.side, point, reach);
    return { kind: 'plan', ...hit.part, corner: end && cornersOf(field, hit.part).indexOf(end) };
  }
  const obstacle = obstacleAround(field, point);
  return obstacle ? { kind: 'plan', ...obstacle } : part;
}

/** Whether the pointer is on the dot at which an agent stands. */
function marksAgent(field: Field, { part, handle }: Aim): boolean {
  if (part?.kind !== 'strategy' || part.agent === undefined || handle !== 'center') return false;
  const center = sensorOf(field.strategies[part.strategy])?.center;
  return center !== undefined && isSamePoint(center, agentPlacesOf(field)[part.agent]);
}

function gripAt(desk: Desk, aim: Aim): Grip | undefined {
  const { pane, part, handle, isOnMarker } = aim;
  if (pane !== 'map') return undefined;
  const onPlan = isOnMarker ? undefined : gripOnPlan(desk, aim);
  if (onPlan) return onPlan;
  if (handle === 'agent') return part?.kind === 'agent' ? { kind: handle, agent: part.agent } : undefined;
  return handle && part?.kind === 'strategy' ? { kind: handle, strategy: part.strategy } : undefined;
}

/** What blocks sight can be taken at once. A zone or an open region must be selected first. */
function gripOnPlan({ field, selection }: Desk, { point, precision }: Aim): Grip | undefined {
  const { pixel, reach } = withFullReach(precision);
  const isSelected = (part: PlanPart): boolean => isSamePart(part, selectedPlanPart(selection));
  const isLong = ({ side }: PlanHit): boolean =>
    distance(side.from, side.to) >= SHORTEST_GRIPPED_SIDE * pixel;
  const takeable = (within: number): PlanHit[] =>
    hitsAt(field, point, within)
      .filter((hit) => isSelected(hit.part) || (blocksSight(field, hit.part) && isLong(hit)))
      .sort((a, b) => Number(isSelected(b.part)) - Number(isSelected(a.part)));

  const ends = takeable(reach)
    .filter(isLong)
    .flatMap(({ side }): Point | [] => endNear(side, point, reach) ?? []);
  if (ends.length > 0) return { kind: 'corner', at: ends[0] };
  const hit = takeable(SIDE_PIXELS * pixel).at(0);
  if (hit) {
    return { kind: 'part', part: hit.part, side: hit.part.of === 'region' ? hit.sideIndex : undefined };
  }
  const obstacle = obstacleAround(field, point);
  return obstacle && isSelected(obstacle) ? { kind: 'part', part: obstacle } : undefined;
}

function dragGrip(desk: Desk, start: Aim): Gesture | undefined {
  const { field } = desk;
  const grip = gripAt(desk, start);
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
