import { withoutRepeats } from '../../language/resolve/polygons.js';
import { InputError } from '../../model/errors.js';
import { enforceLimit } from '../../model/limits.js';
import type { Area, Field, Obstacle, Point, Wall, Zone } from '../../model/network.js';
import { formatList } from '../../text/lists.js';
import { formatCount } from '../../text/numbers.js';
import type { Feature } from '../features/features.js';
import type { Rings } from '../features/shapes.js';
import type { CommonFrame } from '../places/frame.js';
import { roundTo } from '../places/projection.js';
import { Tally, type ImportReport } from '../common/report.js';
import { baseName, faultIn, inSource, lineWord } from '../common/source.js';
import { LARGEST_VALUE } from '../table/units.js';
import { asValid, closedRings, merged, repaired } from './polygons.js';
import type { PlanOptions, PlanPart } from './read-plan.js';
import { PLAN_ROLES, statedRole, type PlanRole } from './roles.js';

export type Plan = Pick<Field, 'walls' | 'obstacles' | 'zones' | 'region'>;

/** A line, or the rings of a polygon, on the common plane. */
interface Piece {
  readonly feature: Feature;
  readonly role: PlanRole;
  readonly rings: Rings;
  readonly isLine?: boolean;
}

/** Turned blocks and arcs leave noise in the last digits, which would part ends that meet. */
const DECIMALS = 9;

export function buildPlan(
  parts: readonly PlanPart[],
  frame: CommonFrame,
  { walled }: PlanOptions,
  report: ImportReport,
): Plan {
  const pieces = parts.flatMap((part) => inSource(part.source, () => cleanPieces(part, frame, report)));
  const withRole = (role: PlanRole): Piece[] => pieces.filter((piece) => piece.role === role);
  const walls = withRole('wall').map(({ rings }): Wall => ({ points: rings[0] }));
  const obstacles = withRole('obstacle').map(({ rings: [outline, ...holes] }): Obstacle => ({
    ...areaOf(outline),
    holes,
  }));
  const zones = withRole('zone').map(({ rings, feature }): Zone => ({
    ...areaOf(rings[0]),
    weight: weightOf(feature),
  }));
  const blocking = [...withRole('wall'), ...withRole('obstacle')];
  enforceLimit(
    'wall and obstacle corners',
    blocking.reduce((sum, { rings }) => sum + rings.flat().length, 0),
  );

  const regions = withRole('region');
  if (regions.length === 0) return { walls, obstacles, zones };
  const [[outline, ...holes], ...others] =
    regions.length > 1 ? merged(regions.map(({ rings }) => rings)) : [regions[0].rings];
  if (others.length > 0) {
    const { source } = parts.find(({ role }) => role === 'region') ?? parts[0];
    throw faultIn(
      source,
      new InputError(
        'region',
        `A region is one polygon, but this has ${others.length + 1} apart. Keep one of them.`,
      ),
    );
  }
  if (holes.length > 0) {
    report.note(
      `Made ${formatCount(holes.length, 'hole')} in the region into ${walled ? 'obstacles' : 'zones of weight 0'}.`,
    );
  }
  const isWalled = walled || String(regions[0].feature.properties.get('walled')) === 'true';
  return {
    walls,
    obstacles: walled ? [...obstacles, ...holes.map(areaOf)] : obstacles,
    zones: walled ? zones : [...zones, ...holes.map((hole) => ({ ...areaOf(hole), weight: 0 }))],
    region: { ...areaOf(outline), walled: isWalled },
  };
}

/** Walls of two points or more, and valid polygons, with an account of all else. */
function cleanPieces(part: PlanPart, frame: CommonFrame, report: ImportReport): Piece[] {
  const [empty, mended, points] = Array.from({ length: 3 }, () => new Tally(lineWord(part.source)));
  for (const { shapes, line } of part.features) if (shapes?.points.length) points.add(line);

  const pieces = withOutlines(piecesOf(part, frame), part, report).flatMap((piece): Piece[] => {
    const { rings, role, isLine, feature } = piece;
    let cleaned: Rings[];
    if (role === 'wall') {
      const lines = rings.map((ring) => withoutRepeats(isLine ? ring : [...ring, ...ring.slice(0, 1)]));
      cleaned = lines.filter((line) => line.length > 1).map((line) => [line]);
    } else {
      const valid = asValid(rings);
      cleaned = valid ? [valid] : repaired(rings, feature.line);
      if (!valid && cleaned.length > 0) mended.add(feature.line);
    }
    if (cleaned.length === 0) empty.add(feature.line);
    return cleaned.map((clean) => ({ ...piece, rings: clean }));
  });
  if (pieces.length === 0) {
    throw new InputError('empty', `The file holds no ${part.role ?? 'wall'} of any size.`);
  }

  const counts = PLAN_ROLES.map((role) => ({
    role,
    count: pieces.filter((piece) => piece.role === role).length,
  }));
  const found = counts.filter(({ count }) => count > 0).map(({ role, count }) => formatCount(count, role));
  report.note(
    `Read ${formatList(found)} from ${baseName(part.source)}.`,
    ...mended.notes(
      'Mended',
      'polygon that touches or crosses itself',
      'polygons that touch or cross themselves',
    ),
    ...empty.notes('Left out', 'shape of no size', 'shapes of no size'),
    ...points.notes('Left out', 'point feature'),
  );
  return pieces;
}

/** Where nothing says what a feature is, a line is a wall. A polygon is an obstacle, but in a drawing a room. */
function piecesOf(part: PlanPart, frame: CommonFrame): Piece[] {
  const move = frame.moverFor(part);
  const moved = (ring: readonly Point[]): Point[] =>
    ring.map(move).map(({ x, y }) => {
      if (!(Math.hypot(x, y) <= LARGEST_VALUE)) throw new InputError('number', 'A coordinate is too large.');
      return { x: roundTo(x, DECIMALS), y: roundTo(y, DECIMALS) };
    });
  const polygonRole = part.source.format === 'dxf' ? 'wall' : 'obstacle';
  return part.features.flatMap((feature): Piece[] => {
    const role = part.role ?? statedRole(feature);
    const { lines = [], polygons = [] } = feature.shapes ?? {};
    return [
      ...lines.map((line) => ({ feature, role: role ?? 'wall', rings: [moved(line)], isLine: true })),
      ...polygons.map((rings) => ({ feature, role: role ?? polygonRole, rings: rings.map(moved) })),
    ];
  });
}

/** Lines that are to bound an area are joined into outlines. */
function withOutlines(pieces: readonly Piece[], part: PlanPart, report: ImportReport): Piece[] {
  const isSide = ({ isLine, role, rings }: Piece): boolean =>
    isLine === true && role !== 'wall' && rings[0].length > 0 && !part.listsCorners;
  const whole = pieces.filter((piece) => !isSide(piece));
  for (const role of PLAN_ROLES) {
    const sides = pieces.filter((piece) => isSide(piece) && piece.role === role);
    const { rings, open } = closedRings(sides.map((side) => side.rings[0]));
    for (const ring of rings) whole.push({ ...sides[0], rings: [ring], isLine: false });
    if (open.length === 0) continue;
    const unclosed = new Tally(lineWord(part.source));
    for (const side of open) unclosed.add(sides[side].feature.line);
    const [note] = unclosed.notes('Left out', 'line that closes no outline', 'lines that close no outline');
    if (whole.length > 0) report.warn(`${note} Import such lines as walls.`);
    else {
      throw new InputError('geometry', `These lines close no outline, which each ${role} needs.`, {
        line: sides[open[0]].feature.line,
      });
    }
  }
  return whole;
}

function areaOf(vertices: readonly Point[]): Area {
  return { shape: 'polygon', vertices };
}

function weightOf({ properties }: Feature): number {
  const weight = Number(properties.get('weight') ?? 1);
  if (weight >= 0 && weight <= LARGEST_VALUE) return weight;
  throw new InputError('weight', "A zone's weight must be a number, 0 or more.");
}
