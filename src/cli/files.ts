import { randomUUID } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import { InputError, messageOf } from '../model/errors.js';

const CAUSES: Readonly<Record<string, string>> = {
  ENOENT: 'there is no such file or folder',
  EACCES: 'permission is denied',
  EISDIR: 'it is a folder',
  ENOTDIR: 'a part of its path is not a folder',
  ELOOP: 'its symbolic links go round in a circle',
  ENAMETOOLONG: 'its name is too long',
  EPERM: 'permission is denied',
  ENOSPC: 'the disk is full',
  EDQUOT: 'the disk quota is used up',
  EFBIG: 'it would be larger than a file may be here',
  EROFS: 'the disk is read-only',
};

export function fileError(action: 'read' | 'write', file: string, error: unknown): InputError {
  const cause = CAUSES[(error as NodeJS.ErrnoException).code ?? ''] ?? messageOf(error);
  return new InputError(
    action === 'read' ? 'unreadable' : 'unwritable',
    `Cannot ${action} ${file}: ${cause}.`,
  );
}

/** Refuses, before any work is done, a file that is in the way or that has no folder to go in. */
export function checkDestination(file: string, mayReplace: boolean): void {
  let existing: fs.Stats | undefined;
  try {
    existing = fs.statSync(file, { throwIfNoEntry: false });
    if (!existing) fs.accessSync(path.dirname(targetOf(file)) + path.sep, fs.constants.W_OK);
  } catch (error) {
    throw fileError('write', file, error);
  }
  if (existing?.isDirectory()) throw fileError('write', file, { code: 'EISDIR' });
  if (!mayReplace) refuseToOverwrite(file);
}

export function refuseToOverwrite(file: string): void {
  if (fs.existsSync(file)) throw new InputError('exists', `${file} exists. Pass --force to replace it.`);
}

/** Writes beside the file and then renames, so that nobody is left with half of one. */
export function writeWholeFile(file: string, content: string | Uint8Array): void {
  let draft: string | undefined;
  try {
    const existing = fs.statSync(file, { throwIfNoEntry: false });
    if (existing && !existing.isFile()) return fs.writeFileSync(file, content);
    // Renaming over a link would cut it from its target.
    const destination = targetOf(file);
    if (existing) fs.accessSync(destination, fs.constants.W_OK);
    draft = path.join(path.dirname(destination), `.subnet-${randomUUID()}.tmp`);
    fs.writeFileSync(draft, content, { mode: existing?.mode });
    if (!existing || canStandIn(draft, existing)) return fs.renameSync(draft, destination);
    // The draft has shown that there is room.
    fs.rmSync(draft);
    fs.writeFileSync(destination, content);
  } catch (error) {
    if (draft && fs.existsSync(draft)) fs.rmSync(draft);
    throw fileError('write', file, error);
  }
}

/** Gives the draft the file's owner and mode. False if that is not allowed, or if the file has other names. */
function canStandIn(draft: string, { nlink, uid, gid, mode }: fs.Stats): boolean {
  if (nlink > 1) return false;
  try {
    fs.chownSync(draft, uid, gid);
    fs.chmodSync(draft, mode);
    return true;
  } catch {
    return false;
  }
}

/** Follows symbolic links, also to a file that is not there yet. The caller's `stat` has ruled out a circle. */
function targetOf(file: string): string {
  if (!fs.lstatSync(file, { throwIfNoEntry: false })?.isSymbolicLink()) return file;
  return targetOf(path.resolve(fs.realpathSync(path.dirname(file)), fs.readlinkSync(file)));
}
