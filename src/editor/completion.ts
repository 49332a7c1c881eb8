import type { Namespace } from '../language/diagnostics.js';
import type { ParsedDocument } from '../language/document.js';
import { quoteName } from '../model/names.js';
import { lineStart, Scanner, type TokenKind } from '../language/parse/scanner.js';
import type { AgentNode, Span } from '../language/syntax.js';
import { expectationAfter, isName, type Token } from './expectation.js';
import { type Snippet, SNIPPETS } from './snippets.js';
import { summaryOf } from './statement-help.js';

export interface Completion {
  readonly label: string;
  readonly kind: Namespace | 'keyword';
  readonly insert: string;
  /** A plain sentence on what a statement does. */
  readonly detail?: string;
}

export interface Completions {
  /** What a completion replaces: the word being typed. */
  readonly span: Span;
  readonly items: readonly Completion[];
  /** Only where a statement starts: elsewhere, Enter after a new name would put one in its place. */
  readonly snippets: readonly Snippet[];
}

const TYPED: ReadonlySet<TokenKind> = new Set(['word', 'keyword', 'string', 'unclosed-string']);
const ENDS_STATEMENT: ReadonlySet<TokenKind> = new Set([';', '{', '}']);

export function completionsAt(document: ParsedDocument, offset: number): Completions {
  const tokens = statementTokens(document.text, offset);
  const last = tokens.at(-1);
  const isTyping = last !== undefined && TYPED.has(last.kind) && last.end >= offset;
  const typed = isTyping ? tokens.pop() : undefined;
  const end = typed?.kind === 'string' ? typed.end : offset;
  const span = { start: typed?.start ?? offset, end };
  if (last?.kind === 'comment') return { span, items: [], snippets: [] };

  const agent = agentAround(document, offset);
  const inAgent = agent !== undefined;
  const snippets = tokens.length > 0 ? [] : SNIPPETS.filter(({ fitsInAgent }) => fitsInAgent || !inAgent);
  const { keywords = [], names, ownStrategy, listed = [] } = expectationAfter(tokens, inAgent);
  if (ownStrategy && agent) return { span, items: strategiesOf(document, agent), snippets };
  const items = keywords.map((word): Completion => {
    return { label: word, kind: 'keyword', insert: word, detail: summaryOf(word) };
  });
  if (!names) return { span, items, snippets };

  const taken = new Set(listed.filter(isName).map((token) => token.value));
  for (const name of document.scope.indexes[names].keys()) {
    if (!taken.has(name)) items.push({ label: name, kind: names, insert: quoteName(name) });
  }
  return { span, items, snippets };
}

function agentAround({ tree, text }: ParsedDocument, offset: number): AgentNode | undefined {
  const agent = tree.statements.findLast((node) => node.start < offset);
  if (agent?.kind !== 'agent' || !agent.body || offset <= agent.body.start) return undefined;
  return offset < agent.body.end || text[agent.end - 1] !== '}' ? agent : undefined;
}

function strategiesOf({ scope, field }: ParsedDocument, agent: AgentNode): Completion[] {
  const strategies = field.agents[scope.agents.indexOf(agent)]?.strategies ?? [];
  return strategies.map((strategy) => {
    const { name } = field.strategies[strategy];
    return { label: name, kind: 'strategy', insert: quoteName(name) };
  });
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
