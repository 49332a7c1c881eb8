import type { Command } from 'commander';
import { checkDestination, writeWholeFile } from '../files.js';
import { printFile, withLineEnd } from '../io.js';

export interface OutputFlags {
  readonly out?: string;
  readonly force?: boolean;
}

export function withOutputFlags(command: Command): Command {
  return command
    .option('--out <file>', 'write to this file, not to standard output')
    .option('--force', 'replace the file if it exists');
}

/** Prints or writes what `produce` gives. A file that is in the way is refused before the work is done. */
export async function deliver(
  { out, force }: OutputFlags,
  produce: () => string | Promise<string>,
): Promise<void> {
  if (out === undefined || out === '-') return printFile(withLineEnd(await produce()));
  checkDestination(out, force === true);
  writeWholeFile(out, await produce());
}
