import { keywordOf } from '../keywords.js';
import { normalizeName } from '../../model/names.js';
import type { NameList, NameNode } from '../syntax.js';

const PUNCTUATION = ['{', '}', '(', ')', ',', ';', '/', '%'] as const;

/** A `word` such as `7` is a name or a number, as its place decides; a `number` such as `-7` is no name. */
export type TokenKind =
  | (typeof PUNCTUATION)[number]
  | '->'
  | 'keyword'
  | 'word'
  | 'number'
  | 'string'
  | 'unclosed-string'
  | 'comment'
  | 'newline'
  | 'invalid'
  | 'end';

const PUNCTUATION_BY_CODE = new Map(PUNCTUATION.map((mark) => [mark.charCodeAt(0), mark]));
const [TAB, LINE_FEED, CARRIAGE_RETURN, SPACE, HASH, SLASH, HYPHEN, DOT, PLUS] = [...'\t\n\r #/-.+'].map(
  (mark) => mark.charCodeAt(0),
);

const DASHES = '\u2212\u2010\u2011\u2013';
const ANY_DASH = new RegExp(`[${DASHES}]`, 'g');
const ARROW = new RegExp(`[-${DASHES}]>|[→⟶]`, 'y');
const NUMBER = new RegExp(`[-+${DASHES}]?(?:\\d+(?:\\.\\d*)?|\\.\\d+)(?:[eE][-+${DASHES}]?\\d+)?`, 'y');
const NAME_CHARACTER = /[\p{L}\p{M}\p{N}_]|\u200C|\u200D/uy;
const RARE_SPACE = /[^\S\r\n]|[\u200B\u200E\u200F\u2060]/;
const CURLY_QUOTES = '“”„';

/** Reads one token at a time and keeps none, so that the largest file fits in a small heap. */
export class Scanner {
  kind: TokenKind = 'end';
  start: number;
  end: number;
  /** A keyword in lower case, or a name or number in its plain spelling. */
  value = '';
  /** The last quoted text, without its escapes but not normalised. */
  quoted = '';

  constructor(
    readonly text: string,
    offset = 0,
  ) {
    this.start = offset;
    this.end = offset;
  }

  next(): TokenKind {
    const { text } = this;
    let offset = this.end;
    while (offset < text.length && isSpace(text.charCodeAt(offset))) offset++;
    this.start = offset;
    this.kind = offset < text.length ? this.scan(text.charCodeAt(offset)) : this.take('end', offset);
    return this.kind;
  }

  private scan(code: number): TokenKind {
    const { text, start } = this;
    if (isAsciiNameCode(code)) return this.scanWord();
    if (isLineBreak(code)) return this.take('newline', start + (text.startsWith('\r\n', start) ? 2 : 1));
    if (code === HASH || (code === SLASH && text.charCodeAt(start + 1) === SLASH)) {
      return this.take('comment', lineEnd(text, start));
    }
    const punctuation = PUNCTUATION_BY_CODE.get(code);
    if (punctuation) return this.take(punctuation, start + 1);
    if (this.matchEnd(ARROW, start) > start) return this.take('->', ARROW.lastIndex);
    if (text[start] === '"' || CURLY_QUOTES.includes(text[start])) return this.scanString();
    if (this.matchEnd(NUMBER, start) > start) return this.takeNumber(NUMBER.lastIndex);
    if (this.matchEnd(NAME_CHARACTER, start) > start) return this.scanWord();
    return this.take('invalid', start + String.fromCodePoint(text.codePointAt(start) ?? 0).length);
  }

  private scanWord(): TokenKind {
    const { text, start } = this;
    let end = start;
    let ascii = true;
    for (;;) {
      while (isAsciiNameCode(text.charCodeAt(end))) end++;
      const code = text.charCodeAt(end);
      const joins = code === HYPHEN || code === DOT || (code > 0x7f && DASHES.includes(text[end]));
      const next = joins ? end + 1 : end;
      const nextEnd = this.nameCharacterEnd(next);
      if (nextEnd === next) break;
      ascii &&= code <= 0x7f && text.charCodeAt(next) <= 0x7f;
      end = nextEnd;
    }

    // `5.` and `1e+3` go on past the end of a name.
    const following = text.charCodeAt(end);
    if ((following === DOT || following === PLUS) && this.matchEnd(NUMBER, start) > end) {
      return this.takeNumber(NUMBER.lastIndex);
    }

    const word = text.slice(start, end);
    const keyword = isDigit(text.charCodeAt(end - 1)) ? undefined : keywordOf(word);
    this.value = keyword ?? (ascii ? word : normalizeName(word.replace(ANY_DASH, '-')));
    return this.take(keyword ? 'keyword' : 'word', end);
  }

  private scanString(): TokenKind {
    const { text, start } = this;
    // Between straight quotes, a curly one is part of the name.
    const closers = text[start] === '"' ? '"' : `"${CURLY_QUOTES}`;
    let end = start + 1;
    while (end < text.length && !isLineBreak(text.charCodeAt(end)) && !closers.includes(text[end])) {
      const escapes = text[end] === '\\' && (text[end + 1] === '\\' || closers.includes(text[end + 1]));
      end += escapes ? 2 : 1;
    }
    const escape = closers === '"' ? /\\(["\\])/g : /\\(["\\“”„])/g;
    this.quoted = text.slice(start + 1, end).replace(escape, '$1');
    this.value = normalizeName(this.quoted);
    const closed = end < text.length && closers.includes(text[end]);
    return closed ? this.take('string', end + 1) : this.take('unclosed-string', end);
  }

  private takeNumber(end: number): TokenKind {
    this.value = this.text.slice(this.start, end).replace(ANY_DASH, '-');
    return this.take('number', end);
  }

  private take(kind: TokenKind, end: number): TokenKind {
    this.end = end;
    return kind;
  }

  private nameCharacterEnd(offset: number): number {
    const code = this.text.charCodeAt(offset);
    if (code > 0x7f) return this.matchEnd(NAME_CHARACTER, offset);
    return isAsciiNameCode(code) ? offset + 1 : offset;
  }

  private matchEnd(pattern: RegExp, offset: number): number {
    pattern.lastIndex = offset;
    return pattern.test(this.text) ? pattern.lastIndex : offset;
  }
}

export function* namesIn(text: string, list: NameList): Generator<NameNode> {
  const scanner = new Scanner(text, list.start);
  while (scanner.next() !== 'end' && scanner.start < list.end) {
    // A strength in brackets is no name.
    if (scanner.kind === '(') while (scanner.next() !== ')' && scanner.end < list.end);
    if (scanner.kind === 'word' || scanner.kind === 'string' || scanner.kind === 'keyword') {
      const name = scanner.kind === 'keyword' ? text.slice(scanner.start, scanner.end) : scanner.value;
      yield { text: name, start: scanner.start, end: scanner.end };
    }
  }
}

export function lineStart(text: string, offset: number): number {
  let start = offset;
  while (start > 0 && !isLineBreak(text.charCodeAt(start - 1))) start--;
  return start;
}

export function lineEnd(text: string, offset: number): number {
  let end = offset;
  while (end < text.length && !isLineBreak(text.charCodeAt(end))) end++;
  return end;
}

function isLineBreak(code: number): boolean {
  return code === LINE_FEED || code === CARRIAGE_RETURN;
}

function isSpace(code: number): boolean {
  if (code === SPACE || code === TAB) return true;
  return (code < SPACE || code > 0x7f) && RARE_SPACE.test(String.fromCharCode(code));
}

export function isDigit(code: number): boolean {
  return code >= 0x30 && code <= 0x39;
}

function isAsciiNameCode(code: number): boolean {
  const lowerCase = code | 0x20;
  return (lowerCase >= 0x61 && lowerCase <= 0x7a) || isDigit(code) || code === 0x5f;
}
