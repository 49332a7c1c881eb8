import { candidatesFor, type Column, type ColumnRequest } from '../table/columns.js';
import { isNumeral } from '../table/numerals.js';
import { ROLES, type Role } from '../table/roles.js';
import type { Table } from '../table/table.js';

export type PlaceField = 'name' | 'x' | 'y' | 'longitude' | 'latitude';

/** For each field of a table of places, the option that names its column and what that option says. */
export type PlaceRequests = Readonly<Record<PlaceField, ColumnRequest>>;

export interface PositionColumns {
  readonly isGeographic: boolean;
  /** The longitudes or the x coordinates. */
  readonly east: Column;
  readonly north: Column;
}

/** What an option names comes first, then longitude and latitude, then x and y. */
export function findPositionColumns({ columns }: Table, requests: PlaceRequests): PositionColumns {
  const evidence = (fields: readonly PlaceField[]): number => {
    const named = fields.filter((field) => requests[field].named !== undefined);
    const found = fields.filter((field) => candidatesFor(ROLES[field], columns.all).length > 0);
    return 3 * named.length + found.length;
  };
  const degrees = evidence(['longitude', 'latitude']);
  const isGeographic = degrees > 0 && degrees >= evidence(['x', 'y']);
  const [eastRequest, northRequest] = isGeographic
    ? [requests.longitude, requests.latitude]
    : [requests.x, requests.y];

  const [east, north] = [columns.require(eastRequest), columns.require(northRequest)];
  if (east === north) {
    throw columns.error('missing-column', 'The two coordinates need a column each.', northRequest);
  }
  // Longitudes are degrees even when they were named as the x coordinates.
  const holds = (role: Role, column: Column): boolean => candidatesFor(role, [column]).length > 0;
  return {
    isGeographic: isGeographic || (holds(ROLES.longitude, east) && holds(ROLES.latitude, north)),
    east,
    north,
  };
}

/** A name only labels, so the likeliest column will do: one of names, of ids, or of any text. */
export function findNameColumn(
  table: Table,
  request: ColumnRequest,
  taken: readonly unknown[],
): Column | undefined {
  if (request.named !== undefined) return table.columns.find(request);
  const { sample } = table;
  const free = table.columns.all.filter(
    (column) => !taken.includes(column) && sample.some((row) => row.cells[column.index]),
  );
  const usual = [ROLES.name, ROLES.id].flatMap((role) => {
    const rank = ({ key }: Column): number => role.headers.indexOf(key);
    return candidatesFor(role, free).sort((a, b) => rank(a) - rank(b));
  });
  const cellsOf = ({ index }: Column): string[] => sample.map((row) => row.cells[index] ?? '');
  const isDistinct = (column: Column): boolean => new Set(cellsOf(column)).size === sample.length;
  // `state_name` is a worse name than `id`, and only its repeats show that.
  const plain = usual.find(({ key }) => key === 'name');
  const text = free.filter((column) => !cellsOf(column).some(isNumeral));
  return plain ?? usual.find(isDistinct) ?? usual[0] ?? text.find(isDistinct);
}
