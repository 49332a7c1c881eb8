import { bearingOf, degreesApart, FULL_TURN, withinTurn } from '../geometry/bearings.js';
import { areaOf } from '../geometry/footprint.js';
import { barriersOf } from '../geometry/barriers.js';
import type { Field, Point, Sensor } from '../model/network.js';
import { mapBox } from '../render/map/places.js';
import { footprintIn, headingOf, sensorAt, sizesOf, turned } from '../shapes/sensor.js';
import { isSensor } from '../shapes/table.js';
import type { PageEdit } from './from-page.js';
import { facingAt } from './hanging.js';
import { type Precision, roundPoint, roundToStep, snapToWalls } from './snap.js';

type NewAgent = Extract<PageEdit, { kind: 'addAgent' }>;
type Sensors = NewAgent['sensors'];

/** What a click can add, as its sensors of a given radius. Bearings count from the way that it will face. */
export const AGENT_PATTERNS = {
  camera: { title: 'Camera', sensors: (radius: number): Sensors => views(radius, [0]) },
  turning: {
    title: 'Camera with 3 views',
    sensors: (radius: number): Sensors => views(radius, [0, -45, 45]),
  },
  disk: {
    title: 'Disk',
    sensors: (radius: number): Sensors => [{ kind: 'disk', radius }],
  },
} as const;

export type AgentPattern = keyof typeof AGENT_PATTERNS;

const VIEW_ANGLE = 90;
const BEARING_STEP = 15;
/** A first sensor reaches across this share of the map. */
const FIRST_REACH = 1 / 3;
/** Views that see this share of the most count as equally good. */
const NEARLY_ALL = 0.98;

function views(radius: number, bearings: readonly number[]): Sensors {
  return bearings.map((bearing) => ({ kind: 'sector', radius, bearing, angle: VIEW_ANGLE }));
}

/** The sensors of an agent, without repeats, as a pattern for another. */
function sensorsOf(field: Field, agent: number): Sensors {
  const strategies = (field.agents.at(agent)?.strategies ?? []).map((index) => field.strategies[index]);
  const own = strategies.filter(isSensor);
  const sensors = own.map((sensor) => patternOf(turned(sensor, -(headingOf(own[0]) ?? 0))));
  return [...new Map(sensors.map((sensor) => [JSON.stringify(sensor), sensor])).values()];
}

/** The agent that a new one takes after: the selected one or else the last, if it has sensors. */
export function modelAgent(field: Field, selected: number | undefined): number | undefined {
  const agent = selected ?? field.agents.length - 1;
  return sensorsOf(field, agent).length > 0 ? agent : undefined;
}

/** The agent that a click here adds. Without a pattern it is like the model, if there is one. */
export function newAgentAt(
  field: Field,
  point: Point,
  precision: Precision,
  { pattern, model }: { readonly pattern?: AgentPattern; readonly model?: number },
): NewAgent {
  const copied = model === undefined ? [] : sensorsOf(field, model);
  const { minX, minY, maxX, maxY } = mapBox(field);
  const reach = FIRST_REACH * Math.max(maxX - minX, maxY - minY);
  const radius = copied.at(0)?.radius ?? roundToStep(reach, reach / 3);
  const sensors =
    !pattern && copied.length > 0 ? copied : AGENT_PATTERNS[pattern ?? 'camera'].sensors(radius);

  const position = snapToWalls(field, point, precision) ?? roundPoint(point, precision.pixel);
  const middle = { x: (minX + maxX) / 2, y: (minY + maxY) / 2 };
  // The pointer is on one side of the wall that the agent will hang on.
  const facing = facingAt(field, { center: position, radius }, [point, middle]);
  const first = { ...sensorAt(position, sensors[0]), facing };
  const turn = clearestBearing(field, first, facing ?? bearingOf(point, middle));
  return {
    kind: 'addAgent',
    position,
    facing,
    sensors: sensors.map((pattern) => patternOf(turned(sensorAt(position, pattern), turn))),
  };
}

/** Turning leaves stray digits in a bearing, which are rounded off. */
function patternOf(sensor: Sensor): Sensors[number] {
  const heading = headingOf(sensor);
  const bearing = heading === undefined ? {} : { bearing: roundToStep(withinTurn(heading), 1e-6) };
  return { kind: sensor.kind, ...sizesOf(sensor), ...bearing };
}

/** The turn after which the sensor sees most; among equals, the nearest to `preferred`. */
function clearestBearing(field: Field, sensor: Sensor, preferred: number): number {
  const barriers = barriersOf(field);
  const options = Array.from({ length: FULL_TURN / BEARING_STEP }, (_, step) => {
    const bearing = step * BEARING_STEP;
    return { bearing, area: areaOf(footprintIn(barriers, turned(sensor, bearing))) };
  });
  const most = Math.max(0, ...options.map(({ area }) => area));
  const clear = options.filter(({ area }) => area >= NEARLY_ALL * most);
  clear.sort((a, b) => degreesApart(a.bearing, preferred) - degreesApart(b.bearing, preferred));
  return clear.at(0)?.bearing ?? 0;
}
