import { randomUUID } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import { InputError, messageOf } from '../model/errors.js';

const CAUSES: Readonly<Record<string, string>> = {
  ENOENT: 'there is no such file or folder',
  EACCES: 'permission is denied',
  EISDIR: 'it is a folder',
  ENOTDIR: 'a part of its path is not a folder',
  ENOSPC: 'the disk is full',
  EROFS: 'the disk is read-only',
};

export function fileError(action: 'read' | 'write', file: string, error: unknown): InputError {
  const cause = CAUSES[(error as NodeJS.ErrnoException).code ?? ''] ?? messageOf(error);
  return new InputError(
    action === 'read' ? 'unreadable' : 'unwritable',
    `Cannot ${action} ${file}: ${cause}.`,
  );
}

export function refuseToOverwrite(file: string): void {
  if (fs.existsSync(file)) throw new InputError('exists', `${file} exists. Pass --force to replace it.`);
}

/** Writes beside the file and then renames, so that nobody is left with half of one. */
export function writeWholeFile(file: string, content: string | Uint8Array): void {
  const existing = fs.statSync(file, { throwIfNoEntry: false });
  // Renaming over a link would cut it from its target.
  const destination = existing?.isFile() ? fs.realpathSync(file) : file;
  const draft = path.join(path.dirname(destination), `.subnet-${randomUUID()}.tmp`);
  try {
    if (existing && !existing.isFile()) {
      fs.writeFileSync(file, content);
      return;
    }
    if (existing) fs.accessSync(destination, fs.constants.W_OK);
    fs.writeFileSync(draft, content, { mode: existing?.mode });
    fs.renameSync(draft, destination);
  } catch (error) {
    if (fs.existsSync(draft)) fs.rmSync(draft);
    throw fileError('write', file, error);
  }
}
