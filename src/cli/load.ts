import type { Diagnostic } from '../language/diagnostics.js';
import { type ParsedDocument, parseDocument } from '../language/document.js';
import { placeDiagnostic } from '../language/read.js';
import { firstOfKind, isCoverageRequirementNode } from '../language/syntax.js';
import { withLinks } from '../model/linked.js';
import type { Place } from '../model/errors.js';
import type { Network } from '../model/network.js';
import { inFile, printMessage, readText, ReportedFailure } from './io.js';

export interface LoadedFile {
  readonly text: string;
  readonly network: Network;
  /** Where `require guarantee` stands, if it does. */
  readonly requirement?: Place;
  readonly localRequirement?: Place;
  readonly coverageRequirements: readonly Place[];
}

/** Prints the file's diagnostics, and fails if one is an error. */
export async function loadFile(file: string): Promise<LoadedFile> {
  const text = await inFile(file, () => readText(file));
  const document = parseDocument(text);
  printDiagnostics(file, document, document.diagnostics);
  if (document.hasErrors) throw new ReportedFailure();
  const placeOf = (kind: 'require' | 'require-local'): Place | undefined => {
    const node = firstOfKind(document.tree, kind);
    return node && document.lines.placeOf(node.start);
  };
  const network = withLinks(document.field, document.links.list);
  const coverageRequirements = document.tree.statements
    .filter(isCoverageRequirementNode)
    .map((node) => document.lines.placeOf(node.start));
  return {
    text,
    network,
    coverageRequirements,
    requirement: placeOf('require'),
    localRequirement: placeOf('require-local'),
  };
}

export function printDiagnostics(
  file: string,
  document: ParsedDocument,
  diagnostics: readonly Diagnostic[],
): void {
  for (const diagnostic of diagnostics) printMessage({ file, ...placeDiagnostic(document, diagnostic) });
}
