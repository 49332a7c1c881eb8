import { isSamePoint } from '../../geometry/points.js';
import type { Field, Point } from '../../model/network.js';
import { sensorOf } from '../../shapes/table.js';
import type { Focus } from '../focus.js';
import type { RunFrame } from '../frame.js';
import { type Child, classes, element, type MarkupAttributes, pair } from '../drawing/markup.js';
import { renderMerged, splitForMerging } from '../drawing/merging.js';
import type { Scene, View } from '../scene.js';
import { colorOf } from '../drawing/theme.js';
import type { Viewport } from '../drawing/viewport.js';
import { colorOfMark, identityOf, titleOf } from './footprints.js';
import type { SensorMark } from './marks.js';

const MOST_MARKERS = 1000;
const MARKER_RADIUS = { largest: 4.5, smallest: 1.5 };
/** A disk smaller than this is easy to take as it is. */
const SMALLEST_GRIPPED_RADIUS = 8;

/** An agent that stands apart from its sensors, or has none. */
export interface Station {
  readonly agent: number;
  readonly place: Point;
  /** The centre of its pick. */
  readonly pick?: Point;
}

export function stationsOf(
  field: Field,
  marks: readonly SensorMark[],
  frame: RunFrame,
  viewport: Viewport,
): Station[] {
  // At a camera, or at the centre of its own pick, a second marker would only hide the first.
  const isMarked = ({ agent, isCamera, isOn, sensor }: SensorMark): boolean =>
    agent !== undefined && (isCamera || isOn) && isSamePoint(sensor.center, field.agents[agent].position);
  const marked = new Set(marks.filter(isMarked).map((mark) => mark.agent));
  const stations = field.agents.flatMap(({ position }, agent): Station | [] => {
    const place = position && viewport.toScreen(position);
    if (!place || !viewport.shows(place, 5) || marked.has(agent)) return [];
    const pick = frame.picks[agent];
    const center = pick === null ? undefined : sensorOf(field.strategies[pick])?.center;
    return { agent, place, pick: center && viewport.toScreen(center) };
  });
  // Where agents are all that there is, they are always shown.
  return stations.length > MOST_MARKERS && marks.length > 0 ? [] : stations;
}

export function renderStations(
  { agents }: Field,
  view: View,
  stations: readonly Station[],
  focus: Focus,
): Child {
  const groupOf = (agent: number): MarkupAttributes => ({ class: focus.roles[agent], color: colorOf(agent) });
  const { apart, merged } = splitForMerging(view, stations, ({ agent }) => focus.roles[agent] === 'selected');
  return [
    renderMerged(
      merged.map(({ agent, place }) => ({
        path: stationShape(place),
        group: groupOf(agent),
        look: { class: 'station' },
      })),
    ),
    apart.map(({ agent, place, pick }) =>
      element(
        'g',
        { ...groupOf(agent), 'data-agent': agent },
        element('title', {}, agents[agent].name),
        pick && element('path', { class: 'tether', d: `M${pair(place)}L${pair(pick)}` }),
        element('path', { class: 'station', d: stationShape(place), 'data-drag': 'agent' }),
      ),
    ),
  ];
}

export function stationShape({ x, y }: Point): string {
  return `M${pair({ x, y: y - 5.5 })}l5.5 9.5h-11Z`;
}

/** One mark for each camera in view: of the strategies that share a centre, the one in front. */
export function camerasOf(marks: readonly SensorMark[], viewport: Viewport): SensorMark[] {
  const cameras = new Map<string, SensorMark>();
  for (const mark of marks) {
    if (mark.isCamera && viewport.shows(mark.center, 5)) {
      cameras.set(`${mark.agent} ${pair(mark.center)}`, mark);
    }
  }
  if (cameras.size <= MOST_MARKERS) return [...cameras.values()];
  const picked = [...cameras.values()].filter((mark) => mark.isOn);
  return picked.length > MOST_MARKERS ? [] : picked;
}

export function renderCamera(field: Field, mark: SensorMark): Child {
  const { x: cx, y: cy } = mark.center;
  const r = Math.max(MARKER_RADIUS.smallest, Math.min(MARKER_RADIUS.largest, mark.radius / 5));
  const look = classes('camera', !mark.isOn && 'unpicked', mark.role === 'dim' && 'muffled');
  return element(
    'g',
    { color: colorOfMark(mark), ...identityOf(mark), 'data-drag': 'center' },
    element('title', {}, titleOf(field, mark)),
    element('circle', { class: 'hit', cx, cy, r: r - 1 }),
    element('circle', { class: look, cx, cy, r }),
  );
}

/** Unseen, in front of every disk, so that one that lies under others can still be taken. */
export function renderGrip(mark: SensorMark): Child {
  if (mark.isCamera || mark.radius <= SMALLEST_GRIPPED_RADIUS) return undefined;
  const { x: cx, y: cy } = mark.center;
  return element('circle', { class: 'hit', ...identityOf(mark), 'data-drag': 'center', cx, cy, r: 1 });
}

/** Crosses out the agents that picked nothing in a trial. */
export function renderFailures(
  { field, trial }: Scene,
  places: readonly (Point | undefined)[],
  viewport: Viewport,
): Child {
  return trial?.failedAgents.map((agent) => {
    const place = places[agent];
    const title = element('title', {}, `${field.agents[agent].name} failed`);
    return place && element('path', { class: 'failure', d: crossShape(viewport.toScreen(place)) }, title);
  });
}

export function crossShape({ x, y }: Point): string {
  return `M${pair({ x: x - 5, y: y - 5 })}l10 10m0 -10l-10 10`;
}
