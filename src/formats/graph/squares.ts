import { enforceImportLimit } from '../common/limits.js';
import { isInfinite, isMissing, isNumeral, readingsOf } from '../table/numerals.js';
import type { Row, Rows } from '../table/rows.js';
import { commonest } from '../table/separator.js';
import { isRemark } from './adjacency.js';

/** A square table of numbers. Cell (i, j) is the edge from row i to column j. */
export interface Matrix {
  readonly names: readonly string[];
  readonly lines: readonly number[];
  /** Row by row, with the columns in the order of the rows. */
  readonly values: Float64Array;
  /** Its rows and columns have the same names, which no other kind of table would. */
  readonly isLabelled: boolean;
}

/** As R, MATLAB and spreadsheets label columns that have no names. */
const COUNTING_LABEL = /^(V|X|Var|Column|col|\w+_|\[,?)? ?\d+,?\]?$/i;
const MARKS: Readonly<Record<string, number>> = { true: 1, false: 0, x: 1, yes: 1, no: 0 };

/** 0 where there is no edge, and NaN for a cell that no matrix holds. */
export function entryOf(cell = ''): number {
  if (cell === '0' || isMissing(cell) || isInfinite(cell)) return 0;
  if (cell === '1') return 1;
  const mark = cell.toLowerCase();
  if (Object.hasOwn(MARKS, mark)) return MARKS[mark];
  const value = readingsOf(cell.replace(',', '.').replace(/ ?%$/, '')).point ?? NaN;
  return cell.endsWith('%') ? value / 100 : value;
}

/** Every way in which the rows are a square of numbers: with or without a header, and names for the rows. */
export function squaresIn(rows: Rows): Matrix[] {
  const width = commonest(rows.sample.filter((row) => !isRemark(row)).map((row) => row.cells.length));
  const all: Row[] = [];
  let cellCount = 0;
  for (const row of rows) {
    if (isRemark(row) || (all.length === 0 && standsAbove(row, width))) continue;
    enforceImportLimit('cells', (cellCount += row.cells.length), row.line);
    if (all.push(row) > width + 1) return [];
  }
  // Some programs end each row with the separator.
  const used = all.every((row) => !row.cells[width - 1]) ? width - 1 : width;
  const framed =
    all[0]?.cells[0] === '' && all.length === used ? squareOf(all[0], all.slice(1), 1) : undefined;
  if (framed) return [framed];
  const layouts = [0, 1].flatMap((top) => [0, 1].map((left) => ({ top, left })));
  return layouts
    .filter(({ top, left }) => all.length - top === used - left && all.length > top)
    .flatMap(({ top, left }) => squareOf(top ? all[0] : undefined, all.slice(top), left) ?? []);
}

/** A title, or the number of nodes. */
function standsAbove({ cells }: Row, width: number): boolean {
  const isShort = cells.filter(Boolean).length < Math.min(2, width - 1) || cells.length < width - 1;
  return isShort || (width > 2 && cells.join() === `${width},${width}`);
}

/** `left` is 1 if the first column names the rows, and else 0. */
function squareOf(header: Row | undefined, body: readonly Row[], left: number): Matrix | undefined {
  const rowNames = left ? body.map((row) => row.cells[0]) : undefined;
  if (rowNames && !areDistinct(rowNames, body.length)) return undefined;
  const columns: ColumnLabels | undefined = header
    ? columnLabels(header, rowNames, body.length)
    : { isLabelled: false };
  const values = columns && entriesOf(body, left, columns.order);
  if (!values) return undefined;
  const labels = rowNames ?? columns.names ?? body.map((_, index) => String(index + 1));
  const names = labels.map(withoutBrackets);
  return { names, values, lines: body.map((row) => row.line), isLabelled: columns.isLabelled };
}

interface ColumnLabels extends Pick<Matrix, 'isLabelled'> {
  readonly names?: readonly string[];
  /** The row of each column, if rows and columns have the same names. */
  readonly order?: readonly number[];
}

/** Nothing if the row cannot be the header of a matrix. */
function columnLabels(
  { cells }: Row,
  rowNames: string[] | undefined,
  size: number,
): ColumnLabels | undefined {
  const written = cells.slice(0, cells.findLastIndex(Boolean) + 1);
  const names = written.slice(-size);
  if (!areDistinct(names, size) || written.length > size + (rowNames ? 1 : 0)) return undefined;
  if (!rowNames) {
    const mayBeEntries = names.some((name) => !Number.isNaN(entryOf(name)) && !/^x$/i.test(name));
    if (mayBeEntries && size < 4 && !areCounted(names)) return undefined;
    return { names, isLabelled: size > 4 && names.every((name) => /\p{L}/u.test(name)) };
  }
  // The first row and column of any symmetric matrix agree, so labels that are numbers need a corner that is none.
  const hasCorner = written.length === size || !isNumeral(written[0]);
  const order = hasCorner ? rowsNamed(names, rowNames) : undefined;
  if (!order) return areCounted(names) ? { names, isLabelled: false } : undefined;
  return { names, order, isLabelled: size > 3 || !rowNames.map(withoutBrackets).every(isNumeral) };
}

/** Nothing unless each of several columns has the name of a row of its own. */
function rowsNamed(columnNames: readonly string[], rowNames: readonly string[]): number[] | undefined {
  const rows = new Map<string, number>();
  rowNames.forEach((name, row) => {
    // R makes names fit for columns by putting dots for spaces, and an X before a digit.
    const inR = name.replace(/\W/g, '.').replace(/^\d/, 'X$&');
    rows.set(inR, row).set(name.toLowerCase(), row).set(name, row);
  });
  const order = columnNames.map((name) => rows.get(name) ?? rows.get(name.toLowerCase()) ?? -1);
  return order.length > 1 && !order.includes(-1) && new Set(order).size === order.length ? order : undefined;
}

function entriesOf(body: readonly Row[], left: number, order?: readonly number[]): Float64Array | undefined {
  const size = body.length;
  const values = new Float64Array(size * size);
  for (const [row, { cells }] of body.entries()) {
    if (cells.slice(size + left).some(Boolean) || (cells.length < size + left && !order)) return undefined;
    for (let column = 0; column < size; column++) {
      const value = entryOf(cells[left + column]);
      if (Number.isNaN(value)) return undefined;
      values[row * size + (order ? order[column] : column)] = value;
    }
  }
  return values;
}

function areDistinct(names: readonly string[], size: number): boolean {
  return new Set(names.filter(Boolean)).size === size;
}

function areCounted(names: readonly string[]): boolean {
  return names.every(
    (name, index) => COUNTING_LABEL.test(name) && numberIn(name) === numberIn(names[0]) + index,
  );
}

/** R prints the rows of a matrix without names as `[1,]`. */
function withoutBrackets(label: string): string {
  return label.replace(/^\[(\d+),\]$/, '$1');
}

function numberIn(label: string): number {
  return Number(/(\d+)\D*$/.exec(label)?.[1]);
}
