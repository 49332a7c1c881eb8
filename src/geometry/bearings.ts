import type { Point } from '../model/network.js';

// A bearing is in degrees clockwise from +y.
export const FULL_TURN = 360;

const COMPASS_POINTS = [
  'north',
  'north-east',
  'east',
  'south-east',
  'south',
  'south-west',
  'west',
  'north-west',
];

/** The same direction, from 0 up to a full turn. */
export function withinTurn(degrees: number): number {
  return ((degrees % FULL_TURN) + FULL_TURN) % FULL_TURN;
}

export function bearingOf(from: Point, to: Point): number {
  return (Math.atan2(to.x - from.x, to.y - from.y) * 180) / Math.PI;
}

export function compassPointOf(bearing: number): string {
  const { length } = COMPASS_POINTS;
  return COMPASS_POINTS[Math.round((withinTurn(bearing) / FULL_TURN) * length) % length];
}

/** From 0 to 180. */
export function degreesApart(a: number, b: number): number {
  const turn = Math.abs(a - b) % FULL_TURN;
  return Math.min(turn, FULL_TURN - turn);
}

/** The vector of length 1 along a bearing. */
export function unitAlong(bearing: number): Point {
  const radians = ((bearing % FULL_TURN) * Math.PI) / 180;
  return { x: Math.sin(radians), y: Math.cos(radians) };
}
