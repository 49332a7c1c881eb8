import type { Point } from '../model/network.js';
import { Horizon } from './horizon.js';
import type { Outlook } from './outlook.js';
import { distanceToSide, type Side } from './sides.js';

/** Cosine and sine of the quarter turns. A quadrant is worked on as if turned back to the first. */
export const QUARTER_COS = [1, 0, -1, 0];
export const QUARTER_SIN = [0, 1, 0, -1];

/** What blocks sight from one centre within one radius. The sectors of one camera share it. */
export class Surroundings {
  /** The sides that can block: within the radius, and not through the centre. */
  readonly blockers: Side[] = [];
  private readonly horizons: (Horizon | undefined)[] = [];
  private chords?: number[];

  constructor(
    readonly outlook: Outlook,
    nearby: readonly Side[],
  ) {
    const { eye, tolerance } = outlook;
    for (const side of nearby) {
      const distance = distanceToSide(side, eye.center);
      if (distance > tolerance && distance <= eye.radius + tolerance) this.blockers.push(side);
    }
  }

  /** Each of its pieces lies wholly inside or wholly outside the outlook's openings. */
  horizon(quadrant: number): Horizon {
    return (this.horizons[quadrant] ??= this.scan(QUARTER_COS[quadrant], QUARTER_SIN[quadrant]));
  }

  private scan(cos: number, sin: number): Horizon {
    const horizon = new Horizon();
    const chords = (this.chords ??= this.clipBlockers());
    for (let at = 0; at < chords.length; at += 5) {
      const fromX = cos * chords[at] + sin * chords[at + 1];
      const fromY = cos * chords[at + 1] - sin * chords[at];
      const toX = cos * chords[at + 2] + sin * chords[at + 3];
      const toY = cos * chords[at + 3] - sin * chords[at + 2];
      const entersAcrossAxis = fromY < 0 && toY > 0;
      const leavesAcrossAxis = fromX > 0 && toX < 0;
      if (!entersAcrossAxis && (fromX < 0 || fromY < 0)) continue;
      if (!leavesAcrossAxis && (toX < 0 || toY < 0)) continue;
      const doubleArea = chords[at + 4];
      horizon.add(
        at,
        entersAcrossAxis ? doubleArea / (toY - fromY) : fromX,
        entersAcrossAxis ? 0 : fromY,
        leavesAcrossAxis ? 0 : toX,
        leavesAcrossAxis ? doubleArea / (fromX - toX) : toY,
      );
    }
    for (const { first, last } of this.outlook.openings) {
      splitAlong(first, horizon, cos, sin);
      splitAlong(last, horizon, cos, sin);
    }
    return horizon;
  }

  /**
   * The blockers' parts inside the circle, relative to the centre and counter-clockwise. Each is five
   * numbers: its two ends, and twice the area of the triangle that it makes with the centre.
   */
  private clipBlockers(): number[] {
    const { center, radius } = this.outlook.eye;
    const chords: number[] = [];
    for (const side of this.blockers) {
      const doubleArea = doubleAreaOf(center, side.from, side.to);
      const from = doubleArea > 0 ? side.from : side.to;
      const to = doubleArea > 0 ? side.to : side.from;
      const length = Math.sqrt((to.x - from.x) ** 2 + (to.y - from.y) ** 2);
      const offset = Math.abs(doubleArea) / length;
      if (!(offset > 0 && offset < radius)) continue;

      // Distances along the side count from its point nearest the centre.
      const unitX = (to.x - from.x) / length;
      const unitY = (to.y - from.y) / length;
      const halfChord = Math.sqrt((radius - offset) * (radius + offset));
      const start = Math.max(-halfChord, (from.x - center.x) * unitX + (from.y - center.y) * unitY);
      const end = Math.min(halfChord, (to.x - center.x) * unitX + (to.y - center.y) * unitY);
      if (start >= end) continue;
      // An end that is not cut off stays as written, so that sides which share it leave no gap.
      if (start > -halfChord) chords.push(from.x - center.x, from.y - center.y);
      else chords.push(offset * unitY + start * unitX, start * unitY - offset * unitX);
      if (end < halfChord) chords.push(to.x - center.x, to.y - center.y);
      else chords.push(offset * unitY + end * unitX, end * unitY - offset * unitX);
      chords.push(offset * (end - start));
    }
    return chords;
  }
}

function splitAlong(ray: Point, horizon: Horizon, cos: number, sin: number): void {
  const x = cos * ray.x + sin * ray.y;
  const y = cos * ray.y - sin * ray.x;
  if (x > 0 && y > 0) horizon.splitAt(y / (x + y));
}

function doubleAreaOf(center: Point, from: Point, to: Point): number {
  return (from.x - center.x) * (to.y - from.y) - (from.y - center.y) * (to.x - from.x);
}
