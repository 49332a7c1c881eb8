import { InputError } from '../../model/errors.js';
import { excerpt } from '../names.js';
import { ImportError } from '../source.js';
import type { Column } from './columns.js';
import { LARGEST_VALUE, splitUnit, type Length } from './length.js';
import { DECIMAL_MARKS, readingsOf, type DecimalMark } from './numerals.js';
import type { Row } from './rows.js';
import { filledCell, type Table } from './table.js';

export interface NumberOptions {
  /** Settles numbers such as 1,234 where the rest of the table does not. */
  readonly decimal?: DecimalMark;
}

/** Reads the numbers in some columns of a table, whichever decimal mark they use. */
export class NumberReader {
  private marksSeen?: Map<Column, Set<DecimalMark>>;

  constructor(
    private readonly table: Table,
    private readonly columns: readonly (Column | undefined)[],
    private readonly options: NumberOptions,
  ) {}

  number(row: Row, column: Column): number {
    return this.parse(filledCell(row, column), row, column);
  }

  degrees(row: Row, column: Column): number {
    return this.parse(filledCell(row, column).replace(/°$/, ''), row, column, 'degrees');
  }

  length(row: Row, column: Column): Length {
    const [number, unit = column.unit] = splitUnit(filledCell(row, column));
    return { value: this.parse(number, row, column), unit };
  }

  /** 1 if there is no column of weights. */
  weight(row: Row, column: Column | undefined): number {
    if (!column) return 1;
    const weight = this.number(row, column);
    if (weight < 0) throw cellError('weight', row, column, 'is negative, which no weight can be');
    return weight;
  }

  private parse(text: string, row: Row, column: Column, kind?: 'degrees'): number {
    const readings = readingsOf(text);
    const { point, comma } = readings;
    let value = point ?? comma;
    if (point !== undefined && comma !== undefined && point !== comma) {
      // Degrees do not run into thousands, so there the mark is a decimal one.
      const ownMark = text.includes(',') ? 'comma' : 'point';
      value = readings[kind === 'degrees' ? ownMark : this.decimalMark(row, column, ownMark)];
    }
    if (value === undefined) throw cellError('number', row, column, 'is not a number');
    if (Math.abs(value) > LARGEST_VALUE) throw cellError('number', row, column, 'is too large');
    return value;
  }

  /** For a number such as 1,234: the mark that its column shows elsewhere, or else the other columns. */
  private decimalMark(row: Row, column: Column, ownMark: DecimalMark): DecimalMark {
    if (this.options.decimal) return this.options.decimal;
    this.marksSeen ??= this.findMarks();
    const inColumn = this.marksSeen.get(column);
    const marks = inColumn?.size ? [...inColumn] : [...this.marksSeen.values()].flatMap((seen) => [...seen]);
    if (new Set(marks).size === 1) return marks[0];
    // Semicolons are the sign of a spreadsheet that writes 1.234 for a thousand and more.
    if (marks.length === 0 && ownMark === 'point' && this.table.separator !== ';') return 'point';

    const { message, place } = cellError(
      '',
      row,
      column,
      `could have a decimal ${ownMark} or be in thousands`,
    );
    const remedy = { option: 'decimal', purpose: 'say which is the decimal mark', choices: DECIMAL_MARKS };
    throw new ImportError('ambiguous-number', message, place, remedy);
  }

  private findMarks(): Map<Column, Set<DecimalMark>> {
    const columns = this.columns.filter((column) => column !== undefined);
    const marksSeen = new Map(columns.map((column) => [column, new Set<DecimalMark>()]));
    this.table.forEachRow((row) => {
      for (const [column, marks] of marksSeen) {
        const readings = readingsOf(splitUnit(row.cells[column.index] ?? '')[0]);
        const possible = DECIMAL_MARKS.filter((mark) => readings[mark] !== undefined);
        if (possible.length === 1) marks.add(possible[0]);
      }
    });
    return marksSeen;
  }
}

export function cellError(code: string, row: Row, column: Column, fault: string): InputError {
  const message = `${excerpt(row.cells[column.index])} in column ${excerpt(column.title)} ${fault}.`;
  return new InputError(code, message, { line: row.line });
}
