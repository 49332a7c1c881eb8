import { InputError } from '../../model/errors.js';
import { excerpt } from '../names.js';
import type { ImportReport } from '../report.js';
import { FixedRows } from '../sites/fixed.js';
import { ImportError } from '../source.js';
import { columnOf, fitsRole, type TableColumn } from '../table/columns.js';
import { NumberReader } from '../table/number-reader.js';
import { isInfinite, isMissing, isNumeral } from '../table/numerals.js';
import { ROLES } from '../table/roles.js';
import { withRowNames, type Row, type Rows } from '../table/rows.js';
import { commonest } from '../table/separator.js';
import { filledCell, Table } from '../table/table.js';
import { splitUnit, type Quantity } from '../table/units.js';
import type { DistancesOptions, Reach } from './reach.js';
import { Yardstick } from './yardstick.js';

const SUMMARY = /^(grand )?(totals?|sum|average|mean|min(imum)?|max(imum)?)$/i;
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

function isDistance(cell: string): boolean {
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

/** Reads a matrix with a row for each site and a column for each target, or the other way round. */
export function readWide(
  table: Table,
  radius: Quantity,
  options: DistancesOptions,
  reach: Reach,
  report: ImportReport,
): void {
  const hasSiteRows = options.sitesIn === 'rows';
  const { all } = table.columns;
  const [corner] = all;
  if (
    [ROLES.site, ROLES.target, ROLES.distance].every(({ headers }) =>
      all.some(({ key }) => headers.includes(key)),
    )
  ) {
    throw new InputError('options', 'This table has a row for each site and target, so it is no matrix.');
  }
  const labels = labelColumn(table, options);
  const fixed = options.fixed === undefined ? undefined : fixedRows(table, options.fixed, hasSiteRows);
  const weights = hasSiteRows
    ? undefined
    : table.columns.find({ role: ROLES.weight, option: 'weight', named: options.weight });
  const isOther = (column: TableColumn): boolean =>
    [labels, weights, fixed?.column].includes(column) ||
    SUMMARY.test(column.title) ||
    describesRows(column) ||
    (column.words.length === 0 && table.sampleOf(column).length === 0) ||
    (table.sampleOf(column).length > 0 && !table.sampleOf(column).some(isDistance));
  const measured = all.filter((column) => !isOther(column));
  if (measured.length === 0) throw new InputError('missing-column', 'The table has no columns of distances.');

  const columnNames = measured.map(({ title, words }, index) =>
    words.length > 0 ? title : `${hasSiteRows ? 'target' : 'site'}${index + 1}`,
  );
  refuseRepeat(
    columnNames.find((name, index) => columnNames.indexOf(name) < index),
    1,
    'column',
  );
  const heading = measured.every(
    ({ unit }) => unit && unit.name === measured[0].unit?.name && unit.measures !== 'unknown',
  )
    ? measured[0]
    : corner;
  // "Store (north)" and "Mile End" are names, whatever they would mean as headers.
  const columns = measured.map((column) => ({ ...column, unit: heading.unit }));
  const numbers = new NumberReader(table, [...columns, weights], options);
  const measure = reach.measurer(numbers, new Yardstick(radius, table, heading, options.unit, report));
  let weightRow: Row | undefined;

  table.forEachRow((row) => {
    const { line } = row;
    const seen = hasSiteRows ? reach.sites : reach.targets;
    const name = labels ? filledCell(row, labels) : `${hasSiteRows ? 'site' : 'target'}${seen.size + 1}`;
    if (SUMMARY.test(name)) return report.note(`Left out the row ${excerpt(name)}.`);
    const isWeights =
      options.weight === undefined
        ? fitsRole(ROLES.weight, columnOf(name))
        : name.toLowerCase() === options.weight.toLowerCase();
    if (hasSiteRows && isWeights) {
      weightRow = row;
      columns.forEach((column, index) => reach.target(columnNames[index], line, numbers.weight(row, column)));
    } else if (hasSiteRows) {
      refuseRepeat(seen.has(name) ? name : undefined, line, 'row');
      const site = Object.assign(reach.site(name, line), { isFixed: fixed?.holds(row) });
      columns.forEach((column, index) => measure(row, column, site, reach.target(columnNames[index], line)));
    } else {
      refuseRepeat(seen.has(name) ? name : undefined, line, 'row');
      const target = reach.target(name, line, numbers.weight(row, weights));
      columns.forEach((column, index) => measure(row, column, reach.site(columnNames[index], line), target));
    }
  });

  if (hasSiteRows && options.weight !== undefined && !weightRow) {
    throw new InputError(
      'missing-column',
      `The targets are columns, and no row ${excerpt(options.weight)} gives their weights.`,
    );
  }
  fixed?.refuseUnusedValue();
  table.account([labels, weights, fixed?.column, ...measured], report);
  const weighed = weights?.title ?? weightRow?.cells[labels?.index ?? 0];
  report.note(
    weighed === undefined ? 'Every target weighs 1.' : `Took the weights from ${excerpt(weighed)}.`,
  );
}

function labelColumn(table: Table, options: DistancesOptions): TableColumn | undefined {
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

function describesRows({ key, title }: TableColumn): boolean {
  return (
    /^(id|name|label|index|geoid|fid|unnamed0|lat|latitude|lon|lng|longitude)$/.test(key) ||
    /^[xy]$/.test(title) ||
    ROLES.weight.headers.includes(key)
  );
}

function fixedRows(table: Table, option: string, hasSiteRows: boolean): FixedRows {
  if (hasSiteRows) return new FixedRows(table, option);
  throw new InputError('options', 'A column can mark fixed sites only where the sites are rows.');
}

function refuseRepeat(name: string | undefined, line: number, part: string): void {
  if (name === undefined) return;
  throw new ImportError(
    'repeated-name',
    `A matrix has one ${part} for each name, but ${excerpt(name)} has two.`,
    { line },
  );
}
