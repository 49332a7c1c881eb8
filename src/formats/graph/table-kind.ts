import { unsupported } from '../content/foreign.js';
import { isNumeral } from '../table/numerals.js';
import type { Row, Rows } from '../table/rows.js';
import { isRemark, listsAfterColons, neighborsHeader } from './adjacency.js';
import { knownHeader, type EdgeListOptions } from './edge-header.js';
import { entryOf, squaresIn, type Matrix } from './squares.js';
import { notSquare, traitsOf } from './matrix.js';
import { RELATION, isMetis, namesInRow, looksLikeSif, listKind, ambiguousFormat } from './list-kind.js';

export type TableKind = Matrix | 'adjacency' | 'sif' | 'edges';

/** Decides which kind of graph a table holds. Where two kinds fit, it stops. */
export function tableKind(rows: Rows, name: string, options: EdgeListOptions): TableKind {
  if ((options.from ?? options.to) !== undefined || rows.header) return 'edges';
  if (/\.sif$/i.test(name)) return 'sif';
  if (/\.adjlist$/i.test(name) || neighborsHeader(rows)) return 'adjacency';
  const squares = squaresIn(rows);
  const isHeaded = knownHeader(rows.sample, options) !== undefined;
  const matrix = clearMatrix(squares, isHeaded);
  if (matrix) return matrix;
  const content = rows.sample.filter((row) => !isRemark(row));
  if (isHeaded || content.length === 0) return 'edges';
  if (squares.some(mayBeMatrix)) throw ambiguousFormat(content[0], ['matrix', 'edges']);
  return kindOfList(rows, content);
}

/** Under the header of an edge list, a small square of numbers is a coincidence. */
function clearMatrix(squares: readonly Matrix[], isHeaded: boolean): Matrix | undefined {
  const labelled = squares.find((square) => square.isLabelled);
  if (labelled && (labelled.names.length > 4 || !isHeaded)) return labelled;
  const matrix = squares.find(isSurelyMatrix);
  return matrix && (matrix.names.length > 2 || !isHeaded) ? matrix : undefined;
}

function mayBeMatrix(square: Matrix): boolean {
  return square.names.length > 3 || (square.names.length === 3 && traitsOf(square).isSymmetric);
}

function kindOfList(rows: Rows, content: readonly Row[]): TableKind {
  if (isMetis(content)) throw unsupported('a METIS graph', 'an edge list');
  if (isOtherMatrix(content) || repeatsHeaderDownwards(content)) throw notSquare(rows);
  if (content[0].cells[0] === '') return 'edges';
  if (listsAfterColons(content)) return 'adjacency';
  const lists = content.map(namesInRow);
  if (looksLikeSif(lists)) {
    if (lists.every((names) => names.length === 1 || RELATION.test(names[1]))) return 'sif';
    throw ambiguousFormat(content[0], ['sif', 'edges']);
  }
  return listKind(rows, lists, content[0]);
}

/** For a file that is said to be a matrix. */
export function requiredMatrix(rows: Rows): Matrix {
  const squares = squaresIn(rows);
  const found = squares.find((square) => square.isLabelled) ?? squares.find(isSurelyMatrix) ?? squares[0];
  if (!found) throw notSquare(rows);
  return found;
}

function isSurelyMatrix(square: Matrix): boolean {
  const { isBinary, hasEmptyDiagonal, isSymmetric, startsWithIds } = traitsOf(square);
  const size = square.names.length;
  const hasOwnNumbers = square.names.some((name, index) => /^\d+$/.test(name) && name !== String(index + 1));
  if (size < 3) {
    return (
      size === 2 && hasEmptyDiagonal && (isSymmetric || (!hasOwnNumbers && (isBinary || !startsWithIds)))
    );
  }
  return isBinary || hasEmptyDiagonal || !startsWithIds || (isSymmetric && size > 3);
}

/** Rows of zeros and ones, or under an empty corner, that are not square. */
function isOtherMatrix(content: readonly Row[]): boolean {
  const body = content.slice(1).map((row) => row.cells.slice(1).map(entryOf));
  const widest = Math.max(0, ...body.map((entries) => entries.length));
  if (body.length < 2 || widest < 2 || body.flat().some(Number.isNaN)) return false;
  const isBinary = body.flat().every((entry) => entry === 0 || entry === 1);
  const heads = content.slice(1).map((row) => row.cells[0]);
  const isLabelled =
    content[0].cells[0] === '' && new Set(heads).size === heads.length && !heads.every(isNumeral);
  const hasFractions = content.slice(1).some(({ cells }) => /^-?\d*\.\d*[1-9]/.test(cells[0])) && widest > 2;
  const isSparse = widest > 3 && 3 * body.flat().filter((entry) => entry === 0).length > body.flat().length;
  // A star is "2 0 1", "3 0 1" and so on, with one number all down its second column.
  const isStar = widest === 2 && body.every((entries) => entries[1] === 1);
  const lacksLabels = widest > 2 && heads.every((head) => head === '');
  return isLabelled || lacksLabels || hasFractions || isSparse || (isBinary && !isStar);
}

/** A matrix with a stray row, column or cell still has the names of a top row down one column, among numbers. */
function repeatsHeaderDownwards(content: readonly Row[]): boolean {
  const cells = content.flatMap((row) => row.cells).filter(Boolean);
  if (3 * cells.filter(isNumeral).length < cells.length) return false;
  return content.slice(0, 3).some((top, index) => {
    const names = new Set(top.cells.filter((cell) => cell && !isNumeral(cell)));
    const below = content.slice(index + 1);
    const repeats = (_: string, column: number): boolean =>
      new Set(below.map((row) => row.cells[column]).filter((cell) => names.has(cell))).size >=
      Math.max(3, below.length / 2);
    return names.size > 2 && top.cells.some(repeats);
  });
}
