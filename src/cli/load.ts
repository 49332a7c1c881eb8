import { type ParsedDocument, parseDocument } from '../language/document.js';
import { networkOf, placeDiagnostic } from '../language/read.js';
import type { Network } from '../model/network.js';
import type { Diagnostic } from '../language/diagnostics.js';
import { inFile, printMessage, readText, ReportedFailure } from './io.js';

export interface LoadedFile {
  readonly document: ParsedDocument;
  readonly network: Network;
}

/** Prints the file's diagnostics, and fails if one is an error. */
export async function loadFile(file: string): Promise<LoadedFile> {
  const document = parseDocument(await inFile(file, () => readText(file)));
  printDiagnostics(file, document, document.diagnostics);
  if (document.hasErrors) throw new ReportedFailure();
  return { document, network: networkOf(document) };
}

export function printDiagnostics(
  file: string,
  document: ParsedDocument,
  diagnostics: readonly Diagnostic[],
): void {
  for (const diagnostic of diagnostics) printMessage({ file, ...placeDiagnostic(document, diagnostic) });
}
