import fs from 'node:fs';
import path from 'node:path';
import { Command, InvalidArgumentError, Option } from 'commander';
import { IMPORTS, type ImportOption } from '../../formats/request/options.js';
import {
  FILE_ROLES,
  type FileRole,
  type ImportKind,
  type InputFiles,
} from '../../formats/request/request.js';
import { ImportError, type Remedy } from '../../formats/common/source.js';
import { inFile, printMessage, readBytes, ReportedFailure } from '../io.js';
import { deliver, withOutputFlags, type OutputFlags } from './output.js';

type ImportFlags = OutputFlags & Partial<Record<FileRole, string>>;

export function importCommand(): Command {
  const command = new Command('import').description(
    'make a .subnet from a graph, places, distances or a plan',
  );
  for (const kind of Object.keys(IMPORTS) as ImportKind[]) {
    command.addCommand(withOutputFlags(kindCommand(kind)));
  }
  return command;
}

function kindCommand(kind: ImportKind): Command {
  const { summary, reads, options } = IMPORTS[kind];
  const command = new Command(kind)
    .description(summary)
    .argument(kind === 'plan' ? '[file]' : '<file>', `${reads}; - for standard input`);
  for (const option of options) command.addOption(flagOf(option));

  return command.action((main: string | undefined, flags: ImportFlags) => {
    const names = FILE_ROLES.map((role) => (role === 'main' ? main : flags[role]));
    if (names.every((name) => name === undefined)) {
      command.error('error: give a file, --walls, --obstacles or --region');
    }
    if (names.filter((name) => name === '-').length > 1) {
      command.error('error: only one file can come from standard input');
    }
    return deliver(flags, () => convert(kind, { ...flags, main }));
  });
}

function flagOf({ name, meaning, value, excludes, isRequired }: ImportOption): Option {
  const flag = new Option(value ? `${flagName(name)} <${value.placeholder}>` : flagName(name), meaning);
  // The help lists the choices. The parser below takes them in any letter case.
  if (value?.choices) flag.choices(value.choices);
  if (value) {
    flag.argParser((text) => {
      const parsed = value.parse(text);
      if (parsed === undefined) throw new InvalidArgumentError(`It must be ${value.expected}.`);
      return parsed;
    });
  }
  return flag.conflicts(excludes ?? []).makeOptionMandatory(isRequired ?? false);
}

/** `read` holds the files of an earlier try, as standard input can be read only once. */
async function convert(kind: ImportKind, flags: ImportFlags, read: InputFiles = {}): Promise<string> {
  const files = { ...read };
  for (const role of FILE_ROLES) {
    const name = flags[role];
    if (name === undefined || files[role]) continue;
    const pathFromResult = path.relative(path.dirname(flags.out ?? '.'), name).replaceAll(path.sep, '/');
    files[role] = { name, pathFromResult, bytes: await inFile(name, () => readBytes(name)) };
  }
  const { runImport } = await import('../../formats/import.js');
  try {
    const { text, notes, warnings } = await runImport({ kind, files, options: flags });
    for (const message of notes) printMessage({ severity: 'note', message, code: 'import' });
    for (const { message, remedy } of warnings) {
      printMessage({ severity: 'warning', message: message + adviceFor(remedy), code: 'import' });
    }
    return text;
  } catch (error) {
    if (!(error instanceof ImportError)) throw error;
    const named = namedFile(error);
    if (named) return convert(kind, { ...flags, ...named }, files);
    const message = error.message + adviceFor(error.remedy);
    printMessage({ file: error.file, ...error.place, severity: 'error', message, code: error.code });
    throw new ReportedFailure();
  }
}

/** The flag that gives a file which another names, such as the picture of a map, if it lies where that one says. */
function namedFile({ file = '.', remedy }: ImportError): ImportFlags | undefined {
  const found = remedy?.paths
    ?.map((named) => (path.isAbsolute(named) ? named : path.join(path.dirname(file), named)))
    .find((name) => name !== '-' && fs.existsSync(name) && fs.statSync(name).isFile());
  return remedy && found !== undefined ? { [remedy.option]: found } : undefined;
}

function adviceFor(remedy: Remedy | undefined, opening = 'Pass'): string {
  if (!remedy) return '';
  return ` ${opening} ${flagName(remedy.option)} to ${remedy.purpose}.${adviceFor(remedy.otherwise, 'Or pass')}`;
}

function flagName(option: string): string {
  return `--${option.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}`;
}
