import { InputError } from './errors.js';

const LONGEST_SHOWN = 40;

/** The error for an argument of the library that is not what its type says. */
export function badArgument(subject: string, expected: string, found: unknown): InputError {
  return new InputError('bad-argument', `${subject} must be ${expected}, not ${describeValue(found)}.`);
}

export function isIndex(value: number, count: number): boolean {
  return Number.isInteger(value) && value >= 0 && value < count;
}

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

export function iterableArgument<Item>(items: Iterable<Item>, subject: string): Iterable<Item> {
  if (typeof items?.[Symbol.iterator] !== 'function') throw badArgument(subject, 'a list', items);
  return items;
}

function describeValue(value: unknown, isNested = false): string {
  if (typeof value === 'string') {
    return JSON.stringify(value.length > LONGEST_SHOWN ? `${value.slice(0, LONGEST_SHOWN)}…` : value);
  }
  if (Array.isArray(value)) {
    if (isNested || value.length > 4) return 'a list';
    return `[${value.map((item) => describeValue(item, true)).join(', ')}]`;
  }
  if (typeof value === 'function') return 'a function';
  return isRecord(value) ? 'an object' : String(value);
}
