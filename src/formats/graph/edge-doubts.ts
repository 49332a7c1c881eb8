import { excerpt } from '../common/names.js';
import { Tally } from '../common/report.js';
import { isNumeral } from '../table/numerals.js';
import { ROLES } from '../table/roles.js';
import type { Row, Rows } from '../table/rows.js';
import { isRemark } from './adjacency.js';
import type { GraphCollector } from './collector.js';
import type { EdgeLayout } from './edge-layout.js';

/** The first line of many a benchmark: the number of nodes, and that of the edges which follow. Adds the nodes. */
export function countLine(rows: Rows, graph: GraphCollector): Row | undefined {
  const first = rows.sample.find((row) => !isRemark(row));
  const counts = first?.cells.filter(Boolean).map(Number) ?? [];
  if (!first || counts.length > 2 || !counts.every(Number.isInteger)) return undefined;
  let [edges, least, most] = [0, Infinity, -Infinity];
  for (const row of rows) {
    if (row.line <= first.line || isRemark(row)) continue;
    const ends = [Number(row.cells[0]), Number(row.cells[1])];
    if (!ends.every(Number.isInteger)) return undefined;
    [edges, least, most] = [edges + 1, Math.min(least, ...ends), Math.max(most, ...ends)];
  }
  const [nodes, announced = edges] = counts;
  const base = Math.min(least, 1);
  const isWhole = counts.length === 1 ? most === nodes - 1 + base : most <= nodes - 1 + base && edges >= 3;
  if (announced !== edges || base < 0 || !isWhole) return undefined;
  for (let node = base; node < nodes + base; node++) graph.node(String(node), first.line);
  const remedy = { option: 'header', purpose: 'say no, if it is a row like the others', choices: ['no'] };
  graph.report.warn(
    `Took line ${first.line} for the number of nodes${counts.length > 1 ? ' and of edges' : ''}.`,
    remedy,
  );
  return first;
}

export interface Leeway {
  /** The options name the columns. */
  readonly isTold: boolean;
  readonly mayHaveHeader: boolean;
}

/** Looks over what was read for signs that the file is not the edge list that it was taken for. */
export function warnOfDoubts(
  rows: Rows,
  layout: EdgeLayout,
  { isTold, mayHaveHeader }: Leeway,
  graph: GraphCollector,
): void {
  const { report, ids, edges } = graph;
  const body = rows.sample.filter((row) => !isRemark(row) && row.line > (layout.header?.line ?? 0));
  const nodes = new Set(ids);
  if (graph.listedEdges === 0 && ids.length > 0) report.warn('No row has two names, so there are no links.');
  const odd = ids.find((id) => /->|<-|^[([{][^)\]}]*$|^[^([{]*[)\]}]$/.test(id) || isList(id, nodes));
  if (odd !== undefined) report.warn(`${excerpt(odd)} was taken as the name of one node.`);

  // The nodes of the first row are 0 and 1.
  const isApart = edges.length > 1 && edges.slice(1).every(({ from, to }) => from > 1 && to > 1);
  const counts = body[0]?.cells.every((cell, index) => cell === String(index)) && rows.separator === ',';
  if (
    !layout.header &&
    mayHaveHeader &&
    (counts || (isApart && ids.length < 2 * edges.length && !isNumeral(ids[0])))
  ) {
    const remedy = { option: 'header', purpose: 'say yes, if it is a header', choices: ['yes', 'no'] };
    report.warn(
      `Took ${excerpt(ids[0])} and ${excerpt(ids[1] ?? '')} on line ${body[0]?.line} for an edge.`,
      remedy,
    );
  }

  for (const { index, title, key } of layout.columns.all) {
    if (index === layout.from || index === layout.to || (index === 0 && layout.hasRowNumbers)) continue;
    const cells = body.map((row) => row.cells[index]).filter(Boolean);
    const holdsNodes = cells.length > 0 && cells.every((cell) => nodes.has(cell));
    const startsOnce =
      !layout.header &&
      new Set(body.map((row) => row.cells[0])).size === body.length &&
      new Set(cells).size > 1;
    if (holdsNodes && !isTold && !cells.every(isNumeral)) {
      report.warn(
        `The column ${excerpt(title)} holds nodes too, and was not used.`,
        layout.columns.remedy({ role: ROLES.to, option: 'to' }),
      );
    } else if (
      !layout.header &&
      !isTold &&
      cells.some((cell) => !isNumeral(cell) && cell[0] !== '{' && cell[0] !== '#') &&
      rows.separator !== ' '
    ) {
      report.warn(
        `No header explains column ${title}, which was not used.`,
        layout.columns.remedy({ role: ROLES.to, option: 'to' }),
      );
    } else if (holdsNodes && !isTold && startsOnce) {
      report.warn(`Took the column ${title} for weights.`, {
        option: 'format',
        purpose: 'say adjacency, if it holds neighbors',
        choices: ['adjacency', 'edges'],
      });
    }
    if (graph.rates.wanted === undefined && /^(weight|value|linked|connected|edge|3)$/.test(key || title)) {
      warnOfZeros(rows, index, graph);
    }
  }
}

function isList(id: string, nodes: ReadonlySet<string>): boolean {
  const parts = id.split(/\s*[,;|]\s*/);
  return parts.length > 1 && parts.every((part) => nodes.has(part));
}

/** A matrix in long form lists the pairs without an edge too. */
function warnOfZeros(rows: Rows, column: number, graph: GraphCollector): void {
  const zeros = new Tally();
  for (const { cells, line } of rows) if (/^(0([.,]0+)?|false)$/i.test(cells[column] ?? '')) zeros.add(line);
  for (const note of zeros.notes('Kept', 'edge of weight 0', 'edges of weight 0')) {
    graph.report.warn(`${note} Delete the rows that are no links.`);
  }
}
