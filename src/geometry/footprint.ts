import type { Disk, Point, Sector } from '../model/network.js';
import type { Box } from './box-tree.js';
import { type Horizon, OPEN } from './horizon.js';
import { boxAround } from './outline.js';
import { QUARTER_COS, QUARTER_SIN, type Surroundings } from './surroundings.js';

/** A corner of a footprint, relative to its centre. */
export interface Corner extends Point {
  /**
   * The radius of the arc around the centre by which the outline comes here, within one quadrant. It is
   * negative for a clockwise arc, and 0 for a straight line.
   */
  readonly arc: number;
}

/** What a sensor sees, bounded by straight lines and by arcs around its centre. All of it lies in the disk. */
export interface Footprint extends Disk {
  /** Closed outlines that do not cross: counter-clockwise, or clockwise around a hole. None if it sees nothing. */
  readonly lobes: readonly (readonly Corner[])[];
  /** Around the lobes, relative to the centre. */
  readonly box: Box;
}

/** A wedge this narrow, in quarter turns, is what rounding leaves between sides that end in one direction. */
const NARROWEST_WEDGE = 1e-13;
const CENTER: Corner = { x: 0, y: 0, arc: 0 };

export function traceFootprint(sector: Sector, surroundings: Surroundings): Footprint {
  const { outlook } = surroundings;
  const { center, radius } = sector;
  const isWhole = sector.angle >= 360;
  // Counter-clockwise from +x, as the quadrants are.
  const startAngle = isWhole ? 0 : (((90 - (sector.bearing % 360) - sector.angle / 2) % 360) + 360) % 360;
  const endAngle = startAngle + sector.angle;
  const { isAllRound } = outlook;
  const tracer = new Tracer(radius);

  for (let turn = Math.floor(startAngle / 90); 90 * turn < endAngle; turn++) {
    const quadrant = turn % 4;
    const horizon = surroundings.horizon(quadrant);
    const first = directionAt(startAngle - 90 * turn);
    const last = directionAt(endAngle - 90 * turn);
    for (let piece = horizon.pieceAt(first); horizon.starts[piece] < last; piece++) {
      const from = Math.max(first, horizon.starts[piece]);
      const to = Math.min(last, horizon.starts[piece + 1]);
      if (to - from < NARROWEST_WEDGE) continue;
      const side = horizon.sides[piece];
      if (!isAllRound && !outlook.isOpenAlong(pointAt(horizon, OPEN, (from + to) / 2, quadrant, 1, false))) {
        tracer.skipWedge();
      } else {
        const start = pointAt(horizon, side, from, quadrant, radius, false);
        tracer.addWedge(
          start,
          pointAt(horizon, side, to, quadrant, radius, side === OPEN),
          horizon.labelOf(side),
        );
      }
    }
  }
  const lobes = tracer.close(isWhole);
  return { center, radius, lobes, box: boxAround(lobes.length === 1 ? lobes[0] : [CENTER, ...lobes.flat()]) };
}

/** The horizon's parameter for an angle in degrees, held to the quadrant. */
function directionAt(degrees: number): number {
  if (degrees <= 0) return 0;
  if (degrees >= 90) return 1;
  const radians = (degrees * Math.PI) / 180;
  return Math.sin(radians) / (Math.sin(radians) + Math.cos(radians));
}

function pointAt(
  horizon: Horizon,
  side: number,
  direction: number,
  quadrant: number,
  radius: number,
  endsArc: boolean,
): Corner {
  const scale =
    side === OPEN
      ? radius / Math.sqrt((1 - direction) ** 2 + direction ** 2)
      : 1 / horizon.nearness(side, direction);
  const x = scale * (1 - direction);
  const y = scale * direction;
  const cos = QUARTER_COS[quadrant];
  const sin = QUARTER_SIN[quadrant];
  return { x: cos * x - sin * y, y: sin * x + cos * y, arc: endsArc ? radius : 0 };
}

/** Joins wedges, in counter-clockwise order, into outlines. */
class Tracer {
  private readonly runs: Corner[][] = [[]];
  private lastLabel = OPEN;

  constructor(private readonly radius: number) {}

  addWedge(start: Corner, end: Corner, label: number): void {
    const run = this.runs[this.runs.length - 1];
    const previous = run.at(-1);
    if (previous && label !== OPEN && label === this.lastLabel) run.pop();
    else if (!previous || !this.coincide(previous, start)) run.push(start);
    run.push(end);
    this.lastLabel = label;
  }

  skipWedge(): void {
    this.runs.push([]);
  }

  /** In a whole turn, the last run goes on into the first. */
  close(isWhole: boolean): Corner[][] {
    const { runs } = this;
    if (isWhole && runs.length === 1) return runs;
    if (isWhole) runs[0] = [...(runs.pop() ?? []), ...runs[0]];
    return runs.filter((run) => run.length > 0).map((run) => [CENTER, ...run]);
  }

  private coincide(a: Point, b: Point): boolean {
    const size = Math.min(this.radius, Math.abs(a.x) + Math.abs(a.y));
    return Math.abs(a.x - b.x) + Math.abs(a.y - b.y) <= 4 * Number.EPSILON * size;
  }
}

export function areaOf({ lobes }: Footprint): number {
  let doubleArea = 0;
  for (const lobe of lobes) {
    let from = lobe[lobe.length - 1];
    for (const to of lobe) {
      doubleArea += to.arc === 0 ? from.x * to.y - from.y * to.x : to.arc ** 2 * angleBetween(from, to);
      from = to;
    }
  }
  return doubleArea / 2;
}

/** In radians, counter-clockwise. */
export function angleBetween(from: Point, to: Point): number {
  return Math.atan2(from.x * to.y - from.y * to.x, from.x * to.x + from.y * to.y);
}

/** A point on the outline may count either way. */
export function footprintContains(
  { center, radius, lobes, box }: Footprint,
  pointX: number,
  pointY: number,
): boolean {
  const x = pointX - center.x;
  const y = pointY - center.y;
  if (x < box.minX || x > box.maxX || y < box.minY || y > box.maxY || x * x + y * y > radius * radius) {
    return false;
  }
  // By the parity of the edges that a ray to the right crosses. No arc passes an axis, so each rises or falls.
  let isInside = false;
  for (const lobe of lobes) {
    let from = lobe[lobe.length - 1];
    for (const to of lobe) {
      if (from.y > y !== to.y > y) {
        const isToTheRight =
          to.arc !== 0
            ? isLeftOfArc(x, y, from, to)
            : x < from.x + ((y - from.y) / (to.y - from.y)) * (to.x - from.x);
        if (isToTheRight) isInside = !isInside;
      }
      from = to;
    }
  }
  return isInside;
}

function isLeftOfArc(x: number, y: number, from: Point, to: Corner): boolean {
  const isInCircle = x * x + y * y <= to.arc * to.arc;
  const isRightHalf = to.y > from.y === to.arc > 0;
  return isRightHalf ? x < 0 || isInCircle : x < 0 && !isInCircle;
}

/** Each lobe as a polygon on the plane, not closed, with arcs cut into chords of at most `step` radians. */
export function polygonsOf({ center, lobes }: Footprint, step = Math.PI / 36): Point[][] {
  return lobes.map((lobe) => {
    const points: Point[] = [];
    lobe.forEach((corner, index) => {
      const before = lobe.at(index - 1) ?? corner;
      if (corner.arc !== 0) points.push(...pointsAlongArc(before, corner, Math.abs(corner.arc), step));
      if (corner.x !== before.x || corner.y !== before.y) points.push(corner);
    });
    return points.map(({ x, y }) => ({ x: center.x + x, y: center.y + y }));
  });
}

/** Strictly between the two ends. */
function pointsAlongArc(from: Point, to: Point, radius: number, step: number): Point[] {
  const start = Math.atan2(from.y, from.x);
  const sweep = angleBetween(from, to);
  const chords = Math.max(1, Math.ceil(Math.abs(sweep) / step - 1e-9));
  return Array.from({ length: chords - 1 }, (_, index) => {
    const angle = start + (sweep * (index + 1)) / chords;
    return { x: radius * Math.cos(angle), y: radius * Math.sin(angle) };
  });
}
