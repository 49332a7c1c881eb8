import fs from 'node:fs';
import { InputError, type Place } from '../model/errors.js';
import { enforceLimit } from '../model/limits.js';
import { decodeText } from '../language/decode.js';
import { fileError } from './files.js';
import { excuseWait } from './time-limit.js';

export const EXIT_BAD_INPUT = 1;
export const EXIT_WRONG_CALL = 2;

/** Control characters steer a terminal, and the bidirectional ones turn the rest of a line round. */
const STEERING_CHARACTERS = /[\p{Cc}\p{Bidi_Control}]/gu;

export interface Message extends Partial<Place> {
  readonly file?: string;
  readonly severity: 'error' | 'warning' | 'note';
  readonly message: string;
  readonly code: string;
}

/** Ends a command whose errors have been printed. */
export class ReportedFailure extends Error {}

/** Standard output took only a part of the result. No input file is at fault. */
export class OutputError extends Error {
  readonly code = 'unwritable';
}

export async function readText(file: string): Promise<string> {
  return decodeText(await readBytes(file));
}

/** Reads a file, or standard input for `-`. */
export async function readBytes(file: string): Promise<Uint8Array> {
  const chunks: Buffer[] = [];
  let size = 0;
  const opened = performance.now();
  try {
    for await (const chunk of file === '-' ? process.stdin : fs.createReadStream(file)) {
      if (size === 0) excuseWait(performance.now() - opened);
      size += (chunk as Buffer).length;
      enforceLimit('bytes', size);
      chunks.push(chunk as Buffer);
    }
  } catch (error) {
    throw error instanceof InputError ? error : fileError('read', 'the file', error);
  }
  return Buffer.concat(chunks);
}

/** Runs work on one file, and reports a fault in the input as lying in that file. */
export async function inFile<Result>(file: string, work: () => Result | Promise<Result>): Promise<Result> {
  try {
    return await work();
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    printMessage({ file, ...error.place, severity: 'error', message: error.message, code: error.code });
    throw new ReportedFailure();
  }
}

/** Prints words and tables for a person to read. */
export function printResult(text: string): void {
  writeOutput(withLineEnd(printableLines(text)));
}

/** Prints the contents of a file. A pipe or a redirection gets them letter for letter. */
export function printFile(text: string): void {
  writeOutput(process.stdout.isTTY ? printableLines(text) : text);
}

export function printJson(fields: object): void {
  const escaped = (character: string): string =>
    `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
  const lines = JSON.stringify({ version: 1, ...fields }, null, 2).split('\n');
  writeOutput(withLineEnd(lines.map((line) => line.replace(STEERING_CHARACTERS, escaped)).join('\n')));
}

export function withLineEnd(text: string): string {
  return text.endsWith('\n') ? text : `${text}\n`;
}

/** Node's stream for a redirected output ignores a write that only partly fits, as on a full disk. */
function writeOutput(text: string): void {
  const { fd } = process.stdout;
  if (!fs.fstatSync(fd).isFile()) return void process.stdout.write(text);
  try {
    fs.writeFileSync(fd, text);
  } catch (error) {
    throw new OutputError(fileError('write', 'the output', error).message);
  }
}

/** `file:line:column: error: text [code]`, on standard error. */
export function printMessage({ file, line, column, severity, message, code }: Message): void {
  const source = file === '-' ? '<stdin>' : (file ?? 'subnet');
  const place = line === undefined ? source : `${source}:${line}:${column ?? 1}`;
  process.stderr.write(`${printable(place)}: ${severity}: ${printable(message)} [${code}]\n`);
}

/** One line that is rewritten in place, on a terminal only. Pass '' to clear it. */
export function showProgress(text: string): void {
  if (process.stderr.isTTY) process.stderr.write(`\r\x1b[K${printable(text)}`);
}

/** Keeps a user's text from steering the terminal. */
export function printable(text: string): string {
  return text.replace(STEERING_CHARACTERS, '\uFFFD');
}

/** The same for a text of several lines, which keeps its line ends and tabs. */
export function printableLines(text: string): string {
  return text.replace(/[^\n\t]+/g, (part) => printable(part.replace(/\r$/, '')));
}
