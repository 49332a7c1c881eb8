import type { Disk, Point } from '../model/network.js';
import { bearingOf, FULL_TURN, unitAlong, withinTurn } from './bearings.js';
import { boundsGround, type Side, toleranceOf } from './sides.js';

/** Where a sensor looks from, and how far. */
export interface Eye extends Disk {
  /** Barriers block it as they would a point just off its centre along this bearing. */
  readonly facing?: number;
}

/** The directions from one ray clockwise to another. Rays are vectors from the centre. */
interface Opening {
  readonly first: Point;
  readonly last: Point;
  /** The first ray's bearing, and the width, in degrees. */
  readonly start: number;
  readonly width: number;
}

const ORIGIN: Point = { x: 0, y: 0 };
const NORTH: Point = { x: 0, y: 1 };
const ALL_ROUND: readonly Opening[] = [{ first: NORTH, last: NORTH, start: 0, width: FULL_TURN }];

/**
 * The directions in which an eye can look, as far as the sides through its centre decide. Each such side is a
 * ray or two from the centre. A point just off the centre sees a direction if it can turn to it, the short
 * way round, without passing a ray. That is the exact limit, so nothing is ever moved by a small number.
 */
export class Outlook {
  readonly tolerance: number;
  /** The facing, as a vector. */
  readonly front?: Point;
  /** Empty if the eye stands in an obstacle or outside a walled region, or faces into one. */
  readonly openings: readonly Opening[];

  /** `mounts` pass through the centre. `isGroundAlong` says whether ground lies next to it along a bearing. */
  constructor(
    readonly eye: Eye,
    readonly mounts: readonly Side[],
    private readonly isGroundAlong: (bearing: number) => boolean,
  ) {
    this.tolerance = toleranceOf(eye);
    const front = (this.front = eye.facing === undefined ? undefined : unitAlong(eye.facing));
    if (front && mounts.length > 0) {
      const [ahead, behind] = [scaled(front, eye.radius), scaled(front, -eye.radius)];
      const all = this.openingsBetween([...this.raysOf(mounts), behind]);
      this.openings = all.filter((opening) => this.holds(opening, ahead));
    } else {
      // Without a facing it looks to both sides of a wall.
      this.openings = this.openingsBetween(this.raysOf(mounts.filter(boundsGround)));
    }
  }

  get isAllRound(): boolean {
    return this.openings[0]?.width === FULL_TURN;
  }

  /** One facing for each stretch of ground that the barriers part here. Empty if the eye hangs on none. */
  get facings(): number[] {
    return this.stretches().map(middleOf);
  }

  /** The one of `facings` whose stretch holds this bearing, if any does. */
  facingToward(bearing: number): number | undefined {
    const direction = scaled(unitAlong(bearing), this.eye.radius);
    const stretch = this.stretches().find((opening) => this.holds(opening, direction));
    return stretch && middleOf(stretch);
  }

  /** Whether the mounts leave the way to this point open. The edge of an opening counts. */
  looksToward(point: Point): boolean {
    const { openings, mounts, front, eye, tolerance } = this;
    if (mounts.length === 0) return openings.length > 0;
    const offset = { x: point.x - eye.center.x, y: point.y - eye.center.y };
    if (lengthOf(offset) <= tolerance) return openings.length > 0;
    if (front && this.areAligned(offset, scaled(front, -eye.radius))) {
      // That line of sight passes through the centre, and touches each side that does not lie along it.
      const rays = this.raysOf(mounts);
      if (!rays.every((ray) => this.areAligned(ray, offset) || this.areAligned(ray, scaled(offset, -1)))) {
        return false;
      }
    }
    return openings.some((opening) => this.holds(opening, offset));
  }

  /** Whether a vector lies within an opening, without any tolerance. */
  isOpenAlong(vector: Point): boolean {
    return this.openings.some((opening) => spans(opening, vector));
  }

  private stretches(): readonly Opening[] {
    return this.mounts.length === 0 ? [] : this.openingsBetween(this.raysOf(this.mounts));
  }

  private raysOf(sides: readonly Side[]): Point[] {
    const { center } = this.eye;
    return sides
      .flatMap(({ from, to }) => [from, to])
      .map(({ x, y }) => ({ x: x - center.x, y: y - center.y }))
      .filter((ray) => lengthOf(ray) > this.tolerance);
  }

  /** The gaps between neighboring rays that are ground. Rays that coincide leave none. */
  private openingsBetween(rays: readonly Point[]): readonly Opening[] {
    if (rays.length === 0) return this.isGroundAlong(0) ? ALL_ROUND : [];
    const sorted = rays
      .map((ray) => ({ ray, bearing: bearingOf(ORIGIN, ray) }))
      .sort((a, b) => a.bearing - b.bearing);
    sorted.push({ ray: sorted[0].ray, bearing: sorted[0].bearing + FULL_TURN });
    const openings: Opening[] = [];
    for (let at = 1; at < sorted.length; at++) {
      const [first, last] = [sorted[at - 1], sorted[at]];
      const width = last.bearing - first.bearing;
      if (width < FULL_TURN / 2 && this.areAligned(first.ray, last.ray)) continue;
      if (!this.isGroundAlong(first.bearing + width / 2)) continue;
      openings.push({ first: first.ray, last: last.ray, start: first.bearing, width });
    }
    return openings;
  }

  private holds(opening: Opening, vector: Point): boolean {
    return (
      spans(opening, vector) || [opening.first, opening.last].some((ray) => this.areAligned(ray, vector))
    );
  }

  /** Whether the shorter of two vectors ends on the longer, within the tolerance. */
  private areAligned(a: Point, b: Point): boolean {
    const longer = Math.max(lengthOf(a), lengthOf(b));
    return a.x * b.x + a.y * b.y > 0 && Math.abs(a.x * b.y - a.y * b.x) <= this.tolerance * longer;
  }
}

function spans({ start, width }: Opening, vector: Point): boolean {
  return withinTurn(bearingOf(ORIGIN, vector) - start) <= width;
}

/** In whole degrees, or with as many decimals as a narrow opening needs. */
function middleOf({ start, width }: Opening): number {
  const decimals = Math.max(0, Math.ceil(Math.log10(4 / width)));
  return Number(withinTurn(start + width / 2).toFixed(decimals)) % FULL_TURN;
}

function scaled({ x, y }: Point, factor: number): Point {
  return { x: factor * x, y: factor * y };
}

function lengthOf({ x, y }: Point): number {
  return Math.sqrt(x * x + y * y);
}
