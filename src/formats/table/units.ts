import { LARGEST_NUMBER } from '../../language/parse/values.js';
import { excerpt } from '../common/names.js';
import { ImportError, type Remedy } from '../common/source.js';
import { isNumeral } from './numerals.js';

/** Leaves room for a change of unit, after which the language must still accept the number. */
export const LARGEST_VALUE = LARGEST_NUMBER / 1e7;

export interface Unit {
  readonly name: string;
  readonly measures: 'length' | 'time' | 'angle' | 'unknown';
  /** In metres, seconds or degrees. */
  readonly size: number;
}

/** An amount as it was written. Without a unit, it is in the unit of the table that it goes with. */
export interface Quantity {
  readonly value: number;
  readonly unit?: Unit;
}

const UNITS: readonly (readonly [
  spellings: RegExp,
  name: string,
  measures: Unit['measures'],
  size: number,
])[] = [
  [/^(m|metres?|meters?|metros?|metri|mtrs?)$/, 'm', 'length', 1],
  [/^(kms?|kilomet(re|er|ro)s?)$/, 'km', 'length', 1000],
  [/^(dm|decimet(re|er)s?)$/, 'dm', 'length', 0.1],
  [/^(cm|centimet(re|er)s?)$/, 'cm', 'length', 0.01],
  [/^(mm|millimet(re|er)s?)$/, 'mm', 'length', 0.001],
  [/^(um|[µμ]m|microns?|micromet(re|er)s?)$/, 'µm', 'length', 1e-6],
  [/^(in|inch|inches)$/, 'in', 'length', 0.0254],
  [/^(ft|feet|foot|ift)$/, 'ft', 'length', 0.3048],
  [/^((us|ussurvey|survey|s)(ft|feet|foot)|(ft|feet|foot)us)$/, 'ftUS', 'length', 1200 / 3937],
  [/^(yds?|yards?)$/, 'yd', 'length', 0.9144],
  [/^chains?$/, 'chains', 'length', 20.1168],
  [/^rods?$/, 'rods', 'length', 5.0292],
  [/^fathoms?$/, 'fathoms', 'length', 1.8288],
  [/^(dam|de[ck]amet(re|er)s?)$/, 'dam', 'length', 10],
  [/^(hm|hectomet(re|er)s?)$/, 'hm', 'length', 100],
  [/^furlongs?$/, 'furlongs', 'length', 201.168],
  [/^(mi|miles?)$/, 'mi', 'length', 1609.344],
  [/^(nmi|nm|nauticalmiles?)$/, 'nmi', 'length', 1852],
  [/^(ms|milliseconds?)$/, 'ms', 'time', 0.001],
  [/^(s|secs?|seconds?)$/, 's', 'time', 1],
  [/^(mins?|minutes?|minuten|minutos)$/, 'min', 'time', 60],
  [/^(h|hrs?|hours?)$/, 'h', 'time', 3600],
  [/^days?$/, 'days', 'time', 86_400],
  [/^(degs?|degrees?|decimaldegrees?|dd)$/, 'degrees', 'angle', 1],
  [/^(rad|radians?)$/, 'radians', 'angle', 180 / Math.PI],
  [/^(px|pixels?)$/, 'px', 'unknown', 1],
  ...['pt', 'points', 'links', 'blocks', 'cells', 'tiles', 'steps', 'paces', 'leagues', 'cubits', 'hops'].map(
    (name) => [new RegExp(`^${name}$`), name, 'unknown', 1] as const,
  ),
];

const KNOWN = UNITS.map(([spellings, name, measures, size]) => ({
  spellings,
  unit: { name, measures, size },
}));

export const METRE: Unit = KNOWN[0].unit;
export const LENGTH_UNITS = ['m', 'km', 'cm', 'mm', 'ft', 'ftUS', 'in', 'yd', 'mi', 'nmi'];
export const TIME_UNITS = ['s', 'min', 'h'];

export function unitCalled(name: string): Unit | undefined {
  const spelling = name.toLowerCase();
  return KNOWN.find(({ spellings }) => spellings.test(spelling))?.unit;
}

/** Parts "2 km" into "2" and the kilometre. */
export function splitUnit(text: string): [number: string, unit?: Unit] {
  const word = /(?<![a-zµ])[a-zµ]{1,12}$/i.exec(text);
  const unit = word ? unitCalled(word[0]) : undefined;
  return word && unit ? [text.slice(0, word.index).trimEnd(), unit] : [text];
}

/** Whether a cell is a number, alone or with a unit, a percent sign or a degree sign. */
export function isAmount(cell = ''): boolean {
  return isNumeral(splitUnit(cell.replace(/ ?[%°]$/, ''))[0]);
}

/** Reads "500", "1.5 km" or "15min". Gives nothing unless it is a length or a time above 0. */
export function parseQuantity(text: string): Quantity | undefined {
  const [number, unit] = splitUnit(text.trim());
  const value = /^[\d.e+-]+$/i.test(number) ? Number(number) : NaN;
  return isRadius(value) && unit?.measures !== 'angle' ? { value, unit } : undefined;
}

/** Whether a length is above 0 and of a size to stay so, and finite, in any unit. */
export function isRadius(value: number): boolean {
  return value >= 1 / LARGEST_VALUE && value <= LARGEST_VALUE;
}

/** A table that states no unit is taken to be in metres. */
export function inUnit({ value, unit }: Quantity, tableUnit?: Unit, line?: number, remedy?: Remedy): number {
  const wanted = tableUnit ?? (unit?.measures === 'unknown' ? unit : METRE);
  if (unit === undefined || unit.name === wanted.name) return value;
  if (unit.measures !== wanted.measures || unit.measures === 'unknown') {
    const message = `${describe(unit)} cannot be held against ${describe(wanted).replace(/^A/, 'a')}.`;
    throw new ImportError('unit', message, line === undefined ? undefined : { line }, remedy);
  }
  // Rounded, so that 1.1 km is 1100 m and not a hair more.
  return Number(((value * unit.size) / wanted.size).toPrecision(15));
}

function describe({ name, measures }: Unit): string {
  if (measures === 'unknown') return `An amount in the unknown unit ${excerpt(name)}`;
  return `${measures === 'angle' ? 'An' : 'A'} ${measures} in ${name}`;
}
