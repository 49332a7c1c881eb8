import type { Point } from '../model/network.js';

export function isSamePoint(a: Point, b: Point | undefined): boolean {
  return a.x === b?.x && a.y === b.y;
}

export function distance(a: Point, b: Point): number {
  return Math.hypot(a.x - b.x, a.y - b.y);
}

/** The same text for the same place, for a map's key. */
export function keyOfPoint({ x, y }: Point): string {
  return `${x} ${y}`;
}
