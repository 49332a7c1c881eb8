import { InputError } from '../../model/errors.js';
import { enforceImportLimit } from '../common/limits.js';
import type { Row, Rows } from '../table/rows.js';
import type { GraphAttributes, GraphCollector } from './collector.js';

export interface NeighborList {
  readonly name: string;
  readonly line: number;
  readonly neighbors: readonly (readonly [name: string, attributes?: GraphAttributes])[];
}

const NEIGHBORS_HEADER = /^(neighbou?r|adjacen|successor|children|connect)/i;

/** Where every neighbor lists the node in return, the edges are undirected. */
export function addNeighborLists(lists: Iterable<NeighborList>, graph: GraphCollector): void {
  for (const { name, line } of lists) graph.node(name, line);
  const listed = new Set<number>();
  const keyOf = (from: number, to: number): number => from * 2 ** 20 + to;
  const forEachEdge = (
    visit: (from: number, to: number, line: number, attributes?: GraphAttributes) => void,
  ): void => {
    for (const { name, line, neighbors } of lists) {
      for (const [other, attributes] of neighbors) {
        visit(graph.node(name, line), graph.node(other, line), line, attributes);
      }
    }
  };
  forEachEdge((from, to, line) =>
    enforceImportLimit('edges, repeats included', listed.add(keyOf(from, to)).size, line),
  );
  let directed = false;
  forEachEdge((from, to) => (directed ||= !listed.has(keyOf(to, from))));
  forEachEdge((from, to, line, attributes) => {
    if (directed || from <= to) graph.addEdge({ from, to, directed, line }, attributes);
    else if (attributes) graph.addWayBack(from, to, attributes, line);
  });
}

/** Reads a node and then its neighbors from each row: "a b c", "a: b, c" or "a,b;c". */
export function readAdjacency(rows: Rows, graph: GraphCollector): void {
  const header = neighborsHeader(rows);
  const hasColons = listsAfterColons(rows.sample.filter((row) => !isRemark(row) && row !== header));
  function* lists(): Iterator<NeighborList> {
    for (const row of rows) {
      if (isRemark(row) || row.line <= (header?.line ?? 0)) continue;
      const [name, ...others] = namesIn(row, rows, { hasColons, hasHeader: header !== undefined });
      if (others.some((other) => other.startsWith('{'))) {
        throw new InputError(
          'unsupported',
          "This is networkx's multiline adjacency list. Save it with write_adjlist.",
          { line: row.line },
        );
      }
      if (name) yield { name, line: row.line, neighbors: others.map((other) => [other]) };
    }
  }
  graph.report.note('Read the file as an adjacency list: each row is a node and then its neighbors.');
  addNeighborLists({ [Symbol.iterator]: lists }, graph);
}

export function neighborsHeader({ sample }: Rows): Row | undefined {
  const first = sample.find((row) => !row.isComment);
  return NEIGHBORS_HEADER.test(first?.cells[1] ?? '') &&
    !sample.some((row) => row !== first && NEIGHBORS_HEADER.test(row.cells[1] ?? ''))
    ? first
    : undefined;
}

/** networkx starts its files with the command line, right after the mark. */
export function isRemark({ isComment, cells }: Row): boolean {
  return isComment === true || /^#(\D|$)/.test(cells[0]);
}

/** Without a space after it, a colon may be part of a name. Then some neighbor must start a row of its own. */
export function listsAfterColons(rows: readonly Row[]): boolean {
  if (rows.every(({ cells }) => /^[^:]+:(\s|$)/.test(cells[0]) || cells[1] === ':')) return true;
  if (!rows.every(({ cells }) => cells[0].includes(':') && cells.join('').split(':').length === 2)) {
    return false;
  }
  const heads = new Set(rows.map(({ cells }) => cells[0].split(':')[0]));
  return (
    heads.size === rows.length &&
    rows.some(({ cells }) => [cells[0].split(':')[1], ...cells.slice(1)].some((name) => heads.has(name)))
  );
}

function namesIn(
  row: Row,
  { separator }: Rows,
  { hasColons, hasHeader }: { hasColons: boolean; hasHeader: boolean },
): string[] {
  const cells = row.cells.filter(Boolean);
  const listOf = (text: string): string[] => {
    const inside = text.trim().replace(/^[[({]|[\])}]$/g, '');
    return inside
      .split(/[,;|]/.test(inside) ? /[,;|]/ : /\s+/)
      .map((name) => name.trim().replace(/^['"]|['"]$/g, ''))
      .filter(Boolean);
  };
  if (hasColons && cells.join('').includes(':')) {
    const text = cells.join(separator === ' ' ? ' ' : ',');
    return [text.slice(0, text.indexOf(':')).trim(), ...listOf(text.slice(text.indexOf(':') + 1))];
  }
  const comment = cells.indexOf('#');
  const names = comment === -1 ? cells : cells.slice(0, comment);
  const isList = names.length === 2 && ((hasHeader && row.cells.length === 2) || /^\[.*\]$/.test(names[1]));
  return isList ? [names[0], ...listOf(names[1])] : names;
}
