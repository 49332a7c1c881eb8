import type { Diagnostic } from '../language/diagnostics.js';
import { type ParsedDocument, parseDocument } from '../language/document.js';
import { placeDiagnostic } from '../language/read.js';
import { firstOfKind } from '../language/syntax.js';
import { type Link } from '../model/dag.js';
import { withLinks } from '../model/linked.js';
import type { Place } from '../model/errors.js';
import type { Field, Network } from '../model/network.js';
import { inFile, printMessage, readText, ReportedFailure } from './io.js';

export interface LoadedFile {
  readonly text: string;
  readonly network: Network;
  /** Where `require guarantee` stands, if it does. */
  readonly requirement?: Place;
}

/** Prints the file's diagnostics, and fails if one is an error. */
export async function loadFile(file: string): Promise<LoadedFile> {
  const text = await inFile(file, () => readText(file));
  const { field, links, requirement } = contentOf(file, text);
  return { text, requirement, network: withLinks(field, links) };
}

/** Lets go of the syntax tree: at the limits, a 512 MB heap does not hold both it and the graph. */
function contentOf(file: string, text: string): { field: Field; links: Link[]; requirement?: Place } {
  const document = parseDocument(text);
  printDiagnostics(file, document, document.diagnostics);
  if (document.hasErrors) throw new ReportedFailure();
  const node = firstOfKind(document.tree, 'require');
  return {
    field: document.field,
    links: document.links.list,
    requirement: node && document.lines.placeOf(node.start),
  };
}

export function printDiagnostics(
  file: string,
  document: ParsedDocument,
  diagnostics: readonly Diagnostic[],
): void {
  for (const diagnostic of diagnostics) printMessage({ file, ...placeDiagnostic(document, diagnostic) });
}
