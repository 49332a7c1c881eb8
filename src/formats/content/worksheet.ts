import { InputError } from '../../model/errors.js';
import { enforceImportLimit } from '../common/limits.js';
import { ShownNumber, type SheetCell } from '../common/source.js';
import type { NumberFormat } from './number-format.js';
import type { XmlElement } from './xml.js';

/** What the sheets of a workbook share. A cell refers to each by its number. */
interface Book {
  readonly strings: readonly string[];
  readonly formats: readonly NumberFormat[];
}

/** Counted from 0. */
interface Address {
  readonly row: number;
  readonly column: number;
}

/** The rectangle of cells up to the last that holds a value. */
export function readSheet(walk: (visit: (element: XmlElement) => void) => void, book: Book): SheetCell[][] {
  const rows: SheetCell[][] = [];
  const merges: string[] = [];
  let [row, column, width] = [0, 0, 0];
  let text = '';

  function readCell(cell: XmlElement): void {
    // A row or a cell that states no number follows the one before.
    row = Number(cell.parent?.attributes.r ?? row + 1) - 1;
    if (cell.attributes.r !== undefined) ({ row, column } = addressOf(cell.attributes.r));
    if (text !== '') {
      width = Math.max(width, column + 1);
      enforceImportLimit('lines', row + 1);
      enforceImportLimit('columns', width);
      enforceImportLimit('cells', Math.max(rows.length, row + 1) * width);
      (rows[row] ??= [])[column] = valueOf(text, cell, book);
    }
    column++;
    text = '';
  }

  walk((element) => {
    const { name, attributes } = element;
    if (name === 'c') readCell(element);
    else if (name === 'v') text = element.text;
    else if (name === 'row') [row, column] = [Number(attributes.r ?? row + 1), 0];
    else if (name === 'mergeCell') merges.push(attributes.ref ?? '');
    else text = appendText(text, element);
  });
  spreadMerged(rows, merges, width);
  const blank = new Array<SheetCell>(width).fill(null);
  return Array.from(rows, (cells) => (cells ? blank.map((_, index) => cells[index] ?? null) : blank));
}

/** Adds a run of text, unless it is a guide to pronunciation. */
export function appendText(text: string, { name, parent, text: run }: XmlElement): string {
  if (name !== 't' || parent?.name === 'rPh') return text;
  return text + run.replace(/_x([\dA-F]{4})_/g, (_, code: string) => String.fromCharCode(parseInt(code, 16)));
}

function valueOf(text: string, { attributes }: XmlElement, { strings, formats }: Book): SheetCell {
  const { t: type = 'n', s: style = '0' } = attributes;
  if (type === 's') return strings[Number(text)] ?? null;
  if (type === 'b') return text === '1' || text === 'true';
  if (type !== 'n' || !Number.isFinite(Number(text))) return text;
  return formats[Number(style)]?.(Number(text)) ?? Number(text);
}

/**
 * A merged cell holds for each of its rows that has values of its own; the others only make it taller.
 * Across columns only a number is repeated, since text there is a title or a remark.
 */
function spreadMerged(rows: SheetCell[][], merges: readonly string[], width: number): void {
  let visited = 0;
  for (const merge of merges) {
    const [first, last = first] = merge.split(':').map(addressOf);
    const value = rows[first.row]?.[first.column];
    const isNumber = typeof value === 'number' || value instanceof ShownNumber;
    const end = isNumber ? Math.min(last.column + 1, width) : first.column + 1;
    for (let row = first.row; row <= Math.min(last.row, rows.length - 1); row++) {
      enforceImportLimit('cells', (visited += Math.max(1, end - first.column)));
      for (let column = first.column; rows[row] && column < end; column++) rows[row][column] = value;
    }
  }
}

function addressOf(reference: string): Address {
  const [, letters, digits] = /^\$?([A-Z]{1,3})\$?([1-9]\d*)$/.exec(reference.toUpperCase()) ?? [];
  if (!letters) throw new InputError('syntax', 'A cell has no address.');
  const column = [...letters].reduce((number, letter) => 26 * number + parseInt(letter, 36) - 9, 0);
  return { row: Number(digits) - 1, column: column - 1 };
}
