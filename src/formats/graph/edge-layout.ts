import { candidatesFor, Columns, type Column } from '../table/columns.js';
import { isNumeral } from '../table/numerals.js';
import { ROLES } from '../table/roles.js';
import type { Row } from '../table/rows.js';
import { commonest } from '../table/separator.js';

export interface EdgeListOptions {
  /** The column of the edges' sources, by header or by number. */
  readonly from?: string;
  /** The column of the edges' targets. */
  readonly to?: string;
}

/** Which cells of a row make its edge. */
export interface EdgeLayout {
  readonly header?: Row;
  readonly from: number;
  readonly to: number;
  /** Gephi's column that says `Directed` or `Undirected`. */
  readonly type?: number;
}

/** Unlike other tables, an edge list may be all words, so only known words or numbers show a header. */
export function findEdgeLayout(sample: readonly Row[], options: EdgeListOptions): EdgeLayout {
  const content = sample.filter((row) => !row.isComment);
  const width = Math.max(2, commonest(content.map((row) => row.cells.length)));
  const candidates = sample.filter((row) => !row.isComment || row.cells.length === width);
  const header = candidates.find((row) => isHeader(row, content, options)) ?? headerOverNumbers(content);
  const headers = header?.cells ?? new Array<string>(width).fill('');
  const columns = new Columns(headers, (header ?? content.at(0))?.line ?? 1);

  const fromRequest = { role: ROLES.from, option: 'from', named: options.from };
  const toRequest = { role: ROLES.to, option: 'to', named: options.to };
  const found = [columns.find(fromRequest), columns.find(toRequest)];
  // An unnamed first column under a header is a row number, as pandas and R write it.
  const spare = columns.all
    .slice(header?.cells[0] === '' ? 1 : 0)
    .filter((column) => !found.includes(column));
  const [from, to] = found.map((column) => column ?? spare.shift());
  if (!from || !to || from === to) {
    throw columns.error('missing-column', 'Sources and targets need a column each.', toRequest);
  }
  return { header, from: from.index, to: to.index, type: columns.called('type').at(0)?.index };
}

function isHeader(row: Row, content: readonly Row[], options: EdgeListOptions): boolean {
  const columns = new Columns(row.cells, row.line);
  const names = [options.from, options.to]
    .filter((name) => name !== undefined)
    .filter((name) => /\D/.test(name));
  if (names.length > 0) return names.some((name) => columns.called(name).length > 0);

  const ends = [ROLES.from, ROLES.to].flatMap((role) => candidatesFor(role, columns.all).slice(0, 1));
  if (ends.length < 2) return false;
  // Nodes may be called `source` and `target`. Only the first row gets the benefit of the doubt.
  const isNode = ({ title }: Column): boolean =>
    content.some((other) => other !== row && other.cells.includes(title));
  return row === content[0] ? !ends.every(isNode) : !ends.some(isNode);
}

/** A first row of words, whatever they are, over a column of numbers. */
function headerOverNumbers([first, ...rest]: readonly Row[]): Row | undefined {
  if (rest.length === 0 || first.cells.length < 2 || first.cells.some(isNumeral)) return undefined;
  const isOverNumbers = (index: number): boolean => rest.every((row) => isNumeral(row.cells[index] ?? ''));
  const namesAreNumbers = isOverNumbers(0) && isOverNumbers(1);
  const headsWeights = first.cells.some(
    (cell, index) => index > 1 && /^\p{L}/u.test(cell) && isOverNumbers(index),
  );
  return namesAreNumbers || headsWeights ? first : undefined;
}
