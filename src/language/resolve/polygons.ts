import { isSamePoint } from '../../geometry/points.js';
import { BoxIndex, boxOfSide, type Side, turn } from '../../geometry/sides.js';
import type { Area, Point } from '../../model/network.js';
import { printPoint } from '../print/values.js';

/** The area that these points are written for, or what is wrong with them. */
export function areaThrough(shape: Area['shape'], points: readonly Point[]): Area | string {
  return shape === 'rect' ? rectangle(points) : polygon(points);
}

/** Without the points that equal the one before. */
export function withoutRepeats(points: readonly Point[]): Point[] {
  return points.filter((point, index) => index === 0 || !isSamePoint(point, points[index - 1]));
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
  if (vertices.length > 1 && isSamePoint(vertices[0], vertices[vertices.length - 1])) vertices.pop();
  if (vertices.length < 3) return 'A polygon takes three different points or more.';

  const crossing = findCrossing(vertices);
  if (!crossing) return { shape: 'polygon', vertices };
  const [first, second] = crossing.map(({ from, to }) => `${printPoint(from)} to ${printPoint(to)}`);
  return `The polygon crosses itself: the side from ${first} meets the side from ${second}.`;
}

function findCrossing(vertices: readonly Point[]): [Side, Side] | undefined {
  const sides = sidesOf(vertices);
  const boxes = new BoxIndex([...sides.keys()], (index) => boxOfSide(sides[index]));

  for (const [index, side] of sides.entries()) {
    const next = sides[(index + 1) % sides.length];
    if (liesOn(next.to, side) || liesOn(side.from, next)) return [side, next];

    const isApart = (other: number): boolean => other > index + 1 && other - index < sides.length - 1;
    const met = boxes.search(boxOfSide(side)).find((other) => isApart(other) && meet(side, sides[other]));
    if (met !== undefined) return [side, sides[met]];
  }
  return undefined;
}

function meet(first: Side, second: Side): boolean {
  const endsOn = ({ from, to }: Side, other: Side): boolean => liesOn(from, other) || liesOn(to, other);
  return cross(first, second) || endsOn(first, second) || endsOn(second, first);
}

export function sidesOf(vertices: readonly Point[]): Side[] {
  return vertices.map((from, index) => ({ from, to: vertices[(index + 1) % vertices.length] }));
}

/** Whether they cross at a point that is an end of neither. */
export function cross(first: Side, second: Side): boolean {
  const straddles = ({ from, to }: Side, other: Side): boolean =>
    turn(from, to, other.from) * turn(from, to, other.to) < 0;
  return straddles(first, second) && straddles(second, first);
}

export function liesOn(point: Point, side: Side): boolean {
  if (turn(side.from, side.to, point) !== 0) return false;
  const { minX, minY, maxX, maxY } = boxOfSide(side);
  return minX <= point.x && point.x <= maxX && minY <= point.y && point.y <= maxY;
}
