import { excerpt } from '../common/names.js';
import type { ImportReport } from '../common/report.js';
import { ANGLE_UNITS } from '../request/options.js';
import type { TableColumn } from '../table/columns.js';
import { cellError, type NumberReader } from '../table/number-reader.js';
import { isNumeral } from '../table/numerals.js';
import type { Row } from '../table/rows.js';
import { inUnit, splitUnit, unitCalled } from '../table/units.js';

/** A full turn in radians, rounded up as a table would write it. */
const FULL_TURN = 6.3;

/** Reads a column of angles as degrees, and notices if they look like radians. */
export class DegreeColumn {
  private hasFraction = false;
  private mayBeRadians = true;

  constructor(
    readonly column: TableColumn,
    private readonly givenUnit: string | undefined,
  ) {}

  /** `text` is the cell, or a part of it. */
  read(row: Row, numbers: NumberReader, text = row.cells[this.column.index]): number {
    const { column } = this;
    const cell = text.replace(/\s*[°º]$/, ' deg');
    if (!isNumeral(splitUnit(cell)[0])) throw cellError('number', row, column, 'is no number of degrees');
    const { value, unit } = numbers.quantity({ ...row, cells: row.cells.with(column.index, cell) }, column);
    // The H of "FOV (H)" is no hour.
    const stated =
      unit?.measures === 'angle' || unit?.measures === 'length' ? unit : unitCalled(this.givenUnit ?? '');
    this.hasFraction ||= !Number.isInteger(value);
    this.mayBeRadians &&= !stated && Math.abs(value) <= FULL_TURN;
    const degrees = inUnit({ value, unit: stated }, unitCalled('degrees'), row.line);
    return stated?.name === 'radians' && value <= FULL_TURN ? Math.min(degrees, 360) : degrees;
  }

  warnOfRadians(report: ImportReport): void {
    if (!this.mayBeRadians || !this.hasFraction) return;
    const remedy = { option: 'angleUnit', purpose: 'say radians or degrees', choices: ANGLE_UNITS };
    report.warn(`Took ${excerpt(this.column.title)} to be in degrees, but it looks like radians.`, remedy);
  }
}
