import { candidatesFor, columnOf, Columns, type TableColumn } from '../table/columns.js';
import { isNumeral } from '../table/numerals.js';
import { ROLES } from '../table/roles.js';
import { withRowNames, type Row } from '../table/rows.js';
import { commonest } from '../table/separator.js';

/** IMPORTS says what each of them means. */
export interface EdgeListOptions {
  readonly from?: string;
  readonly to?: string;
  readonly header?: string;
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

export function findEdgeHeader(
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

export function endColumns(end: 'from' | 'to', columns: readonly TableColumn[]): TableColumn[] {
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
  const isOverNumbers = (index: number): boolean =>
    rest.every((row) => isNumeral((row.cells[index] ?? '').replace(/ ?%$/, '')));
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
