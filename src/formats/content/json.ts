import { isRecord } from '../../model/arguments.js';
import { InputError, messageOf } from '../../model/errors.js';
import { enforceImportLimit } from '../common/limits.js';
import { cleanName } from '../common/names.js';
import type { Content } from '../common/source.js';
import { unsupported } from './foreign.js';
import { lineCounter, occurrences } from './lines.js';

const JSON_START = /^\s*(\{\s*["}]|\[\s*([{[\]]|["\d-][^\]]*\]\s*\n\s*\[))/;
const LEADING_COMMENTS = /^(?:[ \t]*(?:\/\/|#)[^\n]*\n){1,50}/;
const PYTHON_START = /^\s*(\{\s*('|\d+\s*:)|\[\s*(\(|\{\s*'))/;
/** As NumPy and MATLAB print a matrix. */
const BRACKETED_NUMBERS = /^\s*\[[\d\s.,;e+[\]-]+$/;

/** Nothing if the text is not meant as JSON. A value on each line is read as a list of them. */
export function jsonOf(written: string): Content | undefined {
  const text = written.replace(LEADING_COMMENTS, (comments) => comments.replace(/[^\n]/g, ''));
  if (BRACKETED_NUMBERS.test(text) && !/\]\s*,|\[,/.test(text)) {
    return { format: 'text', text: text.replace(/[\];]+[ \t]*\n?/g, '\n').replace(/[[,]/g, ' ') };
  }
  if (PYTHON_START.test(text)) throw unsupported('a Python literal', 'JSON, with json.dump');
  if (!JSON_START.test(text)) return undefined;
  enforceImportLimit('objects and lists', occurrences(text, '{') + occurrences(text, '['));
  try {
    return { format: 'json', value: parse(text) };
  } catch (error) {
    const values = linesOf(text);
    if (values) return { format: 'json', value: values };
    throw syntaxError(text, messageOf(error));
  }
}

function parse(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch (error) {
    // Python writes these for a missing number, though JSON has no such words.
    const mended = text.replace(/(?<=[:,[]\s?)(NaN|-?Infinity)(?=\s*[,}\]])/g, 'null');
    if (mended === text) throw error;
    return JSON.parse(mended);
  }
}

function linesOf(text: string): unknown[] | undefined {
  try {
    return Array.from(text.matchAll(/\S[^\n]*/g), ([line]) => parse(line));
  } catch {
    return undefined;
  }
}

function syntaxError(text: string, cause: string): InputError {
  const offset = /end of JSON/.test(cause) ? text.length : Number(/position (\d+)/.exec(cause)?.[1]);
  const place = Number.isNaN(offset)
    ? undefined
    : { line: lineCounter(text)(offset), column: offset - text.lastIndexOf('\n', offset - 1) };
  const plainCause = cleanName(cause.replace(/( in JSON)? at position.*| is not valid JSON/, ''));
  return new InputError('syntax', `This JSON cannot be read: ${plainCause}.`, place);
}

/** A record's values by name, with those of nested records as `location.lat`. */
export function flattened(record: Record<string, unknown>, prefix = '', depth = 0): [string, unknown][] {
  return Object.entries(record).flatMap(([key, value]): [string, unknown][] =>
    isRecord(value) && depth < 3 ? flattened(value, `${prefix}${key}.`, depth + 1) : [[prefix + key, value]],
  );
}

/** A JSON value as a cell would hold it. */
export function textOf(value: unknown, depth = 0): string {
  if (Array.isArray(value)) {
    return depth > 2 ? '' : `[${value.map((item) => textOf(item, depth + 1)).join(', ')}]`;
  }
  return value === null || value === undefined || isRecord(value) ? '' : String(value);
}
