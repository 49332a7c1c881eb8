import * as vscode from 'vscode';
import type { InputFile } from '../../formats/request/request.js';
import { firstFolder, readInputFile, statOf } from '../files.js';

/** A file of an import, and where it came from. */
export interface ChosenFile {
  readonly uri: vscode.Uri;
  readonly file: InputFile;
}

/** The result opens untitled, so it finds its picture from the workspace's first folder. */
export async function readChosenFile(uri: vscode.Uri): Promise<ChosenFile> {
  const prefix = firstFolder()?.path.replace(/\/?$/, '/');
  const isInside = prefix !== undefined && uri.path.startsWith(prefix);
  const pathFromResult = isInside ? uri.path.slice(prefix.length) : undefined;
  return { uri, file: { ...(await readInputFile(uri)), pathFromResult } };
}

/** The first of the paths that leads from this file to another. */
export async function findBeside(
  { uri }: ChosenFile,
  paths: readonly string[],
): Promise<vscode.Uri | undefined> {
  for (const path of paths) {
    const candidate = path.startsWith('/')
      ? uri.with({ path })
      : vscode.Uri.joinPath(uri, '..', ...path.split(/[\\/]/));
    if (((await statOf(candidate))?.type ?? 0) & vscode.FileType.File) return candidate;
  }
  return undefined;
}
