import { InputError } from '../../model/errors.js';
import { excerpt } from '../common/names.js';
import { Tally, type ImportReport } from '../common/report.js';
import { Columns, titlesOf, type TableColumn } from './columns.js';
import { findHeader } from './find-header.js';
import { isMissing } from './numerals.js';
import { refuseBrokenRow, type Row, type Rows } from './rows.js';
import { commonest, type Separator } from './separator.js';
import { isAmount, unitCalled, type Unit } from './units.js';

/** A table as people save it: a title or comments may stand above its header, or it may have none. */
export class Table {
  readonly columns: Columns;
  readonly separator?: Separator;
  readonly hasHeader: boolean;
  /** The first rows below the header. */
  readonly sample: readonly Row[];
  private readonly headerLine: number;
  private units?: { column: TableColumn; unit: Unit };
  private skipped: string[] = [];
  private readonly isFilled: boolean[] = [];

  constructor(
    private readonly rows: Rows,
    header = rows.header ?? (rows.sample.every((row) => row.isComment) ? undefined : findHeader(rows.sample)),
  ) {
    const content = rows.sample.filter((row) => !row.isComment);
    if (content.length === 0) throw new InputError('empty', 'The table has no rows.');
    this.separator = rows.separator;
    this.hasHeader = header !== undefined;
    this.headerLine = header?.line ?? 0;
    this.sample = content.filter((row) => row.line > this.headerLine);
    const width = commonest(content.map((row) => row.cells.length));
    this.columns = new Columns(
      header?.cells ?? new Array<string>(width).fill(''),
      (header ?? content[0]).line,
    );
  }

  /** The column's cells in the first rows, without those that hold no value. */
  sampleOf({ index }: TableColumn): string[] {
    return this.sample.map((row) => row.cells[index]).filter((cell) => !isMissing(cell));
  }

  holdsNumbers(column: TableColumn): boolean {
    const cells = this.sampleOf(column);
    return 2 * cells.filter(isAmount).length > cells.length;
  }

  /** The unit that a column of units gives, or that a title speaks of: "all distances in feet". */
  unitApart(): Unit | undefined {
    const column = this.columns.all.find(({ key }) => /^units?$/.test(key));
    const units = column ? this.sampleOf(column).map(unitCalled) : [];
    if (column && units.length > 0 && units.every((unit) => unit !== undefined)) {
      this.units = { column, unit: units[0] };
      return units[0];
    }
    const titles = this.rows.sample
      .filter((row) => row.line < this.headerLine)
      .map((row) => row.cells.join(' '));
    const mentions = [...titles.join('\n').matchAll(/(?:\bin|\bunits?\W*|\()\s*(\p{L}+)\b/giu)];
    return mentions.map(([, word]) => (word === 'in' ? undefined : unitCalled(word))).find(Boolean);
  }

  forEachRow(visit: (row: Row) => void): void {
    const [titles, comments, tall] = [new Tally(), new Tally(), new Tally()];
    let visited = 0;
    for (const row of this.rows) {
      if (row.line < this.headerLine) titles.add(row.line);
      if (row.line <= this.headerLine) continue;
      if (row.isComment) {
        comments.add(row.line);
        continue;
      }
      this.checkWidth(row);
      this.checkUnit(row);
      if (row.spansLines) tall.add(row.line);
      row.cells.forEach((cell, index) => (this.isFilled[index] ||= cell !== ''));
      visited++;
      visit(row);
    }
    if (visited === 0) throw new InputError('empty', 'The table has no rows below its header.');
    this.skipped = [
      ...titles.notes('Skipped', 'line above the header', 'lines above the header'),
      ...comments.notes('Skipped', 'comment'),
      ...tall.notes('Read', 'row with a line break in quotes', 'rows with a line break in quotes'),
    ];
  }

  /** Says what was skipped, once the rows have been visited, and gives the columns that were not used. */
  account(used: readonly (TableColumn | undefined)[], report: ImportReport): TableColumn[] {
    const isUsed = new Set([...used, this.units?.column].map((column) => column?.index));
    const unused = this.columns.all.filter(
      (column) => !isUsed.has(column.index) && this.isFilled[column.index],
    );
    report.note(...this.skipped);
    if (unused.length > 0) {
      report.note(`Did not use the column${unused.length > 1 ? 's' : ''} ${titlesOf(unused)}.`);
    }
    return unused;
  }

  private checkUnit({ cells, line }: Row): void {
    const cell = this.units && cells[this.units.column.index];
    if (!cell || unitCalled(cell) === this.units?.unit) return;
    throw new InputError(
      'unit',
      `This row is in ${excerpt(cell)}, unlike the first. Write each unit after its number.`,
      { line },
    );
  }

  private checkWidth(row: Row): void {
    const width = this.columns.all.length;
    refuseBrokenRow(row, width);
    // Between spaces, nothing shows which cell is the missing one.
    if (this.separator === ' ' && row.cells.length < width) {
      throw new InputError('row-width', `This row has fewer cells than the table's ${width} columns.`, {
        line: row.line,
      });
    }
  }
}

export function filledCell(row: Row, column: TableColumn): string {
  const cell = row.cells[column.index];
  if (cell) return cell;
  throw new InputError('empty-cell', `The cell in column ${excerpt(column.title)} is empty.`, {
    line: row.line,
  });
}
