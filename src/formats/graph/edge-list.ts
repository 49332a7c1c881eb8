import { InputError } from '../../model/errors.js';
import { excerpt } from '../names.js';
import { ImportError } from '../source.js';
import { isNumeral } from '../table/numerals.js';
import { refuseExtraCells, Rows, type Row } from '../table/rows.js';
import { Tally } from '../tally.js';
import { GraphCollector } from './collector.js';
import { findEdgeLayout, type EdgeLayout, type EdgeListOptions } from './edge-layout.js';

/** A name that starts with `#` where it cannot start a comment: second in its row, or in quotes. */
const HASH_NAME = /^[ \t]*([^\s#]\S*|#\w+)[ \t]+#\w|"#/m;

/** Reads a directed edge from each row of a table, and an isolated node from a row with one name. */
export function readEdgeList(text: string, options: EdgeListOptions): GraphCollector {
  const rows = new Rows(text);
  const layout = findEdgeLayout(rows.sample, options);
  const headerLine = layout.header?.line ?? 0;
  const isSpaced = rows.separator === ' ';
  const hashStartsComment = isSpaced && !HASH_NAME.test(text);
  const graph = new GraphCollector();
  const [titles, comments, lone] = [new Tally(), new Tally(), new Tally()];

  rows.forEach((row) => {
    const { line } = row;
    if (line === headerLine) return;
    if (row.isComment || (hashStartsComment && /^[#%]/.test(row.cells[0]))) return comments.add(line);
    if (line < headerLine) return titles.add(line);

    const content = isSpaced ? withoutDecoration(row) : row;
    const headerWidth = layout.header?.cells.length;
    if (headerWidth && (!isSpaced || headerWidth > 2)) refuseExtraCells(content, headerWidth);
    else if (isSpaced && (options.from ?? options.to) === undefined) refuseThirdWord(content);
    if (!addRow(graph, content, layout)) lone.add(line);
  });

  graph.notes.push(
    ...headerNotes(layout, isSpaced),
    ...titles.notes('Skipped', 'line above the header', 'lines above the header'),
    ...comments.notes('Skipped', 'comment'),
    ...lone.notes('Read a node and no edge from', 'row with one name', 'rows with one name'),
  );
  return graph;
}

/** Gives whether the row held an edge. */
function addRow(graph: GraphCollector, { cells, line }: Row, layout: EdgeLayout): boolean {
  const names = [cells[layout.from], cells[layout.to]].filter(Boolean);
  if (names.length === 0) {
    throw new InputError('empty-cell', 'This row has no source and no target.', { line });
  }
  const [from, to] = names.map((name) => graph.node(name, line));
  if (names.length === 1) return false;
  const isUndirected = layout.type !== undefined && /^undirected$/i.test(cells[layout.type] ?? '');
  graph.addEdge({ from, to, directed: !isUndirected, line });
  return true;
}

/** Without a trailing comment, or an arrow between the names. */
function withoutDecoration(row: Row): Row {
  const comment = row.cells.indexOf('#', 1);
  const cells = comment === -1 ? row.cells : row.cells.slice(0, comment);
  return { ...row, cells: cells.filter((cell) => cell !== '->' && cell !== '→') };
}

/** Between spaces and with no header to explain it, a third word may be half of a name. */
function refuseThirdWord({ cells, line }: Row): void {
  const word = cells.slice(2).find((cell) => !isNumeral(cell) && !/^[{#]/.test(cell));
  if (word === undefined) return;
  throw new ImportError(
    'ambiguous-row',
    `${excerpt(word)} may be a label or a part of a name. A name with a space needs double quotes.`,
    { line },
    { option: 'to', purpose: 'give the column of targets, and ignore the rest', choices: ['2', '3'] },
  );
}

/** Says how the first row was taken wherever that was a judgement. */
function headerNotes({ header, from, to }: EdgeLayout, isSpaced: boolean): string[] {
  if (!header) return isSpaced ? [] : ['Found no header, so the first row is an edge too.'];
  const direction = `from ${excerpt(header.cells[from])} to ${excerpt(header.cells[to])}`;
  return [`Took line ${header.line} as the header: edges go ${direction}.`];
}
