import { bearingOf, degreesApart, FULL_TURN, withinTurn } from '../geometry/bearings.js';
import { distance } from '../geometry/points.js';
import type { Field, Point, Sensor } from '../model/network.js';
import { devicesOf, deviceWith } from '../shapes/devices.js';
import { headingOf, sizeOf } from '../shapes/sensor.js';
import type { Dimension } from '../shapes/shape.js';
import { sensorOf, shapeOf } from '../shapes/table.js';
import type { PageEdit } from './from-page.js';
import { facingAfterMove } from './hanging.js';
import { editForPartShift, type PartGrip } from './part-drag.js';
import { type Precision, roundToStep, snapToWalls } from './snap.js';

/** What a gesture on the map takes hold of. */
export type Grip = MovedGrip | SizeGrip;

type MovedGrip =
  | { readonly kind: 'center'; readonly strategy: number }
  | { readonly kind: 'agent'; readonly agent: number }
  | { readonly kind: 'corner'; readonly at: Point }
  | PartGrip;

interface SizeGrip {
  readonly kind: Dimension['word'];
  readonly strategy: number;
}

const SHORTEST_PIXELS = 2;
const NARROWEST_ANGLE = 1;
const NUDGE = { pixels: 5, degrees: 5 };

/** The edit for a drag between two points of the plane. Undefined if it changes nothing. */
export function editForDrag(
  field: Field,
  grip: Grip,
  from: Point,
  to: Point,
  precision: Precision,
): PageEdit | undefined {
  if (isMoved(grip)) {
    return move(field, grip, { x: to.x - from.x, y: to.y - from.y }, precision);
  }
  return reshape(field, grip, precision.pixel, ({ handle }, size, sensor) => {
    const { center } = sensor;
    const wanted = {
      length: size + distance(center, to) - distance(center, from),
      heading: bearingOf(center, to),
      width: 2 * degreesApart(bearingOf(center, to), headingOf(sensor) ?? 0),
    };
    return wanted[handle];
  });
}

/** The edit for a run of key presses. A dimension grows by `steps.x`. */
export function editForNudge(field: Field, grip: Grip, steps: Point, pixel: number): PageEdit | undefined {
  const step = NUDGE.pixels * pixel;
  if (isMoved(grip)) {
    // Under half a step, so that a point stops on a wall as it passes, and can leave it again.
    return move(field, grip, { x: steps.x * step, y: steps.y * step }, { pixel, reach: 0.49 * step });
  }
  if (steps.x === 0) return undefined;
  return reshape(
    field,
    grip,
    pixel,
    ({ handle }, size) => size + steps.x * (handle === 'length' ? step : NUDGE.degrees),
  );
}

function isMoved(grip: Grip): grip is MovedGrip {
  return ['center', 'agent', 'corner', 'part'].includes(grip.kind);
}

function move(field: Field, grip: MovedGrip, shift: Point, precision: Precision): PageEdit | undefined {
  if (grip.kind === 'part') return editForPartShift(field, grip, shift, precision);
  const start = placeOf(field, grip);
  if (!start) return undefined;
  const wanted = { x: start.x + shift.x, y: start.y + shift.y };
  const rounded = (axis: 'x' | 'y'): number =>
    shift[axis] === 0 ? start[axis] : roundToStep(wanted[axis], precision.pixel);
  const moving = grip.kind === 'corner' ? start : undefined;
  const to = snapToWalls(field, wanted, precision, moving) ?? { x: rounded('x'), y: rounded('y') };
  if (distance(start, to) === 0) return undefined;
  if (grip.kind === 'corner') return { kind: 'moveCorner', from: start, to };
  const device =
    grip.kind === 'agent'
      ? devicesOf(field).find(({ carrier }) => carrier === grip.agent)
      : deviceWith(field, grip.strategy);
  const { sensors = [], radius = precision.pixel } = device ?? {};
  const before = grip.kind === 'agent' ? field.agents[grip.agent] : sensorOf(field.strategies[grip.strategy]);
  const facing = facingAfterMove(
    field,
    { center: start, radius, facing: before?.facing },
    sensors,
    to,
    wanted,
  );
  if (grip.kind === 'agent') return { kind: 'moveAgent', agent: grip.agent, to, facing };
  return { kind: 'moveSensor', strategy: grip.strategy, to, facing };
}

function placeOf({ agents, strategies }: Field, grip: Exclude<MovedGrip, PartGrip>): Point | undefined {
  if (grip.kind === 'corner') return grip.at;
  return grip.kind === 'agent' ? agents[grip.agent].position : sensorOf(strategies[grip.strategy])?.center;
}

function reshape(
  field: Field,
  { kind: word, strategy }: SizeGrip,
  pixel: number,
  wantedSize: (dimension: Dimension, size: number, sensor: Sensor) => number,
): PageEdit | undefined {
  const sensor = sensorOf(field.strategies[strategy]);
  const dimension = sensor && shapeOf(sensor).dimensions.find((each) => each.word === word);
  if (!dimension) return undefined;
  const before = sizeOf(sensor, dimension);
  const size = allowedSizes(before, wantedSize(dimension, before, sensor), pixel)[dimension.handle];
  return size === before ? undefined : { kind: 'reshape', strategy, sizes: { [word]: size } };
}

function allowedSizes(before: number, wanted: number, pixel: number): Record<Dimension['handle'], number> {
  const shortest = SHORTEST_PIXELS * pixel;
  // A length that is already below a pixel or two is left as it is, rather than grown by a shrinking gesture.
  const isTooShort = before <= shortest && wanted <= shortest;
  return {
    length: isTooShort ? before : roundToStep(Math.max(shortest, wanted), pixel),
    heading: withinTurn(Math.round(wanted)),
    width: Math.min(FULL_TURN, Math.max(NARROWEST_ANGLE, Math.round(wanted))),
  };
}
