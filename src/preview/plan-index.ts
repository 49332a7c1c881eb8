import type { Box } from '../geometry/box-tree.js';
import { boxAround, Outline } from '../geometry/outline.js';
import { distance } from '../geometry/points.js';
import { BoxIndex, distanceToSide, type Side, squareAround } from '../geometry/sides.js';
import { sidesOf } from '../language/resolve/polygons.js';
import { lastAnswer } from '../model/last-answer.js';
import type { Field, Point } from '../model/network.js';
import { cornersOf, linesOf, type PlanPart, planPartsOf } from '../model/plan-parts.js';

/** A part of the plan, and its side that is nearest to a point. */
export interface PlanHit {
  readonly part: PlanPart;
  readonly side: Side;
  /** The side's number among the part's. */
  readonly sideIndex: number;
}

const indexOf = lastAnswer((field: Field) => {
  const ranked = planPartsOf(field).map((part, rank) => ({ part, rank }));
  return new BoxIndex(ranked, ({ part }) => boxAround(cornersOf(field, part)));
});

/** In the order of `planPartsOf`. */
export function partsMeeting(field: Field, box: Box): PlanPart[] {
  const found = indexOf(field).search(box);
  return found.sort((a, b) => a.rank - b.rank).map(({ part }) => part);
}

export function sidesOfPart(field: Field, part: PlanPart): Side[] {
  const sides = linesOf(field, part).flatMap(sidesOf);
  // A wall does not close by itself.
  return part.of === 'wall' ? sides.slice(0, -1) : sides;
}

export function blocksSight({ region }: Field, { of }: PlanPart): boolean {
  return of === 'region' ? region?.walled === true : of !== 'zone';
}

export function isRectangle({ region, obstacles, zones }: Field, { of, index }: PlanPart): boolean {
  const area = { wall: undefined, obstacle: obstacles?.[index], zone: zones?.[index], region }[of];
  return area?.shape === 'rect';
}

/** The parts that have a side within reach, nearest first. */
export function hitsAt(field: Field, point: Point, reach: number): PlanHit[] {
  const hits = partsMeeting(field, squareAround(point, reach)).map((part) => {
    const sides = sidesOfPart(field, part);
    const gaps = sides.map((side) => distanceToSide(side, point));
    const sideIndex = gaps.reduce((nearest, gap, index) => (gap < gaps[nearest] ? index : nearest), 0);
    return { part, side: sides[sideIndex], sideIndex, gap: gaps[sideIndex] };
  });
  return hits.filter(({ gap }) => gap <= reach).sort((a, b) => a.gap - b.gap);
}

/** The end of the side that is within reach, or the nearer one if both are. */
export function endNear({ from, to }: Side, point: Point, reach: number): Point | undefined {
  const nearer = distance(from, point) <= distance(to, point) ? from : to;
  return distance(nearer, point) <= reach ? nearer : undefined;
}

/** The obstacle that a point lies in. */
export function obstacleAround(field: Field, point: Point): PlanPart | undefined {
  return partsMeeting(field, squareAround(point, 0)).find((part) => {
    if (part.of !== 'obstacle') return false;
    const [inOutline, ...inHoles] = linesOf(field, part).map((ring) => new Outline(ring).contains(point));
    return inOutline && !inHoles.includes(true);
  });
}
