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
  return Object.hasOwn(MARKS, mark) ? MARKS[mark] : (readingsOf(cell.replace(',', '.')).point ?? NaN);
}

/** Every way in which the rows are a square of numbers: with or without a header, and names for the rows. */
export function squaresIn(rows: Rows): Matrix[] {
  const width = commonest(rows.sample.filter((row) => !isRemark(row)).map((row) => row.cells.length));
  const all: Row[] = [];
  let cellCount = 0;
  for (const row of rows) {
    // A title, or the number of nodes, may stand above.
    if (isRemark(row) || (all.length === 0 && row.cells.filter(Boolean).length < Math.min(2, width - 1))) {
      continue;
    }
    if (
      all.length === 0 &&
      (row.cells.length < width - 1 || (width > 2 && row.cells.join() === `${width},${width}`))
    ) {
      continue;
    }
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

function squareOf(header: Row | undefined, body: readonly Row[], left: number): Matrix | undefined {
  const size = body.length;
  const rowNames = left ? body.map((row) => row.cells[0]) : undefined;
  const written = header?.cells.slice(0, header.cells.findLastIndex(Boolean) + 1);
  const columnNames = written?.slice(-size);
  const areDistinct = (names: readonly string[]): boolean => new Set(names.filter(Boolean)).size === size;
  if (
    ![rowNames, columnNames].every((names) => !names || areDistinct(names)) ||
    (written?.length ?? 0) > size + left
  ) {
    return undefined;
  }

  // R makes names fit for columns by putting dots for spaces, and an X before a digit.
  const places = new Map(
    rowNames?.flatMap((name, index) =>
      [name.replace(/\W/g, '.').replace(/^\d/, 'X$&'), name.toLowerCase(), name].map(
        (form) => [form, index] as const,
      ),
    ),
  );
  const order = columnNames?.map((name) => places.get(name) ?? places.get(name.toLowerCase()) ?? -1);
  // The first row and column of any symmetric matrix agree, so labels that are numbers need a corner that is none.
  const hasCorner = written?.length === size || !isNumeral(written?.[0] ?? '');
  const isShared =
    hasCorner && size > 1 && order !== undefined && !order.includes(-1) && new Set(order).size === size;
  const counts = (names: readonly string[]): boolean =>
    names.every((name, index) => COUNTING_LABEL.test(name) && numberIn(name) === numberIn(names[0]) + index);
  if (rowNames && columnNames && !isShared && !counts(columnNames)) return undefined;
  if (
    !rowNames &&
    columnNames?.some((name) => !Number.isNaN(entryOf(name)) && !/^x$/i.test(name)) &&
    !counts(columnNames) &&
    size < 4
  ) {
    return undefined;
  }

  const values = new Float64Array(size * size);
  for (const [index, { cells }] of body.entries()) {
    if (cells.slice(size + left).some(Boolean) || (cells.length < size + left && !isShared)) return undefined;
    for (let column = 0; column < size; column++) {
      const value = entryOf(cells[left + column]);
      if (Number.isNaN(value)) return undefined;
      values[index * size + (isShared ? order[column] : column)] = value;
    }
  }
  const names = (rowNames ?? columnNames ?? body.map((_, index) => String(index + 1))).map((name) =>
    name.replace(/^\[(\d+),\]$/, '$1'),
  );
  const isNamed = (labels: readonly string[]): boolean => size > 3 || !labels.every(isNumeral);
  const hasWordsAbove = !rowNames && size > 4 && columnNames?.every((name) => /\p{L}/u.test(name));
  return {
    names,
    values,
    lines: body.map((row) => row.line),
    isLabelled: (isShared && isNamed(names)) || hasWordsAbove === true,
  };
}

function numberIn(label: string): number {
  return Number(/(\d+)\D*$/.exec(label)?.[1]);
}
