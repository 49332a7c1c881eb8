import { difference, intersection } from 'polyclip-ts';
import type { Point } from '../../model/network.js';
import { momentsOf, type Rings } from '../features/shapes.js';
import { roundTo, wrapped, type Projection } from '../../geometry/projection.js';
import { asValid, clipped, geomOf, merged } from '../plan/polygons.js';

/** Near a pole a straight side is a curve in degrees, so it is cut until no piece spans more longitude. */
const WIDEST_STEP = 1;
const DEEPEST_CUT = 40;

/** Valid polygons in degrees, with x for longitude, cut at longitude 180 as RFC 7946 asks. */
export function polygonsOnEarth(rings: Rings, projection: Projection): Rings[] {
  const paths = rings.map((ring) => {
    const directed = momentsOf(ring, ring[0]).area > 0 ? ring : ring.toReversed();
    return pathOf([...directed, directed[0]], projection);
  });
  const plain =
    paths.every((path) => path.every(({ x }) => Math.abs(x) <= 180) && turnsOf(path) === 0) && asValid(paths);
  if (plain) return [plain.map((ring, index) => (index === 0 ? ring : ring.toReversed()))];

  const [outline, ...holes] = paths.map(withinOneTurn);
  if (outline.length === 0) return [];
  return clipped(() => difference(outline.map(geomOf), ...holes.flat().map(geomOf)));
}

/** The pieces of a line between its crossings of longitude 180. */
export function linesOnEarth(line: readonly Point[], projection: Projection): Point[][] {
  const path = pathOf(line, projection);
  const pieces: { turn: number; points: Point[] }[] = [];
  const add = (from: Point, to: Point): void => {
    const turn = Math.round((from.x + to.x) / 720);
    if (pieces.at(-1)?.turn !== turn) pieces.push({ turn, points: [shifted(from, turn)] });
    pieces.at(-1)?.points.push(shifted(to, turn));
  };
  path.slice(1).forEach((to, index) => {
    const from = path[index];
    const x = 360 * Math.ceil((Math.min(from.x, to.x) - 180) / 360) + 180;
    if (x <= Math.min(from.x, to.x) || x >= Math.max(from.x, to.x)) return add(from, to);
    const crossing = { x, y: from.y + ((to.y - from.y) * (x - from.x)) / (to.x - from.x) };
    add(from, crossing);
    add(crossing, to);
  });
  return pieces.map(({ points }) => points);
}

/** The longitudes run on past 180, without a jump. */
function pathOf(points: readonly Point[], projection: Projection): Point[] {
  const path: Point[] = [];
  const placed = (point: Point): Point => {
    const { longitude, latitude } = projection.toEarth(point);
    const last = path.at(-1)?.x ?? longitude;
    return { x: roundTo(last + wrapped(longitude - last), 8), y: latitude };
  };
  const goTo = (from: Point, to: Point, depth: number): void => {
    const end = placed(to);
    if (depth === DEEPEST_CUT || Math.abs(end.x - (path.at(-1) ?? end).x) <= WIDEST_STEP) {
      return void path.push(end);
    }
    const middle = { x: (from.x + to.x) / 2, y: (from.y + to.y) / 2 };
    goTo(from, middle, depth + 1);
    goTo(middle, to, depth + 1);
  };
  points.forEach((point, index) => goTo(points[Math.max(0, index - 1)], point, 0));
  return path;
}

/** A counter-clockwise ring gains a turn of longitude around the North Pole, and loses one around the South. */
function turnsOf(path: readonly Point[]): number {
  return Math.round((path[path.length - 1].x - path[0].x) / 360);
}

function withinOneTurn(path: readonly Point[]): Rings[] {
  const ring = turnsOf(path) === 0 ? path : closedOverPole(path);
  const turns = new Set(ring.map(({ x }) => Math.round(x / 360)));
  const pieces = [...turns].flatMap((turn) => {
    const [west, east] = [360 * turn - 180, 360 * turn + 180];
    const sheet = [
      { x: west, y: -90 },
      { x: east, y: -90 },
      { x: east, y: 90 },
      { x: west, y: 90 },
    ];
    const cut = clipped(() => intersection(geomOf([ring]), geomOf([sheet])));
    return cut.map((rings) => rings.map((points) => points.map((point) => shifted(point, turn))));
  });
  return pieces.length > 0 ? merged(pieces) : [];
}

/** It goes up to the pole from its nearest corner, where nothing stands in the way. */
function closedOverPole(path: readonly Point[]): Point[] {
  const turns = turnsOf(path);
  const pole = 90 * Math.sign(turns);
  const nearest = path.reduce((best, { y }, index) => (y * pole > path[best].y * pole ? index : best), 0);
  const ring = [...path.slice(nearest), ...path.slice(1, nearest + 1).map((point) => shifted(point, -turns))];
  return [...ring, { x: ring[ring.length - 1].x, y: pole }, { x: ring[0].x, y: pole }];
}

function shifted({ x, y }: Point, turns: number): Point {
  return { x: roundTo(x - 360 * turns, 8), y: roundTo(y, 8) };
}
