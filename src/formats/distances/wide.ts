import { InputError } from '../../model/errors.js';
import { excerpt } from '../common/names.js';
import type { ImportReport } from '../common/report.js';
import { FixedRows } from '../sites/fixed.js';
import { ImportError } from '../common/source.js';
import { columnOf, fitsRole, type TableColumn } from '../table/columns.js';
import { NumberReader } from '../table/number-reader.js';
import { ROLES } from '../table/roles.js';
import type { Row } from '../table/rows.js';
import { filledCell, Table } from '../table/table.js';
import { isTotalLabel } from '../table/totals.js';
import type { Quantity } from '../table/units.js';
import type { DistancesOptions, Reach } from './reach.js';
import { Yardstick } from './yardstick.js';
import { isDistance, labelColumn, describesRows } from './wide-table.js';

function isSummary(label: string): boolean {
  return isTotalLabel(label) || /^(average|mean|min(imum)?|max(imum)?)$/i.test(label);
}

/** Reads a matrix with a row for each site and a column for each target, or the other way round. */
export function readWide(
  table: Table,
  radius: Quantity,
  options: DistancesOptions,
  reach: Reach,
  report: ImportReport,
): void {
  const hasSiteRows = options.sitesIn === 'rows';
  const { all } = table.columns;
  const [corner] = all;
  if (
    [ROLES.site, ROLES.target, ROLES.distance].every(({ headers }) =>
      all.some(({ key }) => headers.includes(key)),
    )
  ) {
    throw new InputError('options', 'This table has a row for each site and target, so it is no matrix.');
  }
  const labels = labelColumn(table, options);
  const fixed = options.fixed === undefined ? undefined : fixedRows(table, options.fixed, hasSiteRows);
  const weights = hasSiteRows
    ? undefined
    : table.columns.find({ role: ROLES.weight, option: 'weight', named: options.weight });
  const isOther = (column: TableColumn): boolean =>
    [labels, weights, fixed?.column].includes(column) ||
    isSummary(column.title) ||
    describesRows(column) ||
    (column.words.length === 0 && table.sampleOf(column).length === 0) ||
    (table.sampleOf(column).length > 0 && !table.sampleOf(column).some(isDistance));
  const measured = all.filter((column) => !isOther(column));
  if (measured.length === 0) throw new InputError('missing-column', 'The table has no columns of distances.');

  const columnNames = measured.map(({ title, words }, index) =>
    words.length > 0 ? title : `${hasSiteRows ? 'target' : 'site'}${index + 1}`,
  );
  refuseRepeat(
    columnNames.find((name, index) => columnNames.indexOf(name) < index),
    1,
    'column',
  );
  const heading = measured.every(
    ({ unit }) => unit && unit.name === measured[0].unit?.name && unit.measures !== 'unknown',
  )
    ? measured[0]
    : corner;
  // "Store (north)" and "Mile End" are names, whatever they would mean as headers.
  const columns = measured.map((column) => ({ ...column, unit: heading.unit }));
  const numbers = new NumberReader(table, [...columns, weights], options);
  const measure = reach.measurer(numbers, new Yardstick(radius, table, heading, options.unit, report));
  let weightRow: Row | undefined;

  table.forEachRow((row) => {
    const { line } = row;
    const seen = hasSiteRows ? reach.sites : reach.targets;
    const name = labels ? filledCell(row, labels) : `${hasSiteRows ? 'site' : 'target'}${seen.size + 1}`;
    if (isSummary(name)) return report.note(`Left out the row ${excerpt(name)}.`);
    const isWeights =
      options.weight === undefined
        ? fitsRole(ROLES.weight, columnOf(name))
        : name.toLowerCase() === options.weight.toLowerCase();
    if (hasSiteRows && isWeights) {
      weightRow = row;
      columns.forEach((column, index) => reach.target(columnNames[index], line, numbers.weight(row, column)));
    } else if (hasSiteRows) {
      refuseRepeat(seen.has(name) ? name : undefined, line, 'row');
      const site = Object.assign(reach.site(name, line), { isFixed: fixed?.holds(row) });
      columns.forEach((column, index) => measure(row, column, site, reach.target(columnNames[index], line)));
    } else {
      refuseRepeat(seen.has(name) ? name : undefined, line, 'row');
      const target = reach.target(name, line, numbers.weight(row, weights));
      columns.forEach((column, index) => measure(row, column, reach.site(columnNames[index], line), target));
    }
  });

  if (hasSiteRows && options.weight !== undefined && !weightRow) {
    throw new InputError(
      'missing-column',
      `The targets are columns, and no row ${excerpt(options.weight)} gives their weights.`,
    );
  }
  fixed?.refuseUnusedValue();
  table.account([labels, weights, fixed?.column, ...measured], report);
  const weighed = weights?.title ?? weightRow?.cells[labels?.index ?? 0];
  report.note(
    weighed === undefined ? 'Every target weighs 1.' : `Took the weights from ${excerpt(weighed)}.`,
  );
}

function fixedRows(table: Table, option: string, hasSiteRows: boolean): FixedRows {
  if (hasSiteRows) return new FixedRows(table, option);
  throw new InputError('options', 'A column can mark fixed sites only where the sites are rows.');
}

function refuseRepeat(name: string | undefined, line: number, part: string): void {
  if (name === undefined) return;
  throw new ImportError(
    'repeated-name',
    `A matrix has one ${part} for each name, but ${excerpt(name)} has two.`,
    { line },
  );
}
