import { unsupported } from '../content/foreign.js';
import type { GraphFormat } from '../options.js';
import { ImportError } from '../source.js';
import { isNumeral } from '../table/numerals.js';
import type { Row, Rows } from '../table/rows.js';
import { isRemark, listsAfterColons, neighborsHeader } from './adjacency.js';
import { knownHeader, type EdgeListOptions } from './edge-layout.js';
import { entryOf, notSquare, squaresIn, traitsOf, type Matrix } from './matrix.js';

export type TableKind = Matrix | 'adjacency' | 'sif' | 'edges';

const RELATION = /^(pp|pd|pr|rc|cr|gl|pm|mp|interacts([ _-]?with)?|activates|inhibits|binds)$/i;
const NAMES: Partial<Record<GraphFormat, string>> = {
  matrix: 'an adjacency matrix',
  adjacency: 'an adjacency list',
  sif: 'SIF',
  edges: 'an edge list',
};

/** Decides which kind of graph a table holds. Where two kinds fit, it stops. */
export function tableKind(rows: Rows, name: string, options: EdgeListOptions): TableKind {
  if ((options.from ?? options.to) !== undefined || rows.header) return 'edges';
  if (/\.sif$/i.test(name)) return 'sif';
  if (/\.adjlist$/i.test(name) || neighborsHeader(rows)) return 'adjacency';
  const squares = squaresIn(rows);
  const isHeaded = knownHeader(rows.sample, options) !== undefined;
  const labelled = squares.find((square) => square.isLabelled);
  if (labelled && (labelled.names.length > 4 || !isHeaded)) return labelled;
  const matrix = squares.find(isSurelyMatrix);
  if (matrix && (matrix.names.length > 2 || !isHeaded)) return matrix;
  if (isHeaded) return 'edges';

  const content = rows.sample.filter((row) => !isRemark(row));
  if (content.length === 0) return 'edges';
  if (
    squares.some(
      (square) => square.names.length > 3 || (square.names.length === 3 && traitsOf(square).isSymmetric),
    )
  ) {
    throw ambiguous(content[0], ['matrix', 'edges']);
  }
  if (isMetis(content)) throw unsupported('a METIS graph', 'an edge list');
  if (isOtherMatrix(content) || repeatsHeaderDownwards(content)) throw notSquare(rows);
  if (content[0].cells[0] === '') return 'edges';
  if (listsAfterColons(content)) return 'adjacency';
  const lists = content.map(namesOf);
  if (looksLikeSif(lists)) {
    if (lists.every((names) => names.length === 1 || RELATION.test(names[1]))) return 'sif';
    throw ambiguous(content[0], ['sif', 'edges']);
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

/** The numbers of nodes and edges, and then each node's neighbors without its own number. */
function isMetis([first, ...rest]: readonly Row[]): boolean {
  const lists = rest.map((row) => row.cells.map(Number));
  const isMutual = (others: number[], index: number): boolean =>
    others.every((other) => lists[other - 1]?.includes(index + 1));
  const [nodes, edges] = first.cells.map(Number);
  return (
    first.cells.length === 2 &&
    nodes === lists.length &&
    2 * edges === lists.flat().length &&
    lists.every(isMutual)
  );
}

function namesOf({ cells }: Row): string[] {
  const comment = cells.indexOf('#');
  return (comment === -1 ? cells : cells.slice(0, comment)).filter(Boolean);
}

/** "a pp b c": the second word is one of a few, and is never a node. */
function looksLikeSif(lists: readonly (readonly string[])[]): boolean {
  const edges = lists.filter((names) => names.length > 1);
  if (
    edges.length === 0 ||
    edges.some((names) => names.length < 3 || isNumeral(names[1]) || names[2].startsWith('{'))
  ) {
    return false;
  }
  const relations = new Set(edges.map((names) => names[1]));
  if (lists.some((names) => names.some((name, index) => index !== 1 && relations.has(name)))) return false;
  const heads = new Set(lists.map(([head]) => head));
  const isVaried =
    new Set(edges.map((names) => names[2])).size > relations.size &&
    !edges.some((names) => isNumeral(names[2]));
  const endsAtNodes = edges.some((names) => heads.has(names[2]) && !isNumeral(names[2]));
  return (
    [...relations].every((relation) => RELATION.test(relation)) ||
    endsAtNodes ||
    (2 * relations.size <= edges.length && isVaried)
  );
}

/** In an adjacency list no node starts two rows, and what follows the second name is nodes too. */
function listKind(rows: Rows, lists: readonly (readonly string[])[], first: Row): TableKind {
  const widths = lists.map((names) => names.length);
  const widest = Math.max(...widths);
  if (lists.some((names) => names[1]?.startsWith('{'))) return 'adjacency';
  if (widest < 3) {
    return lists.every((names) => /^\[.*\]$/.test(names[1] ?? '')) && !/^\[/.test(lists[0][0])
      ? 'adjacency'
      : 'edges';
  }
  const extras = lists.flatMap((names) => names.slice(2));
  const areNumbers = lists.every((names) => names.slice(0, 2).every(isNumeral));
  const isNoName = (cell: string): boolean =>
    cell.startsWith('{') || (isNumeral(cell) && !(areNumbers && /^\d+$/.test(cell)));
  if (extras.some(isNoName)) return 'edges';

  const [heads, seconds] = [new Set<string>(), new Set<string>()];
  for (const row of rows) {
    if (isRemark(row)) continue;
    if (heads.has(row.cells[0])) return 'edges';
    heads.add(row.cells[0]);
    seconds.add(row.cells[1]);
  }
  if (lists.some((names) => new Set(names.slice(1)).size < names.length - 1)) return 'edges';
  const isRagged = new Set(widths).size > 1;
  const areNodes = extras.every((name) => heads.has(name) || seconds.has(name));
  const isMutual = lists.every(([head, ...others]) =>
    others.every((other) => lists.find(([name]) => name === other)?.includes(head) ?? heads.has(other)),
  );
  if (isMutual && areNodes) return 'adjacency';
  if (
    isRagged &&
    (areNodes || new Set(widths).size > 2) &&
    (!areNumbers || widest > 3 || widths.includes(1))
  ) {
    return 'adjacency';
  }
  // Between spaces, the reader of edge lists asks about a third word itself.
  if (!areNumbers && !areNodes && rows.separator === ' ') return 'edges';
  if (isRagged || (areNodes && (!areNumbers || widest > 3))) throw ambiguous(first, ['adjacency', 'edges']);
  return 'edges';
}

function ambiguous({ line }: Row, choices: readonly GraphFormat[]): ImportError {
  const message = `This could be ${choices.map((format) => NAMES[format]).join(' or ')}.`;
  return new ImportError(
    'ambiguous-format',
    message,
    { line },
    { option: 'format', purpose: `say which: ${choices.join(' or ')}`, choices },
  );
}
