import * as vscode from 'vscode';
import { imagePathProblem } from '../../language/resolve/image-path.js';
import { InputError } from '../../model/errors.js';
import { checkImageSize, imageUrlOf } from '../../render/map/image.js';
import type { ImageSource } from '../../server/protocol.js';
import { baseNameOf, folderOf, isSymbolicLink, saveFile, statOf } from '../files.js';
import { isInside } from '../paths.js';

const EXTENSIONS: Readonly<Record<string, string>> = { png: 'png', jpeg: 'jpg', svg: 'svg' };

export interface KeptImage {
  /** From the document's folder. */
  readonly path: string;
  readonly url: string;
}

/**
 * Makes sure that a picture lies where the document can name it, by a copy if need be. Without a source it
 * asks for one, and gives nothing if the user declines.
 */
export async function keepImage(document: vscode.Uri, source: ImageSource): Promise<KeptImage | undefined> {
  const folder = folderOf(document);
  if (!folder) throw new InputError('image-path', 'Save this file first: its picture is kept beside it.');
  if (source.file) return copyInto(folder, source.file.name, source.file.bytes);

  const uri = source.uri ? vscode.Uri.parse(source.uri) : await askForImage(folder);
  if (!uri) return undefined;
  const stat = await statOf(uri);
  if (!stat || !(stat.type & vscode.FileType.File)) {
    throw new InputError('image-missing', `${baseNameOf(uri)} is not a file that can be read.`);
  }
  checkImageSize(stat.size);
  const bytes = await vscode.workspace.fs.readFile(uri);
  const path = isSymbolicLink(stat) ? undefined : pathFrom(folder, uri);
  if (path && !imagePathProblem(path)) return { path, url: imageUrlOf(bytes) };
  return copyInto(folder, baseNameOf(uri), bytes);
}

async function askForImage(folder: vscode.Uri): Promise<vscode.Uri | undefined> {
  const filters = { Pictures: ['png', 'jpg', 'jpeg', 'svg'] };
  const title = 'A picture of the floor plan';
  return (await vscode.window.showOpenDialog({ title, defaultUri: folder, filters }))?.[0];
}

/** Undefined if the file lies neither in the folder nor in the workspace folder that holds it. */
function pathFrom(folder: vscode.Uri, file: vscode.Uri): string | undefined {
  const root = vscode.workspace.getWorkspaceFolder(folder)?.uri ?? folder;
  if (!isInside(root, file)) return undefined;
  let [shared, ups] = [folder, ''];
  while (!isInside(shared, file)) [shared, ups] = [vscode.Uri.joinPath(shared, '..'), `${ups}../`];
  return ups + file.path.slice(shared.path.replace(/\/?$/, '/').length);
}

/** It replaces no file: a name that is taken by another gets a number. */
async function copyInto(folder: vscode.Uri, name: string, bytes: Uint8Array): Promise<KeptImage> {
  const url = imageUrlOf(bytes);
  const extension = EXTENSIONS[/^data:image\/(\w+)/.exec(url)?.[1] ?? ''];
  const stem = name.replace(/\.[^.]*$/, '').replace(/[\p{C}\\/:*?"<>|]/gu, '-') || 'plan';
  for (let number = 1; ; number++) {
    const path = `${stem}${number > 1 ? `-${number}` : ''}.${extension}`;
    const copy = vscode.Uri.joinPath(folder, path);
    const stat = await statOf(copy);
    if (!stat) await saveFile(copy, bytes);
    if (!stat || (await holds(copy, stat, bytes))) return { path, url };
  }
}

async function holds(uri: vscode.Uri, stat: vscode.FileStat, bytes: Uint8Array): Promise<boolean> {
  if (stat.type !== vscode.FileType.File || stat.size !== bytes.length) return false;
  return (await vscode.workspace.fs.readFile(uri)).every((byte, at) => byte === bytes[at]);
}
