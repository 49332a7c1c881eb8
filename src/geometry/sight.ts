import type { Point } from '../model/network.js';
import { blocksSight, distanceToSide, type Side, turn } from './sides.js';
import type { Surroundings } from './surroundings.js';

const MOST_BUCKETS = 1024;
/** In radians: far more than the rounding of an angle, so that no side misses a bucket that it touches. */
const LEAST_MARGIN = 1e-7;
const WIDEST_MARGIN = 0.5;

/** Which points a centre can see, by exact tests against the sides that lie in about their direction. */
export class Sight {
  private readonly buckets: { side: Side; distance: number }[][];

  constructor(private readonly surroundings: Surroundings) {
    const {
      eye: { center },
      tolerance,
    } = surroundings.outlook;
    // With four or more, a side, which with its margins spans under three quarters of a turn, never comes round to its first bucket.
    const count = Math.min(MOST_BUCKETS, 4 + surroundings.blockers.length);
    this.buckets = Array.from({ length: count }, () => []);
    const nearestFirst = surroundings.blockers
      .map((side) => ({ side, distance: distanceToSide(side, center) }))
      .sort((a, b) => a.distance - b.distance);
    for (const entry of nearestFirst) {
      const { from, to } = entry.side;
      const [first, last] = turn(center, from, to) >= 0 ? [from, to] : [to, from];
      const margin = Math.min(WIDEST_MARGIN, LEAST_MARGIN + (2 * tolerance) / entry.distance);
      const end = this.bucketOf(last, margin);
      for (let bucket = this.bucketOf(first, -margin); ; bucket = (bucket + 1) % count) {
        this.buckets[bucket].push(entry);
        if (bucket === end) break;
      }
    }
  }

  sees(point: Point): boolean {
    const { outlook } = this.surroundings;
    if (!outlook.looksToward(point)) return false;
    const { center } = outlook.eye;
    const range = Math.sqrt((point.x - center.x) ** 2 + (point.y - center.y) ** 2);
    for (const { side, distance } of this.buckets[this.bucketOf(point, 0)]) {
      if (distance > range) break;
      if (blocksSight(side, center, point, outlook.tolerance, outlook.front)) return false;
    }
    return true;
  }

  private bucketOf({ x, y }: Point, margin: number): number {
    const { center } = this.surroundings.outlook.eye;
    const turns = (Math.atan2(y - center.y, x - center.x) + margin) / (2 * Math.PI);
    return Math.floor((turns + 1) * this.buckets.length) % this.buckets.length;
  }
}
