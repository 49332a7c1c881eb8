import { InputError } from '../../model/errors.js';
import { enforceImportLimit } from '../common/limits.js';
import { excerpt } from '../common/names.js';
import { lineCounter } from '../content/lines.js';

const KEYWORDS = new Set(['strict', 'graph', 'digraph', 'subgraph', 'node', 'edge']);
const SPACE_OR_COMMENT = /\s+|(?:\/\/|#)[^\n]*/y;
const PUNCTUATION = /->|--|[{}[\];,:=+]/y;
/** To Graphviz a no-break space is a letter. Beside a keyword, or at either end of a name, it is a space here. */
const BARE_ID = /(?:strict|(?:di|sub)?graph)(?=\u00A0)|-?\.?\d[\w.]*|[\w\u0080-\uFFFF]+(?<!\s)/iy;

export interface DotToken {
  /** `id`, `end`, or else the keyword in lower case or the punctuation itself. */
  readonly kind: string;
  readonly text: string;
  readonly offset: number;
  readonly line: number;
}

/** The tokens of a DOT file, one at a time. */
export class DotScanner {
  current: DotToken;
  private offset = 0;
  private readonly lineAt: (offset: number) => number;

  constructor(private readonly text: string) {
    this.lineAt = lineCounter(text);
    this.current = this.scan();
  }

  /** Takes the current token if it is of this kind. */
  accept(kind: string): DotToken | undefined {
    const token = this.current;
    if (token.kind !== kind) return undefined;
    this.current = this.scan();
    return token;
  }

  expect(kind: string, expected = `"${kind}"`): DotToken {
    const token = this.accept(kind);
    if (token) return token;
    const found = this.current.kind === 'end' ? 'the end of the file' : excerpt(this.current.text);
    throw this.error(`Expected ${expected}, but found ${found}.`);
  }

  error(message: string, offset = this.current.offset): InputError {
    const column = offset - this.text.lastIndexOf('\n', offset - 1);
    return new InputError('syntax', message, { line: lineCounter(this.text)(offset), column });
  }

  private scan(): DotToken {
    this.skipSpaceAndComments();
    const { offset } = this;
    const [kind, text] = this.scanKindAndText();
    return { kind, text, offset, line: this.lineAt(offset) };
  }

  private scanKindAndText(): [kind: string, text: string] {
    const first = this.text[this.offset];
    if (first === undefined) return ['end', ''];
    if (first === '"') return ['id', this.scanQuoted()];
    if (first === '<') return ['id', this.scanHtml()];
    const punctuation = this.match(PUNCTUATION);
    if (punctuation) return [punctuation, punctuation];
    const word = this.match(BARE_ID);
    if (!word) throw this.error(`A name with ${excerpt(first)} in it needs double quotes.`, this.offset);
    return [KEYWORDS.has(word.toLowerCase()) ? word.toLowerCase() : 'id', word];
  }

  private skipSpaceAndComments(): void {
    for (;;) {
      if (this.match(SPACE_OR_COMMENT)) continue;
      if (!this.text.startsWith('/*', this.offset)) return;
      const end = this.text.indexOf('*/', this.offset + 2);
      if (end === -1) throw this.error('This comment is never closed.', this.offset);
      this.offset = end + 2;
    }
  }

  private scanQuoted(): string {
    for (let end = this.offset + 1; end < this.text.length; end++) {
      if (this.text[end] === '\\') end++;
      else if (this.text[end] === '"') return this.takeInside(end).replace(/\\(["\\])|\\\n/g, '$1');
    }
    throw this.error('This quote is never closed.', this.offset);
  }

  private scanHtml(): string {
    let depth = 0;
    for (let end = this.offset; end < this.text.length; end++) {
      if (this.text[end] === '<') depth++;
      else if (this.text[end] === '>' && --depth === 0) return this.takeInside(end);
    }
    throw this.error('This "<" is never closed.', this.offset);
  }

  private takeInside(closing: number): string {
    const inside = this.text.slice(this.offset + 1, closing);
    enforceImportLimit('characters in one row or name', inside.length, this.lineAt(this.offset));
    this.offset = closing + 1;
    return inside;
  }

  private match(pattern: RegExp): string | undefined {
    pattern.lastIndex = this.offset;
    const text = pattern.exec(this.text)?.[0];
    if (text) this.offset += text.length;
    return text;
  }
}
