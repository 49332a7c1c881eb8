import fs from 'node:fs';
import { InputError, type Place } from '../model/errors.js';
import { enforceLimit } from '../model/limits.js';
import { decodeText } from '../language/decode.js';
import { fileError } from './files.js';
import { excuseWait } from './time-limit.js';

export const EXIT_BAD_INPUT = 1;
export const EXIT_WRONG_CALL = 2;

export interface Message extends Partial<Place> {
  readonly file?: string;
  readonly severity: 'error' | 'warning' | 'note';
  readonly message: string;
  readonly code: string;
}

/** Ends a command whose errors have been printed. */
export class ReportedFailure extends Error {}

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

export function printResult(text: string): void {
  process.stdout.write(text.endsWith('\n') ? text : `${text}\n`);
}

export function printJson(fields: object): void {
  printResult(JSON.stringify({ version: 1, ...fields }, null, 2));
}

/** `file:line:column: error: text [code]`, on standard error. */
export function printMessage({ file, line, column, severity, message, code }: Message): void {
  const source = file === '-' ? '<stdin>' : (file ?? 'subnet');
  const place = line === undefined ? source : `${source}:${line}:${column ?? 1}`;
  process.stderr.write(`${place}: ${severity}: ${printable(message)} [${code}]\n`);
}

/** One line that is rewritten in place, on a terminal only. Pass '' to clear it. */
export function showProgress(text: string): void {
  if (process.stderr.isTTY) process.stderr.write(`\r\x1b[K${text}`);
}

/** Keeps control characters in a user's text from steering the terminal. */
export function printable(text: string): string {
  return text.replace(/\p{Cc}/gu, '\uFFFD');
}
