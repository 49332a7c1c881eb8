import { excerpt } from '../common/names.js';
import { ImportError, type Remedy } from '../common/source.js';
import type { TableColumn } from './columns.js';
import { DECIMAL_MARKS, readingsOf, type DecimalMark } from './numerals.js';
import type { Row } from './rows.js';
import { filledCell, type Table } from './table.js';
import { LARGEST_VALUE, splitUnit, unitCalled, type Quantity } from './units.js';

export interface NumberOptions {
  /** Settles numbers such as 1,234 where the rest of the table does not. */
  readonly decimal?: DecimalMark;
}

/** Reads the numbers in some columns of a table, whichever decimal mark they use. */
export class NumberReader {
  private marksSeen?: Map<TableColumn, Set<DecimalMark>>;

  constructor(
    private readonly table: Table,
    private readonly columns: readonly (TableColumn | undefined)[],
    private readonly options: NumberOptions,
  ) {}

  number(row: Row, column: TableColumn): number {
    return this.parse(filledCell(row, column), row, column);
  }

  /** With the unit of its cell, or else of its header. A time may be written as 0:15:00. */
  quantity(row: Row, column: TableColumn): Quantity {
    const cell = filledCell(row, column);
    const clock = /^(\d{1,4}):([0-5]\d):([0-5]\d(?:\.\d+)?)$/.exec(cell)?.slice(1).map(Number);
    if (clock) return { value: 3600 * clock[0] + 60 * clock[1] + clock[2], unit: unitCalled('s') };
    const [number, unit = column.unit] = splitUnit(cell);
    return { value: this.parse(number, row, column), unit };
  }

  /** 1 if there is no column of weights. */
  weight(row: Row, column: TableColumn | undefined): number {
    if (!column) return 1;
    const weight = this.number(row, column);
    if (weight < 0) throw cellError('weight', row, column, 'is negative, which no weight can be');
    return weight;
  }

  private parse(text: string, row: Row, column: TableColumn): number {
    const typed = row.values?.[column.index];
    const readings = typeof typed === 'number' ? { point: typed, comma: typed } : readingsOf(text);
    const { point, comma } = readings;
    let value = point ?? comma;
    if (point !== undefined && comma !== undefined && point !== comma) {
      value = readings[this.decimalMark(row, column, text.includes(',') ? 'comma' : 'point')];
    }
    if (value === undefined) throw cellError('number', row, column, 'is not a number');
    if (Math.abs(value) > LARGEST_VALUE) throw cellError('number', row, column, 'is too large');
    return value;
  }

  /** For a number such as 1,234: the mark that its column shows elsewhere, or else the other columns. */
  private decimalMark(row: Row, column: TableColumn, ownMark: DecimalMark): DecimalMark {
    if (this.options.decimal) return this.options.decimal;
    this.marksSeen ??= this.findMarks();
    const inColumn = this.marksSeen.get(column);
    const marks = inColumn?.size ? [...inColumn] : [...this.marksSeen.values()].flatMap((seen) => [...seen]);
    if (new Set(marks).size === 1) return marks[0];
    // Semicolons are the sign of a spreadsheet that writes 1.234 for a thousand and more.
    if (marks.length === 0 && ownMark === 'point' && this.table.separator !== ';') return 'point';

    const remedy = { option: 'decimal', purpose: 'say which is the decimal mark', choices: DECIMAL_MARKS };
    throw cellError(
      'ambiguous-number',
      row,
      column,
      `could have a decimal ${ownMark} or be in thousands`,
      remedy,
    );
  }

  private findMarks(): Map<TableColumn, Set<DecimalMark>> {
    const columns = this.columns.filter((column) => column !== undefined);
    const marksSeen = new Map(columns.map((column) => [column, new Set<DecimalMark>()]));
    this.table.forEachRow((row) => {
      for (const [column, marks] of marksSeen) {
        if (typeof row.values?.[column.index] === 'number') continue;
        const readings = readingsOf(splitUnit(row.cells[column.index] ?? '')[0]);
        const possible = DECIMAL_MARKS.filter((mark) => readings[mark] !== undefined);
        if (possible.length === 1) marks.add(possible[0]);
      }
    });
    return marksSeen;
  }
}

export function cellError(
  code: string,
  row: Row,
  column: TableColumn,
  fault: string,
  remedy?: Remedy,
): ImportError {
  const message = `${excerpt(row.cells[column.index] ?? '')} in column ${excerpt(column.title)} ${fault}.`;
  return new ImportError(code, message, { line: row.line }, remedy);
}
