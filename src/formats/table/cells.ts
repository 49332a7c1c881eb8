import { usualWidth, type Separator } from './separator.js';

/** The cells of one line, or of several if a quoted cell holds a line break. */
export interface Cells {
  readonly cells: string[];
  /** The offset of the line break that ends them. */
  readonly end: number;
  /** A quote was opened and never closed. It is kept as text, which is harmless in a title. */
  readonly hasOpenQuote?: boolean;
}

const OPENERS = '([{';
const CLOSERS = ')]}';

/** Splits records as RFC 4180 does. Papa Parse cannot be kept from reading a title's quote as a cell's. */
export class CellSplitter {
  private readonly width: number;
  private isBelowTitles = false;

  constructor(
    private readonly text: string,
    private readonly separator: Separator,
  ) {
    this.width = usualWidth(text, separator);
  }

  recordAt(start: number): Cells {
    const { text, separator } = this;
    const end = endOfLine(text, start);
    const content = text.slice(start, end);
    const record = content.includes('"')
      ? this.quotedRecord(start)
      : { cells: content.split(separator), end };
    this.isBelowTitles ||= record.cells.length === this.width;
    return record;
  }

  private quotedRecord(start: number): Cells {
    const { text, separator } = this;
    const cells: string[] = [];
    let hasOpenQuote = false;
    for (let at = start; ; at++) {
      while (text[at] === ' ') at++;
      const closing = text[at] === '"' ? this.closingQuote(at) : undefined;
      let end = closing ?? at;
      while (end < text.length && text[end] !== separator && text[end] !== '\n') end++;
      const cell =
        closing === undefined ? text.slice(at, end) : text.slice(at + 1, closing).replaceAll('""', '"');
      hasOpenQuote ||= closing === undefined && /^"[^"]*$/.test(cell);
      cells.push(cell);
      if (text[end] !== separator) return { cells, end, hasOpenQuote };
      at = end;
    }
  }

  /** Nothing unless the quote ends its cell, and takes no row of the table into a title. */
  private closingQuote(opening: number): number | undefined {
    const { text, separator } = this;
    let closing = text.indexOf('"', opening + 1);
    while (closing !== -1 && text[closing + 1] === '"') closing = text.indexOf('"', closing + 2);
    if (closing === -1) return undefined;
    let next = closing + 1;
    while (text[next] === ' ') next++;
    if (next < text.length && text[next] !== separator && text[next] !== '\n') return undefined;
    if (this.isBelowTitles) return closing;
    const wholeLines = text.slice(opening, closing).split('\n', 100).slice(1, -1);
    return wholeLines.some((line) => line.split(separator).length === this.width) ? undefined : closing;
  }
}

export function endOfLine(text: string, start: number): number {
  const end = text.indexOf('\n', start);
  return end === -1 ? text.length : end;
}

/** Quotes keep a cell together, and so do the brackets of networkx's tuples and attributes. */
export function splitGrouped(content: string, separator: Separator): string[] {
  const isGap = (character = separator as string): boolean =>
    separator === ' ' ? /\s/.test(character) : character === separator;
  const cells: string[] = [];
  // After one group that never closes no other is tried, which keeps the work linear.
  let mayGroup = true;
  for (let at = 0; at < content.length; at++) {
    if (/\s/.test(content[at]) && (separator === ' ' || content[at] !== separator)) continue;
    let end = at;
    if (mayGroup && `"${OPENERS}`.includes(content[at])) {
      const closed = groupEnd(content, at);
      mayGroup = closed !== undefined;
      if (closed !== undefined && isGap(content[closed])) end = closed;
    }
    const isQuoted = end > at && content[at] === '"';
    while (!isGap(content[end])) end++;
    cells.push(isQuoted ? content.slice(at + 1, end - 1).replaceAll('""', '"') : content.slice(at, end));
    at = end;
  }
  return cells;
}

/** The offset just past the quote or bracket that closes the one at `start`. */
function groupEnd(content: string, start: number): number | undefined {
  let depth = 0;
  let quote = '';
  for (let at = start; at < content.length; at++) {
    const character = content[at];
    if (quote !== '') {
      if (character === '\\' && depth > 0) at++;
      else if (character === quote && content[at + 1] === quote && depth === 0) at++;
      else if (character === quote) quote = '';
    } else if (character === '"' || (character === "'" && /[\s([{,:]/.test(content[at - 1]))) {
      quote = character;
    } else if (OPENERS.includes(character)) depth++;
    else if (CLOSERS.includes(character)) depth--;
    if (depth === 0 && quote === '') return at + 1;
  }
  return undefined;
}
