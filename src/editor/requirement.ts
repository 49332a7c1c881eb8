import type { RequirementVerdict } from '../bounds/report.js';
import type { Diagnostic } from '../language/diagnostics.js';
import type { ParsedDocument } from '../language/document.js';
import { firstOfKind } from '../language/syntax.js';

/** An error if the links cannot meet `require guarantee`, a warning if that is not decided. */
export function requirementDiagnostics(document: ParsedDocument, verdict?: RequirementVerdict): Diagnostic[] {
  const node = firstOfKind(document.tree, 'require');
  if (!node || !verdict || verdict.outcome === 'met') return [];
  const severity = verdict.outcome === 'impossible' ? 'error' : 'warning';
  const code = `requirement-${verdict.outcome}` as const;
  return [{ severity, code, start: node.start, end: node.end, message: verdict.message }];
}
