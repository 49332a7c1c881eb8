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

/** Where the paths in a document start from. */
export function folderOf(document: vscode.Uri): vscode.Uri | undefined {
  return document.scheme === 'untitled' ? firstFolder() : vscode.Uri.joinPath(document, '..');
}

/** A path in a document may have either kind of slash. */
export function uriOfPath(folder: vscode.Uri, path: string): vscode.Uri {
  return vscode.Uri.joinPath(folder, ...path.split(/[\\/]/));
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

/** Writes a draft beside the file first, so that a full disk leaves nobody with half of one. */
export async function saveFile(uri: vscode.Uri, content: string | Uint8Array): Promise<void> {
  const { fs } = vscode.workspace;
  const bytes = typeof content === 'string' ? new TextEncoder().encode(content) : content;
  const draft = vscode.Uri.joinPath(uri, '..', `.subnet-${randomToken()}.tmp`);
  try {
    const existing = await statOf(uri);
    // A browser may have leave to write the chosen file, but nothing beside it.
    const hasDraft = await fs.writeFile(draft, bytes).then(() => true, falseIfRefused);
    if (hasDraft && !existing) return await fs.rename(draft, uri, { overwrite: true });
    // A rename would lose the file's mode and owner, and cut a symbolic link from its target.
    if (hasDraft) await fs.delete(draft);
    await fs.writeFile(uri, bytes);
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

export async function openUntitled(content: string): Promise<vscode.TextDocument> {
  const document = await vscode.workspace.openTextDocument({ language: LANGUAGE, content });
  await vscode.window.showTextDocument(document, vscode.ViewColumn.One);
  return document;
}
