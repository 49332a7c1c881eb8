import { FULL_TURN, withinTurn } from '../geometry/bearings.js';
import type { Sensor } from '../model/network.js';
import { sensorAt } from '../shapes/sensor.js';
import type { Mount } from './mounts.js';

/** Bearings are written in tenths of a degree. */
const PARTS_OF_A_DEGREE = 10;
const SAME_ANGLE = 1e-6;

/** The kind of sensor that is placed. */
export interface Optics {
  readonly radius: number;
  /** Absent for a disk. */
  readonly angle?: number;
}

export function sensorOn({ at, facing }: Mount, { radius, angle }: Optics, bearing = 0): Sensor {
  const pattern =
    angle === undefined ? { kind: 'disk' as const } : { kind: 'sector' as const, angle, bearing };
  const sensor = { ...sensorAt(at, { ...pattern, radius }), mounted: true };
  return facing === undefined ? sensor : { ...sensor, facing };
}

export function canTurn({ angle = FULL_TURN }: Optics): boolean {
  return angle < FULL_TURN;
}

/** Bearings about `step` degrees apart, from flush with one of the mount's walls to flush with the other. */
export function bearingsAt({ start, width }: Mount, optics: Optics, step: number): number[] {
  const { angle = FULL_TURN } = optics;
  if (!canTurn(optics)) return [0];
  const room = width - angle;
  // A view that just fills a corner would leave a sliver along one wall if its bearing were rounded.
  const middle = start + width / 2;
  if (room < SAME_ANGLE) return [room > -1 ? Number(withinTurn(middle).toFixed(10)) : tidyBearing(middle)];

  const first = tidyBearing(start + angle / 2 + SAME_ANGLE, Math.floor);
  const last = tidyBearing(start + width - angle / 2 - SAME_ANGLE, Math.ceil);
  const isOpen = width >= FULL_TURN;
  const range = isOpen ? FULL_TURN : room;
  const parts = Math.ceil(range / step);
  const between = Array.from({ length: parts - 1 }, (_, index) =>
    tidyBearing(Math.round(first + (range * (index + 1)) / parts)),
  );
  return [...new Set([first, ...between, last])];
}

export function tidyBearing(bearing: number, round: (value: number) => number = Math.round): number {
  return (round(withinTurn(bearing) * PARTS_OF_A_DEGREE) / PARTS_OF_A_DEGREE) % FULL_TURN;
}
