import { isUsualHeader } from './columns.js';
import { withRowNames, type Row } from './rows.js';
import { commonest } from './separator.js';
import { isAmount, unitCalled } from './units.js';

/** Positions that are no plain numbers: a shape, a pair, or degrees with their marks. */
const POSITION = /\(\s*[+-]?\d[^()]*[\s,][+-]?\d|^[NSEW]?\s*-?\d+(\.\d+)?\s*([°º:,]|[NSEW]$)/;

/** Of the rows above the first full one with a number in it, the one that looks most like a header. */
export function findHeader(sample: readonly Row[]): Row | undefined {
  const content = sample.filter((row) => !row.isComment);
  const usualFill = commonest(content.map((row) => filled(row).length));
  const usualWidth = commonest(content.map((row) => row.cells.length));
  const hasValue = (row: Row): boolean => row.cells.some((cell) => isAmount(cell) || POSITION.test(cell));
  const isData = (row: Row): boolean => filled(row).length >= usualFill && hasValue(row);
  // Years make numbers in a header, and in a title. A header then stands out by its usual words.
  const standsOut = content.findIndex(
    (row, index) => index < 20 && usualHeaders(row) >= usualHeaders(content[index + 1] ?? row) + 2,
  );
  const dataAbove = content.slice(0, Math.max(0, standsOut)).filter(isData).length;
  const firstData = content.slice(dataAbove <= 2 ? standsOut + 1 : 0).find(isData);
  const misfit = (row: Row): number => Number(row.cells.length !== usualWidth && usualHeaders(row) < 2);

  const candidates = sample
    .filter(
      (row) => row.line < (firstData?.line ?? Infinity) && filled(row).length >= Math.min(2, usualWidth),
    )
    .filter((row) => !row.isComment || (row.cells.length === usualWidth && usualHeaders(row) > 1));
  const [best] = candidates
    .map((row) => ({ row, usual: usualHeaders(row), fill: filled(row).length }))
    .sort((a, b) => misfit(a.row) - misfit(b.row) || b.usual - a.usual || b.fill - a.fill);
  if (!best) return undefined;
  const below = content.filter((row) => row.line > best.row.line);
  return withUnits(withRowNames(best.row, below), below[0]);
}

/** Loggers write the units in a row of their own. The header then ends on that row's line. */
function withUnits(header: Row, next: Row | undefined): Row {
  const units = (next?.cells ?? []).map((cell) => cell.replace(/^[([]|[)\]]$|^-$/g, ''));
  const stated = units.filter(Boolean);
  if (!next || stated.length === 0 || !stated.every((unit) => unitCalled(unit) ?? /^°[NSEW]?$/.test(unit))) {
    return header;
  }
  return {
    line: next.line,
    cells: header.cells.map((cell, index) => (units[index] ? `${cell} (${units[index]})` : cell)),
  };
}

function filled(row: Row): string[] {
  return row.cells.filter((cell) => cell !== '');
}

function usualHeaders(row: Row): number {
  return row.cells.filter(isUsualHeader).length;
}
