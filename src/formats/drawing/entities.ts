import type { Arc } from '../features/features.js';
import type { Rings } from '../features/shapes.js';
import { filledByTurns, stroked } from '../plan/grid.js';
import {
  arcPoints,
  ellipsePoints,
  FULL_TURN,
  pointsAlong,
  polylineSides,
  RADIANS,
  sweepBetween,
  type PolylineSide,
} from './curves.js';
import { hatchRings } from './hatch.js';
import { IN_PLACE, planeAcross, unit, type Placement, type Point3 } from './placement.js';
import type { DxfRecord } from './records.js';
import { splinePoints } from './splines.js';

/** What an entity draws, in its own plane. */
export interface Figure {
  readonly plane: Placement;
  /** A closed one ends as it starts. */
  readonly lines: readonly (readonly Point3[])[];
  /** The polygons that it fills. They are worked out only for the layers that are read. */
  readonly fill?: () => Rings[];
  readonly isCenterLine?: boolean;
  /** Its arc, if it has just one. */
  readonly arc?: Arc;
}

type Reader = (entity: DxfRecord) => Figure[] | undefined;

const [CLOSED, IN_SPACE, MESH, CONTROL_POINT, CLOSED_MULTILINE] = [1, 8, 16 | 64, 16, 2];

const READERS = new Map<string, Reader>([
  ['LINE', (line) => inSpace([line.point(10), line.point(11)])],
  ['CIRCLE', (circle) => arc(circle, 0, FULL_TURN)],
  ['ARC', (entity) => arc(entity, entity.number(50) * RADIANS, entity.number(51) * RADIANS)],
  ['ELLIPSE', ellipse],
  [
    'SPLINE',
    (spline) => inSpace(splinePoints(spline, { degree: 71, weights: 41 }, spline.hasFlag(70, CLOSED))),
  ],
  ['LWPOLYLINE', lightPolyline],
  ['POLYLINE', oldPolyline],
  ['MLINE', multiline],
  ['HATCH', (hatch) => filled(planeOf(hatch, hatch.number(30, 0)), hatchRings(hatch))],
  ['SOLID', quadrilateral],
  ['TRACE', quadrilateral],
]);

/** Nothing for an entity that cannot be read. */
export function figuresOf(entity: DxfRecord): Figure[] | undefined {
  return READERS.get(entity.type)?.(entity);
}

export function planeOf(entity: DxfRecord, elevation = 0): Placement {
  return planeAcross(normalOf(entity), elevation);
}

function normalOf(entity: DxfRecord): Point3 {
  return unit({ x: entity.number(210, 0), y: entity.number(220, 0), z: entity.number(230, 1) });
}

function inSpace(points: readonly Point3[] | undefined): Figure[] | undefined {
  return points && [{ plane: IN_PLACE, lines: [points] }];
}

function filled(plane: Placement, rings: Rings | undefined): Figure[] | undefined {
  return rings && [{ plane, lines: rings, fill: () => filledByTurns(rings) }];
}

function arc(entity: DxfRecord, start: number, end: number): Figure[] {
  const { z, ...center } = entity.point(10);
  const points = arcPoints(center, entity.number(40), start, sweepBetween(start, end));
  return [{ plane: planeOf(entity, z), lines: [points], arc: { center, points } }];
}

function ellipse(entity: DxfRecord): Figure[] {
  const points = ellipsePoints(entity, entity.number(41, 0), entity.number(42, FULL_TURN), normalOf(entity));
  return [{ plane: IN_PLACE, lines: [points], arc: { center: entity.point(10), points } }];
}

/** Its corners are listed in a zigzag, and a triangle may lack the fourth. */
function quadrilateral(entity: DxfRecord): Figure[] | undefined {
  const codes = [10, 11, 13, 12, 10].filter((code) => code !== 13 || entity.text(code) !== undefined);
  const ring = codes.map((code) => ({ ...entity.point(code), z: 0 }));
  return filled(planeOf(entity, entity.number(30, 0)), [ring]);
}

function lightPolyline(entity: DxfRecord): Figure[] {
  const sides = polylineSides(entity.splitAt(10), entity.hasFlag(70, CLOSED));
  const width = entity.number(43, 0);
  return runsOfOneWidth(planeOf(entity, entity.number(38, 0)), sides, [width, width]);
}

function oldPolyline(entity: DxfRecord): Figure[] | undefined {
  if (entity.hasFlag(70, MESH)) return undefined;
  const vertices = (entity.vertices ?? []).filter((vertex) => !vertex.hasFlag(70, CONTROL_POINT));
  const sides = polylineSides(vertices, entity.hasFlag(70, CLOSED));
  if (entity.hasFlag(70, IN_SPACE)) return inSpace(pointsAlong(sides));
  const level = sides.map((side) => ({ ...side, points: side.points.map(({ x, y }) => ({ x, y })) }));
  return runsOfOneWidth(planeOf(entity, entity.number(30, 0)), level, [
    entity.number(40, 0),
    entity.number(41, 0),
  ]);
}

/** Each side of a polyline may have a width of its own. One that tapers gets its mean. */
function runsOfOneWidth(
  plane: Placement,
  sides: readonly PolylineSide[],
  [startWidth, endWidth]: readonly [number, number],
): Figure[] {
  const runs: { width: number; sides: PolylineSide[] }[] = [];
  for (const side of sides) {
    const width = (side.vertex.number(40, startWidth) + side.vertex.number(41, endWidth)) / 2;
    if (runs.at(-1)?.width !== width) runs.push({ width, sides: [] });
    runs[runs.length - 1].sides.push(side);
  }
  return runs.map(({ width, sides: run }) => {
    const points = pointsAlong(run);
    const arcs = run.flatMap((side) => side.arc ?? []);
    const fill = width > 0 ? () => stroked(points, width) : undefined;
    return { plane, lines: [points], fill, isCenterLine: true, arc: arcs.length === 1 ? arcs[0] : undefined };
  });
}

/** Parallel lines. Each vertex lists how far along its mitre each of them lies, and the outer two bound the wall. */
function multiline(entity: DxfRecord): Figure[] {
  const vertices = entity.splitAt(11);
  const isClosed = entity.hasFlag(71, CLOSED_MULTILINE);
  const path = isClosed ? [...vertices, ...vertices.slice(0, 1)] : vertices;
  const lines = [path.map((vertex) => vertex.point(11))];
  if (vertices.some((vertex) => vertex.splitAt(74).length < 2)) return [{ plane: IN_PLACE, lines }];

  const faceAt = (outermost: (a: number, b: number) => number): Point3[] =>
    path.map((vertex) => {
      const offsets = vertex.splitAt(74).map((line) => line.number(41, 0));
      const [at, mitre, offset] = [
        vertex.point(11),
        vertex.point(13),
        offsets.reduce((a, b) => outermost(a, b)),
      ];
      return { x: at.x + offset * mitre.x, y: at.y + offset * mitre.y };
    });
  const [left, right] = [faceAt(Math.max), faceAt(Math.min)];
  const rings = isClosed ? [left, right] : [[...left, ...right.toReversed()]];
  return [{ plane: IN_PLACE, lines, isCenterLine: true, fill: () => filledByTurns(rings) }];
}
