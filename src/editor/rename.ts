import type { ParsedDocument } from '../language/document.js';
import { replace, type TextEdit } from '../language/edits/text-edit.js';
import { nameProblem, normalizeName, quoteName, showName } from '../model/names.js';
import { Scanner } from '../language/parse/scanner.js';
import { InputError } from '../model/errors.js';
import { type NetworkSymbol, type Occurrence, occurrenceAt, occurrencesOf } from './symbols.js';

/** Throws an InputError that gives the reason if nothing here can be renamed. */
export function renameableAt(document: ParsedDocument, offset: number): Occurrence {
  if (document.hasSyntaxErrors) {
    throw new InputError(
      'syntax',
      'Mend the syntax errors first: a rename would miss the names in those statements.',
    );
  }
  const occurrence = occurrenceAt(document, offset);
  if (!occurrence) {
    throw new InputError('no-name', 'Only a declared agent, strategy, target or zone can be renamed.');
  }
  return occurrence;
}

/** The new name may be typed with or without quotes. */
export function rename(document: ParsedDocument, offset: number, typed: string): TextEdit[] {
  const { symbol, name: old } = renameableAt(document, offset);
  const name = unquoted(typed.trim());
  const problem = nameProblem(name);
  if (problem) throw new InputError('bad-name', problem);
  if (name === old.text) return [];
  if (isTaken(document, symbol, name)) {
    throw new InputError('duplicate', `Another ${symbol.namespace} is already named ${showName(name)}.`);
  }
  return occurrencesOf(document, symbol).map((place) => replace(place, quoteName(name)));
}

function unquoted(typed: string): string {
  const scanner = new Scanner(typed);
  return scanner.next() === 'string' && scanner.end === typed.length ? scanner.value : normalizeName(typed);
}

function isTaken(
  { scope, field }: ParsedDocument,
  { namespace, index }: NetworkSymbol,
  name: string,
): boolean {
  if (namespace !== 'strategy') return scope.indexes[namespace].has(name);
  if (field.strategies[index].shared && scope.indexes.strategy.has(name)) return true;
  const users = field.agents.filter((agent) => agent.strategies.includes(index));
  return users.some((agent) => agent.strategies.some((other) => field.strategies[other].name === name));
}
