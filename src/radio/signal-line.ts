import type { Box } from '../geometry/box-tree.js';
import { distance } from '../geometry/points.js';
import { type Side, TOLERANCE } from '../geometry/sides.js';
import type { Point } from '../model/network.js';

/** Where a radio stands. One that hangs on a wall stands just off it, in the direction that it faces. */
export interface Station {
  readonly position: Point;
  /** A unit vector. */
  readonly facing?: Point;
}

/** What rounding can move a point by, as a share of its coordinates. */
const ROUNDING = 8 * Number.EPSILON;
const NOWHERE: Point = { x: 0, y: 0 };

/**
 * The straight path between two stations. It works in a frame of its own, where x runs along the path and y to
 * its left, so a side crosses it where its y changes sign. A facing moves an end by an infinitesimal step, which
 * decides only the cases that lie on the path.
 */
export class SignalLine {
  readonly length: number;
  /** A length up to this counts as none. */
  readonly tolerance: number;
  readonly box: Box;
  private readonly origin: Point;
  private readonly direction: Point;
  private readonly startFacing: Point;
  private readonly endFacing: Point;

  constructor(start: Station, end: Station) {
    const [a, b] = [start.position, end.position];
    this.origin = a;
    this.length = distance(a, b);
    this.tolerance = TOLERANCE * this.length + ROUNDING * (Math.abs(a.x) + Math.abs(a.y));
    this.direction =
      this.length > 0 ? { x: (b.x - a.x) / this.length, y: (b.y - a.y) / this.length } : { x: 1, y: 0 };
    this.startFacing = this.turned(start.facing ?? NOWHERE);
    this.endFacing = this.turned(end.facing ?? NOWHERE);
    this.box = {
      minX: Math.min(a.x, b.x) - this.tolerance,
      minY: Math.min(a.y, b.y) - this.tolerance,
      maxX: Math.max(a.x, b.x) + this.tolerance,
      maxY: Math.max(a.y, b.y) + this.tolerance,
    };
  }

  pointAt(along: number): Point {
    return { x: this.origin.x + along * this.direction.x, y: this.origin.y + along * this.direction.y };
  }

  /** How far along the side crosses or touches the path, whatever the stations face. */
  meetingWith({ from, to }: Side): number | undefined {
    return this.meeting(this.inFrame(from), this.inFrame(to));
  }

  /** How far along the signal goes through the side, if it does. */
  crossingOf(side: Side): number | undefined {
    const [from, to] = [this.inFrame(side.from), this.inFrame(side.to)];
    if (from.y === 0 && to.y === 0) return this.crossingAlong(from, to);
    const along = this.meeting(from, to);
    if (along === undefined) return undefined;
    const atStart = along <= this.tolerance;
    const atEnd = along >= this.length - this.tolerance;
    if (atStart || atEnd) return this.standsBehind(from, to, atStart) ? along : undefined;
    // A side that only ends on the path is missed by a signal that passes on the other hand.
    const offset = this.offsetAt(along);
    const endsOnPath = from.y === 0 || to.y === 0;
    return endsOnPath && offset * (from.y + to.y) < 0 ? undefined : along;
  }

  private meeting(from: Point, to: Point): number | undefined {
    if (from.y === to.y || from.y * to.y > 0) return undefined;
    const along = from.x + ((to.x - from.x) * from.y) / (from.y - to.y);
    return along >= -this.tolerance && along <= this.length + this.tolerance ? along : undefined;
  }

  /** A side that lies along the path is crossed only by a signal between its two faces. */
  private crossingAlong(from: Point, to: Point): number | undefined {
    const [first, last] = [this.startFacing.y, this.endFacing.y];
    if (first * last >= 0) return undefined;
    const along = (this.length * first) / (first - last);
    return along >= Math.min(from.x, to.x) && along <= Math.max(from.x, to.x) ? along : undefined;
  }

  /** For a side through one end of the path: whether that station faces away, so that the side lies between. */
  private standsBehind(from: Point, to: Point, atStart: boolean): boolean {
    const facing = atStart ? this.startFacing : this.endFacing;
    // The signal leaves at the height of the facing, where the side must reach.
    if (from.y * facing.y <= 0 && to.y * facing.y <= 0 && facing.y !== 0) return false;
    const sideAhead = (facing.y * (to.x - from.x)) / (to.y - from.y) - facing.x;
    return atStart ? sideAhead > TOLERANCE : sideAhead < -TOLERANCE;
  }

  /** To which hand the facings move the path here. */
  private offsetAt(along: number): number {
    const share = along / this.length;
    return (1 - share) * this.startFacing.y + share * this.endFacing.y;
  }

  private inFrame({ x, y }: Point): Point {
    return this.turned({ x: x - this.origin.x, y: y - this.origin.y }, this.tolerance);
  }

  private turned({ x, y }: Point, tolerance = TOLERANCE): Point {
    const left = this.direction.x * y - this.direction.y * x;
    return { x: this.direction.x * x + this.direction.y * y, y: Math.abs(left) <= tolerance ? 0 : left };
  }
}
