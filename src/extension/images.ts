import * as vscode from 'vscode';
import { InputError, messageOf } from '../model/errors.js';
import { checkImageSize } from '../render/map/image.js';
import { baseNameOf, folderOf, isSymbolicLink, statOf, uriOfPath } from './files.js';
import { isInside, isSameFile } from './paths.js';
import type { Platform } from './platform.js';
import type { ServerLink } from './server-link.js';

/** Reads the image that a document names for the server, and tells it when that file changes. */
export function serveImages(server: ServerLink, platform: Platform): vscode.Disposable {
  const watchers = new Map<string, vscode.Disposable>();
  const stopWatching = (uri: string): void => {
    watchers.get(uri)?.dispose();
    watchers.delete(uri);
  };

  return vscode.Disposable.from(
    server.onRequest('subnet/readImage', async ({ uri, path }) => {
      const { root, image } = locate(vscode.Uri.parse(uri), path);
      stopWatching(uri);
      watchers.set(
        uri,
        watch(image, () => server.notify('subnet/imageChanged', { uri })),
      );
      return readImage(root, image, platform);
    }),
    vscode.workspace.onDidCloseTextDocument(({ uri }) => stopWatching(uri.toString())),
    new vscode.Disposable(() => [...watchers.keys()].forEach(stopWatching)),
  );
}

/** The root is the workspace folder that holds the image, or else the document's own folder. */
function locate(document: vscode.Uri, path: string): { root: vscode.Uri; image: vscode.Uri } {
  const folder = folderOf(document);
  if (!folder) throw new InputError('image-missing', 'The image is not shown until this file is saved.');
  const image = uriOfPath(folder, path);
  const isInWorkspace = document.scheme === 'untitled' || vscode.workspace.getWorkspaceFolder(document);
  const root = (isInWorkspace && vscode.workspace.getWorkspaceFolder(image)?.uri) || folder;
  if (!isInside(root, image)) throw outsideError();
  return { root, image };
}

async function readImage(root: vscode.Uri, image: vscode.Uri, platform: Platform): Promise<Uint8Array> {
  const stat = await statOf(image);
  if (!stat || !(stat.type & vscode.FileType.File)) {
    throw new InputError(
      'image-missing',
      `The image is not shown: there is no file ${baseNameOf(image)} there.`,
    );
  }
  if (!(await staysInside(root, image, platform))) throw outsideError();
  checkImageSize(stat.size);
  return vscode.workspace.fs.readFile(image).then(undefined, (error) => {
    throw new InputError('image-missing', `The image cannot be read: ${messageOf(error)}`);
  });
}

/** Where symbolic links cannot be followed, a path through one may lead anywhere. */
async function staysInside(root: vscode.Uri, image: vscode.Uri, platform: Platform): Promise<boolean> {
  const [realRoot, realImage] = await Promise.all([root, image].map((uri) => platform.realPath?.(uri)));
  if (realRoot && realImage) return isInside(realRoot, realImage);
  for (let part = image; isInside(root, part); part = vscode.Uri.joinPath(part, '..')) {
    if (isSymbolicLink(await statOf(part))) return false;
  }
  return true;
}

function outsideError(): InputError {
  return new InputError(
    'image-path',
    'The image is not shown: it must lie in the workspace or in this file’s folder.',
  );
}

function watch(image: vscode.Uri, onChange: () => void): vscode.Disposable {
  // A name may hold characters that mean something in a pattern, so the whole folder is watched.
  const pattern = new vscode.RelativePattern(vscode.Uri.joinPath(image, '..'), '*');
  const watcher = vscode.workspace.createFileSystemWatcher(pattern);
  for (const event of [watcher.onDidCreate, watcher.onDidChange, watcher.onDidDelete]) {
    event((uri) => isSameFile(uri, image) && onChange());
  }
  return watcher;
}
