import { InputError } from '../../model/errors.js';
import { excerpt } from '../names.js';
import { encodingNotes, inSource, plainText, type Source } from '../source.js';
import { Tally } from '../tally.js';
import { Columns, isUsualHeader, type Column } from './columns.js';
import { splitUnit } from './length.js';
import { isNumeral } from './numerals.js';
import { refuseExtraCells, Rows, type Row } from './rows.js';
import { commonest, type Separator } from './separator.js';

/** A table as people save it: a title or comments may stand above its header, or it may have none. */
export class Table {
  readonly columns: Columns;
  readonly separator: Separator;
  /** What was skipped or is in doubt. It is whole once the rows have been visited. */
  notes: string[] = [];
  private readonly rows: Rows;
  private readonly headerLine: number;

  constructor(private readonly source: Source) {
    this.rows = new Rows(plainText(source));
    this.separator = this.rows.separator;
    const content = this.rows.sample.filter((row) => !row.isComment);
    if (content.length === 0) throw new InputError('empty', 'The table has no rows.');

    const header = findHeader(this.rows.sample, content);
    this.headerLine = header?.line ?? 0;
    const width = commonest(content.map((row) => row.cells.length));
    this.columns = new Columns(
      header?.cells ?? new Array<string>(width).fill(''),
      (header ?? content[0]).line,
    );
  }

  /** The first rows below the header. */
  get sample(): Row[] {
    return this.rows.sample.filter((row) => row.line > this.headerLine && !row.isComment);
  }

  forEachRow(visit: (row: Row) => void): void {
    const [titles, comments] = [new Tally(), new Tally()];
    let visited = 0;
    this.rows.forEach((row) => {
      if (row.line < this.headerLine) titles.add(row.line);
      if (row.line <= this.headerLine) return;
      if (row.isComment) return comments.add(row.line);
      this.checkWidth(row);
      visited++;
      visit(row);
    });
    if (visited === 0) throw new InputError('empty', 'The table has no rows below its header.');
    this.notes = [
      ...titles.notes('Skipped', 'line above the header', 'lines above the header'),
      ...comments.notes('Skipped', 'comment'),
      ...encodingNotes(this.source),
    ];
  }

  private checkWidth(row: Row): void {
    const width = this.columns.all.length;
    refuseExtraCells(row, width);
    // Between spaces, nothing shows which cell is the missing one.
    if (this.separator === ' ' && row.cells.length < width) {
      throw new InputError('row-width', `This row has fewer cells than the table's ${width} columns.`, {
        line: row.line,
      });
    }
  }
}

/** The names by which options can refer to a table's columns. */
export function tableColumns(source: Source): string[] {
  return inSource(source, () => new Table(source).columns.titles());
}

export function filledCell(row: Row, column: Column): string {
  const cell = row.cells[column.index];
  if (cell) return cell;
  throw new InputError('empty-cell', `The cell in column ${excerpt(column.title)} is empty.`, {
    line: row.line,
  });
}

/** Of the rows above the first full one with a number in it, the one that looks most like a header. */
function findHeader(sample: readonly Row[], content: readonly Row[]): Row | undefined {
  const usualFill = commonest(content.map((row) => filled(row).length));
  const usualWidth = commonest(content.map((row) => row.cells.length));
  const isData = (row: Row): boolean =>
    filled(row).length >= usualFill && row.cells.some((cell) => isNumeral(splitUnit(cell)[0]));
  // Years make numbers in a header, which then stands out from the next row by its usual words.
  const [first, second = first] = content;
  const startsWithHeader = usualHeaders(first) >= usualHeaders(second) + 2;
  const firstData = content.slice(startsWithHeader ? 1 : 0).find(isData);
  const misfit = (row: Row): number => Number(row.cells.length !== usualWidth && usualHeaders(row) < 2);

  const candidates = sample
    .filter((row) => row.line < (firstData?.line ?? Infinity) && filled(row).length > 1)
    .filter((row) => !row.isComment || (row.cells.length === usualWidth && usualHeaders(row) > 1));
  const ranked = candidates
    .map((row) => ({ row, usual: usualHeaders(row), fill: filled(row).length }))
    .sort((a, b) => misfit(a.row) - misfit(b.row) || b.usual - a.usual || b.fill - a.fill);
  return ranked[0]?.row;
}

function filled(row: Row): string[] {
  return row.cells.filter((cell) => cell !== '');
}

function usualHeaders(row: Row): number {
  return row.cells.filter(isUsualHeader).length;
}
