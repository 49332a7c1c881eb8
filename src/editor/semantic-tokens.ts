import type { ParsedDocument } from '../language/document.js';
import { lineStart, Scanner } from '../language/parse/scanner.js';
import type { Span } from '../language/syntax.js';
import { namesOf, type WrittenName } from './symbols.js';

export const SEMANTIC_KINDS = [
  'agent',
  'strategy',
  'target',
  'keyword',
  'number',
  'string',
  'comment',
  'operator',
  'zone',
] as const;

export type SemanticKind = (typeof SEMANTIC_KINDS)[number];

/** It never goes past the end of its line. */
export interface SemanticToken extends Span {
  readonly kind: SemanticKind;
  readonly isDeclaration: boolean;
}

/** The tokens that meet the span, in order. A word is what the parser took it for: `wall` may be an agent. */
export function semanticTokensIn(document: ParsedDocument, span: Span): SemanticToken[] {
  const { text, tree } = document;
  const meets = ({ start, end }: Span): boolean => start < span.end && span.start < end;
  const statements = tree.statements.filter(meets);
  const names = new Map<number, WrittenName>();
  for (const statement of statements) {
    for (const written of namesOf(document, statement)) {
      if (meets(written.name)) names.set(written.name.start, written);
    }
  }
  const scanner = new Scanner(text, lineStart(text, span.start));
  // What else only its place in a statement tells.
  const placed = new Map<number, SemanticKind>();
  for (const start of tree.contextualKeywords) {
    if (scanner.start <= start && start < span.end) placed.set(start, 'keyword');
  }
  for (const node of statements) {
    if (node.kind === 'image') placed.set(node.path.start, 'string');
  }

  const tokens: SemanticToken[] = [];
  while (scanner.next() !== 'end' && scanner.start < span.end) {
    const { start, end } = scanner;
    const name = names.get(start);
    const kind = placed.get(start) ?? name?.namespace ?? kindOf(scanner);
    if (kind && meets(scanner)) {
      tokens.push({ start, end, kind, isDeclaration: name?.isDeclaration ?? false });
    }
  }
  return tokens;
}

function kindOf({ kind, value }: Scanner): SemanticKind | undefined {
  if (kind === 'keyword' || kind === 'number' || kind === 'string' || kind === 'comment') return kind;
  if (kind === 'unclosed-string') return 'string';
  if (kind === '->') return 'operator';
  return kind === '%' || (kind === 'word' && /^\d/.test(value)) ? 'number' : undefined;
}
