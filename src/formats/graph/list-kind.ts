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
  if (lists.some((names) => names[1]?.startsWith('{'))) return 'adjacency';
  const extras = lists.flatMap((names) => names.slice(2));
  if (extras.length === 0) {
    const listsInBrackets =
      lists.every((names) => /^\[.*\]$/.test(names[1] ?? '')) && !/^\[/.test(lists[0][0]);
    return listsInBrackets ? 'adjacency' : 'edges';
  }
  const areNumbers = lists.every((names) => names.slice(0, 2).every(isNumeral));
  const isNoName = (cell: string): boolean =>
    /^\{|\d ?%$/.test(cell) || (isNumeral(cell) && !(areNumbers && /^\d+$/.test(cell)));
  const repeatsNeighbor = (names: readonly string[]): boolean =>
    new Set(names.slice(1)).size < names.length - 1;
  const ends = extras.some(isNoName) || lists.some(repeatsNeighbor) ? undefined : endsOfLists(rows);
  if (!ends) return 'edges';

  const areNodes = extras.every((name) => ends.heads.has(name) || ends.seconds.has(name));
  const isMutual = lists.every(([head, ...others]) =>
    others.every((other) => lists.find(([name]) => name === other)?.includes(head) ?? ends.heads.has(other)),
  );
  if (isMutual && areNodes) return 'adjacency';
  const kind = kindByWidths(new Set(lists.map((names) => names.length)), areNodes, areNumbers);
  // Between spaces, the reader of edge lists asks about a third word itself.
  if (!kind && (areNumbers || areNodes || rows.separator !== ' ')) {
    throw ambiguousFormat(first, ['adjacency', 'edges']);
  }
  return kind ?? 'edges';
}

/** The names that stand first and second in the rows. Nothing if one starts two rows. */
function endsOfLists(rows: Rows): { heads: Set<string>; seconds: Set<string> } | undefined {
  const [heads, seconds] = [new Set<string>(), new Set<string>()];
  for (const row of rows) {
    if (isRemark(row)) continue;
    if (heads.has(row.cells[0])) return undefined;
    heads.add(row.cells[0]);
    seconds.add(row.cells[1]);
  }
  return { heads, seconds };
}

/** `areNodes`: all that follows the second names is nodes too. Nothing if both kinds fit. */
function kindByWidths(
  widths: Set<number>,
  areNodes: boolean,
  areNumbers: boolean,
): 'adjacency' | 'edges' | undefined {
  const mayBeWeighted = areNumbers && Math.max(...widths) <= 3;
  if (widths.size === 1) return areNodes && !mayBeWeighted ? undefined : 'edges';
  return (areNodes || widths.size > 2) && (!mayBeWeighted || widths.has(1)) ? 'adjacency' : undefined;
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
