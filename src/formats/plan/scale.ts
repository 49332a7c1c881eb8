import type { Point } from '../../model/network.js';
import { formatValue } from '../../text/numbers.js';
import { inUnit, parseQuantity, type Unit } from '../table/units.js';

/** In metres. Lines up to this far apart are the faces of one wall, unless an option says otherwise. */
export const USUAL_THICKNESS = 0.5;
/** In square metres. A sealed space below this is a duct or the inside of a crate, and no floor. */
export const LEAST_ROOM = 2;

/** The unit of a plan: turns sizes of real things into it, and words its figures. One without a unit counts as in metres. */
export class Scale {
  /** The length of a metre. */
  readonly metre: number;

  constructor(private readonly unit?: Unit) {
    this.metre = unit?.measures === 'length' ? 1 / unit.size : 1;
  }

  /** The value of an option such as `3m`. */
  given(length: string | number | undefined): number | undefined {
    const quantity = length === undefined ? undefined : parseQuantity(String(length));
    return quantity && inUnit(quantity, this.unit);
  }

  length(value: number): string {
    return this.unit ? `${formatValue(value)} ${this.unit.name}` : formatValue(value);
  }

  /** In the unit in which the user gave another length. */
  lengthLike(given: string, value: number): string {
    const { unit } = parseQuantity(String(given)) ?? {};
    return unit ? new Scale(unit).length(value / this.metre / unit.size) : this.length(value);
  }

  area(value: number): string {
    if (this.unit?.measures !== 'length') return formatValue(value);
    const isImperial = ['in', 'ft', 'ftUS', 'yd'].includes(this.unit.name);
    const inMetres = value / this.metre ** 2;
    return isImperial ? `${formatValue(inMetres / 0.3048 ** 2)} ft²` : `${formatValue(inMetres)} m²`;
  }

  /** To the centimetre, or finer. */
  point({ x, y }: Point): string {
    const decimals = Math.max(0, Math.ceil(2 - Math.log10(this.metre)));
    return `(${[x, y].map((value) => Number(value.toFixed(decimals)) + 0).join(', ')})`;
  }
}
