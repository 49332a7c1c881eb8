import { InputError } from '../../model/errors.js';
import { excerpt } from '../common/names.js';
import { Tally } from '../common/report.js';
import { ImportError } from '../common/source.js';
import { isNumeral } from '../table/numerals.js';
import { refuseBrokenRow, type Row, type Rows } from '../table/rows.js';
import type { GraphAttributes, GraphCollector } from './collector.js';
import { countLine, warnOfDoubts } from './edge-doubts.js';
import type { EdgeListOptions } from './edge-header.js';
import { findEdgeLayout, isAttribute, type EdgeLayout } from './edge-layout.js';

/** One entry of a Python dictionary, or of a JSON object. */
const ENTRY = /['"]([^'"]{1,100})['"]\s*:\s*(?:np\.\w+\()?['"]?([^,'"{})]*)/g;

/** Reads a directed edge from each row of a table, and an isolated node from a row with one name. */
export function readEdgeList(rows: Rows, options: EdgeListOptions, graph: GraphCollector): void {
  const layout = findEdgeLayout(rows, options);
  const counts = layout.header || options.header === 'no' ? undefined : countLine(rows, graph);
  const headerLine = (layout.header ?? counts)?.line ?? 0;
  const isSpaced = rows.separator === ' ';
  const hashStartsComment = isSpaced && !hasHashNames(rows);
  const isTold = (options.from ?? options.to) !== undefined;
  const [titles, comments, lone] = [new Tally(), new Tally(), new Tally()];
  const rates = graph.rates.wanted === undefined ? [] : layout.columns.called(graph.rates.wanted);

  for (const row of rows) {
    const { line } = row;
    if (line === headerLine) continue;
    if (row.isComment || (hashStartsComment && /^[#%]/.test(row.cells[0]))) {
      comments.add(line);
    } else if (line < headerLine) {
      titles.add(line);
    } else {
      const content = isSpaced ? spacedRow(row, layout, isTold) : row;
      if (!isSpaced) refuseBrokenRow(row, layout.header?.cells.length);
      if (!addRow(graph, content, layout, rates[0]?.index)) lone.add(line);
    }
  }

  graph.report.note(
    ...headerNotes(layout, isSpaced),
    ...titles.notes('Skipped', 'line above the header', 'lines above the header'),
    ...comments.notes('Skipped', 'comment'),
    ...lone.notes('Read a node and no edge from', 'row with one name', 'rows with one name'),
  );
  warnOfDoubts(rows, layout, { isTold, mayHaveHeader: !counts && options.header === undefined }, graph);
}

/** A name that starts with `#` where it cannot start a comment: second in its row, or in quotes. */
function hasHashNames(rows: Rows): boolean {
  for (const { cells, isComment, startsWithQuote } of rows) {
    if (isComment) continue;
    if (startsWithQuote && cells[0].startsWith('#')) return true;
    if (/^#\w/.test(cells[1] ?? '') && /^([^#]|#\w+$)/.test(cells[0])) return true;
  }
  return false;
}

/** Gives whether the row held an edge. */
function addRow(graph: GraphCollector, row: Row, layout: EdgeLayout, rateColumn?: number): boolean {
  const { cells, line } = row;
  // R writes NA, without quotes, for a node that has no edge.
  const isFromR = layout.header?.startsWithQuote;
  const names = [cells[layout.from], cells[layout.to]].filter(
    (name, end) => name && !(end === 1 && name === 'NA' && row.startsWithQuote && isFromR),
  );
  if (names.length === 0) {
    throw new InputError('empty-cell', 'This row has no source and no target.', { line });
  }
  const [from, to] = names.map((name) => graph.node(name, line));
  if (names.length === 1) return false;
  const isUndirected = layout.type !== undefined && /^undirected$/i.test(cells[layout.type] ?? '');
  graph.addEdge({ from, to, directed: !isUndirected, line }, attributesOf(row, layout, graph, rateColumn));
  return true;
}

function attributesOf(
  { cells }: Row,
  layout: EdgeLayout,
  graph: GraphCollector,
  rateColumn?: number,
): GraphAttributes {
  return cells.flatMap((cell, index): GraphAttributes => {
    const isDirection = index === layout.type && /^(un)?directed$/i.test(cell);
    if (isDirection || !isAttribute(layout, index)) return [];
    if (cell.startsWith('{')) return Array.from(cell.matchAll(ENTRY), ([, name, value]) => [name, value]);
    if (index === rateColumn) return [[graph.rates.wanted ?? '', cell]];
    return cell === '' ? [] : [[layout.columns.all[index]?.title ?? String(index + 1), cell]];
  });
}

/** A row whose cells are parted by spaces, without its comment. */
function spacedRow(row: Row, { header, hasRowNumbers }: EdgeLayout, isTold: boolean): Row {
  const comment = row.cells.indexOf('#', 1);
  const content = comment === -1 ? row : { ...row, cells: row.cells.slice(0, comment) };
  const explainsMore = header !== undefined && header.cells.length > 2;
  refuseBrokenRow(content, explainsMore ? header.cells.length : Infinity);
  if (!explainsMore && !isTold && !hasRowNumbers) refuseThirdWord(content);
  return content;
}

/** Between spaces and with no header to explain it, a third word may be half of a name. */
function refuseThirdWord({ cells, line }: Row): void {
  const word = cells.slice(2).find((cell) => !isNumeral(cell.replace(/%$/, '')) && !/^[{#]/.test(cell));
  if (word === undefined) return;
  const otherwise = {
    option: 'format',
    purpose: 'say that this is an adjacency list or SIF',
    choices: ['adjacency', 'sif'],
  };
  throw new ImportError(
    'ambiguous-row',
    `${excerpt(word)} may be a label, a neighbor or a part of a name. A name with a space needs double quotes.`,
    { line },
    {
      option: 'to',
      purpose: 'give the column of targets, and ignore the rest',
      choices: ['2', '3'],
      otherwise,
    },
  );
}

/** Says how the first row was taken wherever that was a judgement. */
function headerNotes({ header, from, to, hasRowNumbers }: EdgeLayout, isSpaced: boolean): string[] {
  if (!header && hasRowNumbers) {
    return ['Found no header, and took the first column for the numbers of the rows.'];
  }
  if (!header) return isSpaced ? [] : ['Found no header, so the first row is an edge too.'];
  const direction = `edges go from ${excerpt(header.cells[from] ?? '')} to ${excerpt(header.cells[to] ?? '')}`;
  return [header.line > 0 ? `Took line ${header.line} as the header: ${direction}.` : `The ${direction}.`];
}
