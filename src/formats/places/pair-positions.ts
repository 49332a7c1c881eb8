import type { Point } from '../../model/network.js';
import type { Shapes } from '../features/shapes.js';
import { excerpt } from '../common/names.js';
import { ImportError } from '../common/source.js';
import { fitsRole, titlesOf, type TableColumn } from '../table/columns.js';
import { cellError, type NumberReader } from '../table/number-reader.js';
import { isMissing } from '../table/numerals.js';
import { ROLES } from '../table/roles.js';
import type { Row } from '../table/rows.js';
import type { Table } from '../table/table.js';
import { inUnit, LENGTH_UNITS, unitCalled, type Unit } from '../table/units.js';
import { axisAround, columnsOfAxis, doubtfulHemispheres, readAxis, type Axis } from './axis.js';
import { CRS_REMEDY, fitsDegrees, type CoordinateSystem } from './system.js';

export interface CoordinateOptions {
  readonly crs?: string;
  /** Of x and y, where their headers state none that is known. */
  readonly unit?: string;
  /** Of two coordinates in one cell. */
  readonly order?: string;
}

/** Where the rows of a table keep their positions. */
export interface Positions {
  readonly columns: readonly TableColumn[];
  /** To follow "Read 5 sites". */
  readonly description: string;
  /** Warnings about how the columns were taken. */
  readonly doubts?: readonly string[];
  /** Nothing if the row has no position. */
  read(row: Row, numbers: NumberReader): Shapes | Point | undefined;
  systemOf(points: readonly Point[]): CoordinateSystem;
}

/** The first of `measured` to state a unit gives the table its own. */
export function pairPositions(
  table: Table,
  [east, north]: readonly TableColumn[],
  options: CoordinateOptions,
  isGeographic: boolean,
  measured = [east, north],
): Positions {
  // Longitudes are degrees even when they were named as the x coordinates.
  const saysDegrees =
    (fitsRole(ROLES.longitude, east) && fitsRole(ROLES.latitude, north)) ||
    east.unit?.measures === 'angle' ||
    table.sampleOf(east).some((cell) => /°|\d\s*[EW]$/.test(cell));
  // Programs that reproject a table keep its headers.
  const isHuge = table.sampleOf(east).some((cell) => Math.abs(Number(cell)) > 1000);
  return (isGeographic || saysDegrees) && !(isHuge && options.crs !== undefined)
    ? degreePositions(table, axisAround(table, 'longitude', east), axisAround(table, 'latitude', north))
    : lengthPositions(east, north, tableUnit(table, measured, options.unit), options);
}

function degreePositions(table: Table, east: Axis, north: Axis): Positions {
  const columns = [east, north].flatMap(columnsOfAxis);
  return {
    columns,
    description: `at ${titlesOf(columns)}`,
    doubts: [east, north].flatMap((axis) => {
      const column = doubtfulHemispheres(table, axis);
      return column
        ? [
            `Did not take ${excerpt(column.title)} for hemispheres. If it is, call it "${axis.name} hemisphere".`,
          ]
        : [];
    }),
    systemOf: () => ({ kind: 'degrees' }),
    read(row) {
      if (
        lacksEither(row, east.degrees, north.degrees) ||
        /^-9{3,}(\.0+)?$/.test(row.cells[north.degrees.index])
      ) {
        return undefined;
      }
      const [x, y] = [readAxis(row, east), readAxis(row, north)];
      if (fitsDegrees({ x, y })) return { x, y };
      if (fitsDegrees({ x: y, y: x })) {
        throw cellError('swapped', row, north.degrees, 'is no latitude: the coordinates look swapped');
      }
      const remedy = Math.abs(x) > 1000 ? CRS_REMEDY : undefined;
      throw Math.abs(y) > 90
        ? cellError('coordinate', row, north.degrees, 'is no latitude, which runs from -90 to 90', remedy)
        : cellError('coordinate', row, east.degrees, 'is no longitude, which runs from -180 to 180', remedy);
    },
  };
}

function lengthPositions(
  east: TableColumn,
  north: TableColumn,
  unit: Unit | undefined,
  options: CoordinateOptions,
): Positions {
  const lengthIn = (row: Row, column: TableColumn, numbers: NumberReader): number => {
    const { value, unit: written } = numbers.quantity(row, column);
    const isOverruled = options.unit !== undefined && written?.measures === 'unknown';
    return inUnit({ value, unit: isOverruled ? unit : written }, unit, row.line);
  };
  return {
    columns: [east, north],
    description: `at ${titlesOf([east, north])}`,
    systemOf: () => ({ kind: 'plane', unit }),
    read: (row, numbers) =>
      lacksEither(row, east, north)
        ? undefined
        : { x: lengthIn(row, east, numbers), y: lengthIn(row, north, numbers) },
  };
}

/** The unit in the headers, else the one that is given, else one that the table states apart. */
function tableUnit(table: Table, columns: readonly TableColumn[], given?: string): Unit | undefined {
  const column = columns.find(({ unit }) => unit);
  const stated = column?.unit;
  if (column && stated && stated.measures !== 'length' && stated.measures !== 'unknown') {
    throw new ImportError(
      'unit',
      `The column ${excerpt(column.title)} is in ${stated.name}, which is no length.`,
    );
  }
  if (stated?.measures === 'length') return stated;
  const titled = given === undefined && !stated ? table.unitApart() : undefined;
  return given === undefined
    ? (stated ?? (titled?.measures === 'length' ? titled : undefined))
    : unitCalled(given);
}

export const UNIT_REMEDY = { option: 'unit', purpose: 'give the unit of x and y', choices: LENGTH_UNITS };

function lacksEither({ cells }: Row, east: TableColumn, north: TableColumn): boolean {
  return isMissing(cells[east.index]) || isMissing(cells[north.index]);
}
