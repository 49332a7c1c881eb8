import type { TableColumn } from './columns.js';
import { isMissing, readingsOf } from './numerals.js';
import type { Row } from './rows.js';
import { splitUnit } from './units.js';

const WORDS = [
  'totals?|sums?|sum of .*|σ|∑',
  '(gesamt|zwischen|end)?summe|(ins)?gesamt(ergebnis)?|totaal|som|eindtotaal',
  'somme|totaux|totale|totali|somma|suma|soma|totales|totais',
  'summa|totalt|i alt|yhteensä|razem|ogółem|celkem|součet|spolu|összesen|ukupno|skupaj|toplam|jumlah|tổng( cộng)?',
  'итого?|всего|сумма|разом|всього|общо|σύνολο|المجموع|الإجمالي|סה"כ|कुल|รวม',
  '合計|合计|総計|總計|总计|小計|小计|합계|총계|소계',
];
const QUALIFIER = 'grand|sub|sous|genel|общий|général|general|geral|generale|complessivo';
const LABEL = new RegExp(
  `^((${QUALIFIER})[ -]?)?(${WORDS.join('|')})( (${QUALIFIER}))?( ?\\(.*\\))? ?:?$`,
  'iu',
);
const TOLERANCE = 1e-3;

/** Whether a cell says "Total", in one of some thirty languages. */
export function isTotalLabel(cell: string): boolean {
  return cell.length < 100 && LABEL.test(cell);
}

/** Tells rows of totals from rows of data. A place may well be called Total, so a label alone proves nothing. */
export class Totals {
  /** For each column, over all rows of data and over those since the last total. */
  private readonly sums: { all: number; latest: number }[];
  private count = 0;

  constructor(private readonly columns: readonly TableColumn[]) {
    this.sums = columns.map(() => ({ all: 0, latest: 0 }));
  }

  /** Call it on each row in turn. A row is `doubtful` if only its label, or only its numbers, say total. */
  judge(row: Row): 'total' | 'doubtful' | 'data' {
    const readings = this.columns.map((column) => numbersIn(row, column));
    const isSum = (values: number[], column: number): boolean => {
      const { all, latest } = this.sums[column];
      return values.some((value) => isNear(value, all) || isNear(value, latest));
    };
    const isLabelled = row.cells.some(isTotalLabel);
    const isBlank = (column: number): boolean => {
      const cell = row.cells[this.columns[column].index];
      return isMissing(cell) || isTotalLabel(cell);
    };
    if (isLabelled && readings.every((values, column) => isBlank(column) || isSum(values, column))) {
      for (const sum of this.sums) sum.latest = 0;
      return 'total';
    }
    // Two columns can add up by chance, as the corners of a square do.
    const addsUp = this.count++ > 2 && readings.length > 2 && readings.every(isSum);
    readings.forEach(([value = 0], column) => {
      this.sums[column].all += value;
      this.sums[column].latest += value;
    });
    return isLabelled || addsUp ? 'doubtful' : 'data';
  }
}

function numbersIn({ cells, values }: Row, { index }: TableColumn): number[] {
  const typed = values?.[index];
  if (typeof typed === 'number') return [typed];
  return Object.values(readingsOf(splitUnit(cells[index] ?? '')[0])).filter((value) => value !== undefined);
}

function isNear(value: number, sum: number): boolean {
  return Math.abs(value - sum) <= TOLERANCE * Math.abs(sum);
}
