import { InputError } from '../../model/errors.js';
import { enforceLimit, type Limited } from '../../model/limits.js';
import { formatCount } from '../../text/numbers.js';
import { excerpt } from '../names.js';
import type { Source } from '../source.js';
import type { Column } from '../table/columns.js';
import { inUnit } from '../table/length.js';
import { cellError, NumberReader, type NumberOptions } from '../table/number-reader.js';
import { readingsOf } from '../table/numerals.js';
import type { Row } from '../table/rows.js';
import type { Table } from '../table/table.js';
import { Tally } from '../tally.js';
import {
  findNameColumn,
  findPositionColumns,
  type PlaceRequests,
  type PositionColumns,
} from './position-columns.js';

/** A row of a table of positions. Its coordinates are degrees, or lengths in the table's unit. */
export interface Place {
  readonly name: string;
  readonly east: number;
  readonly north: number;
  readonly line: number;
}

export interface Places<Details = unknown> {
  readonly source: Source;
  readonly isGeographic: boolean;
  /** The metres in the unit of lengths, where the table shows it. */
  readonly unit?: number;
  readonly rows: readonly (Place & Details)[];
  readonly notes: string[];
}

/** What sets sites and targets apart. */
export interface PlaceKind<Details> extends NumberOptions {
  readonly noun: 'site' | 'target';
  readonly limit: Limited;
  readonly requests: PlaceRequests;
  /** The column of radii or of weights. */
  readonly amounts?: Column;
  /** The column that groups the rows, which is no good for naming them. */
  readonly groups?: Column;
  readDetails(row: Row, numbers: NumberReader): Details;
}

export function readPlaces<Details>(source: Source, table: Table, kind: PlaceKind<Details>): Places<Details> {
  const position = findPositionColumns(table, kind.requests);
  const { isGeographic, east, north } = position;
  const names = findNameColumn(table, kind.requests.name, [east, north, kind.amounts, kind.groups]);
  const numbers = new NumberReader(table, [east, north, kind.amounts], kind);
  const unnamed = new Tally();
  const rows: (Place & Details)[] = [];
  let eastSum = 0;

  table.forEachRow((row) => {
    const { line, cells } = row;
    enforceLimit(kind.limit, rows.length + 1, { line });
    if (rows.length > 1) refuseTotal(row, east, eastSum);
    const coordinates = isGeographic
      ? readDegrees(row, position, numbers)
      : readLengths(row, position, numbers);
    const name = names && cells[names.index];
    if (names && !name) unnamed.add(line);
    eastSum += coordinates.east;
    const numbered = `${kind.noun}${rows.length + 1}`;
    rows.push({ name: name || numbered, ...coordinates, line, ...kind.readDetails(row, numbers) });
  });

  const naming = names ? `named by ${excerpt(names.title)}` : 'numbered in order';
  const notes = [
    `Read ${formatCount(rows.length, kind.noun)} at ${excerpt(east.title)} and ${excerpt(north.title)}, ${naming}.`,
    ...table.notes,
    ...unnamed.notes('Numbered', `${kind.noun} without a name`, `${kind.noun}s without a name`),
  ];
  return { source, isGeographic, unit: isGeographic ? 1 : east.unit, rows, notes };
}

type Coordinates = Pick<Place, 'east' | 'north'>;

function readLengths(row: Row, { east, north }: PositionColumns, numbers: NumberReader): Coordinates {
  return {
    east: inUnit(numbers.length(row, east), east.unit),
    north: inUnit(numbers.length(row, north), east.unit),
  };
}

function readDegrees(row: Row, columns: PositionColumns, numbers: NumberReader): Coordinates {
  const [east, north] = [numbers.degrees(row, columns.east), numbers.degrees(row, columns.north)];
  if (Math.abs(north) > 90) {
    const isSwapped = Math.abs(east) <= 90 && Math.abs(north) <= 360;
    if (isSwapped) {
      throw cellError('swapped', row, columns.north, 'is no latitude: the coordinates look swapped');
    }
    throw cellError('coordinate', row, columns.north, 'is no latitude, which runs from -90 to 90');
  }
  // Some sources count longitudes eastwards from 0 to 360.
  if (east < -180 || east > 360) {
    throw cellError('coordinate', row, columns.east, 'is no longitude, which runs from -180 to 180');
  }
  return { east, north };
}

/** A site may well be called Total, so the row must also hold the sum of those above it. */
function refuseTotal({ cells, line }: Row, column: Column, sum: number): void {
  if (!cells.some((cell) => /^(grand )?(totals?|sum):?$/i.test(cell))) return;
  const { point = NaN, comma = NaN } = readingsOf(cells[column.index] ?? '');
  if ([point, comma].some((value) => Math.abs(value - sum) < 1e-3 * Math.abs(sum))) {
    throw new InputError('total-row', 'This row is a total of the rows above. Delete it.', { line });
  }
}
