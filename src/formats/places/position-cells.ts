import type { Point } from '../../model/network.js';
import { readGeometry, readWkt, WKT_START, type Shapes } from '../features/shapes.js';
import { excerpt } from '../common/names.js';
import { ImportError } from '../common/source.js';
import { fitsRole, type ColumnRequest, type TableColumn } from '../table/columns.js';
import { cellError } from '../table/number-reader.js';
import { isMissing } from '../table/numerals.js';
import { ROLES } from '../table/roles.js';
import type { Row } from '../table/rows.js';
import type { Table } from '../table/table.js';
import { unitCalled } from '../table/units.js';
import { decimalDegrees, parseDegrees, type Degrees } from './degrees.js';
import { PAIR_ORDERS } from '../request/options.js';
import type { CoordinateOptions, Positions } from './pair-positions.js';
import { fitsDegrees, likelySystem, withoutStrays, type CoordinateSystem } from './system.js';

type Pair = readonly [Degrees, Degrees];

const GEOJSON_START = /^\{.*"coordinates"/;
const LONGEST_PAIR = 300;

export function holdsGeometry(table: Table, column: TableColumn): boolean {
  return table.sampleOf(column).some((cell) => WKT_START.test(cell) || GEOJSON_START.test(cell));
}

/** Two bare numbers could be anything, so they need a fitting header or decimal points. */
export function holdsPositions(table: Table, column: TableColumn): boolean {
  if (holdsGeometry(table, column)) return true;
  const isNamed = fitsRole(ROLES.position, column) || orderInHeader(column) !== undefined;
  const isPair = (cell: string): boolean =>
    pairIn(cell) !== undefined && (isNamed || /[([]|[.°].*[.°]/.test(cell));
  const cells = table.sampleOf(column);
  return 2 * cells.filter(isPair).length > cells.length;
}

/** A column of well-known text, of GeoJSON geometries, or of pairs such as "(47.37, 8.54)". */
export function cellPositions(
  table: Table,
  column: TableColumn,
  request: ColumnRequest | undefined,
  options: CoordinateOptions,
): Positions {
  const unit = column.unit?.measures === 'length' ? column.unit : unitCalled(options.unit ?? '');
  const description = `in ${excerpt(column.title)}`;
  const readCell = <Read>(row: Row, read: (cell: string) => Read): Read | undefined =>
    isMissing(row.cells[column.index]) ? undefined : read(row.cells[column.index]);

  if (holdsGeometry(table, column)) {
    const srid = WKT_START.exec(table.sampleOf(column)[0])?.[2];
    const flat: CoordinateSystem | undefined = unit && { kind: 'plane', unit };
    return {
      columns: [column],
      description,
      read: (row) => readCell(row, (cell) => geometryIn(cell, row, column, srid)),
      systemOf: (points) =>
        Number(srid) ? { kind: 'projected', crs: `EPSG:${srid}` } : (flat ?? likelySystem(points)),
    };
  }
  if (request && !table.sampleOf(column).some(pairIn)) {
    throw table.columns.error(
      'missing-column',
      `The column ${excerpt(column.title)} holds no positions.`,
      request,
    );
  }
  const order = options.order ?? (unit ? 'x,y' : (orderInHeader(column) ?? orderOfValues(table, column)));
  return {
    columns: [column],
    description: `${description} as ${order}`,
    read: (row) => readCell(row, (cell) => pointIn(cell, row, column, order)),
    systemOf: () => (order === 'x,y' ? { kind: 'plane', unit } : { kind: 'degrees' }),
  };
}

function geometryIn(cell: string, row: Row, column: TableColumn, srid?: string): Shapes {
  if (WKT_START.exec(cell)?.[2] !== srid) {
    throw cellError('crs', row, column, 'has another SRID than the first row');
  }
  if (!cell.startsWith('{')) return readWkt(cell, row.line);
  try {
    return readGeometry(JSON.parse(cell), row.line);
  } catch {
    throw cellError('geometry', row, column, 'is no GeoJSON geometry');
  }
}

/** Open-data portals write the pair in brackets after an address. */
function pairIn(cell: string): Pair | undefined {
  const bracketed = /[([]([^()[\]]*)[)\]]$/.exec(cell.slice(-LONGEST_PAIR))?.[1];
  const text = (bracketed ?? cell.slice(0, LONGEST_PAIR)).trim();
  for (const gap of [
    /\s*[;/|]\s*/,
    /,\s+/,
    /,/,
    /(?<=\d\W*[NSEW])\s+(?=\d)/i,
    /\s+(?=[NSEW]\s*\d)/i,
    /\s+/,
  ]) {
    const parts = text.split(gap);
    const [first, second] = parts.length === 2 ? parts.map((part) => parseDegrees(part.trim())) : [];
    if (first && second) return [first, second];
  }
  return undefined;
}

function orderInHeader({ words }: TableColumn): string | undefined {
  const header = words.join('');
  if (/lat.*(lon|lng)/.test(header)) return 'lat,lon';
  if (/(lon|lng).*lat/.test(header)) return 'lon,lat';
  return /(^|\s)x ?y($|\s)/.test(words.join(' ')) ? 'x,y' : undefined;
}

/** Latitude first, as maps show it, unless the numbers rule that out or look like no degrees at all. */
function orderOfValues(table: Table, column: TableColumn): string {
  const cells = table.sampleOf(column);
  // R writes a point of the package sf as c(x, y).
  const isFromR = cells[0].startsWith('c(');
  const pairs = cells.map(pairIn).filter((pair) => pair !== undefined);
  if (pairs.some(([first]) => first.hemisphere || first.parts.length > 1)) return 'lat,lon';
  const numbers = pairs.map((pair) => pair.map((part) => decimalDegrees(part) ?? NaN));
  const points = withoutStrays(numbers.map(([x, y]) => ({ x, y })));
  const [fitsLonLat, fitsLatLon] = [
    points.every(fitsDegrees),
    points.every(({ x, y }) => fitsDegrees({ x: y, y: x })),
  ];
  if (!fitsLonLat && !fitsLatLon) return 'x,y';
  // In square brackets it is as often GeoJSON's order.
  const isClear =
    likelySystem(points).kind === 'degrees' && (fitsLonLat !== fitsLatLon || !cells[0].endsWith(']'));
  if (isClear) return fitsLatLon && !isFromR ? 'lat,lon' : 'lon,lat';
  const remedy = { option: 'order', purpose: `say which: ${PAIR_ORDERS.join(' or ')}`, choices: PAIR_ORDERS };
  const message = `${excerpt(cells[0])} in column ${excerpt(column.title)} could be degrees in either order, or x and y.`;
  throw new ImportError('ambiguous-coordinates', message, { line: table.sample[0].line }, remedy);
}

/** Nothing for an address that has no pair after it. */
function pointIn(cell: string, row: Row, column: TableColumn, order: string): Point | undefined {
  const pair = pairIn(cell);
  if (!pair && /\p{L}{3}/u.test(cell)) return undefined;
  const [first, second] = pair?.map(decimalDegrees) ?? [];
  if (first === undefined || second === undefined) {
    throw cellError('coordinate', row, column, 'is no pair of coordinates');
  }
  const hemisphere = pair?.[0].hemisphere;
  const isLatitudeFirst = hemisphere ? 'ns'.includes(hemisphere) : order === 'lat,lon';
  return isLatitudeFirst ? { x: second, y: first } : { x: first, y: second };
}
