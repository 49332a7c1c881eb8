import { createLinkGraph } from '../model/dag.js';
import { InputError } from '../model/errors.js';
import type { Network } from '../model/network.js';
import type { Diagnostic } from './diagnostics.js';
import { type ParsedDocument, parseDocument } from './document.js';

/** Throws the text's first error. */
export function readNetwork(text: string): Network {
  return networkOf(parseDocument(text));
}

/** Throws the document's first error. */
export function networkOf(document: ParsedDocument): Network {
  const error = document.diagnostics.find((diagnostic) => diagnostic.severity === 'error');
  if (error) throw new InputError(error.code, error.message, document.lines.placeOf(error.start));
  return { ...document.field, graph: createLinkGraph(document.field.agents.length, document.links.list) };
}

/** A diagnostic as programs get it. Lines and columns count from 1; the end is exclusive. */
export interface PlacedDiagnostic {
  readonly line: number;
  readonly column: number;
  readonly endLine: number;
  readonly endColumn: number;
  readonly severity: 'error' | 'warning';
  readonly code: string;
  readonly message: string;
}

export function placeDiagnostic({ lines }: ParsedDocument, diagnostic: Diagnostic): PlacedDiagnostic {
  const { code, message } = diagnostic;
  const end = lines.placeOf(diagnostic.end);
  const severity = diagnostic.severity === 'error' ? 'error' : 'warning';
  return {
    ...lines.placeOf(diagnostic.start),
    endLine: end.line,
    endColumn: end.column,
    severity,
    code,
    message,
  };
}
