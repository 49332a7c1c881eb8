import { InputError } from '../../model/errors.js';
import { textOf } from '../content/json.js';
import { lineCounter, occurrences } from '../content/lines.js';
import type { Shapes } from '../features/shapes.js';
import { enforceImportLimit } from '../common/limits.js';
import { cleanName } from '../common/names.js';
import { ShownNumber } from '../common/source.js';
import { CellSplitter, endOfLine, splitGrouped, type Cells } from './cells.js';
import { COMMENT_MARK, detectSeparator, SEPARATOR_LINE, type Separator } from './separator.js';

const SAMPLED_ROWS = 100;
/** As networkx writes tuples and attributes between commas. */
const UNQUOTED_GROUPS = /[,;]\{(['}])|^\([^()\n]*\)[,;]\(/m;
/** The line under the header of a table in Markdown or from a database's prompt. */
const RULE = /^:?[-=+]{3,}:?$/;

export interface Row {
  readonly line: number;
  /** Trimmed. At least one is filled, unless the row is a feature's. */
  readonly cells: readonly string[];
  /** A comment's cells are without its mark, since a header is often written as a comment. */
  readonly isComment?: boolean;
  readonly startsWithQuote?: boolean;
  readonly hasOpenQuote?: boolean;
  readonly spansLines?: boolean;
  /** The cells with their types, where the format has types. */
  readonly values?: readonly unknown[];
  /** The geometry of a feature. */
  readonly shapes?: Shapes;
}

/** Rows are streamed, as all of a large table's would not fit in the heap. */
export interface Rows extends Iterable<Row> {
  /** Absent if the rows come from no text. */
  readonly separator?: Separator;
  /** Present if the format says which row is the header. It is not among the rows. */
  readonly header?: Row;
  /** The first rows. */
  readonly sample: readonly Row[];
}

export function rowsFrom(stream: () => Iterator<Row>, facts: Pick<Rows, 'separator' | 'header'> = {}): Rows {
  const sample: Row[] = [];
  const rows = { ...facts, sample, [Symbol.iterator]: stream };
  for (const row of rows) if (sample.push(row) === SAMPLED_ROWS) break;
  return rows;
}

export function textRows(written: string): Rows {
  const separator = detectSeparator(written);
  if (separator !== ' ') enforceImportLimit('cells', occurrences(written, separator));
  const text = written.replace(SEPARATOR_LINE, '');
  const isGrouped = separator === ' ' || UNQUOTED_GROUPS.test(text);

  function* stream(): Iterator<Row> {
    const splitter = new CellSplitter(text, separator);
    const lineAt = lineCounter(text);
    for (let start = 0; start < text.length;) {
      const [line, end] = [lineAt(start), endOfLine(text, start)];
      enforceImportLimit('characters in one row or name', end - start, line);
      const content = text.slice(start, end);
      // Without a space after the mark it could be a name, but no row leaves a quote open.
      const isComment = COMMENT_MARK.test(content) || /^#\p{L}[^"]*"[^"]*$/u.test(content);
      const record: Cells =
        isComment || isGrouped
          ? { cells: splitGrouped(content.replace(COMMENT_MARK, ''), separator), end }
          : splitter.recordAt(start);
      enforceImportLimit('characters in one row or name', record.end - start, line);
      enforceImportLimit('columns', record.cells.length, line);
      const cells = record.cells.map(cleanName);
      const { hasOpenQuote } = record;
      if (cells.some((cell) => cell !== '' && !RULE.test(cell))) {
        yield {
          line,
          cells,
          isComment,
          hasOpenQuote,
          startsWithQuote: content[0] === '"',
          spansLines: record.end > end,
        };
      }
      start = record.end + 1;
    }
  }
  return rowsFrom(stream, { separator });
}

/** The rows of a sheet, or of a JSON list of lists. */
export function listedRows(lists: readonly (readonly unknown[])[]): Rows {
  return rowsFrom(function* () {
    for (const [index, list] of lists.entries()) {
      enforceImportLimit('columns', list.length, index + 1);
      const cells = list.map(cellOf);
      if (cells.some(Boolean)) {
        const values = list.map((cell) => (cell instanceof ShownNumber ? cell.value : cell));
        yield { line: index + 1, cells, values, isComment: COMMENT_MARK.test(cells[0]) };
      }
    }
  });
}

export function cellOf(value: unknown): string {
  return cleanName(value instanceof ShownNumber ? value.text : textOf(value));
}

/** A cell too many has most likely shifted the others into the wrong columns. */
export function refuseBrokenRow({ cells, line, hasOpenQuote }: Row, width = Infinity): void {
  if (hasOpenQuote) {
    throw new InputError('syntax', 'A quoted cell does not end with its closing quote.', { line });
  }
  if (!cells.slice(width).some(Boolean)) return;
  const cause = `This row has more cells than the table's ${width} columns.`;
  throw new InputError('row-width', `${cause} Put double quotes around a cell that holds the separator.`, {
    line,
  });
}

/** R's write.table gives the column of row names no header, not even an empty one. */
export function withRowNames(header: Row, below: readonly Row[], mayBeBare = false): Row {
  const isShort = (row: Row): boolean =>
    (mayBeBare || row.startsWithQuote === true) && row.cells.length === header.cells.length + 1;
  if (!(mayBeBare || header.startsWithQuote) || below.length === 0 || !below.every(isShort)) return header;
  if (new Set(below.map((row) => row.cells[0])).size < below.length) return header;
  return { ...header, cells: ['', ...header.cells] };
}
