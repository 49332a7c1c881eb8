import type { ParsedDocument } from '../language/document.js';
import type { Span } from '../language/syntax.js';
import { declarationOf, occurrenceAt, occurrencesOf } from './symbols.js';

export interface Reference extends Span {
  readonly isDeclaration: boolean;
}

export function definitionAt(document: ParsedDocument, offset: number): Span | undefined {
  const occurrence = occurrenceAt(document, offset);
  return occurrence && declarationOf(document, occurrence.symbol);
}

export function referencesAt(document: ParsedDocument, offset: number): Reference[] {
  const occurrence = occurrenceAt(document, offset);
  if (!occurrence) return [];
  const declared = declarationOf(document, occurrence.symbol);
  return occurrencesOf(document, occurrence.symbol).map(({ start, end }) => {
    return { start, end, isDeclaration: start === declared.start };
  });
}
