/** The words that a bare name cannot be. The list never grows, or released files would stop opening. */
export const RESERVED_WORDS = [
  'agent',
  'area',
  'at',
  'clique',
  'covers',
  'disk',
  'guarantee',
  'objective',
  'origin',
  'polygon',
  'radius',
  'rect',
  'region',
  'require',
  'set',
  'target',
  'targets',
  'use',
  'weight',
] as const;
const RESERVED = new Set<string>(RESERVED_WORDS);

const NAME_CHARACTERS = '[\\p{L}\\p{M}\\p{N}_\\u200C\\u200D]+';
const BARE_NAME = new RegExp(`^${NAME_CHARACTERS}(?:[-.]${NAME_CHARACTERS})*$`, 'u');
const LONGEST_SHOWN = 80;

/** Spellings that look the same are one name: composed and decomposed accents, and no-break spaces. */
export function normalizeName(name: string): string {
  return name.normalize('NFC').replace(/[\u00A0\u202F]/g, ' ');
}

/** The name as a file must write it: in quotes only if it needs them. */
export function quoteName(name: string): string {
  if (name.length <= LONGEST_SHOWN && BARE_NAME.test(name) && !RESERVED.has(name.toLowerCase())) return name;
  return `"${name.replace(/["\\]/g, '\\$&')}"`;
}

/** The name for a message, cut short if it is very long. */
export function showName(name: string): string {
  return quoteName(name.length > LONGEST_SHOWN ? `${name.slice(0, LONGEST_SHOWN)}…` : name);
}

/** Why no file can hold this name, if none can. */
export function nameProblem(name: string): string | undefined {
  if (name === '') return 'A name cannot be empty.';
  if (/[\r\n\0]/.test(name)) return 'A name must stand on one line.';
  return undefined;
}
