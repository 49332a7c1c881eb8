import * as vscode from 'vscode';
import { applyEdits, editBetween, type TextEdit } from '../language/edits/text-edit.js';
import type { Span } from '../language/syntax.js';
import { InputError } from '../model/errors.js';
import type { Revision } from './analysis/revision.js';

/** The editor applies one large edit much faster than thousands of small ones. */
const MOST_SEPARATE_EDITS = 500;

export function rangeOf(document: vscode.TextDocument, { start, end }: Span): vscode.Range {
  return new vscode.Range(document.positionAt(start), document.positionAt(end));
}

export function workspaceEditOf(
  document: vscode.TextDocument,
  edits: readonly TextEdit[],
): vscode.WorkspaceEdit {
  const text = edits.length > MOST_SEPARATE_EDITS ? document.getText() : undefined;
  const merged = text === undefined ? edits : [editBetween(text, applyEdits(text, edits))];
  const edit = new vscode.WorkspaceEdit();
  for (const part of merged) edit.replace(document.uri, rangeOf(document, part), part.text);
  return edit;
}

/** One undo step. Edits made for an older text would land in the wrong places, so they are refused. */
export async function applyToRevision(
  document: vscode.TextDocument,
  revision: Revision,
  edits: readonly TextEdit[],
): Promise<void> {
  if (document.version !== revision.version) throw outdatedError();
  if (!(await vscode.workspace.applyEdit(workspaceEditOf(document, edits)))) {
    throw new InputError('not-applied', 'The editor did not take the edit. The file may be read-only.');
  }
}

export function outdatedError(): InputError {
  return new InputError('outdated', 'The text has changed in the meantime, so the edit was not applied.');
}

export function baseNameOf(uri: vscode.Uri): string {
  return uri.path.slice(uri.path.lastIndexOf('/') + 1);
}
