import { InputError } from '../../model/errors.js';
import { enforceLimit } from '../../model/limits.js';
import { excerpt } from '../common/names.js';
import { Tally } from '../common/report.js';
import type { TableColumn } from '../table/columns.js';
import { cellError, type NumberOptions, type NumberReader } from '../table/number-reader.js';
import { isInfinite, isMissing } from '../table/numerals.js';
import type { Row } from '../table/rows.js';
import type { Yardstick } from './yardstick.js';

/** IMPORTS says what each of them means. */
export interface DistancesOptions extends NumberOptions {
  readonly site?: string;
  readonly target?: string;
  readonly distance?: string;
  readonly weight?: string;
  readonly radius?: string | number;
  readonly agents?: number;
  readonly sitesIn?: string;
  readonly fixed?: string;
  readonly fade?: boolean;
  readonly unit?: string;
  readonly sheet?: string;
}

export interface ReachingSite {
  /** For each target within the radius, the least distance as a share of the radius. */
  readonly shares: Map<number, number>;
  isFixed?: boolean;
}

export interface ReachedTarget {
  readonly index: number;
  weight?: number;
  /** Where its weight was first given. */
  line: number;
}

/** Which site reaches which target, as the readers of both forms of table gather it. */
export class Reach {
  readonly sites = new Map<string, ReachingSite>();
  readonly targets = new Map<string, ReachedTarget>();
  readonly blanks: Tally;
  repeats = 0;

  constructor(lineWord: string) {
    this.blanks = new Tally(lineWord);
  }

  site(name: string, line: number): ReachingSite {
    const site = this.sites.get(name) ?? { shares: new Map() };
    enforceLimit('strategies', this.sites.set(name, site).size, { line });
    return site;
  }

  target(name: string, line: number, weight?: number): ReachedTarget {
    const target = this.targets.get(name) ?? { index: this.targets.size, line };
    enforceLimit('targets', this.targets.set(name, target).size, { line });
    if (weight === undefined || target.weight === weight) return target;
    if (target.weight === undefined) return Object.assign(target, { weight, line });
    const message = `${excerpt(name)} weighs ${weight} here, but ${target.weight} on line ${target.line}.`;
    throw new InputError('weight', message, { line });
  }

  /** Gives a function that reads the cell between a site and a target. */
  measurer(
    numbers: NumberReader,
    yardstick: Yardstick,
  ): (row: Row, column: TableColumn, site: ReachingSite, target: ReachedTarget) => void {
    return (row, column, { shares }, { index }) => {
      const cell = row.cells[column.index];
      if (isMissing(cell) || isInfinite(cell)) return this.blanks.add(row.line);
      const distance = numbers.quantity(row, column);
      if (distance.value < 0) {
        throw cellError('distance', row, column, 'is negative, which no distance can be');
      }
      const share = yardstick.shareOf(distance, row.line);
      if (share > 1) return;
      if (shares.has(index)) this.repeats++;
      shares.set(index, Math.min(share, shares.get(index) ?? 1));
    };
  }
}
