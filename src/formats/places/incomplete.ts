import { formatList } from '../../text/lists.js';
import { formatCount } from '../../text/numbers.js';
import { excerpt } from '../common/names.js';
import type { ImportReport } from '../common/report.js';
import { ImportError, lineWord, type Source } from '../common/source.js';
import { spreadOf, type CoordinateSystem, type Spot } from './system.js';

/** A row without a position. */
export interface Incomplete {
  readonly line: number;
  readonly name?: string;
}

const MOST_NAMED = 20;
/** No other place may lie within this many degrees, or units on a plane, of a (0, 0) that stands for none. */
const CLEARANCE = { degrees: 1, plane: 10_000, projected: 1 };

/** Geocoders write (0, 0) where they fail. It counts as no position if all other places are far from it. */
export function strayZeros<Place extends Spot>(
  spots: readonly Place[],
  system: CoordinateSystem,
): Set<Place> {
  const zeros = spots.filter(({ x, y }) => x === 0 && y === 0);
  const others = spots.filter(({ x, y }) => x !== 0 || y !== 0);
  if (zeros.length === 0 || others.length < (system.kind === 'plane' ? 2 : 1)) return new Set();
  const nearest = others.reduce(
    (least, { x, y }) => Math.min(least, Math.hypot(x > 180 && system.kind === 'degrees' ? x - 360 : x, y)),
    Infinity,
  );
  const spread = spreadOf(others);
  // Degrees under the headers x and y lie close together, far from (0, 0).
  const isLone =
    system.kind === 'plane'
      ? nearest > 10 * spread &&
        (nearest > CLEARANCE.plane || (spread > 0 && spread < 1 && nearest > 50 * spread))
      : nearest > Math.max(CLEARANCE[system.kind], Math.min(spread, 10));
  return new Set(isLone ? zeros : []);
}

/** Names the rows that lack a position, and stops unless they may be left out. */
export function settleIncomplete(
  source: Source,
  blank: readonly Incomplete[],
  zeros: readonly Incomplete[],
  maySkip: boolean | undefined,
  report: ImportReport,
): void {
  const rows = [...blank, ...zeros].sort((a, b) => a.line - b.line);
  if (rows.length === 0) return;
  const isZero = new Set(zeros);
  const described = rows.map((row) => {
    const where = `${lineWord(source)} ${row.line}${isZero.has(row) ? ', at (0, 0)' : ''}`;
    return row.name ? `${excerpt(row.name)} (${where})` : where;
  });
  const account = `${formatCount(rows.length, 'row')} without a position: ${formatList(described, maySkip ? Infinity : MOST_NAMED)}.`;
  if (maySkip) return report.note(`Left out ${account}`);
  const remedy = { option: 'skipIncomplete', purpose: 'leave such rows out' };
  const place = lineWord(source) === 'line' ? { line: rows[0].line } : undefined;
  throw new ImportError(blank.length > 0 ? 'empty-cell' : 'coordinate', `Found ${account}`, place, remedy);
}
