import { randomUUID } from 'node:crypto';
import * as vscode from 'vscode';
import { inSource, type Source } from '../formats/source.js';
import { InputError, messageOf } from '../model/errors.js';
import { enforceLimit } from '../model/limits.js';
import { decodeText } from '../language/decode.js';
import { baseNameOf } from './convert.js';
import { LANGUAGE } from './sessions.js';

// All through `workspace.fs`, so that it works in a virtual workspace.

export async function readSource(uri: vscode.Uri): Promise<Source> {
  const name = baseNameOf(uri);
  enforceLimit('bytes', (await vscode.workspace.fs.stat(uri)).size);
  const bytes = await vscode.workspace.fs.readFile(uri);
  return { name, text: inSource({ name, text: '' }, () => decodeText(bytes)) };
}

export async function exists(uri: vscode.Uri): Promise<boolean> {
  return vscode.workspace.fs.stat(uri).then(
    () => true,
    () => false,
  );
}

/** Writes beside the file and then renames, so that nobody is left with half of one. */
export async function writeWholeFile(uri: vscode.Uri, content: string | Uint8Array): Promise<void> {
  const { fs } = vscode.workspace;
  const draft = vscode.Uri.joinPath(uri, '..', `.subnet-${randomUUID()}.tmp`);
  try {
    await fs.writeFile(draft, typeof content === 'string' ? new TextEncoder().encode(content) : content);
    await fs.rename(draft, uri, { overwrite: true });
  } catch (error) {
    if (await exists(draft)) await fs.delete(draft);
    throw new InputError('unwritable', `Cannot write ${baseNameOf(uri)}: ${messageOf(error)}`);
  }
}

/** Proposes a file beside the document, with another extension. The dialog asks before it overwrites. */
export function askWhereToSave(document: vscode.Uri, extension: string): Thenable<vscode.Uri | undefined> {
  const name = `${baseNameOf(document).replace(/\.subnet$/i, '')}.${extension}`;
  const folder =
    document.scheme === 'untitled'
      ? vscode.workspace.workspaceFolders?.[0].uri
      : vscode.Uri.joinPath(document, '..');
  const filters = { [extension.toUpperCase()]: [extension] };
  return vscode.window.showSaveDialog({ defaultUri: folder && vscode.Uri.joinPath(folder, name), filters });
}

export async function openUntitled(content: string): Promise<vscode.TextDocument> {
  const document = await vscode.workspace.openTextDocument({ language: LANGUAGE, content });
  await vscode.window.showTextDocument(document, vscode.ViewColumn.One);
  return document;
}
