import { badArgument } from '../model/arguments.js';
import { withLinks } from '../model/linked.js';
import { InputError } from '../model/errors.js';
import type { Network } from '../model/network.js';
import { decodeText } from './decode.js';
import type { Diagnostic } from './diagnostics.js';
import { type ParsedDocument, parseDocument } from './document.js';

export interface ParsedNetwork {
  /** Absent if a diagnostic is an error. */
  readonly network?: Network;
  readonly diagnostics: readonly PlacedDiagnostic[];
}

/** Reports every problem of a text, and throws for none. */
export function parseNetwork(text: string): ParsedNetwork {
  if (typeof text !== 'string') throw badArgument('The text', 'a string', text);
  const document = parseDocument(text);
  const diagnostics = document.diagnostics.map((diagnostic) => placeDiagnostic(document, diagnostic));
  return { network: document.hasErrors ? undefined : networkOf(document), diagnostics };
}

/** Takes a text, or a file's bytes in any encoding that we read. Throws its first error as an InputError. */
export function readNetwork(source: string | Uint8Array): Network {
  if (typeof source !== 'string' && !ArrayBuffer.isView(source)) {
    throw badArgument('The source', 'a string or a Uint8Array', source);
  }
  return networkOf(parseDocument(typeof source === 'string' ? source : decodeText(source)));
}

/** Throws the document's first error. */
function networkOf(document: ParsedDocument): Network {
  throwFirstError(document);
  return withLinks(document.field, document.links.list);
}

export function throwFirstError(document: ParsedDocument): void {
  const error = document.diagnostics.find((diagnostic) => diagnostic.severity === 'error');
  if (error) throw new InputError(error.code, error.message, document.lines.placeOf(error.start));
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
