import { InputError } from '../../model/errors.js';
import { candidatesFor, columnOf, Columns, fitsRole, type TableColumn } from '../table/columns.js';
import { isNumeral } from '../table/numerals.js';
import { ROLES } from '../table/roles.js';
import { withRowNames, type Row, type Rows } from '../table/rows.js';
import { commonest } from '../table/separator.js';

/** IMPORTS says what each of them means. */
export interface EdgeListOptions {
  readonly from?: string;
  readonly to?: string;
  readonly header?: string;
}

/** Which cells of a row make its edge. */
export interface EdgeLayout {
  readonly header?: Row;
  readonly columns: Columns;
  readonly from: number;
  readonly to: number;
  /** Gephi's column that says `Directed` or `Undirected`. */
  readonly type?: number;
  /** The first column only numbers the rows. */
  readonly hasRowNumbers: boolean;
}

const END_WORDS = {
  from: /^(sources?|from|src|sender|tx|origin|start)/,
  to: /^(targets?|to|dst|dest|destination|receiver|rx|end)/,
};
const END_SUFFIX =
  '(node|name|id|label|vertex|nodeid|nodename|agent|ip|addr|address|index|idx|station|host|user)s?';
/** The headers of unnamed columns: R's V1 and X1, MATLAB's EndNodes_1 and Var1, and their like. */
const TWINS =
  /^(v|x|var|endnodes|column|col|field|node|vertex|id|name|agent|actor|user|person|gene|protein|item|city|level|n)(1|a|0) \1(2|b|1)$/;
const PAIRS = /^(u v|i j|ego alter|s t|tail head|node neighbor|sources targets)$/;

/** Unlike other tables, an edge list may be all words, so only known words or numbers show a header. */
export function findEdgeLayout(rows: Rows, options: EdgeListOptions): EdgeLayout {
  const content = rows.sample.filter((row) => !row.isComment);
  const width = Math.max(2, commonest(content.map((row) => row.cells.length)));
  const found = rows.header ?? findHeader(rows.sample, content, options);
  const body = content.filter((row) => row.line > (found?.line ?? 0));
  const header = found && withRowNames(found, body, rows.separator === ' ' && isPrintedFrame(body));
  const columns = new Columns(
    header?.cells ?? new Array<string>(width).fill(''),
    (header ?? content.at(0))?.line ?? 1,
  );

  const fromRequest = { role: ROLES.from, option: 'from', named: options.from };
  const toRequest = { role: ROLES.to, option: 'to', named: options.to };
  const [usualFrom, usualTo] = [endColumns('from', columns.all), endColumns('to', columns.all)];
  const ends = [fromRequest, toRequest].map((request, end) => {
    const usual = end === 0 ? usualFrom : usualTo;
    if (request.named !== undefined || usual.length === 0) {
      return request.named === undefined ? undefined : columns.find(request);
    }
    if (usual.length === 1) return usual[0];
    throw columns.error(
      'ambiguous-column',
      `More than one column could hold the ${request.role.holds}.`,
      request,
    );
  });
  if (header && !ends.some(Boolean)) refusePlaces(columns, header);

  const hasRowNumbers = startsWithRowNumbers(header, columns, body);
  const isEmpty = ({ index }: TableColumn): boolean =>
    !header && body.every((row) => !row.cells[index]) && index === 0;
  const spare = columns.all
    .slice(hasRowNumbers ? 1 : 0)
    .filter((column) => !ends.includes(column) && !isEmpty(column));
  const [from, to] = ends.map((column) => column ?? spare.shift());
  if (!from || !to || from === to) {
    const message = 'Sources and targets need a column each.';
    throw from && to
      ? columns.error('missing-column', message, toRequest)
      : new InputError('missing-column', message);
  }
  return {
    header,
    columns,
    from: from.index,
    to: to.index,
    type: columns.called('type').at(0)?.index,
    hasRowNumbers,
  };
}

/** As R and pandas print a frame: numbered rows, under a header that has no cell for the numbers. */
function isPrintedFrame(body: readonly Row[]): boolean {
  return body.every(
    ({ cells }, index) =>
      cells[0] === String(Number(body[0].cells[0]) + index) && !/^([{\d.+-]|$)/.test(cells[2] ?? ''),
  );
}

function findHeader(
  sample: readonly Row[],
  content: readonly Row[],
  options: EdgeListOptions,
): Row | undefined {
  if (options.header === 'no') return undefined;
  return knownHeader(sample, options) ?? (options.header === 'yes' ? content[0] : unknownHeader(content));
}

/** The row that names the two ends, by the options or by words that programs use for them. */
export function knownHeader(sample: readonly Row[], options: EdgeListOptions): Row | undefined {
  const content = sample.filter((row) => !row.isComment);
  const width = Math.max(2, commonest(content.map((row) => row.cells.length)));
  const names = [options.from, options.to]
    .filter((name) => name !== undefined)
    .filter((name) => /\D/.test(name));
  const isNode = (row: Row, { title }: TableColumn): boolean =>
    content.some((other) => other !== row && other.cells.includes(title));

  return sample
    .filter((row) => !row.isComment || row.cells.length === width)
    .find((row) => {
      const columns = new Columns(row.cells, row.line);
      if (names.length > 0) return names.some((name) => columns.called(name).length > 0);
      const ends = (['from', 'to'] as const).flatMap((end) => endColumns(end, columns.all).slice(0, 1));
      // Nodes may be called `source` and `target`. Only the first row gets the benefit of the doubt.
      if (ends.length === 2 && row === content[0]) return !ends.every((end) => isNode(row, end));
      if (ends.length === 2) {
        return (
          row.line < (content[5]?.line ?? Infinity) &&
          !ends.some((end) => isNode(row, end)) &&
          isAboveData(row, content)
        );
      }
      const isShort = (other: Row): boolean =>
        other.cells.filter(Boolean).length < (content.at(-1)?.cells.filter(Boolean).length ?? 0);
      const place = content.indexOf(row);
      const named = columns.all.filter(({ words }) => words.length > 0);
      return (
        place >= 0 && content.slice(0, place).every(isShort) && areTwins(named, content.slice(place + 1))
      );
    });
}

/** "start end" and "head tail" are likely names of nodes, so further down they make no header. */
function isAboveData(row: Row, content: readonly Row[]): boolean {
  const isFull = (other: Row): boolean =>
    other.line < row.line && other.cells.filter(Boolean).length === row.cells.length;
  return !content.some(isFull) || !row.cells.some((cell) => /^(start|end|head|tail|tx|rx)$/i.test(cell));
}

function endColumns(end: 'from' | 'to', columns: readonly TableColumn[]): TableColumn[] {
  const usual = candidatesFor(ROLES[end], columns);
  // Beside `source` and `target`, Gephi's `start` and `end` are times.
  const strong = usual.filter(({ key }) => !/^(start|end|head|tail|tx|rx)$/.test(key));
  const pattern = new RegExp(
    `${END_WORDS[end].source}${END_SUFFIX}$|^${END_SUFFIX}${END_WORDS[end].source.slice(1)}$`,
  );
  const longer = columns.filter(({ words }) => pattern.test(words.join('')));
  return [strong, longer, usual].find((found) => found.length > 0) ?? [];
}

/** Not if the rows below have such names too, as when the nodes are v1, v2 and v3. */
function areTwins(columns: readonly TableColumn[], below: readonly Row[]): boolean {
  const names = columns.slice(0, 2).map(({ words }) => words.join(''));
  const cells = below.flatMap((row) => row.cells).map((cell) => columnOf(cell).words.join(''));
  const stem = TWINS.exec(names.join(' '))?.[1];
  if (stem !== undefined) {
    return !cells.some((cell) => cell.startsWith(stem) && /^(\d+|[a-z])$/.test(cell.slice(stem.length)));
  }
  return (
    PAIRS.test(names.join(' ')) &&
    !cells.some(
      (cell) => names.includes(cell) || (names[0].length === 1 && /^[a-z]$/.test(cell) && cell > 'h'),
    )
  );
}

/** A first row of words over a column of numbers, of numbers over words, or with an empty corner. */
function unknownHeader([first, ...rest]: readonly Row[]): Row | undefined {
  if (rest.length === 0 || first.cells.length < 2) return undefined;
  const isOverNumbers = (index: number): boolean => rest.every((row) => isNumeral(row.cells[index] ?? ''));
  if (withRowNames(first, rest) !== first) return first;
  if (first.cells[0] === '' && first.cells.length > 2 && rest.every((row) => row.cells[0] !== '')) {
    return first;
  }
  // pandas numbers the columns of a frame that has no names for them.
  if (first.cells.every((cell, index) => cell === String(index))) {
    return rest.every((row) => !row.cells.slice(0, 2).some(isNumeral)) ? first : undefined;
  }
  if (first.cells.some(isNumeral)) return undefined;
  const headsWeights = first.cells.some(
    (cell, index) => index > 1 && /^\p{L}/u.test(cell) && isOverNumbers(index),
  );
  const headsRowNumbers = first.cells.length > 2 && isOverNumbers(0);
  return (isOverNumbers(0) && isOverNumbers(1)) || headsWeights || headsRowNumbers ? first : undefined;
}

/** pandas and R write the rows' numbers under an empty header, or under one such as `id`. */
function startsWithRowNumbers(header: Row | undefined, columns: Columns, body: readonly Row[]): boolean {
  if (columns.all.length < 3) return false;
  if (header?.cells[0] === '') return true;
  const counts = body.every((row, index) => row.cells[0] === String(Number(body[0].cells[0]) + index));
  if (header) {
    return (
      /^(unnamed0|index|row|x|no|nr|edge|link|id|key)$/.test(columns.all[0].key) &&
      (counts || columns.all[0].key === 'id') &&
      !/^x$/.test(columns.all[0].title)
    );
  }
  return (
    counts &&
    body.length > 1 &&
    Number(body[0].cells[0]) <= 1 &&
    body.every(
      (row) =>
        row.cells.length > 2 &&
        !row.cells.slice(1, 3).some((cell) => isNumeral(cell) || cell.startsWith('{')),
    )
  );
}

function refusePlaces({ all }: Columns, { line }: Row): void {
  const has = (role: 'x' | 'y' | 'longitude' | 'latitude'): boolean =>
    all.some((column) => fitsRole(ROLES[role], column));
  if (all.length > 2 && ((has('x') && has('y')) || (has('longitude') && has('latitude')))) {
    throw new InputError(
      'unsupported',
      'This is a table of places, with no sources and targets. Use import sites.',
      { line },
    );
  }
}
