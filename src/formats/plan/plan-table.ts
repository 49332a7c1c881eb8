import { InputError } from '../../model/errors.js';
import { enforceLimit } from '../../model/limits.js';
import type { Point } from '../../model/network.js';
import type { Feature, FeatureSet } from '../features/features.js';
import { cornersOf, shapesOf, type Shapes } from '../features/shapes.js';
import { settleIncomplete, type Incomplete } from '../places/incomplete.js';
import { cellPositions, holdsGeometry } from '../places/position-cells.js';
import { pairPositions, type CoordinateOptions, type Positions } from '../places/pair-positions.js';
import type { ImportReport } from '../common/report.js';
import { excerpt } from '../common/names.js';
import { baseName, ImportError, lineWord, type Source } from '../common/source.js';
import { candidatesFor, titlesOf, type TableColumn } from '../table/columns.js';
import { NumberReader, type NumberOptions } from '../table/number-reader.js';
import { ROLES } from '../table/roles.js';
import type { Row } from '../table/rows.js';
import type { Table } from '../table/table.js';
import { isTotalLabel, Totals } from '../table/totals.js';

export interface PlanTableOptions extends CoordinateOptions, NumberOptions {
  readonly skipIncomplete?: boolean;
  /** Rows of x and y are corners, whatever else they look like. */
  readonly corners?: boolean;
  /** The table was given as the region. */
  readonly isOutline?: boolean;
}

const AFFIX = '(\\d|[ab]|start|end|begin|from|to|min|max|p\\d)?';
const AXES = {
  x: 'x|easting',
  y: 'y|northing',
  longitude: 'longitude|long|lon|lng',
  latitude: 'latitude|lat',
};
const NO_PROPERTIES = new Map<string, unknown>();

/** One position for each row if it is a corner or a geometry, and two if it is a side or a box. */
export function planPositions(table: Table, options: CoordinateOptions): Positions[] {
  const { all } = table.columns;
  const geometry = all.find((column) => holdsGeometry(table, column));
  if (geometry) return [cellPositions(table, geometry, undefined, options)];

  const along = (axis: string): TableColumn[] =>
    all.filter(({ key }) => new RegExp(`^${AFFIX}(${axis})${AFFIX}$`).test(key));
  const isGeographic = along(AXES.longitude).length > 0;
  let [easts, norths] = isGeographic
    ? [along(AXES.longitude), along(AXES.latitude)]
    : [along(AXES.x), along(AXES.y)];
  if (!table.hasHeader && (all.length === 2 || all.length === 4)) {
    [easts, norths] = [0, 1].map((parity) => all.filter(({ index }) => index % 2 === parity));
  }
  if (easts.length !== norths.length || easts.length < 1 || easts.length > 2) {
    const message = `A plan needs the columns x1, y1, x2 and y2, or x and y, or WKT. This table has ${titlesOf(all)}.`;
    throw new InputError('missing-column', message);
  }
  const byKey = (a: TableColumn, b: TableColumn): number =>
    table.hasHeader ? a.key.localeCompare(b.key, 'en') : 0;
  const [eastsInOrder, northsInOrder] = [easts, norths].map((columns) => columns.toSorted(byKey));
  const pairs = eastsInOrder.map((east, end) =>
    pairPositions(table, [east, northsInOrder[end]], options, isGeographic, [...easts, ...norths]),
  );
  return pairs.sort((a, b) => a.columns[0].index - b.columns[0].index);
}

export function planTableFeatures(
  source: Source,
  table: Table,
  options: PlanTableOptions,
  report: ImportReport,
): FeatureSet {
  const positions = planPositions(table, options);
  const used = positions.flatMap(({ columns }) => columns);
  const [layers] = candidatesFor(ROLES.layer, table.columns.all);
  const isBox = used.length === 4 && used.every(({ key }) => /min|max/.test(key));
  const listsCorners = positions.length === 1 && used.length > 1;
  const groups = listsCorners ? groupColumn(table, used) : undefined;
  if (listsCorners && !options.corners) doubtCorners(table, used, groups, options.isOutline, report);
  const numbers = new NumberReader(table, used, options);
  const features: Feature[] = [];
  const incomplete: Incomplete[] = [];
  let open: { group?: string; points: Point[] } | undefined;

  const totals = new Totals(used);

  table.forEachRow((row) => {
    const { line, cells } = row;
    if (isTotal(row, totals, source, report)) return;
    const add = (shapes: Shapes): void => {
      enforceLimit('corners and settings', features.length, { line });
      features.push({ line, shapes, properties: NO_PROPERTIES, layer: layers && cells[layers.index] });
    };
    const read = positions.map((position) => position.read(row, numbers));
    const [first] = read;
    const points = read.filter((position) => position !== undefined && 'x' in position);
    if (first && 'lines' in first) add(first);
    else if (points.length < read.length) incomplete.push({ line });
    else if (!listsCorners) add(isBox ? boxThrough(points[0], points[1]) : shapesOf({ lines: [points] }));
    else if (open && open.group === (groups && cells[groups.index])) open.points.push(points[0]);
    else add(shapesOf({ lines: [(open = { group: groups && cells[groups.index], points }).points] }));
  });

  settleIncomplete(source, incomplete, [], options.skipIncomplete, report);
  if (!table.hasHeader) {
    report.note(
      `Found no header, and took the columns for ${listsCorners ? 'x and y' : 'x1, y1, x2 and y2'}.`,
    );
  }
  table.account([...used, layers, groups], report);
  const corners = features.flatMap(({ shapes }) => (shapes ? cornersOf(shapes) : []));
  return { features, system: positions[0].systemOf(corners), listsCorners };
}

function isTotal(row: Row, totals: Totals, source: Source, report: ImportReport): boolean {
  const verdict = totals.judge(row);
  if (verdict === 'data') return false;
  const label = row.cells.find(isTotalLabel);
  const subject = `${lineWord(source)} ${row.line}${label ? ` (${excerpt(label)})` : ''} of ${baseName(source)}`;
  if (verdict === 'total') report.note(`Left out ${subject}, a total of the rows above.`);
  else report.warn(`Kept ${subject}, which may be a total. Delete it if it is.`);
  return verdict === 'total';
}

/** A table of sites has x and y too, and would become one long wall. */
function doubtCorners(
  table: Table,
  used: readonly TableColumn[],
  groups: TableColumn | undefined,
  isOutline: boolean | undefined,
  report: ImportReport,
): void {
  const others = table.columns.all.filter((column) => !used.includes(column));
  const namesEachRow = (column: TableColumn): boolean =>
    new Set(table.sampleOf(column)).size === table.sample.length &&
    !/corner|vert|point|node/.test(column.key);
  const names = candidatesFor(ROLES.name, others).filter(namesEachRow);
  const [sign] = [...names, ...candidatesFor(ROLES.radius, others)];
  const remedy = { option: 'corners', purpose: 'join the rows as corners' };
  // The corners of a region often have names.
  if (sign && !isOutline) {
    const message = `The column ${excerpt(sign.title)} shows that this is a table of sites, and no plan. Use import sites.`;
    throw new ImportError('ambiguous-plan', message, undefined, remedy);
  }
  if (sign || (!groups && !isOutline && others.some(namesEachRow))) {
    report.warn('Joined all rows into one line. If they are sites, use import sites.', {
      ...remedy,
      purpose: 'confirm that they are corners',
    });
  }
}

/** In a list of corners, the column that says which line or outline each belongs to. */
function groupColumn(table: Table, used: readonly TableColumn[]): TableColumn | undefined {
  const hasRuns = (column: TableColumn): boolean => {
    const cells = table.sampleOf(column);
    return (
      cells.length > 0 &&
      cells.every(
        (cell, index) => cell === cells[index - 1] || cell === cells[index + 1] || index === cells.length - 1,
      )
    );
  };
  const variety = (column: TableColumn): number => new Set(table.sampleOf(column)).size;
  return table.columns.all
    .filter((column) => !used.includes(column) && hasRuns(column))
    .sort((a, b) => variety(b) - variety(a))[0];
}

function boxThrough(a: Point, b: Point): Shapes {
  return shapesOf({ polygons: [[[a, { x: b.x, y: a.y }, b, { x: a.x, y: b.y }]]] });
}
