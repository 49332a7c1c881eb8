import { signedArea } from '../../geometry/outline.js';
import { distance } from '../../geometry/points.js';
import { sidesOf, withoutRepeats } from '../../language/resolve/polygons.js';
import { InputError } from '../../model/errors.js';
import type { Point } from '../../model/network.js';
import { formatList } from '../../text/lists.js';
import { formatCount } from '../../text/numbers.js';
import { Tally, type ImportReport } from '../common/report.js';
import { baseName, lineWord } from '../common/source.js';
import type { Feature } from '../features/features.js';
import type { Rings } from '../features/shapes.js';
import type { CommonFrame } from '../places/frame.js';
import { roundTo } from '../../geometry/projection.js';
import { LARGEST_VALUE } from '../table/units.js';
import { withHoles, withOutlines } from './join-pieces.js';
import { asValid, repaired } from './polygons.js';
import type { PlanOptions, PlanPart } from './read-plan.js';
import { PLAN_ROLES, statedRole, type Piece } from './roles.js';
import { Scale } from './scale.js';

/** Turned blocks and arcs leave noise in the last digits, which would part ends that meet. */
const DECIMALS = 9;
/** In metres. A wider fill on a layer of walls is more likely a floor, so only its outline is taken. */
const THICKEST_FILL = 1;

/** Walls of two points or more, and valid polygons, with an account of all else. */
export function piecesOf(
  part: PlanPart,
  frame: CommonFrame,
  options: PlanOptions,
  report: ImportReport,
): Piece[] {
  const scale = new Scale(frame.unit);
  const [empty, mended, points] = Array.from({ length: 3 }, () => new Tally(lineWord(part.source)));
  for (const { shapes, line } of part.features) if (shapes?.points.length) points.add(line);

  const drawn = part.features.flatMap(drawnPieces(part, frame, scale));
  const valid = withOutlines(drawn, part, { scale, gap: scale.given(options.gap) }, report).flatMap(
    (piece) => {
      const { cleaned, isMended } = clean(piece);
      if (cleaned.length === 0) empty.add(piece.feature.line);
      else if (isMended && !piece.isFill) mended.add(piece.feature.line);
      return cleaned.map((rings) => ({ ...piece, rings }));
    },
  );
  if (valid.length === 0) {
    throw new InputError('empty', `The file holds no ${part.role ?? 'wall'} of any size.`);
  }
  const pieces = part.source.format === 'dxf' ? withHoles(valid, report) : valid;

  const found = PLAN_ROLES.flatMap((role) => {
    const count = pieces.filter((piece) => piece.role === role).length;
    return count > 0 ? formatCount(count, role) : [];
  });
  const fills = pieces.filter(({ isWall }) => isWall).length;
  report.note(
    `Read ${formatList(found)} from ${baseName(part.source)}.`,
    ...(fills > 0 ? [`Made ${formatCount(fills, 'wall')} with a width or a fill into obstacles.`] : []),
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

function clean({ rings, role, isLine, feature }: Piece): { cleaned: Rings[]; isMended?: boolean } {
  if (role === 'wall') {
    const lines = rings.map((ring) => withoutRepeats(isLine ? ring : [...ring, ...ring.slice(0, 1)]));
    return { cleaned: lines.filter((line) => line.length > 1).map((line) => [line]) };
  }
  const valid = asValid(rings);
  return valid ? { cleaned: [valid] } : { cleaned: repaired(rings, feature.line), isMended: true };
}

/** Where nothing says what a feature is, a line is a wall. A polygon is an obstacle, but in a drawing a room. */
function drawnPieces(part: PlanPart, frame: CommonFrame, { metre }: Scale): (feature: Feature) => Piece[] {
  const move = frame.moverFor(part);
  const moved = (ring: readonly Point[]): Point[] =>
    ring.map(move).map(({ x, y }) => {
      if (!(Math.hypot(x, y) <= LARGEST_VALUE)) throw new InputError('number', 'A coordinate is too large.');
      return { x: roundTo(x, DECIMALS), y: roundTo(y, DECIMALS) };
    });
  const polygonRole = part.source.format === 'dxf' ? 'wall' : 'obstacle';

  return (feature) => {
    const role = part.role ?? statedRole(feature);
    const fills = role === 'region' && feature.isCenterLine ? [] : (feature.solids?.() ?? []);
    if (fills.length > 0) {
      return fills.map((fill): Piece => {
        const rings = fill.map(moved);
        if (role !== undefined && role !== 'wall') return { feature, role, rings, isFill: true };
        const isWall = feature.isCenterLine || meanThickness(rings) <= THICKEST_FILL * metre;
        return { feature, role: isWall ? 'obstacle' : 'wall', rings, isFill: true, isWall };
      });
    }
    const { lines = [], polygons = [] } = feature.shapes ?? {};
    return [
      ...lines.map((line): Piece => ({ feature, role: role ?? 'wall', rings: [moved(line)], isLine: true })),
      ...polygons.map((rings): Piece => ({ feature, role: role ?? polygonRole, rings: rings.map(moved) })),
    ];
  };
}

function meanThickness([outline, ...holes]: Rings): number {
  const area = holes.reduce((left, hole) => left - Math.abs(signedArea(hole)), Math.abs(signedArea(outline)));
  const perimeter = [outline, ...holes]
    .flatMap(sidesOf)
    .reduce((sum, { from, to }) => sum + distance(from, to), 0);
  return (2 * area) / perimeter;
}
