import Papa from 'papaparse';
import { InputError } from '../../model/errors.js';
import { cleanName } from '../names.js';
import { forEachLine, lineCounter } from '../source.js';
import { COMMENT_MARK, detectSeparator, SEPARATOR_LINE, type Separator } from './separator.js';

const SAMPLED_ROWS = 100;
/** A longer line could split into more cells than the heap holds. */
const LONGEST_LINE = 1 << 21;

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
    refuseLongLines(text);
    this.separator = detectSeparator(text);
    this.text = withTightQuotes(text.replace(SEPARATOR_LINE, ''), this.separator);
    this.forEach(
      (row) => this.sample.push(row),
      () => this.sample.length === SAMPLED_ROWS,
    );
  }

  forEach(visit: (row: Row) => void, isDone = (): boolean => false): void {
    const emit = (content: string, line: number, cells: readonly string[]): void => {
      const isComment = COMMENT_MARK.test(content);
      const cleaned = (isComment ? this.commentCells(content) : cells).map(cleanName);
      if (cleaned.some((cell) => cell !== '')) visit({ line, cells: cleaned, isComment });
    };
    if (this.separator !== ' ') {
      forEachRecord(this.text, this.separator, emit, isDone);
      return;
    }
    forEachLine(this.text, (content, line) => {
      if (!isDone()) emit(content, line, splitAtSpaces(content));
    });
  }

  private commentCells(content: string): string[] {
    const comment = content.replace(COMMENT_MARK, '');
    return this.separator === ' ' ? splitAtSpaces(comment) : comment.split(this.separator);
  }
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
      const content = text.slice(start, meta.cursor).trimEnd();
      start = meta.cursor;
      if (content !== '') visit(content, line, data);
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
  return text.replace(new RegExp(`(^|[${separator}]) *("[^"]*(?:""[^"]*)*")`, 'gm'), '$1$2');
}

function refuseLongLines(text: string): void {
  forEachLine(text, (content, line) => {
    if (content.length <= LONGEST_LINE) return;
    throw new InputError('limit', `This line is over the limit of ${LONGEST_LINE >> 20} MiB.`, { line });
  });
}
