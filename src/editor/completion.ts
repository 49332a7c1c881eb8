import type { Namespace } from '../language/diagnostics.js';
import type { ParsedDocument } from '../language/document.js';
import type { Keyword } from '../language/keywords.js';
import { quoteName } from '../model/names.js';
import { lineStart, Scanner, type TokenKind } from '../language/scanner.js';
import type { Span } from '../language/syntax.js';

export interface Completion {
  readonly label: string;
  readonly kind: Namespace | 'keyword';
  readonly insert: string;
}

export interface Completions {
  /** What a completion replaces: the word being typed. */
  readonly span: Span;
  readonly items: readonly Completion[];
}

interface Token extends Span {
  readonly kind: TokenKind;
  readonly value: string;
}

interface Expectation {
  readonly keywords?: readonly Keyword[];
  readonly names?: Namespace;
}

const AT_TOP: Expectation = {
  keywords: ['agent', 'disk', 'set', 'target', 'clique', 'region', 'require', 'objective', 'origin'],
  names: 'agent',
};
const IN_AGENT: Expectation = { keywords: ['disk', 'set', 'use'] };

/** By the statement's keyword and the token before the cursor; '' is a link statement. */
const EXPECTATIONS: Readonly<Record<string, Expectation | undefined>> = {
  'region region': { keywords: ['rect', 'polygon'] },
  'require require': { keywords: ['guarantee'] },
  'objective objective': { keywords: ['area', 'targets'] },
  'agent name': { keywords: ['at'] },
  'disk name': { keywords: ['at'] },
  'disk )': { keywords: ['radius'] },
  'target name': { keywords: ['at', 'weight'] },
  'target )': { keywords: ['weight'] },
  'set name': { keywords: ['covers'] },
  'set covers': { names: 'target' },
  'set ,': { names: 'target' },
  'use use': { names: 'strategy' },
  'use ,': { names: 'strategy' },
  'clique clique': { names: 'agent' },
  'clique ,': { names: 'agent' },
  ' ->': { names: 'agent' },
  ' ,': { names: 'agent' },
};

const TYPED: ReadonlySet<TokenKind> = new Set(['word', 'keyword', 'string', 'unclosed-string']);
const ENDS_STATEMENT: ReadonlySet<TokenKind> = new Set([';', '{', '}']);

export function completionsAt(document: ParsedDocument, offset: number): Completions {
  const tokens = statementTokens(document.text, offset);
  const last = tokens.at(-1);
  const isTyping = last !== undefined && TYPED.has(last.kind) && last.end >= offset;
  const typed = isTyping ? tokens.pop() : undefined;
  const end = typed?.kind === 'string' ? typed.end : offset;
  const span = { start: typed?.start ?? offset, end };
  if (last?.kind === 'comment') return { span, items: [] };

  const { keywords = [], names } = expectationAfter(tokens, isInAgent(document, offset));
  const items = keywords.map((keyword): Completion => ({ label: keyword, kind: 'keyword', insert: keyword }));
  if (!names) return { span, items };

  // A set's own name comes before its list, and may well be a target's name too.
  const listed = new Set(
    tokens
      .slice(names === 'target' ? 2 : 0)
      .filter(isName)
      .map((token) => token.value),
  );
  for (const name of document.scope.indexes[names].keys()) {
    if (!listed.has(name)) items.push({ label: name, kind: names, insert: quoteName(name) });
  }
  return { span, items };
}

function expectationAfter(tokens: readonly Token[], inAgent: boolean): Expectation {
  const last = tokens.at(-1);
  if (!last) return inAgent ? IN_AGENT : AT_TOP;
  const statement = tokens[0].kind === 'keyword' ? tokens[0].value : '';
  let previous: string = last.kind === 'keyword' ? last.value : last.kind;
  if (isName(last) && tokens.length === 2) previous = 'name';
  return EXPECTATIONS[`${statement} ${previous}`] ?? {};
}

function isName(token: Token): boolean {
  return token.kind === 'word' || token.kind === 'string';
}

function isInAgent({ tree, text }: ParsedDocument, offset: number): boolean {
  const agent = tree.statements.findLast((node) => node.start < offset);
  if (agent?.kind !== 'agent' || !agent.body || offset <= agent.body.start) return false;
  return offset < agent.body.end || text[agent.end - 1] !== '}';
}

/** The tokens of the statement that the cursor is in, up to the cursor. It may be missing from the tree. */
function statementTokens(text: string, offset: number): Token[] {
  const lines = [lineTokens(text, offset)];
  for (let end = lineStart(text, offset) - 1; end >= 0; end = lineStart(text, end) - 1) {
    const above = lineTokens(text, end).filter((token) => token.kind !== 'comment');
    if (above.length > 0 && above.at(-1)?.kind !== ',') break;
    lines.push(above);
  }
  const tokens = lines.reverse().flat();
  return tokens.slice(tokens.findLastIndex((token) => ENDS_STATEMENT.has(token.kind)) + 1);
}

function lineTokens(text: string, offset: number): Token[] {
  const scanner = new Scanner(text, lineStart(text, offset));
  const tokens: Token[] = [];
  while (scanner.next() !== 'end' && scanner.start < offset) {
    tokens.push({ kind: scanner.kind, value: scanner.value, start: scanner.start, end: scanner.end });
  }
  return tokens;
}
