import { bearingOf } from '../geometry/bearings.js';
import type { Box } from '../geometry/box-tree.js';
import { distance, isSamePoint, keyOfPoint } from '../geometry/points.js';
import { BoxIndex, boxOfSide, distanceToSide, type Side, squareAround } from '../geometry/sides.js';
import type { DeviceMove } from '../language/edits/sensors.js';
import { lastAnswer } from '../model/last-answer.js';
import type { Field, Point } from '../model/network.js';
import { cornersOf, linesOf, type PlanPart } from '../model/plan-parts.js';
import { sensorOf } from '../shapes/table.js';
import type { PageEdit } from './from-page.js';
import { blocksSight, isRectangle, partsMeeting, sidesOfPart } from './plan-index.js';
import { shifted, tidied } from './snap.js';

export type PlanMove = Extract<PageEdit, { kind: 'moveCorner' | 'movePart' }>;

/** All that a move of the plan takes along. */
export interface PlanChange {
  readonly parts: readonly PlanPart[];
  /** Where each corner goes. The keys are the field's own points. */
  readonly corners: ReadonlyMap<Point, Point>;
  readonly devices: readonly DeviceMove[];
}

/** A point within this share of a side's length is on it. */
const ON_SIDE = 1e-8;
/** Walls that end on each other in a ring may never settle. */
const MOST_ROUNDS = 20;

/** The corners that were dragged, the walls that end on a side that moves, and the sensors that hang on one. */
export function changeOf(field: Field, move: PlanMove): PlanChange {
  const { parts, corners } =
    move.kind === 'moveCorner' ? draggedCorner(field, move) : draggedPart(field, move);
  const hosts = parts.filter((part) => blocksSight(field, part)).flatMap((part) => sidesOfPart(field, part));
  const moved = (side: Side): Side => movedSide(side, corners);
  const hasMoved = (side: Side): boolean => corners.has(side.from) || corners.has(side.to);

  // A wall that follows has moved too, so others may follow it in the next round.
  const dragged = new Set(corners.keys());
  const hostOf = new Map<Point, Side>();
  const walls = new Set(parts.flatMap(({ of, index }) => (of === 'wall' ? index : [])));
  for (let round = 0, isSettled = false; !isSettled && round < MOST_ROUNDS; round++) {
    isSettled = true;
    for (const host of hosts.filter(hasMoved)) {
      for (const { part, last } of wallsEndingOn(field, host)) {
        const end = last.to;
        if (dragged.has(end) || (hostOf.get(end) ?? host) !== host) continue;
        const place = followingEnd(last, host, moved(host));
        if (isSamePoint(place, corners.get(end) ?? end)) continue;
        hostOf.set(end, host);
        corners.set(end, place);
        isSettled = false;
        if (walls.has(part.index)) continue;
        walls.add(part.index);
        parts.push(part);
        hosts.push(...sidesOfPart(field, part));
      }
    }
  }
  return { parts, corners, devices: devicesOn(field, hosts.filter(hasMoved), moved) };
}

export function movedSide({ from, to }: Side, corners: PlanChange['corners']): Side {
  return { from: corners.get(from) ?? from, to: corners.get(to) ?? to };
}

interface Dragged {
  readonly parts: PlanPart[];
  readonly corners: Map<Point, Point>;
}

/**
 * Every corner at that place moves, so that joints stay joined. A rectangle's corner takes two others
 * along, so it moves only where no wall or polygon has a corner.
 */
function draggedCorner(field: Field, { from, to }: Extract<PlanMove, { kind: 'moveCorner' }>): Dragged {
  const meeting = partsMeeting(field, squareAround(from, 0)).flatMap((part) => {
    const lines = linesOf(field, part).map((line, index) => ({
      part,
      line,
      isRigid: index === 0 && isRectangle(field, part),
    }));
    return lines.filter(({ line }) => line.some((corner) => isSamePoint(corner, from)));
  });
  const free = meeting.filter(({ isRigid }) => !isRigid);
  const moving = free.length > 0 ? free : meeting;
  const corners = new Map<Point, Point>();
  for (const { line, isRigid } of moving) {
    for (const corner of line) {
      const [sharesX, sharesY] = [corner.x === from.x, corner.y === from.y];
      if (isRigid ? sharesX || sharesY : sharesX && sharesY) {
        corners.set(corner, { x: sharesX ? to.x : corner.x, y: sharesY ? to.y : corner.y });
      }
    }
  }
  return { parts: [...new Set(moving.map(({ part }) => part))], corners };
}

function draggedPart(field: Field, { part, side, shift }: Extract<PlanMove, { kind: 'movePart' }>): Dragged {
  const one = side === undefined ? undefined : sidesOfPart(field, part).at(side);
  const corners = one ? [one.from, one.to] : cornersOf(field, part);
  return { parts: [part], corners: new Map(corners.map((corner) => [corner, shifted(corner, shift)])) };
}

/** `last` is the wall's side that runs up to the host. */
function wallsEndingOn(field: Field, host: Side): { part: PlanPart; last: Side }[] {
  const walls = partsMeeting(field, boxNear(host)).filter(({ of }) => of === 'wall');
  return walls.flatMap((part) => {
    const [points] = linesOf(field, part);
    const [first, final] = [points[0], points[points.length - 1]];
    if (isSamePoint(first, final)) return [];
    const lasts = [
      { from: points[1], to: first },
      { from: points[points.length - 2], to: final },
    ];
    const isOwn = (end: Point): boolean => end === host.from || end === host.to;
    return lasts.filter(({ to }) => !isOwn(to) && isOn(host, to)).map((last) => ({ part, last }));
  });
}

/** A wall keeps its direction, and grows or shrinks, if it still meets its host then. */
function followingEnd(last: Side, before: Side, after: Side): Point {
  const end = last.to;
  if (isSamePoint(end, before.from) || isSamePoint(end, before.to)) return carried(end, before, after);
  return isOn(after, end) ? end : (meetingPoint(last, after) ?? carried(end, before, after));
}

/** Where the ray through the first side meets the second, if it does. */
function meetingPoint(ray: Side, side: Side): Point | undefined {
  const cross = (a: Point, b: Point): number => a.x * b.y - a.y * b.x;
  const [along, across, gap] = [ray, side, { from: side.from, to: ray.from }].map(vectorOf);
  const share = cross(gap, along) / cross(across, along);
  const reach = cross(gap, across) / cross(across, along);
  return share >= 0 && share <= 1 && reach > 0 ? pointAlong(side, share) : undefined;
}

/** A point moves with a side that moves whole, and stays on one that only grows or shrinks. */
function carried(point: Point, before: Side, after: Side): Point {
  if (isSamePoint(point, before.from)) return after.from;
  if (isSamePoint(point, before.to)) return after.to;
  const isWhole = distance(vectorOf(before), vectorOf(after)) <= toleranceOf(before);
  if (!isWhole && isOn(after, point)) return point;
  return pointAlong(after, distance(before.from, point) / distance(before.from, before.to));
}

const devicesOf = lastAnswer(({ agents, strategies }: Field) => {
  const places = [
    ...agents.map(({ position }) => position),
    ...strategies.map((each) => sensorOf(each)?.center),
  ];
  return new BoxIndex(
    places.filter((place) => place !== undefined),
    (place) => squareAround(place, 0),
  );
});

function devicesOn(field: Field, hosts: readonly Side[], moved: (side: Side) => Side): DeviceMove[] {
  const moves = new Map<string, DeviceMove>();
  for (const before of hosts) {
    const after = moved(before);
    const turn = Math.round(bearingOf(after.from, after.to) - bearingOf(before.from, before.to));
    for (const from of devicesOf(field).search(boxNear(before))) {
      const key = keyOfPoint(from);
      if (!moves.has(key) && isOn(before, from)) {
        moves.set(key, { from, to: carried(from, before, after), turn });
      }
    }
  }
  return [...moves.values()].filter(({ from, to, turn }) => turn !== 0 || !isSamePoint(from, to));
}

function isOn(side: Side, point: Point): boolean {
  return distanceToSide(side, point) <= toleranceOf(side);
}

function toleranceOf({ from, to }: Side): number {
  return ON_SIDE * distance(from, to);
}

function boxNear(side: Side): Box {
  const { minX, minY, maxX, maxY } = boxOfSide(side);
  const margin = toleranceOf(side);
  return { minX: minX - margin, minY: minY - margin, maxX: maxX + margin, maxY: maxY + margin };
}

function vectorOf({ from, to }: Side): Point {
  return { x: to.x - from.x, y: to.y - from.y };
}

function pointAlong({ from, to }: Side, share: number): Point {
  const size = Math.max(...[from.x, from.y, to.x, to.y].map(Math.abs));
  const at = (axis: 'x' | 'y'): number =>
    from[axis] === to[axis] ? from[axis] : tidied(from[axis] + share * (to[axis] - from[axis]), size);
  return { x: at('x'), y: at('y') };
}
