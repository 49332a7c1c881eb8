import { candidatesFor, type TableColumn } from '../table/columns.js';
import { isInfinite, isMissing, isNumeral } from '../table/numerals.js';
import { ROLES } from '../table/roles.js';
import { withRowNames, type Rows } from '../table/rows.js';
import { commonest } from '../table/separator.js';
import { Table } from '../table/table.js';
import { splitUnit } from '../table/units.js';
import type { DistancesOptions } from './reach.js';

const NO_HEADER = { line: 0, cells: [] };

/** The header of a matrix is its first full row, even if its labels are numbers. */
export function wideTable(rows: Rows): Table {
  const content = rows.sample.filter((row) => !row.isComment);
  // Some programs end each row with the separator.
  const widest = Math.max(...content.map((row) => row.cells.findLastIndex(Boolean) + 1));
  const width = Math.min(widest, commonest(content.map((row) => row.cells.length)));
  const start = content.findIndex(
    (row) => row.cells.filter(Boolean).length >= Math.max(width - 1, Math.min(width, 2)),
  );
  const [first, ...below] = content.slice(Math.max(0, start));
  if (rows.header || !first) return new Table(rows);
  if (first.cells.length === width - 1) return new Table(rows, { ...first, cells: ['', ...first.cells] });
  const isLabel = (cell: string): boolean => !isDistance(cell);
  const counts = (cells: readonly string[]): boolean => cells.every((cell, index) => cell === String(index));
  const hasCorner = first.cells[0] === '' && below.every((row) => row.cells[0] !== '');
  // Under numbers for labels, a corner is empty or names the rows, which are then numbers too.
  const namesRows =
    isLabel(first.cells[0]) &&
    (below.every((row) => !isLabel(row.cells[0])) ||
      /\b(id|from|to|site|name)\b|[\\/]/i.test(first.cells[0]));
  const isHeader =
    hasCorner || namesRows || first.cells.slice(1).some(isLabel) || (width > 2 && counts(first.cells));
  return new Table(
    rows,
    isHeader
      ? withRowNames(first, below)
      : { ...NO_HEADER, line: first.line - 1, cells: first.cells.map(() => '') },
  );
}

export function isDistance(cell: string): boolean {
  return isMissing(cell) || isInfinite(cell) || isNumeral(splitUnit(cell)[0]) || /^\d+:\d\d:\d\d/.test(cell);
}

/** Whether each row has a label of its own, or none, and then distances alone. */
export function looksWide(table: Table): boolean {
  const [first, ...others] = table.columns.all;
  const labels = table.sampleOf(first);
  const measured = others.filter((column) => table.sampleOf(column).every(isDistance));
  const isLabelled =
    new Set(labels).size === labels.length || (others.length > 2 && labels.every(isDistance));
  return isLabelled && measured.length >= Math.max(2, others.length - 2);
}

/** One column is headed as distances, and another repeats its names, as a row for each pair would. */
export function looksLong(table: Table): boolean {
  const { all } = table.columns;
  const distances = candidatesFor(ROLES.distance, all).filter(
    (column) => column.key !== 'total' && table.holdsNumbers(column),
  );
  const repeatsNames = (column: TableColumn): boolean => {
    const cells = table.sampleOf(column);
    return !cells.every(isDistance) && new Set(cells).size < cells.length;
  };
  return distances.length === 1 && all.some(repeatsNames);
}

export function labelColumn(table: Table, options: DistancesOptions): TableColumn | undefined {
  const option = options.sitesIn === 'rows' ? 'site' : 'target';
  if (options[option] !== undefined) {
    return table.columns.find({ role: ROLES[option], option, named: options[option] });
  }
  const [first, second] = table.columns.all;
  const holdsText = (column?: TableColumn): boolean =>
    column !== undefined && !table.sampleOf(column).every(isDistance);
  if (holdsText(first)) return first;
  if (holdsText(second)) return second;
  // Labels that are numbers stand under an empty corner, or under a header of another kind than the rest.
  const stem = ({ title }: TableColumn): string => title.replace(/\d+|\b[A-Z]$/g, '');
  const isWhole = table.sampleOf(first).every((cell) => /^\d+$/.test(cell));
  const isCorner =
    first.words.length === 0 ||
    describesRows(first) ||
    /^(site|target|from|to|origin|source|destination|tract)s?$|[\\/]/i.test(first.title);
  const counts = table
    .sampleOf(first)
    .every((cell, index, cells) => Number(cell) === Number(cells[0]) + index);
  return second?.words.length > 0 && (isCorner || (isWhole && counts && stem(first) !== stem(second)))
    ? first
    : undefined;
}

export function describesRows({ key, title }: TableColumn): boolean {
  return (
    /^(id|name|label|index|geoid|fid|unnamed0|lat|latitude|lon|lng|longitude)$/.test(key) ||
    /^[xy]$/.test(title) ||
    ROLES.weight.headers.includes(key)
  );
}
