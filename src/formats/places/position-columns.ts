import { InputError } from '../../model/errors.js';
import { candidatesFor, titlesOf, type ColumnRequest, type TableColumn } from '../table/columns.js';
import { isNumeral } from '../table/numerals.js';
import { ROLES } from '../table/roles.js';
import type { Table } from '../table/table.js';
import { splitUnit } from '../table/units.js';
import { isPartOfAxis, type Axis } from './axis.js';
import { parseDegrees } from './degrees.js';
import { cellPositions, holdsPositions } from './position-cells.js';
import { type CoordinateOptions, type Positions, pairPositions } from './pair-positions.js';

export type PlaceField = 'name' | 'x' | 'y' | 'longitude' | 'latitude' | 'position';

/** For each field of a table of places, the option that names its column and what that option says. */
export type PlaceRequests = Readonly<Record<PlaceField, ColumnRequest>>;

/** What an option names comes first, then longitude and latitude, then x and y, then a cell with both. */
export function findPositions(table: Table, requests: PlaceRequests, options: CoordinateOptions): Positions {
  const { columns } = table;
  const evidence = (fields: readonly PlaceField[]): number => {
    const named = fields.filter((field) => requests[field].named !== undefined);
    const found = fields.filter((field) => candidatesFor(ROLES[field], columns.all).length > 0);
    return 3 * named.length + found.length;
  };
  const [degrees, lengths] = [evidence(['longitude', 'latitude']), evidence(['x', 'y'])];
  const cells = columns.all.filter((column) => holdsPositions(table, column));
  const plain = columns.all.filter((column) => !cells.includes(column));
  const hasPair = (['x', 'longitude'] as const).some(
    (field) => candidatesFor(ROLES[field], plain).length > 0,
  );
  if (
    requests.position.named !== undefined ||
    (cells.length > 0 && Math.max(degrees, lengths) < (hasPair ? 2 : 3))
  ) {
    const isPlain = requests.position.named === undefined && cells.length === 1;
    const column = isPlain ? cells[0] : columns.require(requests.position, cells);
    return cellPositions(table, column, requests.position, options);
  }
  if (Math.max(degrees, lengths) < 2) refuseWithoutNumbers(table);

  const prefersLengths = options.crs !== undefined && lengths >= 2;
  const isGeographic = degrees > 0 && (prefersLengths ? degrees > lengths : degrees >= lengths);
  const [east, north] = isGeographic
    ? (['longitude', 'latitude'] as const).map((name) => findAxisColumn(table, name, requests))
    : [columns.require(requests.x), columns.require(requests.y)];
  if (east === north) {
    const request = isGeographic ? requests.latitude : requests.y;
    throw columns.error('missing-column', 'The two coordinates need a column each.', request);
  }
  return pairPositions(table, [east, north], options, isGeographic);
}

function refuseWithoutNumbers(table: Table): void {
  const isCoordinate = (cell: string): boolean =>
    parseDegrees(cell) !== undefined || isNumeral(splitUnit(cell)[0]);
  if (table.columns.all.filter((column) => table.sampleOf(column).some(isCoordinate)).length >= 2) return;
  const message = `There are no coordinates among ${titlesOf(table.columns.all)}. Add x and y, or longitude and latitude.`;
  throw new InputError('missing-column', message, table.sample[0] && { line: table.sample[0].line });
}

/** Once one of X and Y is said to hold degrees, so does the other. */
function findAxisColumn(table: Table, name: Axis['name'], requests: PlaceRequests): TableColumn {
  const { columns } = table;
  const whole = columns.all.filter((column) => !isPartOfAxis(table, name, column));
  const isTold = (requests.longitude.named ?? requests.latitude.named) !== undefined;
  const twins = isTold ? candidatesFor(name === 'longitude' ? ROLES.x : ROLES.y, whole) : [];
  return (
    columns.find(requests[name], whole) ??
    (twins.length === 1 ? twins[0] : columns.require(requests[name], whole))
  );
}
