import { excerpt } from '../common/names.js';
import { Tally, type ImportReport } from '../common/report.js';
import { ImportError } from '../common/source.js';
import { ZERO_DIRECTIONS } from '../request/options.js';
import { candidatesFor, titlesOf, type TableColumn } from '../table/columns.js';
import { cellError, type NumberReader } from '../table/number-reader.js';
import { isMissing, isNumeral } from '../table/numerals.js';
import { ROLES } from '../table/roles.js';
import type { Row } from '../table/rows.js';
import type { Table } from '../table/table.js';
import { DegreeColumn } from './degree-column.js';

/** IMPORTS says what each of them means. */
export interface CameraOptions {
  readonly angle?: number;
  readonly angleColumn?: string;
  readonly bearings?: number;
  readonly direction?: string;
  readonly angleUnit?: string;
  readonly measuredFrom?: string;
}

export interface CameraView {
  readonly angle: number;
  readonly bearing: number;
  /** The row gives no direction. */
  readonly isAssumed?: boolean;
}

const COMPASS = 'n nne ne ene e ese se sse s ssw sw wsw w wnw nw nnw'.split(' ');
const ANGLE_REMEDY = { option: 'angle', purpose: 'give the degrees that a camera sees' };
/** From one direction clockwise to another, as OpenStreetMap writes it: `10-80` or `NE-SE`. */
const SPAN = /^(-?[\d.,]+°?|[a-z]{1,3})(?: ?[-–] ?| to )(-?[\d.,]+°?|[a-z]{1,3})$/i;
const MOST_DIRECTIONS = 360;

/** Reads each row's angle and directions, if the sites are to be cameras. */
export class CameraColumns {
  private readonly angles?: DegreeColumn;
  private readonly directions?: DegreeColumn;
  private readonly areCameras: boolean;
  private readonly tilts: readonly TableColumn[];
  private readonly spans: Tally;
  private readonly lists: Tally;
  private hasNumberedDirection = false;

  constructor(
    private readonly table: Table,
    private readonly options: CameraOptions,
    lineWord: string,
  ) {
    const { angle, angleColumn, bearings, direction, angleUnit } = options;
    const { columns } = table;
    [this.spans, this.lists] = [new Tally(lineWord), new Tally(lineWord)];
    this.tilts = tiltsOfOpenStreetMap(columns.all);
    // A plain "angle" could be any angle, but only a camera has a field of view.
    const hasFieldOfView = candidatesFor(ROLES.fieldOfView, columns.all).length > 0;
    this.areCameras = hasFieldOfView || (angle ?? angleColumn ?? bearings ?? direction) !== undefined;
    if (!this.areCameras) return;

    const request = {
      role: hasFieldOfView ? ROLES.fieldOfView : ROLES.angle,
      option: 'angleColumn',
      named: angleColumn,
    };
    const angles = angle === undefined ? columns.find(request, this.withoutTilts(columns.all)) : undefined;
    const directions = columns.find({ role: ROLES.direction, option: 'direction', named: direction });
    this.angles = angles && new DegreeColumn(angles, angleUnit);
    this.directions = directions && new DegreeColumn(directions, angleUnit);
  }

  get columns(): (TableColumn | undefined)[] {
    return [this.angles?.column, this.directions?.column];
  }

  /** A view for each direction that the row lists. Nothing for a disk. */
  read(row: Row, numbers: NumberReader): CameraView[] | undefined {
    if (!this.areCameras) return undefined;
    const own = this.angleIn(row, numbers);
    const views = this.directionsIn(row, numbers).map(({ angle, ...direction }) => ({
      ...direction,
      angle: own ?? angle ?? this.options.angle,
    }));
    if (views.every((view): view is CameraView => view.angle !== undefined)) return views;
    if (this.angles) return undefined;
    const cause =
      this.tilts.length > 0 ? ` OpenStreetMap's ${titlesOf(this.tilts)} is a tilt, not a field of view.` : '';
    throw new ImportError('options', `A camera needs an angle.${cause}`, undefined, ANGLE_REMEDY);
  }

  account(unused: readonly TableColumn[], report: ImportReport): void {
    if (!this.areCameras) return this.warnOfDisks(unused, report);
    const { angles, directions, options } = this;
    if (angles) {
      report.note(`Took the angles from ${excerpt(angles.column.title)}. A row without one is a disk.`);
    }
    angles?.warnOfRadians(report);
    if (!directions) return report.note('Each camera points north at first, as no column gives directions.');

    const title = excerpt(directions.column.title);
    report.note(
      `Took the directions from ${title}. A row without one starts at north.`,
      ...this.spans.notes(
        'Pointed',
        'camera at the middle of its span',
        'cameras at the middle of their spans',
      ),
      ...this.lists.notes(
        'Let',
        'camera choose among its directions',
        'cameras choose among their directions',
      ),
    );
    directions.warnOfRadians(report);
    if (
      this.hasNumberedDirection &&
      options.measuredFrom === undefined &&
      /rotation|yaw|theta/.test(directions.column.key)
    ) {
      const remedy = { option: 'measuredFrom', purpose: 'say north or east', choices: ZERO_DIRECTIONS };
      report.warn(
        `Took ${title} to turn clockwise from north. In CAD and ROS it turns counterclockwise from east.`,
        remedy,
      );
    }
  }

  private warnOfDisks(unused: readonly TableColumn[], report: ImportReport): void {
    const [angles, directions] = [ROLES.angle, ROLES.direction].map((role) =>
      candidatesFor(role, this.withoutTilts(unused)),
    );
    if (angles.length + directions.length === 0) return;
    const byColumn = this.table.columns.remedy({ role: ROLES.angle, option: 'angleColumn' }, angles);
    report.warn(
      `Every site is a disk, though ${titlesOf([...directions, ...angles])} may describe cameras.`,
      angles.length > 0 ? byColumn : ANGLE_REMEDY,
    );
  }

  private withoutTilts(columns: readonly TableColumn[]): TableColumn[] {
    return columns.filter((column) => !this.tilts.includes(column));
  }

  private angleIn(row: Row, numbers: NumberReader): number | undefined {
    const { angles } = this;
    if (!angles || isMissing(row.cells[angles.column.index])) return undefined;
    const angle = angles.read(row, numbers);
    if (angle > 0 && angle <= 360) return angle;
    throw cellError('angle', row, angles.column, 'is no angle above 0 and up to 360');
  }

  /** Only a span has an angle. */
  private directionsIn(row: Row, numbers: NumberReader): (Omit<CameraView, 'angle'> & { angle?: number })[] {
    const { directions } = this;
    const cell = directions && row.cells[directions.column.index];
    if (!directions || !cell || isMissing(cell)) return [{ bearing: 0, isAssumed: true }];
    const isFromEast = this.options.measuredFrom === 'east';
    const bearingOf = (text: string): number => {
      const point = compassBearing(text);
      if (point !== undefined) return point;
      this.hasNumberedDirection = true;
      const degrees = directions.read(row, numbers, text);
      return isFromEast ? 90 - degrees : degrees;
    };

    const listed = cell.split(/ ?; ?/, MOST_DIRECTIONS).filter(Boolean);
    if (listed.length > 1) this.lists.add(row.line);
    return (listed.length > 0 ? listed : [cell]).map((text) => {
      const span = isNumeral(text) || compassBearing(text) !== undefined ? null : SPAN.exec(text);
      if (!span) return { bearing: bearingOf(text) };
      this.spans.add(row.line);
      const ends = [bearingOf(span[1]), bearingOf(span[2])];
      const [from, to] = isFromEast && /\d/.test(text) ? ends.toReversed() : ends;
      const angle = (((to - from) % 360) + 360) % 360 || 360;
      return { bearing: from + angle / 2, angle };
    });
  }
}

function compassBearing(text: string): number | undefined {
  const point = COMPASS.indexOf(text.toLowerCase().replace(/orth|outh|ast|est|[ -]/g, ''));
  return point === -1 ? undefined : 22.5 * point;
}

/** The tag `camera:angle`, also as a GIS program renames it. */
function tiltsOfOpenStreetMap(columns: readonly TableColumn[]): TableColumn[] {
  const isMapped = columns.some(({ title }) => /man_made|surveillance|osm_id/.test(title));
  return columns.filter(
    ({ title }) => /camera:angle$/.test(title) || (isMapped && /camera_angle$/.test(title)),
  );
}
