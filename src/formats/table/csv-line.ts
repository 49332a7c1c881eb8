import Papa from 'papaparse';

export type CsvCell = string | number | boolean | undefined;

/** What a spreadsheet would run as a formula, also after spaces and in full-width forms. */
const FORMULA = /^\s*[=+\-@＝＋－＠]|^[\t\r]/;

/** One row of CSV that is safe to open in a spreadsheet: text that looks like a formula gets an apostrophe. */
export function csvLine(cells: readonly CsvCell[]): string {
  // Some spreadsheets split at semicolons and tabs, and would find the start of a formula after one.
  const quotes = cells.map((cell) => typeof cell === 'string' && /[;\t]/.test(cell));
  return Papa.unparse([[...cells]], { escapeFormulae: FORMULA, quotes });
}

/** The text of a cell that `csvLine` wrote. */
export function withoutFormulaGuard(cell: string): string {
  return cell.startsWith("'") && FORMULA.test(cell.slice(1)) ? cell.slice(1).trim() : cell;
}
