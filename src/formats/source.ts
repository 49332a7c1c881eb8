import { InputError, type Place } from '../model/errors.js';
import { enforceLimit } from '../model/limits.js';
import { enforceImportLimit, occurrences } from './import-limits.js';

/** What other scripts, and UTF-8 itself, look like when they are read as Windows-1252. */
const GARBLED = /[¡-ÿŒœŠšŽžƒˆ˜†‡‰‹›•]{4,20}|[ÂÃ][¡-¿]|(?:ƒ.){2}|\uFFFD/;

/** A file to import. Its name serves to find the format and to say where a fault lies. */
export interface Source {
  readonly name: string;
  readonly text: string;
}

export interface Imported {
  /** The .subnet file. */
  readonly text: string;
  /** What was read, and all that was changed or left out on the way, in plain sentences. */
  readonly notes: string[];
}

/** The option that would mend a failed import, so that a host can ask for it and try again. */
export interface Remedy {
  /** A key of the importer's options. */
  readonly option: string;
  /** What setting it does, to follow "to": "name the column of latitudes". */
  readonly purpose: string;
  /** The values that it can take, where they are few. */
  readonly choices?: readonly string[];
}

export class ImportError extends InputError {
  /** The name of the source that holds the fault. */
  file?: string;

  constructor(
    code: string,
    message: string,
    place?: Place,
    readonly remedy?: Remedy,
  ) {
    super(code, message, place);
  }
}

/** Runs work on one source, and marks a fault in the input as lying there unless it is marked already. */
export function inSource<Result>(source: Source, work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const marked =
      error instanceof ImportError ? error : new ImportError(error.code, error.message, error.place);
    marked.file ??= source.name;
    throw marked;
  }
}

/** The text without what saving or pasting adds to it. Every line keeps its number. */
export function plainText({ text }: Source): string {
  enforceLimit('bytes', text.length);
  enforceImportLimit('lines', Math.max(occurrences(text, '\n'), occurrences(text, '\r')));
  const plain = text
    .replace(/^\uFEFF/, '')
    .replace(/\r\n?/g, '\n')
    .replace(/^```[\w-]*[ \t]*$/gm, '');
  if (!/\S/.test(plain)) throw new InputError('empty', 'The file is empty.');
  return plain;
}

/** Bytes do not say which code page they are in, so a wrong guess shows only in the text that it gives. */
export function encodingNotes(source: Source): string[] {
  const garbled = GARBLED.exec(source.text);
  if (!garbled) return [];
  const line = lineCounter(source.text)(garbled.index);
  return [
    `"${garbled[0]}" on line ${line} of ${baseName(source)} looks garbled. If it is, save the file as UTF-8.`,
  ];
}

/** Calls `visit` with each line that is not blank, trimmed, and holds only one at a time. */
export function forEachLine(text: string, visit: (content: string, line: number) => void): void {
  const lineAt = lineCounter(text);
  for (const match of text.matchAll(/\S[^\n]*/g)) visit(match[0].trimEnd(), lineAt(match.index));
}

/** Gives the line of each offset in a text. The offsets must not decrease. */
export function lineCounter(text: string): (offset: number) => number {
  let line = 1;
  let lineEnd = text.indexOf('\n');
  return (offset) => {
    while (lineEnd !== -1 && lineEnd < offset) {
      line++;
      lineEnd = text.indexOf('\n', lineEnd + 1);
    }
    return line;
  };
}

export function baseName({ name }: Source): string {
  return name === '-'
    ? 'standard input'
    : name.slice(Math.max(name.lastIndexOf('/'), name.lastIndexOf('\\')) + 1);
}
