import { InputError } from '../../model/errors.js';
import { excerpt } from '../common/names.js';
import type { ImportReport } from '../common/report.js';
import { FixedRows } from '../sites/fixed.js';
import { reportWeights } from '../sites/options.js';
import { candidatesFor, type ColumnRequest, type TableColumn } from '../table/columns.js';
import { NumberReader } from '../table/number-reader.js';
import { isMissing } from '../table/numerals.js';
import { ROLES } from '../table/roles.js';
import { filledCell, type Table } from '../table/table.js';
import type { Quantity } from '../table/units.js';
import type { DistancesOptions, Reach } from './reach.js';
import { measureOf, Yardstick } from './yardstick.js';

export interface PairColumns {
  readonly site: TableColumn;
  readonly target: TableColumn;
  readonly distance: TableColumn;
  readonly weight?: TableColumn;
}

export function findPairColumns(
  { columns }: Table,
  radius: Quantity,
  options: DistancesOptions,
): PairColumns {
  const request = (option: keyof PairColumns): ColumnRequest => ({
    role: ROLES[option],
    option,
    named: options[option],
  });
  const site = columns.require(request('site'));
  const target = columns.require(request('target'));
  if (site === target) {
    throw columns.error('missing-column', 'Sites and targets need a column each.', request('target'));
  }
  const rest = columns.all.filter((column) => column !== site && column !== target);
  const weight = columns.find(request('weight'), rest);

  // Routers give both a length and a time, and the radius says which is meant.
  const measured = rest.filter((column) => measureOf(column) !== undefined);
  const fitting = measured.filter((column) => measureOf(column) === radius.unit?.measures);
  const usual = candidatesFor(ROLES.distance, rest);
  const preferred =
    fitting.length > 0 && !usual.some((column) => fitting.includes(column))
      ? fitting
      : usual.filter((column) => fitting.includes(column));
  const [only, another] = preferred.length > 0 || usual.length > 0 ? preferred : measured;
  const distance =
    options.distance === undefined && only && !another ? only : columns.require(request('distance'), rest);
  return { site, target, distance, weight };
}

/** Reads a table with a row for each pair of a site and a target. */
export function readPairs(
  table: Table,
  columns: PairColumns,
  radius: Quantity,
  options: DistancesOptions,
  reach: Reach,
  report: ImportReport,
): void {
  const numbers = new NumberReader(table, [columns.distance, columns.weight], options);
  const measure = reach.measurer(
    numbers,
    new Yardstick(radius, table, columns.distance, options.unit, report),
  );
  const fixed = options.fixed === undefined ? undefined : new FixedRows(table, options.fixed);

  table.forEachRow((row) => {
    const { line, cells } = row;
    const [siteName, targetName] = [filledCell(row, columns.site), filledCell(row, columns.target)];
    // A join that found no route leaves the weight empty too.
    const isBlank = [columns.weight, columns.distance].every(
      (column) => column && isMissing(cells[column.index]),
    );
    const target = reach.target(targetName, line, isBlank ? undefined : numbers.weight(row, columns.weight));
    const site = reach.site(siteName, line);
    if (fixed?.holds(row)) site.isFixed = true;
    measure(row, columns.distance, site, target);
  });

  for (const [name, { weight, line }] of reach.targets) {
    if (weight === undefined) {
      throw new InputError('empty-cell', `No row gives the weight of ${excerpt(name)}.`, { line });
    }
  }
  fixed?.refuseUnusedValue();
  report.note(`Took the distances from ${excerpt(columns.distance.title)}.`);
  reportWeights(
    table,
    columns.weight,
    table.account([...Object.values(columns), fixed?.column], report),
    report,
  );
}
