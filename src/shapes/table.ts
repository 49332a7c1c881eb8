import type { Sensor, Strategy } from '../model/network.js';
import { DISK } from './disk.js';
import { SECTOR } from './sector.js';
import { SET } from './set.js';
import type { ListShape, SensorShape, TargetList } from './shape.js';

export type ShapeKind = Strategy['kind'];

type ShapeFor<Kind extends Strategy> = Kind extends Sensor ? SensorShape<Kind> : ListShape<Kind>;

/** The one place that tells kinds of strategy apart. A new kind does not compile without its row. */
export const SHAPES: { readonly [Kind in Strategy as Kind['kind']]: ShapeFor<Kind> } = {
  disk: DISK,
  sector: SECTOR,
  set: SET,
};

export const SENSOR_KINDS = (Object.keys(SHAPES) as ShapeKind[]).filter(
  (kind): kind is Sensor['kind'] => SHAPES[kind].placement === 'center',
);

export function shapeOf(strategy: Sensor): SensorShape;
export function shapeOf(strategy: Strategy): SensorShape | ListShape;
export function shapeOf(strategy: Strategy): SensorShape | ListShape {
  return SHAPES[strategy.kind];
}

export function isSensor(strategy: Strategy): strategy is Sensor {
  return SHAPES[strategy.kind].placement === 'center';
}

/** The strategy itself, if it has a place. */
export function sensorOf(strategy: Strategy): Sensor | undefined {
  return isSensor(strategy) ? strategy : undefined;
}

export function listedTargetsOf(strategy: Strategy): TargetList | undefined {
  if (isSensor(strategy)) return undefined;
  const shape: ListShape = SHAPES[strategy.kind];
  return shape.listed(strategy);
}

/** The strength at the centre, or of a whole set. */
export function strengthOf(strategy: Strategy): number {
  return strategy.strength ?? 1;
}

/** Equal to `strengthOf` unless the strategy fades. */
export function rimStrengthOf(strategy: Strategy): number {
  return sensorOf(strategy)?.rimStrength ?? strengthOf(strategy);
}
