import type { ParsedDocument } from './document.js';
import { lineBreakOf } from './lines.js';
import { Scanner, type TokenKind } from './scanner.js';

interface Line {
  readonly depth: number;
  readonly code: string;
  readonly comment: string;
}

const TIGHT_BEFORE: ReadonlySet<TokenKind> = new Set([',', ';', ')', '/', '%']);
const TIGHT_AFTER: ReadonlySet<TokenKind> = new Set(['(', '/']);
/** Past this, a trailing comment does not push its neighbors' comments to the right. */
const WIDEST_ALIGNED = 80;

/**
 * Evens out spaces, indents and spellings, and keeps line breaks, comments and numbers as written.
 * Undefined if there are syntax errors, where the meaning is not sure.
 */
export function formatDocument(document: ParsedDocument, indent = '  '): string | undefined {
  if (document.hasSyntaxErrors) return undefined;
  const lineBreak = lineBreakOf(document.text);
  const paragraphs: string[] = [];
  let paragraph: Line[] = [];
  const endParagraph = (): void => {
    if (paragraph.length > 0) paragraphs.push(alignComments(paragraph, indent).join(lineBreak) + lineBreak);
    paragraph = [];
  };

  for (const line of readLines(document.text)) {
    if (line.code === '' && line.comment === '') endParagraph();
    else paragraph.push(line);
  }
  endParagraph();
  return paragraphs.join(lineBreak);
}

function* readLines(text: string): Generator<Line> {
  const scanner = new Scanner(text);
  let braces = 0;
  let previous: TokenKind = 'newline';
  do {
    let depth = braces + (previous === ',' ? 1 : 0);
    const parts: string[] = [];
    let comment = '';
    while (scanner.next() !== 'newline' && scanner.kind !== 'end') {
      const { kind } = scanner;
      if (kind === 'comment') {
        comment = text.slice(scanner.start, scanner.end).trimEnd();
        continue;
      }
      if (kind === '{') braces++;
      if (kind === '}') braces--;
      if (kind === '}' && parts.length === 0) depth = braces;
      if (parts.length > 0 && !TIGHT_BEFORE.has(kind) && !TIGHT_AFTER.has(previous)) parts.push(' ');
      parts.push(spelling(scanner));
      previous = kind;
    }
    yield { depth, code: parts.join(''), comment };
  } while (scanner.kind !== 'end');
}

function spelling({ kind, value }: Scanner): string {
  if (kind === 'string') return `"${value.replace(/["\\]/g, '\\$&')}"`;
  return kind === 'keyword' || kind === 'word' || kind === 'number' ? value : kind;
}

/** Trailing comments on neighboring lines start in one column. */
function alignComments(lines: readonly Line[], indent: string): string[] {
  const texts = lines.map(({ depth, code, comment }) => indent.repeat(depth) + (code || comment));
  const trails = (index: number): boolean => Boolean(lines[index]?.code && lines[index].comment);
  for (let first = 0; first < lines.length; first++) {
    let column = 0;
    let last = first;
    for (; trails(last); last++) {
      if (texts[last].length <= WIDEST_ALIGNED) column = Math.max(column, texts[last].length);
    }
    for (; first < last; first++) texts[first] = `${texts[first].padEnd(column)} ${lines[first].comment}`;
  }
  return texts;
}
