import { forEachLine } from '../content/lines.js';
import { cleanName } from '../common/names.js';
import { syntaxError } from '../common/source.js';
import { splitGrouped } from '../table/cells.js';
import { rowsFrom, textRows, type Row, type Rows } from '../table/rows.js';
import { isRemark } from './adjacency.js';
import type { GraphCollector } from './collector.js';

const TGF_DIVIDER = /^[ \t]*#[ \t]*$/m;

/** Whether a line of just `#` parts a list of nodes from edges among them. */
export function isTgf(text: string): boolean {
  const [nodes, edges] = text.split(TGF_DIVIDER, 2);
  if (edges === undefined || /^[ \t]*#/m.test(nodes)) return false;
  const ids = Array.from(nodes.matchAll(/^[ \t]*(\S+)/gm), ([, id]) => id);
  const known = new Set(ids);
  const firstEdges = edges
    .trim()
    .split('\n', 100)
    .filter((line) => line.trim() !== '');
  const endsAtNodes = (line: string): boolean =>
    line
      .trim()
      .split(/\s+/, 2)
      .filter((id) => known.has(id)).length === 2;
  return (
    known.size > 0 &&
    known.size === ids.length &&
    2 * firstEdges.filter(endsAtNodes).length >= firstEdges.length
  );
}

/** The Trivial Graph Format: "id label" for each node, a line of `#`, and "from to label" for each edge. */
export function readTgf(text: string, graph: GraphCollector): void {
  let isInEdges = false;
  forEachLine(text, (content, line) => {
    const [first, second] = content.split(/\s+/, 2);
    const label = content.slice(first.length).trim();
    if (content === '#') {
      isInEdges = true;
    } else if (!isInEdges) {
      graph.describeNode(graph.node(first, line), [['label', label]], line);
    } else {
      if (second === undefined) throw syntaxError('An edge needs the ids of two nodes.', line);
      const [from, to] = [graph.declaredNode(first, line), graph.declaredNode(second, line)];
      const rest = label.slice(second.length).trim();
      graph.addEdge({ from, to, directed: true, line }, rest ? [['label', rest]] : []);
    }
  });
}

/** Cytoscape's Simple Interaction Format: a node, a kind of relation, and the nodes that it leads to. */
export function readSif(rows: Rows, graph: GraphCollector): void {
  for (const row of rows) {
    if (isRemark(row)) continue;
    const { line } = row;
    const [source, relation, ...targets] = row.cells.filter(Boolean);
    if (relation !== undefined && targets.length === 0) {
      throw syntaxError('A line of SIF is one node, or a node, a relation and more nodes.', line);
    }
    const from = graph.node(source, line);
    for (const target of targets) {
      graph.addEdge({ from, to: graph.node(target, line), directed: true, line }, [['relation', relation]]);
    }
  }
}

/** The rows of a text whose every line is one Python tuple, "(0, 1)", as printing a graph's edges gives. */
export function tupleRows(text: string): Rows | undefined {
  const cellsOf = (content: string): string[] | undefined => {
    const [tuple, ...others] = splitGrouped(content.replace(/,$/, ''), ',');
    if (others.length > 0 || !/^\(.*\)$/.test(tuple ?? '') || splitGrouped(tuple, ' ').length > 1) {
      return undefined;
    }
    return splitGrouped(tuple.slice(1, -1), ',').map((cell) => cleanName(cell).replace(/^'(.*)'$/, '$1'));
  };
  if (!text.trimStart().startsWith('(')) return undefined;
  const rows: (Row | undefined)[] = [];
  forEachLine(text, (content, line) => {
    if (rows.length > 0 && !rows.at(-1)) return;
    const cells = cellsOf(content);
    rows.push(cells?.some(Boolean) ? { line, cells } : undefined);
  });
  return rows.every((row) => row !== undefined) ? rowsFrom(() => rows.values()) : undefined;
}

/** The rows of a square of zeros and ones that nothing parts. */
export function digitRows(text: string): Rows | undefined {
  const size = /^\s*([01]{3,4096})\n/.exec(text)?.[1].length;
  const lines = size === undefined ? [] : text.trim().split('\n', size + 1);
  const isSquare =
    lines.length === size && lines.every((line) => line.length === size && /^[01]+$/.test(line));
  return isSquare ? textRows(lines.map((line) => [...line].join(' ')).join('\n')) : undefined;
}
