import { distance } from '../../geometry/points.js';
import type { Point } from '../../model/network.js';
import { formatCount } from '../../text/numbers.js';
import { Tally, type ImportReport } from '../common/report.js';
import { ImportError, lineWord, type Remedy } from '../common/source.js';
import type { Rings } from '../features/shapes.js';
import { spreadOf } from '../places/system.js';
import { Encloser } from './enclosure.js';
import { closedRings, firstOfItsKind, looseEnds, ownersOfHoles, welded } from './outlines.js';
import { asValid } from './polygons.js';
import type { PlanPart } from './read-plan.js';
import { PLAN_ROLES, type Piece } from './roles.js';
import type { Scale } from './scale.js';

/** Ends that were meant to meet miss by no more than this: in metres, and as a share of the plan. */
const [USUAL_GAP, USUAL_GAP_SHARE] = [0.02, 1 / 200];
const GAP_REMEDY: Remedy = { option: 'gap', purpose: 'give the widest gap to close, such as 10cm' };

interface Joining {
  readonly scale: Scale;
  readonly gap?: number;
}

/** Lines that are to bound an area are joined into outlines, across small gaps. */
export function withOutlines(
  pieces: readonly Piece[],
  part: PlanPart,
  joining: Joining,
  report: ImportReport,
): Piece[] {
  const isSide = ({ isLine, role, rings }: Piece): boolean =>
    isLine === true && role !== 'wall' && rings[0].length > 0 && !part.listsCorners;
  let whole = pieces.filter((piece) => !isSide(piece));
  for (const role of PLAN_ROLES) {
    // Two boxes in a table may well share a side, but in a drawing a repeated line is a slip.
    const isNew = part.source.format === 'dxf' ? firstOfItsKind() : () => true;
    const sides = pieces.filter((piece) => isSide(piece) && piece.role === role && isNew(piece.rings[0]));
    if (sides.length === 0) continue;
    const { outlines, open, loose } = outlinesOf(sides, joining, report);
    whole = [...whole, ...outlines];
    if (open.length === 0) continue;

    const gap = describeGap(loose, joining.scale);
    const remedy = gap ? GAP_REMEDY : undefined;
    if (whole.length === 0) {
      const message = `These lines close no outline, which each ${role} needs.${gap}`;
      throw new ImportError('geometry', message, { line: open[0].feature.line }, remedy);
    }
    const unclosed = new Tally(lineWord(part.source));
    for (const { feature } of open) unclosed.add(feature.line);
    const [note] = unclosed.notes('Left out', 'line that closes no outline', 'lines that close no outline');
    report.warn(`${note}${gap} Such lines can be imported as walls.`, remedy);
  }
  return whole;
}

function outlinesOf(
  sides: readonly Piece[],
  { scale, gap }: Joining,
  report: ImportReport,
): { outlines: Piece[]; open: Piece[]; loose: Point[] } {
  const drawn = sides.map(({ rings }) => rings[0]);
  const widest = gap ?? Math.min(USUAL_GAP * scale.metre, USUAL_GAP_SHARE * spreadOf(drawn.flat()));
  const { lines, gaps } = welded(drawn, widest);
  const { rings, open } = closedRings(lines);
  const outlineOf = (side: Piece, points: readonly Point[]): Piece => ({
    ...side,
    rings: [points],
    isLine: false,
  });

  // Lines that overshoot, overlap or form a grid have no ends to join, but still have an outer edge.
  const edges = open.length > 0 && sides[0].role === 'region' ? outerEdges(drawn, widest) : [];
  if (edges.length > 0) {
    report.note('Took the outer edge of the lines as the region, as they do not meet end to end.');
    return { outlines: edges.map((edge) => outlineOf(sides[0], edge)), open: [], loose: [] };
  }
  if (gaps.length > 0 && rings.length > 0) {
    const widestClosed = scale.length(gaps[gaps.length - 1]);
    report.note(
      `Closed ${formatCount(gaps.length, 'gap')} between the ends of lines, of ${widestClosed} at most.`,
    );
  }
  return {
    outlines: rings.map(({ points, first }) => outlineOf(sides[first], points)),
    open: open.map((index) => sides[index]),
    loose: lines.length > 1 || lines[0].length > 2 ? looseEnds(lines) : [],
  };
}

/** Nothing unless the lines enclose most of what they span, so that a stray closed shape is not taken for the region. */
function outerEdges(lines: Rings, gap: number): Rings {
  const edges = new Encloser({ lines, solids: [] }).enclosures(gap).map(({ outline }) => outline);
  return spreadOf(edges.flat()) > spreadOf(lines.flat()) / 2 ? edges : [];
}

function describeGap([end, ...others]: readonly Point[], scale: Scale): string {
  if (others.length === 0) return '';
  const gap = others.reduce((least, other) => Math.min(least, distance(end, other)), Infinity);
  return ` The end at ${scale.point(end)} lies ${scale.length(gap)} from the next loose one.`;
}

/** On each layer of a drawing, the outline of an obstacle that lies inside another is a hole in it. */
export function withHoles(pieces: readonly Piece[], report: ImportReport): Piece[] {
  const layers = new Map<string | undefined, Piece[]>();
  for (const piece of pieces) {
    if (piece.role !== 'obstacle' || piece.isFill || piece.rings.length > 1) continue;
    const layer = layers.get(piece.feature.layer) ?? [];
    layer.push(piece);
    layers.set(piece.feature.layer, layer);
  }

  const hollowed = new Map<Piece, Rings>();
  const holes = new Set<Piece>();
  for (const outlines of layers.values()) {
    const inside = outlines.map((): Piece[] => []);
    ownersOfHoles(outlines.map(({ rings }) => rings[0])).forEach((owner, index) => {
      if (owner !== undefined) inside[owner].push(outlines[index]);
    });
    outlines.forEach((outline, index) => {
      const rings =
        inside[index].length > 0 && asValid([outline, ...inside[index]].map((piece) => piece.rings[0]));
      if (!rings) return;
      hollowed.set(outline, rings);
      for (const hole of inside[index]) holes.add(hole);
    });
  }
  if (holes.size > 0) {
    report.note(`Made ${formatCount(holes.size, 'outline')} inside another into a hole in it.`);
  }
  return pieces
    .filter((piece) => !holes.has(piece))
    .map((piece) => ({ ...piece, rings: hollowed.get(piece) ?? piece.rings }));
}
