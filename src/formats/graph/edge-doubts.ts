import { excerpt } from '../common/names.js';
import { Tally } from '../common/report.js';
import type { ImportWarning } from '../common/source.js';
import type { TableColumn } from '../table/columns.js';
import { isNumeral } from '../table/numerals.js';
import { ROLES } from '../table/roles.js';
import type { Row, Rows } from '../table/rows.js';
import { isRemark } from './adjacency.js';
import type { GraphCollector } from './collector.js';
import { isAttribute, type EdgeLayout } from './edge-layout.js';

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
  const { report, ids } = graph;
  const body = rows.sample.filter((row) => !isRemark(row) && row.line > (layout.header?.line ?? 0));
  const nodes = new Set(ids);
  if (graph.listedEdges === 0 && ids.length > 0) report.warn('No row has two names, so there are no links.');
  const odd = ids.find((id) => /->|<-|^[([{][^)\]}]*$|^[^([{]*[)\]}]$/.test(id) || isList(id, nodes));
  if (odd !== undefined) report.warn(`${excerpt(odd)} was taken as the name of one node.`);

  if (!layout.header && mayHaveHeader && startsLikeHeader(rows, body, graph)) {
    const remedy = { option: 'header', purpose: 'say yes, if it is a header', choices: ['yes', 'no'] };
    const ends = `${excerpt(ids[0])} and ${excerpt(ids[1] ?? '')}`;
    report.warn(`Took ${ends} on line ${body[0]?.line} for an edge.`, remedy);
  }
  for (const column of layout.columns.all.filter(({ index }) => isAttribute(layout, index))) {
    const doubt = isTold ? undefined : doubtAbout(column, { ...rows, sample: body }, layout, nodes);
    if (doubt) report.warn(doubt.message, doubt.remedy);
    const isWeight = /^(weight|value|linked|connected|edge|3)$/.test(column.key || column.title);
    if (isWeight && graph.rates.wanted === undefined) warnOfZeros(rows, column.index, graph);
  }
}

/** The first row numbers the columns, as pandas does, or its two names are in no other edge. */
function startsLikeHeader(
  { separator }: Rows,
  body: readonly Row[],
  { ids, edges }: GraphCollector,
): boolean {
  if (separator === ',' && body[0]?.cells.every((cell, index) => cell === String(index))) return true;
  const isApart = edges.length > 1 && edges.slice(1).every(({ from, to }) => from > 1 && to > 1);
  return isApart && ids.length < 2 * edges.length && !isNumeral(ids[0]);
}

/** A column that was not used may hold more neighbors. */
function doubtAbout(
  { index, title }: TableColumn,
  { sample, separator }: Pick<Rows, 'sample' | 'separator'>,
  { header, columns }: EdgeLayout,
  nodes: ReadonlySet<string>,
): ImportWarning | undefined {
  const cells = sample.map((row) => row.cells[index]).filter(Boolean);
  const holdsNodes = cells.length > 0 && cells.every((cell) => nodes.has(cell));
  const unused = (message: string): ImportWarning => ({
    message,
    remedy: columns.remedy({ role: ROLES.to, option: 'to' }),
  });
  if (holdsNodes && !cells.every(isNumeral)) {
    return unused(`The column ${excerpt(title)} holds nodes too, and was not used.`);
  }
  if (header) return undefined;
  if (separator !== ' ' && cells.some((cell) => !isNumeral(cell) && !/^[{#]/.test(cell))) {
    return unused(`No header explains column ${title}, which was not used.`);
  }
  const startsOnce = new Set(sample.map((row) => row.cells[0])).size === sample.length;
  if (!holdsNodes || !startsOnce || new Set(cells).size < 2) return undefined;
  const purpose = 'say adjacency, if it holds neighbors';
  const remedy = { option: 'format', purpose, choices: ['adjacency', 'edges'] };
  return { message: `Took the column ${title} for weights.`, remedy };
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
