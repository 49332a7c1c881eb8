import { InputError } from '../../model/errors.js';
import { excerpt } from '../names.js';
import { ImportError } from '../source.js';
import { candidatesFor, Columns, type Column } from '../table/columns.js';
import { isNumeral } from '../table/numerals.js';
import { ROLES } from '../table/roles.js';
import { Rows, type Row } from '../table/rows.js';
import { commonest } from '../table/separator.js';
import { Tally } from '../tally.js';
import { GraphCollector } from './collector.js';

export interface EdgeListOptions {
  /** The column of the edges' sources, by header or by number. */
  readonly from?: string;
  /** The column of the edges' targets. */
  readonly to?: string;
}

/** Which cells of a row make its edge. */
interface Layout {
  readonly headerLine: number;
  readonly from: number;
  readonly to: number;
  /** Gephi's column that says `Directed` or `Undirected`. */
  readonly type?: number;
  /** Whether nothing marks the cells, so that a third word may be half of a name. */
  readonly isGuessed: boolean;
}

/** Reads a directed edge from each row of a table, and an isolated node from a row with one name. */
export function readEdgeList(text: string, options: EdgeListOptions): GraphCollector {
  const rows = new Rows(text);
  const layout = layoutOf(rows, options);
  const graph = new GraphCollector();
  const [titles, comments, lone] = [new Tally(), new Tally(), new Tally()];
  // Between spaces, `#a b` is a comment, unless the file shows elsewhere that names start with `#`.
  const hashStartsComment =
    rows.separator === ' ' && !/^[ \t]*[^\s#]\S*[ \t]+#\w|^#\w+[ \t]+#\w|"#/m.test(text);

  rows.forEach((row) => {
    const { line } = row;
    if (line === layout.headerLine) return;
    if (row.isComment || (hashStartsComment && /^[#%]/.test(row.cells[0]))) return comments.add(line);
    if (line < layout.headerLine) return titles.add(line);

    const cells = rows.separator === ' ' ? spacedCells(row, layout) : row.cells;
    const names = [cells[layout.from], cells[layout.to]].filter(Boolean);
    if (names.length === 0) {
      throw new InputError('empty-cell', 'This row has no source and no target.', { line });
    }
    const [from, to] = names.map((name) => graph.node(name, line));
    if (names.length === 1) return lone.add(line);
    const isUndirected = layout.type !== undefined && /^undirected$/i.test(cells[layout.type] ?? '');
    graph.addEdge({ from, to, directed: !isUndirected, line });
  });

  graph.notes.push(
    ...headerNotes(rows, layout),
    ...titles.notes('Skipped', 'line above the header', 'lines above the header'),
    ...comments.notes('Skipped', 'comment'),
    ...lone.notes('Read a node and no edge from', 'row with one name', 'rows with one name'),
  );
  return graph;
}

/** The cells without a trailing comment, or an arrow between the names. */
function spacedCells({ cells, line }: Row, layout: Layout): readonly string[] {
  const comment = cells.indexOf('#', 1);
  const content = (comment === -1 ? cells : cells.slice(0, comment)).filter((cell) => !/^(->|→)$/.test(cell));
  const stray = content.slice(2).find((cell) => !isNumeral(cell) && !/^[{#]/.test(cell));
  if (stray === undefined || !layout.isGuessed) return content;
  throw new ImportError(
    'ambiguous-row',
    `${excerpt(stray)} may be a label or a part of a name. A name with a space needs double quotes.`,
    { line },
    { option: 'to', purpose: 'give the column of targets, and ignore the rest', choices: ['2', '3'] },
  );
}

function layoutOf(rows: Rows, options: EdgeListOptions): Layout {
  const content = rows.sample.filter((row) => !row.isComment);
  const width = Math.max(2, commonest(content.map((row) => row.cells.length)));
  const header =
    rows.sample.find(
      (row) => (!row.isComment || row.cells.length === width) && isHeader(row, content, options),
    ) ?? headerOverNumbers(content);
  const columns = new Columns(
    header?.cells ?? new Array<string>(width).fill(''),
    (header ?? content[0])?.line ?? 1,
  );

  const from = columns.find({ role: ROLES.from, option: 'from', named: options.from });
  const to = columns.find({ role: ROLES.to, option: 'to', named: options.to });
  // An unnamed first column under a header is a row number, as pandas and R write it.
  const [first, second] = columns.all.filter(
    (column) => column !== from && column !== to && (header?.cells[column.index] !== '' || column.index > 0),
  );
  const ends: (Column | undefined)[] = [from ?? first, to ?? (from ? first : second)];
  if (!ends[0] || !ends[1] || ends[0] === ends[1]) {
    const request = { role: ROLES.to, option: 'to' };
    throw columns.error('missing-column', 'Sources and targets need a column each.', request);
  }
  return {
    headerLine: header?.line ?? 0,
    from: ends[0].index,
    to: ends[1].index,
    type: columns.called('type')[0]?.index,
    isGuessed: options.from === undefined && options.to === undefined && (header?.cells.length ?? 0) < 3,
  };
}

/** A header names both ends, and is no edge between nodes that happen to be called `source` and `target`. */
function isHeader(row: Row, content: readonly Row[], options: EdgeListOptions): boolean {
  const columns = new Columns(row.cells, row.line);
  const matches = (['from', 'to'] as const).map((end) => {
    const named = options[end];
    return named === undefined || /^\d+$/.test(named)
      ? candidatesFor(ROLES[end], columns.all)
      : columns.called(named);
  });
  const isNodeName = ({ title }: Column): boolean =>
    content.some((other) => other !== row && other.cells.includes(title));
  const isNamed = [options.from, options.to].some(
    (named, end) => /\D/.test(named ?? '') && matches[end].length > 0,
  );
  return (
    isNamed || (matches.every((found) => found.length > 0) && !matches.every(([first]) => isNodeName(first)))
  );
}

/** A first row of words, whatever they are, over a column of numbers. */
function headerOverNumbers([first, ...rest]: readonly Row[]): Row | undefined {
  if (rest.length === 0 || first.cells.length < 2 || first.cells.some(isNumeral)) return undefined;
  const isOverNumbers = (index: number): boolean => rest.every((row) => isNumeral(row.cells[index] ?? ''));
  const namesAreNumbers = isOverNumbers(0) && isOverNumbers(1);
  const labelsNumbers = first.cells.some(
    (cell, index) => index > 1 && /^\p{L}/u.test(cell) && isOverNumbers(index),
  );
  return namesAreNumbers || labelsNumbers ? first : undefined;
}

/** Says how the first row was taken wherever that was a judgement. */
function headerNotes({ sample, separator }: Rows, layout: Layout): string[] {
  const header = sample.find((row) => row.line === layout.headerLine);
  if (header) {
    const [from, to] = [layout.from, layout.to].map((index) => excerpt(header.cells[index]));
    return [`Took line ${header.line} as the header: edges go from ${from} to ${to}.`];
  }
  return separator === ' ' ? [] : ['Found no header, so the first row is an edge too.'];
}
