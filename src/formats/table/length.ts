import { LARGEST_NUMBER } from '../../language/parse-values.js';

/** Leaves room for a change of unit, after which the language must still accept the number. */
export const LARGEST_VALUE = LARGEST_NUMBER / 1e4;

/** A length as it was written. Without a unit, it is in the unit of the table that it goes with. */
export interface Length {
  readonly value: number;
  /** The metres in one of its units. */
  readonly unit?: number;
}

const UNITS: readonly (readonly [names: RegExp, metres: number])[] = [
  [/^(m|metres?|meters?)$/i, 1],
  [/^(km|kilometres?|kilometers?)$/i, 1000],
  [/^(ft|feet|foot)$/i, 0.3048],
  [/^(mi|miles?)$/i, 1609.344],
];

export function metresIn(unit: string): number | undefined {
  return UNITS.find(([names]) => names.test(unit))?.[1];
}

/** Parts "2 km" into "2" and the metres in a kilometre. */
export function splitUnit(text: string): [number: string, unit?: number] {
  const word = /(?<![a-z])[a-z]{1,10}$/i.exec(text);
  const unit = word ? metresIn(word[0]) : undefined;
  return word && unit ? [text.slice(0, word.index).trimEnd(), unit] : [text];
}

/** Reads "500", "500m" or "1.5 km". Gives nothing unless it is a length above 0. */
export function parseLength(text: string): Length | undefined {
  const [number, unit] = splitUnit(text.trim());
  const value = /^[\d.e+-]+$/i.test(number) ? Number(number) : NaN;
  return isRadius(value) ? { value, unit } : undefined;
}

/** Whether a length is above 0 and of a size to stay so, and finite, in any unit. */
export function isRadius(value: number): boolean {
  return value >= 1 / LARGEST_VALUE && value <= LARGEST_VALUE;
}

/** A table that states no unit is taken to be in metres. */
export function inUnit({ value, unit }: Length, tableUnit = 1): number {
  if (unit === undefined || unit === tableUnit) return value;
  // Rounded, so that 1.1 km is 1100 m and not a hair more.
  return Number(((value * unit) / tableUnit).toPrecision(15));
}
