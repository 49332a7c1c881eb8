import { excerpt } from '../common/names.js';
import type { ImportReport } from '../common/report.js';
import { ImportError } from '../common/source.js';
import { candidatesFor, titlesOf, type TableColumn } from '../table/columns.js';
import { cellError, type NumberReader } from '../table/number-reader.js';
import { isMissing, isNumeral } from '../table/numerals.js';
import { ROLES } from '../table/roles.js';
import type { Row } from '../table/rows.js';
import type { Table } from '../table/table.js';
import { inUnit, splitUnit, unitCalled } from '../table/units.js';

export interface CameraOptions {
  /** Makes each site a camera that sees this many degrees. */
  readonly angle?: number;
  readonly angleColumn?: string;
  /** The number of evenly spread directions that a camera chooses among. */
  readonly bearings?: number;
  /** The column of each camera's first direction. */
  readonly direction?: string;
}

export interface CameraView {
  readonly angle: number;
  readonly bearing: number;
}

const COMPASS = 'n nne ne ene e ese se sse s ssw sw wsw w wnw nw nnw'.split(' ');
const ANGLE_REMEDY = { option: 'angle', purpose: 'give the degrees that a camera sees' };

/** Reads each row's angle and direction, if the sites are to be cameras. */
export class CameraColumns {
  readonly angles?: TableColumn;
  readonly directions?: TableColumn;
  private readonly areCameras: boolean;

  constructor(
    private readonly table: Table,
    private readonly options: CameraOptions,
  ) {
    const { angle, angleColumn, bearings, direction } = options;
    this.areCameras = (angle ?? angleColumn ?? bearings ?? direction) !== undefined;
    if (!this.areCameras) return;
    if (angle === undefined) {
      this.angles = table.columns.find({ role: ROLES.angle, option: 'angleColumn', named: angleColumn });
    }
    if (angle === undefined && !this.angles) {
      throw new ImportError('options', 'A camera needs an angle.', undefined, ANGLE_REMEDY);
    }
    this.directions = table.columns.find({ role: ROLES.direction, option: 'direction', named: direction });
  }

  /** Nothing for a disk. */
  read(row: Row, numbers: NumberReader): CameraView | undefined {
    const { angles, directions } = this;
    const angle =
      angles && !isMissing(row.cells[angles.index]) ? degreesIn(row, angles, numbers) : this.options.angle;
    if (angle === undefined) return undefined;
    if (angles && !(angle > 0 && angle <= 360)) {
      throw cellError('angle', row, angles, 'is no angle above 0 and up to 360');
    }
    if (!directions || isMissing(row.cells[directions.index])) return { angle, bearing: 0 };
    const letters = row.cells[directions.index].toLowerCase().replace(/orth|outh|ast|est|[ -]/g, '');
    return {
      angle,
      bearing: COMPASS.includes(letters)
        ? 22.5 * COMPASS.indexOf(letters)
        : degreesIn(row, directions, numbers),
    };
  }

  account(unused: readonly TableColumn[], report: ImportReport): void {
    if (this.angles) {
      report.note(`Took the angles from ${excerpt(this.angles.title)}. A row without one is a disk.`);
    }
    if (this.directions) {
      report.note(
        `Took the directions from ${excerpt(this.directions.title)}. A row without one starts at north.`,
      );
    } else if (this.areCameras) {
      report.note('Each camera points north at first, as no column gives directions.');
    }
    if (this.areCameras) return;

    const [angles, directions] = [ROLES.angle, ROLES.direction].map((role) => candidatesFor(role, unused));
    if (angles.length + directions.length === 0) return;
    const byColumn = this.table.columns.remedy({ role: ROLES.angle, option: 'angleColumn' }, angles);
    report.warn(
      `Every site is a disk, though ${titlesOf([...directions, ...angles])} may describe cameras.`,
      angles.length > 0 ? byColumn : ANGLE_REMEDY,
    );
  }
}

function degreesIn(row: Row, column: TableColumn, numbers: NumberReader): number {
  const cells = row.cells.with(column.index, row.cells[column.index].replace(/\s*[°º]$/, ''));
  if (!isNumeral(splitUnit(cells[column.index])[0])) {
    throw cellError('number', row, column, 'is no number of degrees');
  }
  const { value, unit } = numbers.quantity({ ...row, cells }, column);
  return inUnit(
    { value, unit: unit?.measures === 'unknown' ? undefined : unit },
    unitCalled('degrees'),
    row.line,
  );
}
