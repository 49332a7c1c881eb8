import { outlineOf } from '../geometry/outline.js';
import { InputError } from '../model/errors.js';
import type { Field, Point } from '../model/network.js';
import { sensorOf } from '../shapes/table.js';

/** Squares of lengths, and sums of those, must stay finite. */
const LARGEST_LENGTH = 1e150;

export function refuseHugeLengths({ strategies, targets, region }: Field): void {
  for (const strategy of strategies) {
    const sensor = sensorOf(strategy);
    if (sensor && (isHuge(sensor.center) || sensor.radius > LARGEST_LENGTH)) {
      refuse(`The ${strategy.kind} "${strategy.name}"`);
    }
  }
  for (const { name, position } of targets) if (position && isHuge(position)) refuse(`The target "${name}"`);
  if (!region) return;
  const { minX, minY, maxX, maxY } = outlineOf(region.vertices).box;
  if (isHuge({ x: minX, y: minY }) || isHuge({ x: maxX, y: maxY })) refuse('The region');
}

function isHuge({ x, y }: Point): boolean {
  return !(Math.max(Math.abs(x), Math.abs(y)) <= LARGEST_LENGTH);
}

function refuse(what: string): never {
  throw new InputError('too-large', `${what} has a length above ${LARGEST_LENGTH}. Use a larger unit.`);
}
