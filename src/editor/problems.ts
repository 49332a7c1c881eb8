import type { Diagnostic } from '../language/diagnostics.js';
import type { ParsedDocument } from '../language/document.js';
import type { Findings } from './findings.js';
import { type HintSettings, hintsOf } from './hints.js';
import { requirementDiagnostics } from './requirement.js';

/** The parser's diagnostics, and those of the findings that have come in. */
export function problemsOf(document: ParsedDocument, findings: Findings, hints: HintSettings): Diagnostic[] {
  return [
    ...document.diagnostics,
    ...requirementDiagnostics(document, findings),
    ...hintsOf(document, findings.coverage, hints),
  ];
}
