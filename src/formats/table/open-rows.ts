import { InputError } from '../../model/errors.js';
import { formatName } from '../content/open.js';
import { featureRows } from '../features/features.js';
import { jsonRecords } from '../features/geojson.js';
import type { ImportReport } from '../common/report.js';
import type { Source } from '../common/source.js';
import { listedRows, textRows, type Rows } from './rows.js';
import { chooseSheet, type SheetRequest } from './sheets.js';

/** The rows of a text, a workbook or a JSON list. `wanted` ends the refusal of any other file. */
export function rowsOf(source: Source, sheet: SheetRequest, wanted: string, report: ImportReport): Rows {
  if (source.format === 'text') return textRows(source.text);
  if (source.format === 'workbook') return chooseSheet(source.sheets, sheet, report);
  if (source.format === 'json') {
    const { value } = source;
    if (Array.isArray(value) && value.every(Array.isArray)) return listedRows(value);
    const records = jsonRecords(value);
    if (records) return featureRows(records);
  }
  throw new InputError('unsupported', `This file is ${formatName(source)}, and holds no ${wanted}.`);
}
