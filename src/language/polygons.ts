import Flatbush from 'flatbush';
import { orient2d } from 'robust-predicates';
import type { Area, Point } from '../model/network.js';

type Side = readonly [Point, Point];

/** The area that these points are written for, or what is wrong with them. */
export function areaThrough(shape: Area['shape'], points: readonly Point[]): Area | string {
  return shape === 'rect' ? rectangle(points) : polygon(points);
}

/** Without the points that equal the one before. */
export function withoutRepeats(points: readonly Point[]): Point[] {
  return points.filter((point, index) => index === 0 || !samePoint(point, points[index - 1]));
}

function rectangle(corners: readonly Point[]): Area | string {
  if (corners.length !== 2) return 'A rectangle takes two points: opposite corners.';
  const [a, b] = corners;
  if (a.x === b.x || a.y === b.y) {
    return 'The rectangle has no area: its corners must differ in both x and y.';
  }
  return { shape: 'rect', vertices: [a, { x: b.x, y: a.y }, b, { x: a.x, y: b.y }] };
}

function polygon(points: readonly Point[]): Area | string {
  const vertices = withoutRepeats(points);
  // Map data repeats the first point at the end.
  if (vertices.length > 1 && samePoint(vertices[0], vertices[vertices.length - 1])) vertices.pop();
  if (vertices.length < 3) return 'A polygon takes three different points or more.';

  const crossing = findCrossing(vertices);
  if (!crossing) return { shape: 'polygon', vertices };
  const [first, second] = crossing.map(([a, b]) => `(${a.x}, ${a.y}) to (${b.x}, ${b.y})`);
  return `The polygon crosses itself: the side from ${first} meets the side from ${second}.`;
}

function findCrossing(vertices: readonly Point[]): [Side, Side] | undefined {
  const sides = vertices.map((vertex, index): Side => [vertex, vertices[(index + 1) % vertices.length]]);
  const boxes = new Flatbush(sides.length);
  for (const side of sides) boxes.add(...boxOf(side));
  boxes.finish();

  for (const [index, side] of sides.entries()) {
    const next = sides[(index + 1) % sides.length];
    if (liesOn(next[1], side) || liesOn(side[0], next)) return [side, next];

    const isApart = (other: number): boolean => other > index + 1 && other - index < sides.length - 1;
    const [met] = boxes.search(...boxOf(side), (other) => isApart(other) && meet(side, sides[other]));
    if (met !== undefined) return [side, sides[met]];
  }
  return undefined;
}

function meet(first: Side, second: Side): boolean {
  const straddles = (line: Side, [a, b]: Side): boolean => turn(line, a) * turn(line, b) < 0;
  if (straddles(first, second) && straddles(second, first)) return true;
  return first.some((end) => liesOn(end, second)) || second.some((end) => liesOn(end, first));
}

function liesOn(point: Point, side: Side): boolean {
  if (turn(side, point) !== 0) return false;
  const [left, bottom, right, top] = boxOf(side);
  return left <= point.x && point.x <= right && bottom <= point.y && point.y <= top;
}

function turn([a, b]: Side, point: Point): number {
  return Math.sign(orient2d(a.x, a.y, b.x, b.y, point.x, point.y));
}

function boxOf([a, b]: Side): [number, number, number, number] {
  return [Math.min(a.x, b.x), Math.min(a.y, b.y), Math.max(a.x, b.x), Math.max(a.y, b.y)];
}

function samePoint(a: Point, b: Point): boolean {
  return a.x === b.x && a.y === b.y;
}
