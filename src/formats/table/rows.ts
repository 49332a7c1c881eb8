import Papa from 'papaparse';
import { InputError } from '../../model/errors.js';
import { enforceImportLimit, occurrences } from '../import-limits.js';
import { cleanName } from '../names.js';
import { forEachLine, lineCounter } from '../source.js';
import { COMMENT_MARK, detectSeparator, SEPARATOR_LINE, type Separator } from './separator.js';

const SAMPLED_ROWS = 100;

export interface Row {
  readonly line: number;
  /** Trimmed, and at least one of them filled. */
  readonly cells: readonly string[];
  /** A comment's cells are without its mark, since a header is often written as a comment. */
  readonly isComment: boolean;
}

/** The rows of a text. They are streamed, as all of a large table's would not fit in the heap. */
export class Rows {
  readonly separator: Separator;
  /** The first rows. */
  readonly sample: Row[] = [];
  private readonly text: string;

  constructor(text: string) {
    this.separator = detectSeparator(text);
    if (this.separator !== ' ') enforceImportLimit('cells', occurrences(text, this.separator));
    this.text = withTightQuotes(text.replace(SEPARATOR_LINE, ''), this.separator);
    this.forEach(
      (row) => this.sample.push(row),
      () => this.sample.length === SAMPLED_ROWS,
    );
  }

  forEach(visit: (row: Row) => void, isDone = (): boolean => false): void {
    const emit = (content: string, line: number, parsed?: readonly string[]): void => {
      enforceImportLimit('characters in one row or name', content.length, line);
      const isComment = COMMENT_MARK.test(content);
      const written = parsed && !isComment ? parsed : this.split(content.trimEnd().replace(COMMENT_MARK, ''));
      enforceImportLimit('columns', written.length, line);
      const cells = written.map(cleanName);
      if (cells.some((cell) => cell !== '')) visit({ line, cells, isComment });
    };
    if (this.separator !== ' ') {
      forEachRecord(this.text, this.separator, emit, isDone);
      return;
    }
    forEachLine(this.text, (content, line) => {
      if (!isDone()) emit(content, line);
    });
  }

  private split(content: string): string[] {
    return this.separator === ' ' ? splitAtSpaces(content) : content.split(this.separator);
  }
}

/** A cell too many has most likely shifted the others into the wrong columns. */
export function refuseExtraCells({ cells, line }: Row, width: number): void {
  if (!cells.slice(width).some(Boolean)) return;
  const cause = `This row has more cells than the table's ${width} columns.`;
  throw new InputError('row-width', `${cause} Put double quotes around a cell that holds the separator.`, {
    line,
  });
}

function forEachRecord(
  text: string,
  delimiter: string,
  visit: (content: string, line: number, cells: string[]) => void,
  isDone: () => boolean,
): void {
  const lineAt = lineCounter(text);
  let start = 0;
  Papa.parse<string[]>(text, {
    delimiter,
    newline: '\n',
    // The fast mode splits the whole text into lines first.
    fastMode: false,
    step: ({ data, errors, meta }, parser) => {
      const line = lineAt(start);
      if (errors.length > 0) {
        throw new InputError('syntax', 'A quoted cell does not end with its closing quote.', { line });
      }
      const content = text.slice(start, meta.cursor);
      start = meta.cursor;
      visit(content, line, data);
      if (isDone()) parser.abort();
    },
  });
}

/** Quotes keep a cell together, and so do the braces that networkx writes around attributes. */
function splitAtSpaces(content: string): string[] {
  const cells = content.matchAll(/"([^"]*(?:""[^"]*)*)"(?!\S)|\{[^{}]*\}(?!\S)|\S+/g);
  return Array.from(cells, ([cell, quoted]) => quoted?.replaceAll('""', '"') ?? cell);
}

/** Papa Parse takes a quote after a space for part of the cell. */
function withTightQuotes(text: string, separator: Separator): string {
  if (separator === ' ' || !new RegExp(`(^|[${separator}]) +"`, 'm').test(text)) return text;
  const quotedCell = new RegExp(`(^|[${separator}]) *("[^"]*(?:""[^"]*){0,1000}")`, 'gm');
  // A piece at a time, as millions of matches at once would fill the heap.
  return text.replace(/[^]{1,1000000}[^\n]{0,1000000}/g, (piece) => piece.replace(quotedCell, '$1$2'));
}
