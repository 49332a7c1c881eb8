import { limitMessage, LIMITS } from '../model/limits.js';
import type { Field } from '../model/network.js';
import { type Diagnostic, Problems } from './diagnostics.js';
import { LineIndex } from './lines.js';
import { parseTree } from './parse/parser.js';
import { resolveField } from './resolve/field.js';
import { type LinkTable, resolveLinks } from './resolve/links.js';
import { Scope } from './resolve/scope.js';
import { checkSight } from './resolve/sight.js';
import type { SyntaxTree } from './syntax.js';

/** A text with all that can be said of it without solving anything. Half-typed text is normal. */
export interface ParsedDocument {
  readonly text: string;
  readonly lines: LineIndex;
  readonly tree: SyntaxTree;
  readonly scope: Scope;
  /** Complete only if there are no errors. */
  readonly field: Field;
  readonly links: LinkTable;
  readonly diagnostics: readonly Diagnostic[];
  readonly hasErrors: boolean;
  /** Whether some of the text is missing from the tree. */
  readonly hasSyntaxErrors: boolean;
}

/** Never throws. */
export function parseDocument(text: string): ParsedDocument {
  const problems = new Problems();
  const tooLarge = exceedsSizeLimit(text);
  if (tooLarge) problems.error('limit', { start: 0, end: 0 }, limitMessage('bytes'));

  const lines = new LineIndex(tooLarge ? '' : text);
  const tree = parseTree(tooLarge ? '' : text, problems);
  const hasSyntaxErrors = problems.hasErrors;
  const scope = new Scope(lines, problems);
  for (const statement of tree.statements) scope.add(statement);
  const declared = resolveField(text, tree, scope, problems);
  checkSight(declared, scope, problems);
  const links = resolveLinks(tree, scope, problems);
  const linkFailures = links.failures();
  const field = linkFailures.length > 0 ? { ...declared, linkFailures } : declared;
  const diagnostics = problems.sorted();
  return {
    text,
    lines,
    tree,
    scope,
    field,
    links,
    diagnostics,
    hasErrors: problems.hasErrors,
    hasSyntaxErrors,
  };
}

/** Whether the text would be over the limit when saved as UTF-8. */
export function exceedsSizeLimit(text: string): boolean {
  if (text.length > LIMITS.bytes) return true;
  return text.length * 3 > LIMITS.bytes && new TextEncoder().encode(text).length > LIMITS.bytes;
}
