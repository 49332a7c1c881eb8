import type { ParsedDocument } from '../document.js';
import { lineBreakOf } from '../lines.js';
import { printString } from './values.js';
import { Scanner, type TokenKind } from '../parse/scanner.js';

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

  for (const line of readLines(document)) {
    if (line.code === '' && line.comment === '') endParagraph();
    else paragraph.push(line);
  }
  endParagraph();
  return paragraphs.join(lineBreak);
}

function* readLines(document: ParsedDocument): Generator<Line> {
  const { text } = document;
  const scanner = new Scanner(text);
  const spelling = spellingIn(document);
  const holes = new Set(
    document.tree.statements.flatMap((node) =>
      node.kind === 'obstacle' ? node.holes.map((hole) => hole.start) : [],
    ),
  );
  let isInHole = false;
  let braces = 0;
  let previous: TokenKind = 'newline';
  do {
    // A hole that starts a line is indented, and so is a list that goes on.
    isInHole &&= previous === ',';
    let depth = braces + Number(isInHole) + Number(previous === ',');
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
      if (parts.length === 0 && holes.has(scanner.start)) [depth, isInHole] = [1, true];
      if (parts.length > 0 && !TIGHT_BEFORE.has(kind) && !TIGHT_AFTER.has(previous)) parts.push(' ');
      parts.push(spelling(scanner));
      previous = kind;
    }
    yield { depth, code: parts.join(''), comment };
  } while (scanner.kind !== 'end');
}

function spellingIn({ text, tree }: ParsedDocument): (token: Scanner) => string {
  const keywords = new Set(tree.contextualKeywords);
  const paths = new Set(tree.statements.flatMap((node) => (node.kind === 'image' ? node.path.start : [])));
  return ({ kind, value, quoted, start, end }) => {
    // A path is not normalised as a name is: the file system tells its spellings apart.
    if (paths.has(start)) return kind === 'string' ? printString(quoted) : text.slice(start, end);
    if (kind === 'string') return printString(value);
    if (keywords.has(start)) return value.toLowerCase();
    return kind === 'keyword' || kind === 'word' || kind === 'number' ? value : kind;
  };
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
