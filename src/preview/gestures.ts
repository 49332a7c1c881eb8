import { distance } from '../geometry/points.js';
import type { Field, Point, Sector } from '../model/network.js';
import { type Dimension, FULL_TURN } from '../shapes/shape.js';
import { sectorOf, shapeOf } from '../shapes/table.js';
import type { PageEdit } from './from-page.js';
import { type Precision, roundToStep, snapToWalls } from './snap.js';

/** What a gesture on the map takes hold of. */
export type Grip =
  | { readonly kind: 'center' | Dimension['word']; readonly strategy: number }
  | { readonly kind: 'agent'; readonly agent: number }
  | { readonly kind: 'corner'; readonly at: Point };

const SMALLEST_RADIUS_PIXELS = 2;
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
  if (grip.kind === 'agent' || grip.kind === 'corner' || grip.kind === 'center') {
    return move(field, grip, { x: to.x - from.x, y: to.y - from.y }, precision);
  }
  const sector = sectorOf(field.strategies[grip.strategy]);
  if (!sector) return undefined;
  const { center, bearing, radius } = sector;
  const wanted = {
    radius: radius + distance(center, to) - distance(center, from),
    bearing: bearingOf(center, to),
    angle: 2 * degreesApart(bearingOf(center, to), bearing),
  };
  return reshape(field, grip.strategy, grip.kind, wanted[grip.kind], precision.pixel);
}

/** The edit for a run of key presses. A dimension grows by `steps.x`. */
export function editForNudge(field: Field, grip: Grip, steps: Point, pixel: number): PageEdit | undefined {
  const step = NUDGE.pixels * pixel;
  if (grip.kind === 'agent' || grip.kind === 'corner' || grip.kind === 'center') {
    // Under half a step, so that a point stops on a wall as it passes, and can leave it again.
    return move(field, grip, { x: steps.x * step, y: steps.y * step }, { pixel, reach: 0.49 * step });
  }
  const size = sectorOf(field.strategies[grip.strategy])?.[grip.kind];
  if (size === undefined) return undefined;
  const growth = steps.x * (grip.kind === 'radius' ? step : NUDGE.degrees);
  return growth === 0 ? undefined : reshape(field, grip.strategy, grip.kind, size + growth, pixel);
}

function move(field: Field, grip: Grip, shift: Point, precision: Precision): PageEdit | undefined {
  const start = placeOf(field, grip);
  if (!start) return undefined;
  const wanted = { x: start.x + shift.x, y: start.y + shift.y };
  const rounded = (axis: 'x' | 'y'): number =>
    shift[axis] === 0 ? start[axis] : roundToStep(wanted[axis], precision.pixel);
  const moving = grip.kind === 'corner' ? start : undefined;
  const to = snapToWalls(field, wanted, precision, moving) ?? { x: rounded('x'), y: rounded('y') };
  if (distance(start, to) === 0) return undefined;
  if (grip.kind === 'corner') return { kind: 'moveCorner', from: start, to };
  if (grip.kind === 'agent') return { kind: 'moveAgent', agent: grip.agent, to };
  return { kind: 'moveSensor', strategy: grip.strategy, to };
}

function placeOf({ agents, strategies }: Field, grip: Grip): Point | undefined {
  if (grip.kind === 'corner') return grip.at;
  return grip.kind === 'agent' ? agents[grip.agent].position : sectorOf(strategies[grip.strategy])?.center;
}

function reshape(
  field: Field,
  strategy: number,
  word: Dimension['word'],
  wanted: number,
  pixel: number,
): PageEdit | undefined {
  const own = field.strategies[strategy];
  const sector = sectorOf(own);
  if (!sector || !shapeOf(own).dimensions.some((dimension) => dimension.word === word)) return undefined;
  const size = allowedSizes(sector, wanted, pixel)[word];
  return size === sector[word] ? undefined : { kind: 'reshape', strategy, sizes: { [word]: size } };
}

function allowedSizes({ radius }: Sector, wanted: number, pixel: number): Record<Dimension['word'], number> {
  const smallest = SMALLEST_RADIUS_PIXELS * pixel;
  // A radius that is already below a pixel or two is left as it is, rather than grown by a shrinking gesture.
  const isTooSmall = radius <= smallest && wanted <= smallest;
  return {
    radius: isTooSmall ? radius : roundToStep(Math.max(smallest, wanted), pixel),
    bearing: ((Math.round(wanted) % FULL_TURN) + FULL_TURN) % FULL_TURN,
    angle: Math.min(FULL_TURN, Math.max(NARROWEST_ANGLE, Math.round(wanted))),
  };
}

/** In degrees clockwise from +y. */
export function bearingOf(from: Point, to: Point): number {
  return (Math.atan2(to.x - from.x, to.y - from.y) * 180) / Math.PI;
}

/** From 0 to 180. */
export function degreesApart(a: number, b: number): number {
  const turn = Math.abs(a - b) % FULL_TURN;
  return Math.min(turn, FULL_TURN - turn);
}
