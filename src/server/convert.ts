import type { Range, TextEdit as ProtocolEdit } from 'vscode-languageserver';
import type { TextDocument } from 'vscode-languageserver-textdocument';
import { applyEdits, editBetween, type TextEdit } from '../language/edits/text-edit.js';
import type { Span } from '../language/syntax.js';
import { InputError } from '../model/errors.js';
import type { Session } from './analysis/session.js';
import type { Client } from './client.js';

/** The editor applies one large edit much faster than thousands of small ones. */
const MOST_SEPARATE_EDITS = 500;

export function rangeOf(text: TextDocument, { start, end }: Span): Range {
  return { start: text.positionAt(start), end: text.positionAt(end) };
}

export function spanOf(text: TextDocument, { start, end }: Range): Span {
  return { start: text.offsetAt(start), end: text.offsetAt(end) };
}

export function protocolEdits(text: TextDocument, edits: readonly TextEdit[]): ProtocolEdit[] {
  const before = text.getText();
  const merged =
    edits.length > MOST_SEPARATE_EDITS ? [editBetween(before, applyEdits(before, edits))] : edits;
  return merged.map((edit) => ({ range: rangeOf(text, edit), newText: edit.text }));
}

/** One undo step. Edits made for an older text would land in the wrong places, so they are refused. */
export async function applyToVersion(
  { connection, capabilities, supports }: Client,
  session: Session,
  version: number,
  edits: readonly TextEdit[],
): Promise<void> {
  if (!supports.applyEdit) throw new InputError('not-applied', 'This editor takes no edits from the server.');
  const { text } = session;
  if (text.version !== version) throw outdatedError();
  const { uri } = text;
  const converted = protocolEdits(text, edits);
  // With the version, the editor also refuses it if a keystroke is still on its way here.
  const edit = capabilities.workspace?.workspaceEdit?.documentChanges
    ? { documentChanges: [{ textDocument: { uri, version }, edits: converted }] }
    : { changes: { [uri]: converted } };
  session.expectEdit();
  if ((await connection.workspace.applyEdit(edit)).applied) return;
  if (text.version !== version) throw outdatedError();
  throw new InputError('not-applied', 'The editor did not take the edit. The file may be read-only.');
}

export function outdatedError(): InputError {
  return new InputError('outdated', 'The text has changed in the meantime, so the edit was not applied.');
}

export function fileNameOf(uri: string): string {
  const path = uri.replace(/^[^:]*:|[?#].*$/g, '');
  return decodeURIComponent(path.slice(path.lastIndexOf('/') + 1));
}
