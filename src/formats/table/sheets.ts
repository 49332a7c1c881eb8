import { InputError } from '../../model/errors.js';
import { excerpt, excerpts } from '../common/names.js';
import type { ImportReport } from '../common/report.js';
import { ImportError, type Sheet } from '../common/source.js';
import { listedRows, type Rows } from './rows.js';

export interface SheetRequest {
  readonly option: string;
  readonly named?: string;
  /** Whether a sheet holds what is looked for. It may throw to say no. */
  readonly fits?: (rows: Rows) => unknown;
}

/** The sheet that is named, or else the only one that fits. */
export function chooseSheet(all: readonly Sheet[], request: SheetRequest, report: ImportReport): Rows {
  const sheets = all
    .map(({ name, rows }) => ({ name, rows: listedRows(rows) }))
    .filter(({ rows }) => rows.sample.length > 0);
  if (sheets.length === 0) throw new InputError('empty', 'The workbook is empty.');
  const { option, named } = request;
  const found = sheets.filter(({ name, rows }) =>
    named === undefined
      ? sheets.length === 1 || fits(request, rows)
      : name.toLowerCase() === named.toLowerCase(),
  );
  const choices = sheets.map(({ name }) => name);
  if (found.length !== 1) {
    const lacks = named === undefined ? '' : `, and none called ${excerpt(named)}`;
    const remedy = { option, purpose: 'give the sheet to read', choices };
    throw new ImportError(
      'sheet',
      `The workbook has the sheets ${excerpts(choices)}${lacks}.`,
      undefined,
      remedy,
    );
  }
  const [{ name, rows }] = found;
  const others = choices.filter((other) => other !== name);
  if (others.length > 0) report.note(`Read the sheet ${excerpt(name)}, and not ${excerpts(others)}.`);
  return rows;
}

function fits(request: SheetRequest, rows: Rows): boolean {
  try {
    return Boolean(request.fits?.(rows));
  } catch (error) {
    if (error instanceof InputError) return false;
    throw error;
  }
}
