import { parseLosses } from '../plan/layer-names.js';
import { parseQuantity } from '../table/units.js';

/** How the text of an option becomes its value. */
export interface ValueKind {
  /** What stands for the value in the usage: `--radius <length>`. */
  readonly placeholder: string;
  readonly choices?: readonly string[];
  /** What the text must be, to follow "It must be". */
  readonly expected?: string;
  /** Nothing if the text is not as expected. */
  parse(text: string): string | number | undefined;
}

export function anyText(placeholder: string): ValueKind {
  return { placeholder, parse: (text) => text };
}

export function oneOf(placeholder: string, choices: readonly string[]): ValueKind {
  const parse = (text: string): string | undefined =>
    choices.find((choice) => choice.toLowerCase() === text.toLowerCase());
  return { placeholder, choices, expected: `one of ${choices.join(' | ')}`, parse };
}

export const COLUMN = anyText('column');
export const FILE = anyText('file');

export const LENGTH: ValueKind = {
  placeholder: 'length',
  expected: 'a number above 0, alone or with a unit such as m, km, ft or mi',
  parse: (text) =>
    (parseQuantity(text)?.unit?.measures ?? 'length') !== 'time' && parseQuantity(text) ? text : undefined,
};

export const LENGTH_OR_TIME: ValueKind = {
  placeholder: 'amount',
  expected: 'a number above 0, alone or with a unit such as m, km, mi, s or min',
  parse: (text) => parseQuantity(text) && text,
};

export const LOSSES: ValueKind = {
  placeholder: 'layer=dB,...',
  expected: 'a list of layers with their losses in dB, such as A-WALL=12,A-GLAZ=1',
  parse: (text) => parseLosses(text) && text,
};

export function countUpTo(most = Number.MAX_SAFE_INTEGER): ValueKind {
  return {
    placeholder: 'count',
    expected:
      most === Number.MAX_SAFE_INTEGER ? 'a whole number, 1 or more' : `a whole number from 1 to ${most}`,
    parse: (text) =>
      /^\d+$/.test(text) && Number(text) >= 1 && Number(text) <= most ? Number(text) : undefined,
  };
}

export const ANGLE: ValueKind = {
  placeholder: 'degrees',
  expected: 'a number above 0, and up to 360',
  parse: (text) => (Number(text) > 0 && Number(text) <= 360 ? Number(text) : undefined),
};
