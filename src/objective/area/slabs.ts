import { doubleSegmentArea } from '../../geometry/disk-in-polygon.js';
import type { Polygon } from '../../geometry/polygon.js';
import type { CellTable } from '../cell-table.js';
import type { Steps } from '../../work/steps.js';

export interface Circle {
  readonly id: number;
  readonly x: number;
  readonly y: number;
  readonly radius: number;
}

/** A side of the polygon, from left to right. */
interface Side {
  readonly left: number;
  readonly right: number;
  readonly leftY: number;
  readonly rightY: number;
}

/** A side or half a circle: what bounds a cell from above or below. */
interface Curve {
  readonly left: number;
  readonly right: number;
  /** The disk that crossing it enters or leaves, or `REGION`. */
  readonly id: number;
  readonly meanHeightOver: (left: number, right: number) => number;
  height: number;
}

const REGION = -1;

/**
 * Adds the cells inside a polygon to the table, by vertical slabs in which no two curves cross. Curves are
 * ordered by their mean height over the slab, so two that rounding confuses have no area between them.
 */
export function* sweepSlabs(circles: readonly Circle[], polygon: Polygon, cells: CellTable): Steps {
  const sides = sidesOf(polygon);
  const waiting = [...sides.map(sideCurve), ...circles.flatMap(circleCurves)].sort((a, b) => b.left - a.left);
  const cuts = yield* findCuts(circles, sides);
  let active: Curve[] = [];
  for (let slab = 1; slab < cuts.length && !cells.isFull; slab++) {
    const left = cuts[slab - 1];
    const right = cuts[slab];
    if (left === right) continue;
    while (waiting.length > 0 && waiting[waiting.length - 1].left <= left) active.push(waiting.pop()!);
    active = active.filter((curve) => curve.right > left);
    for (const curve of active) curve.height = curve.meanHeightOver(left, right);
    sortByHeight(active);
    addCells(active, right - left, cells);
    if (slab % 16 === 0) yield;
  }
}

/** An insertion sort, as the order hardly changes from one slab to the next. */
function sortByHeight(curves: Curve[]): void {
  for (let next = 1; next < curves.length; next++) {
    const curve = curves[next];
    let at = next;
    for (; at > 0 && curves[at - 1].height > curve.height; at--) curves[at] = curves[at - 1];
    curves[at] = curve;
  }
}

function addCells(curves: readonly Curve[], width: number, cells: CellTable): void {
  const covering: number[] = [];
  let isInRegion = false;
  for (let at = 0; at < curves.length; at++) {
    const { id, height } = curves[at];
    if (isInRegion) cells.add(covering, width * (height - curves[at - 1].height));
    if (id === REGION) isInRegion = !isInRegion;
    else toggle(covering, id);
  }
}

function toggle(ascending: number[], id: number): void {
  let at = ascending.indexOf(id);
  if (at >= 0) {
    for (; at + 1 < ascending.length; at++) ascending[at] = ascending[at + 1];
    ascending.pop();
  } else {
    for (at = ascending.length; at > 0 && ascending[at - 1] > id; at--) ascending[at] = ascending[at - 1];
    ascending[at] = id;
  }
}

function sidesOf({ points, size }: Polygon): Side[] {
  const sides: Side[] = [];
  for (let at = 0, before = 2 * size - 2; at < 2 * size; before = at, at += 2) {
    const [from, to] = points[before] < points[at] ? [before, at] : [at, before];
    if (points[from] === points[to]) continue;
    sides.push({ left: points[from], right: points[to], leftY: points[from + 1], rightY: points[to + 1] });
  }
  return sides;
}

function sideCurve({ left, right, leftY, rightY }: Side): Curve {
  const meanHeightOver = (from: number, to: number): number =>
    leftY + (((from - left + (to - left)) / 2) * (rightY - leftY)) / (right - left);
  return { left, right, id: REGION, meanHeightOver, height: 0.5 };
}

function circleCurves({ id, x, y, radius }: Circle): Curve[] {
  const [left, right] = [x - radius, x + radius];
  const heightAt = (at: number): number => Math.sqrt((at - left) * (right - at));
  // A trapezoid and the segment above it. Both halves ask about each slab, so the last answer is kept.
  let knownUpTo = NaN;
  let halfHeight = 0;
  const meanHalfHeight = (from: number, to: number): number => {
    if (to === knownUpTo) return halfHeight;
    const fromHeight = heightAt(from);
    const toHeight = heightAt(to);
    const chord = Math.sqrt((to - from) ** 2 + (toHeight - fromHeight) ** 2);
    const toChord = Math.sqrt((from - x + (to - x)) ** 2 + (fromHeight + toHeight) ** 2);
    const doubleSegment = doubleSegmentArea(radius, 2 * Math.atan2(chord, toChord));
    knownUpTo = to;
    return (halfHeight = (fromHeight + toHeight + doubleSegment / (to - from)) / 2);
  };
  return [-1, 1].map((sign) => {
    const meanHeightOver = (from: number, to: number): number => y + sign * meanHalfHeight(from, to);
    return { left, right, id, meanHeightOver, height: 0.5 };
  });
}

/** Every x within the polygon's span at which a curve starts, ends or crosses another, ascending. */
function* findCuts(circles: readonly Circle[], sides: readonly Side[]): Steps<Float64Array> {
  const cuts = sides.flatMap((side) => [side.left, side.right]);
  const first = cuts.reduce((least, cut) => Math.min(least, cut), Infinity);
  const last = cuts.reduce((most, cut) => Math.max(most, cut), -Infinity);
  const cutAt = (x: number): void => {
    if (first < x && x < last) cuts.push(x);
  };
  for (const [index, circle] of circles.entries()) {
    cutAt(circle.x - circle.radius);
    cutAt(circle.x + circle.radius);
    for (let other = 0; other < index; other++) crossCircles(circle, circles[other], cutAt);
    for (const side of sides) crossSide(circle, side, cutAt);
    yield;
  }
  return Float64Array.from(cuts).sort();
}

function crossCircles(a: Circle, b: Circle, cutAt: (x: number) => void): void {
  if (a.radius > b.radius) return crossCircles(b, a, cutAt);
  const dx = b.x - a.x;
  const dy = b.y - a.y;
  const distance = Math.sqrt(dx * dx + dy * dy);
  if (distance >= a.radius + b.radius || distance <= b.radius - a.radius) return;
  const along = (distance + ((a.radius - b.radius) * (a.radius + b.radius)) / distance) / 2;
  const across = Math.sqrt(Math.max(0, (a.radius - along) * (a.radius + along)));
  cutAt(a.x + (along * dx + across * dy) / distance);
  cutAt(a.x + (along * dx - across * dy) / distance);
}

function crossSide({ x, y, radius }: Circle, side: Side, cutAt: (x: number) => void): void {
  const length = Math.sqrt((side.right - side.left) ** 2 + (side.rightY - side.leftY) ** 2);
  const unitX = (side.right - side.left) / length;
  const unitY = (side.rightY - side.leftY) / length;
  const foot = (x - side.left) * unitX + (y - side.leftY) * unitY;
  const offset = (y - side.leftY) * unitX - (x - side.left) * unitY;
  if (Math.abs(offset) >= radius) return;
  const halfChord = Math.sqrt((radius - offset) * (radius + offset));
  for (const along of [foot - halfChord, foot + halfChord]) {
    if (along > 0 && along < length) cutAt(side.left + along * unitX);
  }
}
