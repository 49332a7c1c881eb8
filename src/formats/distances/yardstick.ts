import { excerpt } from '../common/names.js';
import type { ImportReport } from '../common/report.js';
import { ImportError } from '../common/source.js';
import type { TableColumn } from '../table/columns.js';
import type { Table } from '../table/table.js';
import {
  inUnit,
  LENGTH_UNITS,
  METRE,
  TIME_UNITS,
  unitCalled,
  type Quantity,
  type Unit,
} from '../table/units.js';

const TIME_WORDS = /time|duration|dauer|zeit|duree|tiempo|\beta\b|\btt\b/;
const LENGTH_WORDS = /dist|length|entfernung/;

/** What a column measures, as far as its header tells. */
export function measureOf({ words, unit }: TableColumn): Unit['measures'] | undefined {
  if (unit && unit.measures !== 'unknown' && !isShortMinutes(words, unit)) return unit.measures;
  if (TIME_WORDS.test(words.join(' '))) return 'time';
  return LENGTH_WORDS.test(words.join(' ')) ? 'length' : undefined;
}

function isShortMinutes(words: readonly string[], unit: Unit | undefined): boolean {
  return unit === METRE && words.at(-1) === 'm' && TIME_WORDS.test(words.join(' '));
}

/** Holds distances against the radius, and never a length against a time. */
export class Yardstick {
  private readonly unit?: Unit;
  private readonly measures?: Unit['measures'];

  /** `heading` is the column of distances, or the corner of a matrix. */
  constructor(
    private readonly radius: Quantity,
    table: Table,
    private readonly heading: TableColumn,
    givenUnit: string | undefined,
    private readonly report: ImportReport,
  ) {
    const stated = isShortMinutes(heading.words, heading.unit) ? unitCalled('min') : heading.unit;
    const isKnown = stated !== undefined && stated.measures !== 'unknown';
    this.unit = isKnown ? stated : (unitCalled(givenUnit ?? '') ?? stated ?? table.unitApart());
    this.measures = measureOf(heading);
    if (this.unit && this.unit !== heading.unit && !givenUnit) {
      report.note(`Took the table to be in ${this.unit.name}.`);
    }
  }

  shareOf(distance: Quantity, line: number): number {
    const own = distance.unit === this.heading.unit ? undefined : distance.unit;
    const unit = own ?? this.unit ?? this.assumedUnit(line);
    // A radius without a unit is in the table's.
    const radius = this.radius.unit
      ? this.radius
      : { value: this.radius.value, unit: this.unit ?? this.cellsUnit(own, line) };
    const remedy = unit?.measures === 'unknown' ? this.unitRemedy() : this.radiusRemedy(unit);
    return distance.value / inUnit(radius, unit, line, remedy);
  }

  /** For a cell that has no unit, in a table that states none. */
  private assumedUnit(line: number): Unit | undefined {
    const wanted = this.radius.unit?.measures;
    if (wanted === undefined) return undefined;
    const title = excerpt(this.heading.title);
    if (this.measures && this.measures !== wanted) {
      const message = `The column ${title} holds ${this.measures}s, but the radius is a ${wanted}.`;
      throw new ImportError('unit', message, { line }, this.radiusRemedy({ measures: this.measures }));
    }
    if (wanted !== 'length') {
      throw new ImportError('unit', 'The times have no unit.', { line }, this.unitRemedy());
    }
    this.report.note('Took distances without a unit to be in metres.');
    return METRE;
  }

  /** Where only the cells have units, a bare radius is in metres. Times have no such default. */
  private cellsUnit(own: Unit | undefined, line: number): Unit | undefined {
    if (own?.measures !== 'time') return own && METRE;
    throw new ImportError(
      'unit',
      'The times have units, but the radius has none.',
      { line },
      this.radiusRemedy(own),
    );
  }

  private unitRemedy(): ImportError['remedy'] {
    const choices = this.radius.unit?.measures === 'time' ? TIME_UNITS : LENGTH_UNITS;
    return { option: 'unit', purpose: `give the table's unit: ${choices.join(', ')}`, choices };
  }

  private radiusRemedy(unit?: Pick<Unit, 'measures'>): ImportError['remedy'] {
    return {
      option: 'radius',
      purpose: unit?.measures === 'time' ? 'give a time, such as 15min' : 'give a length, such as 2km',
    };
  }
}
