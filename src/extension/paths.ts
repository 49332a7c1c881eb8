/** The parts of a `vscode.Uri` that say which file it is. */
interface FileAddress {
  readonly scheme: string;
  readonly authority: string;
  readonly path: string;
}

/** The same text for every spelling of one file. The disks of Windows and macOS ignore case. */
export function fileKeyOf({ scheme, authority, path }: FileAddress): string {
  const key = `${scheme}://${authority}${path.replace(/\/$/, '')}`;
  // A browser has no `process`, and no file of this scheme either.
  const platform = scheme === 'file' ? globalThis.process?.platform : undefined;
  if (platform === 'darwin') return key.normalize().toLowerCase();
  return platform === 'win32' ? key.toLowerCase() : key;
}

export function isSameFile(a: FileAddress, b: FileAddress): boolean {
  return fileKeyOf(a) === fileKeyOf(b);
}

export function isInside(folder: FileAddress, file: FileAddress): boolean {
  return fileKeyOf(file).startsWith(`${fileKeyOf(folder)}/`);
}
