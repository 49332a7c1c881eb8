import type { GraphFormat } from '../request/options.js';
import { ImportError } from '../common/source.js';
import { isNumeral } from '../table/numerals.js';
import type { Row, Rows } from '../table/rows.js';
import { isRemark } from './adjacency.js';

export const RELATION = /^(pp|pd|pr|rc|cr|gl|pm|mp|interacts([ _-]?with)?|activates|inhibits|binds)$/i;
const NAMES: Partial<Record<GraphFormat, string>> = {
  matrix: 'an adjacency matrix',
  adjacency: 'an adjacency list',
  sif: 'SIF',
  edges: 'an edge list',
};

/** The numbers of nodes and edges, and then each node's neighbors without its own number. */
export function isMetis([first, ...rest]: readonly Row[]): boolean {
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

export function namesInRow({ cells }: Row): string[] {
  const comment = cells.indexOf('#');
  return (comment === -1 ? cells : cells.slice(0, comment)).filter(Boolean);
}

/** "a pp b c": the second word is one of a few, and is never a node. */
export function looksLikeSif(lists: readonly (readonly string[])[]): boolean {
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
export function listKind(
  rows: Rows,
  lists: readonly (readonly string[])[],
  first: Row,
): 'adjacency' | 'edges' {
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
  if (isRagged || (areNodes && (!areNumbers || widest > 3))) {
    throw ambiguousFormat(first, ['adjacency', 'edges']);
  }
  return 'edges';
}

export function ambiguousFormat({ line }: Row, choices: readonly GraphFormat[]): ImportError {
  const message = `This could be ${choices.map((format) => NAMES[format]).join(' or ')}.`;
  return new ImportError(
    'ambiguous-format',
    message,
    { line },
    { option: 'format', purpose: `say which: ${choices.join(' or ')}`, choices },
  );
}
