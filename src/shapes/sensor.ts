import type { Barriers } from '../geometry/barriers.js';
import type { Footprint } from '../geometry/footprint.js';
import type { Point, Sensor, Strategy } from '../model/network.js';
import type { Dimension, Sizes } from './shape.js';
import { shapeOf, SHAPES } from './table.js';

/** A sensor that has no name or place yet. */
export interface SensorPattern extends Sizes {
  readonly kind: Sensor['kind'];
}

export function footprintIn(barriers: Barriers, sensor: Sensor): Footprint {
  return shapeOf(sensor).footprint(sensor, barriers);
}

export function isWholeDisk(sensor: Sensor): boolean {
  return shapeOf(sensor).isWholeDisk(sensor);
}

/** The value of one of the dimensions of the strategy's shape. */
export function sizeOf(strategy: Strategy, { word }: Dimension): number {
  const fields: object = strategy;
  return Reflect.get(fields, word) as number;
}

export function sizesOf(sensor: Sensor): Sizes {
  const { dimensions } = shapeOf(sensor);
  return Object.fromEntries(dimensions.map((dimension) => [dimension.word, sizeOf(sensor, dimension)]));
}

/** The bearing along which it points. Undefined if its shape cannot be turned. */
export function headingOf(sensor: Sensor): number | undefined {
  const dimension = shapeOf(sensor).dimensions.find(({ handle }) => handle === 'heading');
  return dimension && sizeOf(sensor, dimension);
}

/** The sensor, turned clockwise by so many degrees, if its shape can be. */
export function turned(sensor: Sensor, turn: number): Sensor {
  return shapeOf(sensor).varied(sensor, { center: sensor.center, turn, factor: 1 });
}

/** A sensor to try out or to sketch. A size that the pattern lacks is its dimension's example. */
export function sensorAt(center: Point, pattern: SensorPattern): Sensor {
  const { kind } = pattern;
  const sizes = SHAPES[kind].dimensions.map(({ word, example }) => [word, pattern[word] ?? example]);
  return { kind, name: '', shared: false, center, ...Object.fromEntries(sizes) } as Sensor;
}
