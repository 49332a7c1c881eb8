import type { Point } from '../model/network.js';
import type { Box } from './box-tree.js';
import { Horizon } from './horizon.js';
import type { Outlook } from './outlook.js';
import type { SideTree } from './side-tree.js';
import { distanceToSide, type Side, widened } from './sides.js';

/** Cosine and sine of the quarter turns. A quadrant is worked on as if turned back to the first. */
export const QUARTER_COS = [1, 0, -1, 0];
export const QUARTER_SIN = [0, 1, 0, -1];

/** Among fewer sides than this, finding the hidden ones takes longer than keeping them. */
const FEW_BLOCKERS = 32;

/** What blocks sight from one centre within one radius. The sectors of one camera share it. */
export class Surroundings {
  /** The sides that can block: within the radius, and not through the centre. Some that are hidden are left out. */
  readonly blockers: Side[] = [];
  /**
   * The blockers' parts inside the circle, relative to the centre and counter-clockwise. Each is five
   * numbers: its two ends, and twice the area of the triangle that it makes with the centre.
   */
  private readonly chords: number[] = [];
  private readonly horizons: (Horizon | undefined)[] = [];
  /** For each quadrant, how much of `chords` its horizon has read. */
  private readonly scanned = [0, 0, 0, 0];

  constructor(
    readonly outlook: Outlook,
    sides: SideTree,
  ) {
    const { eye, tolerance } = outlook;
    const isHidden = (box: Box): boolean => this.blockers.length > FEW_BLOCKERS && this.hides(box);
    sides.walk({ center: eye.center, radius: eye.radius + 2 * tolerance }, isHidden, (side) => {
      const distance = distanceToSide(side, eye.center);
      if (distance <= tolerance || distance > eye.radius + tolerance) return;
      this.blockers.push(side);
      this.addChord(side);
    });
  }

  /** Each of its pieces lies wholly inside or wholly outside the outlook's openings. */
  horizon(quadrant: number): Horizon {
    const horizon = this.scan(quadrant);
    for (const { first, last } of this.outlook.openings) {
      splitAlong(first, horizon, quadrant);
      splitAlong(last, horizon, quadrant);
    }
    return horizon;
  }

  /** Whether the blockers so far hide all of the box, with room to spare for every tolerance. */
  private hides(box: Box): boolean {
    const { eye, tolerance } = this.outlook;
    const { minX, minY, maxX, maxY } = widened(box, 4 * tolerance);
    const { x, y } = eye.center;
    if (minX <= x && x <= maxX && minY <= y && y <= maxY) return false;
    let [left, bottom, right, top] = [minX - x, minY - y, maxX - x, maxY - y];
    for (let quadrant = 0; quadrant < 4; quadrant++) {
      const isInQuadrant = right > 0 && top > 0;
      if (isInQuadrant && !this.scan(quadrant).hides(Math.max(0, left), Math.max(0, bottom), right, top)) {
        return false;
      }
      [left, bottom, right, top] = [bottom, -right, top, -left];
    }
    return true;
  }

  /** The quadrant's horizon, brought up to date with the chords. */
  private scan(quadrant: number): Horizon {
    const { chords } = this;
    const horizon = (this.horizons[quadrant] ??= new Horizon());
    const cos = QUARTER_COS[quadrant];
    const sin = QUARTER_SIN[quadrant];
    for (let at = this.scanned[quadrant]; at < chords.length; at += 5) {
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
    this.scanned[quadrant] = chords.length;
    return horizon;
  }

  private addChord(side: Side): void {
    const { chords } = this;
    const { center, radius } = this.outlook.eye;
    const doubleArea = doubleAreaOf(center, side.from, side.to);
    const from = doubleArea > 0 ? side.from : side.to;
    const to = doubleArea > 0 ? side.to : side.from;
    const length = Math.sqrt((to.x - from.x) ** 2 + (to.y - from.y) ** 2);
    const offset = Math.abs(doubleArea) / length;
    if (!(offset > 0 && offset < radius)) return;

    // Distances along the side count from its point nearest the centre.
    const unitX = (to.x - from.x) / length;
    const unitY = (to.y - from.y) / length;
    const halfChord = Math.sqrt((radius - offset) * (radius + offset));
    const start = Math.max(-halfChord, (from.x - center.x) * unitX + (from.y - center.y) * unitY);
    const end = Math.min(halfChord, (to.x - center.x) * unitX + (to.y - center.y) * unitY);
    if (start >= end) return;
    // An end that is not cut off stays as written, so that sides which share it leave no gap.
    if (start > -halfChord) chords.push(from.x - center.x, from.y - center.y);
    else chords.push(offset * unitY + start * unitX, start * unitY - offset * unitX);
    if (end < halfChord) chords.push(to.x - center.x, to.y - center.y);
    else chords.push(offset * unitY + end * unitX, end * unitY - offset * unitX);
    chords.push(offset * (end - start));
  }
}

function splitAlong(ray: Point, horizon: Horizon, quadrant: number): void {
  const cos = QUARTER_COS[quadrant];
  const sin = QUARTER_SIN[quadrant];
  const x = cos * ray.x + sin * ray.y;
  const y = cos * ray.y - sin * ray.x;
  if (x > 0 && y > 0) horizon.splitAt(y / (x + y));
}

function doubleAreaOf(center: Point, from: Point, to: Point): number {
  return (from.x - center.x) * (to.y - from.y) - (from.y - center.y) * (to.x - from.x);
}
