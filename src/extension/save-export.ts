import * as vscode from 'vscode';
import { baseNameOf, folderOf, saveFile, uriOfPath } from './files.js';
import type { Notifier } from './notify.js';
import { fileKeyOf } from './paths.js';
import type { ServerLink } from './server-link.js';

/** Asks where an export goes, and writes it. A file that the network reads is never proposed. */
export async function saveExport(
  { server, notifier }: { server: ServerLink; notifier: Notifier },
  document: vscode.Uri,
  extension: string,
  content: string | Uint8Array,
  suffix = '',
): Promise<void> {
  const folder = folderOf(document);
  const paths = await server.task('pathsRead', { uri: document.toString() });
  const inputs = [document, ...(folder ? paths.map((path) => uriOfPath(folder, path)) : [])];
  // Whether a disk ignores case cannot be told for sure, and the question costs little.
  const keyOf = (file: vscode.Uri): string => fileKeyOf(file).toLowerCase();
  const isInput = (file: vscode.Uri): boolean => inputs.some((input) => keyOf(input) === keyOf(file));

  const stem = baseNameOf(document).replace(/\.subnet$/i, '') + suffix;
  const names = [`${stem}.${extension}`, `${stem}-export.${extension}`];
  const defaultUri =
    folder && names.map((name) => vscode.Uri.joinPath(folder, name)).find((uri) => !isInput(uri));
  const filters = { [extension.toUpperCase()]: [extension] };
  const file = await vscode.window.showSaveDialog({ defaultUri, filters });
  if (!file || (isInput(file) && !(await mayReplaceInput(file)))) return;
  await saveFile(file, content);
  notifier.inform(`Saved ${baseNameOf(file)}.`);
}

async function mayReplaceInput(file: vscode.Uri): Promise<boolean> {
  const question = `This network reads ${baseNameOf(file)}. Replace it with the export?`;
  return (await vscode.window.showWarningMessage(question, { modal: true }, 'Replace')) !== undefined;
}
