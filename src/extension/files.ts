import * as vscode from 'vscode';
import type { InputFile } from '../formats/request/request.js';
import { InputError, messageOf } from '../model/errors.js';
import { enforceLimit } from '../model/limits.js';

// All through `workspace.fs`, so that it works in a virtual workspace and in a browser.

export const LANGUAGE = 'subnet';

export function baseNameOf(uri: vscode.Uri): string {
  return uri.path.slice(uri.path.lastIndexOf('/') + 1);
}

/** A workspace may have no folder at all. */
export function firstFolder(): vscode.Uri | undefined {
  return vscode.workspace.workspaceFolders?.at(0)?.uri;
}

export function uriInTab(tab: vscode.Tab | undefined): vscode.Uri | undefined {
  return tab?.input instanceof vscode.TabInputText ? tab.input.uri : undefined;
}

export function urisInTabs(): vscode.Uri[] {
  return vscode.window.tabGroups.all.flatMap(({ tabs }) => tabs.flatMap((tab) => uriInTab(tab) ?? []));
}

export async function readInputFile(uri: vscode.Uri): Promise<InputFile> {
  const name = baseNameOf(uri);
  const unreadable = (error: unknown): never => {
    throw new InputError('unreadable', `Cannot read ${name}: ${messageOf(error)}`);
  };
  enforceLimit('bytes', (await vscode.workspace.fs.stat(uri).then(undefined, unreadable)).size);
  return { name, bytes: await vscode.workspace.fs.readFile(uri).then(undefined, unreadable) };
}

/** Undefined if there is no such file. */
export function statOf(uri: vscode.Uri): Thenable<vscode.FileStat | undefined> {
  return vscode.workspace.fs.stat(uri).then(undefined, () => undefined);
}

export function isSymbolicLink(stat: vscode.FileStat | undefined): boolean {
  return ((stat?.type ?? 0) & vscode.FileType.SymbolicLink) !== 0;
}

/** Writes beside the file and then renames, so that nobody is left with half of one. */
export async function saveFile(uri: vscode.Uri, content: string | Uint8Array): Promise<void> {
  const { fs } = vscode.workspace;
  const bytes = typeof content === 'string' ? new TextEncoder().encode(content) : content;
  const draft = vscode.Uri.joinPath(uri, '..', `.subnet-${randomToken()}.tmp`);
  try {
    // A rename would put a file in the link's place, and leave its target as it was.
    if (isSymbolicLink(await statOf(uri))) return await fs.writeFile(uri, bytes);
    // A browser may have leave to write the chosen file, but nothing beside it.
    const hasDraft = await fs.writeFile(draft, bytes).then(() => true, falseIfRefused);
    if (hasDraft) await fs.rename(draft, uri, { overwrite: true });
    else await fs.writeFile(uri, bytes);
  } catch (error) {
    if (await statOf(draft)) await fs.delete(draft);
    throw new InputError('unwritable', `Cannot write ${baseNameOf(uri)}: ${messageOf(error)}`);
  }
}

/** False if the place takes no new file. Any other failure, such as a full disk, is thrown again. */
function falseIfRefused(error: unknown): false {
  const code = error instanceof vscode.FileSystemError ? error.code : undefined;
  if (code === 'NoPermissions' || code === 'FileNotFound' || code === 'Unavailable') return false;
  throw error;
}

export function randomToken(): string {
  return Array.from(crypto.getRandomValues(new Uint32Array(4)), (part) => part.toString(36)).join('');
}

/** Proposes a file beside the document, with another extension. The dialog asks before it overwrites. */
export function askWhereToSave(document: vscode.Uri, extension: string): Thenable<vscode.Uri | undefined> {
  const name = `${baseNameOf(document).replace(/\.subnet$/i, '')}.${extension}`;
  const folder = document.scheme === 'untitled' ? firstFolder() : vscode.Uri.joinPath(document, '..');
  const filters = { [extension.toUpperCase()]: [extension] };
  return vscode.window.showSaveDialog({ defaultUri: folder && vscode.Uri.joinPath(folder, name), filters });
}

export async function openUntitled(content: string): Promise<vscode.TextDocument> {
  const document = await vscode.workspace.openTextDocument({ language: LANGUAGE, content });
  await vscode.window.showTextDocument(document, vscode.ViewColumn.One);
  return document;
}
