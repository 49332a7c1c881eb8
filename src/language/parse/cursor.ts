import type { DiagnosticCode, Problems } from '../diagnostics.js';
import { STATEMENT_WORDS } from '../keywords.js';
import { type Limited, limitMessage, LIMITS } from '../../model/limits.js';
import { nameProblem } from '../../model/names.js';
import { isDigit, Scanner, type TokenKind } from './scanner.js';
import type { NameNode, Span } from '../syntax.js';

/** Unwinds to the next statement. One instance serves all, since a stack trace for each would be slow. */
export const ABANDON_STATEMENT = new Error('The statement is malformed.');

export const ABANDON_FILE = new Error('The file is past a limit.');

const LONGEST_QUOTED = 30;

/** Whether a word at the start of a statement is an agent's name, by the token after it. */
export function startsLink(following: TokenKind): boolean {
  return following === '->' || following === ',';
}

/** The parser's place among the tokens, with comments set aside. */
export class Cursor {
  readonly comments: { start: number; end: number }[] = [];
  /** Where each word starts that was read as a keyword, although it is not reserved. */
  readonly contextualKeywords: number[] = [];
  /** Where the last token of code ended. */
  previousEnd = 0;
  private readonly scanner: Scanner;
  private counts?: Map<Limited, number>;

  constructor(
    readonly text: string,
    readonly problems: Problems,
    offset = 0,
  ) {
    this.scanner = new Scanner(text, offset);
    this.scan();
  }

  get start(): number {
    return this.scanner.start;
  }

  get value(): string {
    return this.scanner.value;
  }

  get span(): Span {
    return { start: this.scanner.start, end: this.scanner.end };
  }

  /** The bare word here in lower case, reserved or not. */
  get word(): string | undefined {
    if (this.at('keyword')) return this.scanner.value;
    return this.at('word') ? this.scanner.value.toLowerCase() : undefined;
  }

  /** The keyword of the statement that starts here. In `wall -> gate` there is none. */
  get statementWord(): string | undefined {
    const { word } = this;
    if (word === undefined || this.at('keyword')) return word;
    if (!STATEMENT_WORDS.includes(word)) return undefined;
    return startsLink(new Scanner(this.text, this.scanner.end).next()) ? undefined : word;
  }

  at(kind: TokenKind): boolean {
    return this.scanner.kind === kind;
  }

  atStatementEnd(): boolean {
    return this.at('newline') || this.at(';') || this.at('}') || this.at('end');
  }

  /** Whether a comma stands between two digits here, as in `0,5`. */
  atCommaInNumber(): boolean {
    return this.at(',') && this.start === this.previousEnd && isDigit(this.text.charCodeAt(this.start + 1));
  }

  advance(): void {
    if (!this.at('newline')) this.previousEnd = this.scanner.end;
    this.scan();
  }

  accept(kind: TokenKind): boolean {
    const found = this.at(kind);
    if (found) this.advance();
    return found;
  }

  /** Takes the word here as a keyword. Call it only where no name could stand. */
  takeWord(): void {
    if (this.at('word')) this.contextualKeywords.push(this.start);
    this.advance();
  }

  acceptWord(word: string): boolean {
    const found = this.word === word;
    if (found) this.takeWord();
    return found;
  }

  /** Takes a comma and moves to the list's next item, which may stand on a later line. */
  acceptListComma(): boolean {
    if (!this.accept(',')) return false;
    if (this.at('newline')) {
      const next = this.peek();
      const nextStatement = next.kind === 'keyword' && STATEMENT_WORDS.includes(next.value);
      if (!nextStatement && next.kind !== 'end' && next.kind !== '}') this.skipNewlines();
    }
    return true;
  }

  /** Puts a line end before the current token, which then begins a new statement. */
  endStatementHere(): void {
    this.scanner.kind = 'newline';
    this.scanner.end = this.scanner.start;
  }

  skipNewlines(): void {
    while (this.at('newline')) this.advance();
  }

  /** The first token from here on that passes the test; by default, the next token of code. */
  peek(wanted = (kind: TokenKind): boolean => kind !== 'newline' && kind !== 'comment'): Scanner {
    const ahead = new Scanner(this.text, this.start);
    while (ahead.next() !== 'end' && !wanted(ahead.kind));
    return ahead;
  }

  name(what: string): NameNode {
    const { start, end, value } = this.scanner;
    if (this.at('keyword')) return this.keywordAsName(what);
    if (!this.at('word') && !this.at('string')) this.expected(what);
    const problem = this.at('string') ? nameProblem(value) : undefined;
    if (problem) this.fail('syntax', this.span, problem);
    this.advance();
    return { text: value, start, end };
  }

  /** Text to be taken letter for letter, such as a path. */
  literal(what: string): NameNode {
    const { start, end, quoted } = this.scanner;
    if (!this.at('string') && !this.at('word')) this.expected(what);
    const text = this.at('string') ? quoted : this.text.slice(start, end);
    this.advance();
    return { text, start, end };
  }

  expect(kind: TokenKind, what: string): void {
    if (!this.accept(kind)) this.expected(what);
  }

  expectWord(word: string, what: string): void {
    if (!this.acceptWord(word)) this.expected(what);
  }

  expectOneOf<Word extends string>(words: readonly Word[]): Word {
    const found = words.find((word) => this.acceptWord(word));
    if (found) return found;
    const quoted = words.map((word) => `'${word}'`);
    this.expected(`${quoted.slice(0, -1).join(', ')} or ${quoted.at(-1)}`);
  }

  /** Adds to what the file holds, and gives the file up as soon as that is past its limit. */
  count(what: Limited, more: number, span: Span): void {
    this.counts ??= new Map();
    const count = (this.counts.get(what) ?? 0) + more;
    this.counts.set(what, count);
    if (count <= LIMITS[what]) return;
    this.problems.error('limit', span, limitMessage(what));
    throw ABANDON_FILE;
  }

  expected(what: string): never {
    if (this.at('unclosed-string')) {
      this.fail('unclosed-quote', this.span, 'This name lacks its closing quote.');
    }
    const lineIsOver = this.at('newline') || this.at('end');
    const span = lineIsOver ? { start: Math.max(0, this.previousEnd - 1), end: this.previousEnd } : this.span;
    this.fail('syntax', span, `Expected ${what}, but found ${this.describeToken()}.`);
  }

  fail(code: DiagnosticCode, span: Span, message: string): never {
    this.problems.error(code, span, message);
    throw ABANDON_STATEMENT;
  }

  /** Reports it, but reads on as if it were quoted: the rest of the statement is most likely right. */
  private keywordAsName(what: string): NameNode {
    const { start, end } = this.scanner;
    const text = this.text.slice(start, end);
    const following = new Scanner(this.text, end).next();
    if (following === '(' || following === 'word') this.expected(what);
    this.problems.error('keyword-as-name', this.span, `${text} is a keyword. As a name, write it "${text}".`);
    this.advance();
    return { text, start, end };
  }

  private describeToken(): string {
    if (this.at('newline')) return 'the end of the line';
    if (this.at('end')) return 'the end of the file';
    const source = this.text.slice(this.start, this.scanner.end);
    if (this.at('invalid') && /\p{C}/u.test(source)) {
      const hex = (source.codePointAt(0) ?? 0).toString(16).toUpperCase();
      return `the character U+${hex.padStart(4, '0')}`;
    }
    return `'${source.length > LONGEST_QUOTED ? `${source.slice(0, LONGEST_QUOTED)}…` : source}'`;
  }

  private scan(): void {
    while (this.scanner.next() === 'comment') {
      const last = this.comments.at(-1);
      if (last && last.start >= this.previousEnd) last.end = this.scanner.end;
      else this.comments.push({ start: this.scanner.start, end: this.scanner.end });
    }
  }
}
