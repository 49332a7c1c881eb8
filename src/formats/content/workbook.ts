import { zipSync } from 'fflate';
import readSheets from 'read-excel-file/universal';
import { InputError, messageOf } from '../../model/errors.js';
import { enforceImportLimit } from '../common/limits.js';
import { cleanName } from '../common/names.js';
import type { Content } from '../common/source.js';

const ROW_OR_CELL = /<(?:\w+:)?(?:row|c)\s(?:[^<>]*?\s)?r\s*=\s*["']([A-Z]*)(\d+)["'][^<>]*>/g;

/** Reads the values that the cells showed when the workbook was saved. */
export async function readWorkbook(files: ReadonlyMap<string, Uint8Array>): Promise<Content> {
  let cells = 0;
  for (const [path, bytes] of files) {
    if (path.startsWith('xl/worksheets/')) enforceImportLimit('cells', (cells += extentOf(bytes)));
  }
  // Packed again without compression, the library unpacks it without starting workers of its own.
  const stored = zipSync(Object.fromEntries(files), { level: 0 });
  try {
    const sheets = await readSheets(stored.slice().buffer);
    return { format: 'workbook', sheets: sheets.map(({ sheet, data }) => ({ name: sheet, rows: data })) };
  } catch (error) {
    const cause = cleanName(messageOf(error)).slice(0, 100);
    throw new InputError('syntax', `This workbook cannot be read (${cause}). Save it as CSV.`);
  }
}

/** The library fills the whole rectangle up to the last cell, however few cells hold a value. */
function extentOf(sheet: Uint8Array): number {
  let [rows, filledRows, columns] = [0, 0, 0];
  for (const [tag, letters, digits] of new TextDecoder().decode(sheet).matchAll(ROW_OR_CELL)) {
    rows = Math.max(rows, Number(digits));
    if (letters === '' || tag.endsWith('/>')) continue;
    const column = [...letters].reduce((number, letter) => 26 * number + parseInt(letter, 36) - 9, 0);
    filledRows = Math.max(filledRows, Number(digits));
    columns = Math.max(columns, column);
  }
  enforceImportLimit('lines', rows);
  enforceImportLimit('columns', columns);
  return Math.max(rows, filledRows * columns);
}
