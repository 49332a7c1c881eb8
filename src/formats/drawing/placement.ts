import type { Point } from '../../model/network.js';

export interface Point3 extends Point {
  /** Absent means 0. */
  readonly z?: number;
}

/** An affine map: where it takes the three axes and the origin. */
export interface Placement {
  readonly axes: readonly [Point3, Point3, Point3];
  readonly origin: Point3;
}

export const ZERO: Point3 = { x: 0, y: 0 };
export const UP: Point3 = { x: 0, y: 0, z: 1 };
export const IN_PLACE: Placement = { axes: [{ x: 1, y: 0 }, { x: 0, y: 1 }, UP], origin: ZERO };

/** The arbitrary axis algorithm treats a normal within this of the z axis as vertical. */
const NEARLY_VERTICAL = 1 / 64;

export function placed({ axes: [a, b, c], origin }: Placement, { x, y, z = 0 }: Point3): Point3 {
  return {
    x: origin.x + x * a.x + y * b.x + z * c.x,
    y: origin.y + x * a.y + y * b.y + z * c.y,
    z: (origin.z ?? 0) + x * (a.z ?? 0) + y * (b.z ?? 0) + z * (c.z ?? 0),
  };
}

/** First the inner placement, and then the outer. */
export function composed(outer: Placement, inner: Placement): Placement {
  if (inner === IN_PLACE) return outer;
  const [a, b, c] = inner.axes.map((axis) => placed({ ...outer, origin: ZERO }, axis));
  return { axes: [a, b, c], origin: placed(outer, inner.origin) };
}

/** The plane of a flat entity, by DXF's arbitrary axis algorithm. A mirrored entity has its plane turned over. */
export function planeAcross(direction: Point3, elevation = 0): Placement {
  const normal = unit(direction);
  const isVertical = Math.abs(normal.x) < NEARLY_VERTICAL && Math.abs(normal.y) < NEARLY_VERTICAL;
  const first = unit(cross(isVertical ? { x: 0, y: 1 } : UP, normal));
  return { axes: [first, cross(normal, first), normal], origin: scaled(normal, elevation) };
}

/** Whether the plane of x and y is no longer level. */
export function isTilted({ axes: [a, b] }: Placement): boolean {
  return [a, b].some(({ x, y, z = 0 }) => Math.abs(z) > NEARLY_VERTICAL * Math.hypot(x, y));
}

export function cross(a: Point3, b: Point3): Point3 {
  const [az, bz] = [a.z ?? 0, b.z ?? 0];
  return { x: a.y * bz - az * b.y, y: az * b.x - a.x * bz, z: a.x * b.y - a.y * b.x };
}

export function scaled({ x, y, z = 0 }: Point3, factor: number): Point3 {
  return { x: x * factor, y: y * factor, z: z * factor };
}

export function unit(vector: Point3): Point3 {
  const length = Math.hypot(vector.x, vector.y, vector.z ?? 0);
  return length > 0 ? scaled(vector, 1 / length) : UP;
}
