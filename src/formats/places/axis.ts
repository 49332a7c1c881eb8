import { excerpt } from '../common/names.js';
import type { TableColumn } from '../table/columns.js';
import { cellError } from '../table/number-reader.js';
import { isMissing } from '../table/numerals.js';
import type { Row } from '../table/rows.js';
import type { Table } from '../table/table.js';
import { decimalDegrees, hemisphereOf, parseDegrees, type Hemisphere } from './degrees.js';

export type AxisName = 'longitude' | 'latitude';

/** The columns that together give a longitude or a latitude. */
export interface Axis {
  readonly name: AxisName;
  readonly degrees: TableColumn;
  /** Minutes and seconds, where they have columns of their own. */
  readonly fractions: readonly TableColumn[];
  readonly hemispheres?: TableColumn;
  /** The hemisphere that the header states. */
  readonly stated?: Hemisphere;
}

const SIDES = { longitude: 'ew', latitude: 'ns' };
const STEMS = { longitude: '(longitude|long|lon|lng)', latitude: '(latitude|lat)' };
const FRACTIONS = ['(m|mm|mins?|minutes?)', '(s|ss|secs?|seconds?)'];

/** Whether the column holds minutes, seconds or hemispheres, and so not the degrees that its header suggests. */
export function isPartOfAxis(table: Table, name: AxisName, column: TableColumn): boolean {
  if (holdsHemispheres(table, name, column)) return true;
  const [minutes, seconds] = FRACTIONS.map((fraction) =>
    table.columns.all.find((other) => isNamed(other, name, fraction)),
  );
  const isAlone =
    table.columns.all.filter((other) => new RegExp(STEMS[name]).test(other.words.join(''))).length < 2;
  return !isAlone && minutes !== undefined && (column === minutes || column === seconds);
}

export function axisAround(table: Table, name: AxisName, degrees: TableColumn): Axis {
  const others = table.columns.all.filter((column) => column !== degrees);
  const fractions: TableColumn[] = [];
  // Beside decimal degrees, minutes and seconds only say the same again.
  const written = table.sampleOf(degrees).map((cell) => parseDegrees(cell)?.parts ?? [0]);
  const isWhole =
    2 * written.filter((parts) => parts.length === 1 && Number.isInteger(parts[0])).length >= written.length;
  for (const fraction of isWhole ? FRACTIONS : []) {
    const next = table.columns.all[(fractions.at(-1) ?? degrees).index + 1];
    const isBare = next && new RegExp(`^${fraction}\\d?$`).test(next.words.join(''));
    const found = others.find((column) => isNamed(column, name, fraction)) ?? (isBare ? next : undefined);
    if (!found) break;
    fractions.push(found);
  }
  const last = fractions.at(-1) ?? degrees;
  const hemispheres = others.find((column) => givesHemispheres(table, name, column, last));
  return { name, degrees, fractions, hemispheres, stated: statedHemisphere(name, degrees) };
}

function isNamed(column: TableColumn, name: AxisName, fraction: string): boolean {
  return new RegExp(`^(\\w*${STEMS[name]}${fraction}|${fraction}${STEMS[name]})$`).test(
    column.words.join(''),
  );
}

/** One cell may give both: "SW". */
function sideIn(cell: string | undefined, name: AxisName): Hemisphere | undefined {
  const both = /^([ns])\W?([ew])$/i.exec(cell ?? '');
  const side = hemisphereOf(both ? both[name === 'latitude' ? 1 : 2] : cell);
  return side && SIDES[name].includes(side) ? side : undefined;
}

function holdsHemispheres(table: Table, name: AxisName, column: TableColumn): boolean {
  const cells = table.sampleOf(column);
  return cells.length > 0 && cells.every((cell) => sideIn(cell, name));
}

/** A column of E and W may as well say where cameras point, so its header or its twin must bear it out. */
function givesHemispheres(table: Table, name: AxisName, column: TableColumn, after: TableColumn): boolean {
  if (!holdsHemispheres(table, name, column)) return false;
  if (
    new RegExp(`${STEMS[name]}|hem|^(ns|ew|we|nors|eorw|northsouth|eastwest)`).test(column.words.join(''))
  ) {
    return true;
  }
  const other = name === 'longitude' ? 'latitude' : 'longitude';
  const hasTwin = table.columns.all.some((twin) => twin !== column && holdsHemispheres(table, other, twin));
  return hasTwin && Math.abs(column.index - after.index) <= 2;
}

/** Nothing for "(+E/-W)", which only explains the signs. */
function statedHemisphere(name: AxisName, { words }: TableColumn): Hemisphere | undefined {
  const spelled = words.map((word) => hemisphereOf(word.replace(/^(deg|o)(?=[nsew]$)/, '')));
  const stated = new Set(spelled.filter((side) => side && SIDES[name].includes(side)));
  return stated.size === 1 && !words.some((word) => /^neg/.test(word)) ? [...stated][0] : undefined;
}

/** A column right after the axis that could be its hemispheres, and would change its sign if it were. */
export function doubtfulHemispheres(
  table: Table,
  { name, degrees, fractions, hemispheres }: Axis,
): TableColumn | undefined {
  const next = table.columns.all[(fractions.at(-1) ?? degrees).index + 1];
  if (hemispheres || !next || !holdsHemispheres(table, name, next)) return undefined;
  const isSigned = table.sampleOf(degrees).some((cell) => /[-−a-z]/i.test(cell));
  return !isSigned && table.sampleOf(next).some((cell) => /^[sw]/i.test(cell)) ? next : undefined;
}

export function columnsOfAxis({ degrees, fractions, hemispheres }: Axis): TableColumn[] {
  return hemispheres ? [degrees, ...fractions, hemispheres] : [degrees, ...fractions];
}

export function readAxis(row: Row, axis: Axis): number {
  const { name, degrees: column, hemispheres } = axis;
  const written = parseDegrees(row.cells[column.index]);
  if (!written) throw cellError('number', row, column, 'is not a number');
  if (column.unit?.measures === 'length') {
    throw cellError('unit', row, column, `is in ${excerpt(column.unit.name)}, which no ${name} can be`);
  }
  const fractions = axis.fractions.map((part) => fractionIn(row, part));
  while (fractions.at(-1) === 0) fractions.pop();
  const side = hemispheres && sideIn(row.cells[hemispheres.index], name);
  if (hemispheres && !side) {
    throw cellError('coordinate', row, hemispheres, `is no hemisphere of a ${name}`);
  }
  const hemisphere = written.hemisphere ?? side ?? axis.stated;
  if (hemisphere && !SIDES[name].includes(hemisphere)) {
    throw cellError('swapped', row, column, `is no ${name}: the coordinates look swapped`);
  }
  const value = decimalDegrees({ ...written, parts: [...written.parts, ...fractions], hemisphere });
  if (value === undefined) {
    throw cellError('coordinate', row, column, 'has minutes or seconds that cannot be');
  }
  return value * (column.unit?.measures === 'angle' ? column.unit.size : 1);
}

function fractionIn(row: Row, column: TableColumn): number {
  const cell = row.cells[column.index];
  const parts = isMissing(cell) ? [0] : parseDegrees(cell)?.parts;
  if (parts?.length !== 1) throw cellError('number', row, column, 'is not a number');
  return parts[0];
}
