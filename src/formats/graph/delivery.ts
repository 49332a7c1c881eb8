import { InputError } from '../../model/errors.js';
import { excerpt, excerpts } from '../common/names.js';
import type { ImportReport } from '../common/report.js';
import { ImportError } from '../common/source.js';
import { columnOf, fitsRole } from '../table/columns.js';
import { isMissing, readingsOf } from '../table/numerals.js';
import { ROLES } from '../table/roles.js';

/** The attribute under which our exports write a link's chance of failing. */
export const FAILS = 'fails';

/** Each names an attribute of the edges: the share of messages that arrive, or of those that are lost. */
export interface RateOptions {
  readonly delivery?: string;
  readonly fails?: string;
}

const PURPOSES = {
  delivery: 'give the share of messages that arrive',
  fails: 'give the share of messages that are lost',
};
/** Measures of a link that are no share of its messages. */
const SIGNAL = /\b(rssi|lqi|snr|sinr|etx|db|dbm|path ?loss)\b/;

/** The values of one edge's rows: those with a percent sign, as shares, and those without. */
interface Sums {
  shares: number;
  bare: number;
  count: number;
}

/** Gathers the rates of edges from one of their attributes. An edge that is listed again gets the mean. */
export class DeliveryRates {
  /** The names of all attributes of edges, and whether each is the one that holds the rates. */
  private readonly names = new Map<string, boolean>();
  private readonly sums = new Map<number, Sums>();
  private readonly bare = { count: 0, overOne: 0, firstOverOne: { text: '', line: 0 } };
  private scale = 1;

  readonly option?: keyof RateOptions;
  readonly wanted?: string;

  constructor(options: RateOptions) {
    this.option = (['delivery', 'fails'] as const).find((option) => options[option] !== undefined);
    this.wanted = this.option && options[this.option];
    if (this.option && this.wanted) refuseMisnamed(this.option, this.wanted);
  }

  add(edge: number, attributes: Iterable<readonly [name: string, text: string]>, line: number): void {
    for (const [name, text] of attributes) {
      if (!this.holdsRates(name) || isMissing(text.trim())) continue;
      const isPercent = text.trim().endsWith('%');
      // A rate does not run into thousands, so a comma is a decimal one.
      const value = readingsOf(text.trim().replace(/\s*%$/, '').replace(',', '.')).point;
      if (value === undefined || value < 0 || value > 100) throw notARate(text, line);
      if (!isPercent) this.countBare(value, text, line);
      const sums = this.sums.get(edge) ?? { shares: 0, bare: 0, count: 0 };
      sums[isPercent ? 'shares' : 'bare'] += isPercent ? value / 100 : value;
      sums.count++;
      this.sums.set(edge, sums);
    }
  }

  /** Call it once all edges are added. */
  settle(report: ImportReport): void {
    const used = [...this.names.keys()].find((name) => this.names.get(name));
    const unused = [...this.names.keys()].filter((name) => name !== used);
    const remedy = {
      option: this.option ?? '',
      purpose: PURPOSES[this.option ?? 'delivery'],
      choices: unused,
    };
    if (this.wanted !== undefined && used === undefined) {
      const message = `The edges have no ${excerpt(this.wanted)}${unused.length > 0 ? `, only ${excerpts(unused)}` : ''}.`;
      throw new ImportError('missing-column', message, undefined, unused.length > 0 ? remedy : undefined);
    }
    if (unused.length > 0) report.note(`Did not use the edges' ${excerpts(unused)}.`);
    if (used === undefined) warnOfUnusedRates(unused, report);

    const { count, overOne, firstOverOne } = this.bare;
    if (/%|percent|pct/i.test(used ?? '') || 2 * overOne > count) {
      this.scale = 0.01;
      if (count > 0) report.note(`Took ${excerpt(used ?? '')} to be in percent.`);
    } else if (firstOverOne.line > 0) {
      throw notARate(firstOverOne.text, firstOverOne.line);
    }
  }

  failureOf(edge: number): number | undefined {
    const sums = this.sums.get(edge);
    if (!sums) return undefined;
    const mean = (sums.shares + sums.bare * this.scale) / sums.count;
    // By way of a round percentage, which is how the file will write it.
    return Number((100 * (this.option === 'delivery' ? 1 - mean : mean)).toFixed(10)) / 100;
  }

  private countBare(value: number, text: string, line: number): void {
    this.bare.count++;
    // Counts of transmissions (ETX) lie just above 1, and must not pass for percentages.
    if (value > 10) this.bare.overOne++;
    if (value > 1 && this.bare.firstOverOne.line === 0) this.bare.firstOverOne = { text, line };
  }

  private holdsRates(name: string): boolean {
    let holds = this.names.get(name);
    if (holds === undefined) {
      const plain = (text: string): string => columnOf(text).words.join('');
      const spellings = [name, name.slice(name.lastIndexOf('.') + 1)];
      const { wanted } = this;
      holds =
        wanted === undefined
          ? name === FAILS
          : spellings.some((spelling) => plain(spelling) === plain(wanted));
      this.names.set(name, holds);
    }
    return holds;
  }
}

/** The option that an attribute's name suggests. */
function optionFor(name: string): keyof RateOptions | undefined {
  const column = columnOf(name);
  if (SIGNAL.test(column.words.join(' '))) return undefined;
  const [arrive, lost] = [fitsRole(ROLES.delivery, column), fitsRole(ROLES.loss, column)];
  if (arrive === lost) return undefined;
  return arrive ? 'delivery' : 'fails';
}

function refuseMisnamed(option: keyof RateOptions, name: string): void {
  // Zigbee's link quality runs to 255. That of OLSR is a share, and is written as two words.
  if (SIGNAL.test(columnOf(name).words.join(' ')) || name === 'linkquality') {
    const message = `${excerpt(name)} measures a signal, and is no share of messages. Convert it to one first.`;
    throw new ImportError('rate', message);
  }
  const meant = optionFor(name) ?? option;
  if (meant === option) return;
  const message = `By its name, ${excerpt(name)} holds rates of ${meant === 'fails' ? 'loss, not of delivery' : 'delivery, not of loss'}.`;
  throw new ImportError('rate', message, undefined, {
    option: meant,
    purpose: PURPOSES[meant],
    choices: [name],
  });
}

function warnOfUnusedRates(names: readonly string[], report: ImportReport): void {
  for (const option of ['delivery', 'fails'] as const) {
    const choices = names.filter((name) => optionFor(name) === option);
    if (choices.length === 0) continue;
    const message = `No link fails, though ${excerpts(choices)} may hold ${option === 'fails' ? 'loss' : 'delivery'} rates.`;
    return report.warn(message, { option, purpose: PURPOSES[option], choices });
  }
}

function notARate(text: string, line: number): InputError {
  return new InputError('rate', `${excerpt(text)} is no rate: a share from 0 to 1, or a percentage.`, {
    line,
  });
}
