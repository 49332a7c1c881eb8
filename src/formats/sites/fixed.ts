import { cleanName, excerpt, excerpts } from '../common/names.js';
import { ImportError } from '../common/source.js';
import type { TableColumn } from '../table/columns.js';
import { cellError } from '../table/number-reader.js';
import { isMissing } from '../table/numerals.js';
import { ROLES } from '../table/roles.js';
import type { Row } from '../table/rows.js';
import type { Table } from '../table/table.js';

const TRUE = /^(1([.,]0+)?|true|t|yes|y|x|on|ja|wahr|oui|vrai|s[ií]|verdadero|[✓✔])$/i;
const FALSE = /^(0([.,]0+)?|false|f|no|n|off|nein|falsch|non|faux|falso)$/i;
const MOST_OFFERED = 50;

/** Tells the fixed rows by an option of the form COLUMN or COLUMN=VALUE. */
export class FixedRows {
  readonly column: TableColumn;
  private readonly value?: string;
  private readonly seen = new Set<string>();
  private hasMatched = false;

  constructor(table: Table, option: string) {
    const split = table.columns.called(option).some(({ title }) => title.includes('='))
      ? -1
      : option.indexOf('=');
    const named = split === -1 ? option : option.slice(0, split);
    this.column = table.columns.require({ role: ROLES.fixed, option: 'fixed', named });
    if (split !== -1) this.value = cleanName(option.slice(split + 1)).toLowerCase();
    for (const cell of table.sampleOf(this.column)) this.seen.add(cell);
  }

  holds(row: Row): boolean {
    const cell = row.cells[this.column.index] ?? '';
    if (this.seen.size < MOST_OFFERED && cell !== '') this.seen.add(cell);
    if (this.value === undefined && !TRUE.test(cell) && !FALSE.test(cell) && !isMissing(cell)) {
      throw cellError('fixed', row, this.column, 'is neither true nor false', this.remedy());
    }
    // pandas writes 1 as 1.0 in a column with gaps.
    const isFixed =
      this.value === undefined
        ? TRUE.test(cell)
        : [cell.toLowerCase(), cell.replace(/\.0+$/, '')].includes(this.value);
    this.hasMatched ||= isFixed;
    return isFixed;
  }

  /** A value that no row has is most likely mistyped. */
  refuseUnusedValue(): void {
    if (this.hasMatched || this.value === undefined) return;
    const message = `No row has ${excerpt(this.value)} in column ${excerpt(this.column.title)}, which holds ${excerpts(this.seen) || 'nothing'}.`;
    throw new ImportError('fixed', message, undefined, this.seen.size > 0 ? this.remedy() : undefined);
  }

  private remedy(): ImportError['remedy'] {
    const choices = Array.from(this.seen, (value) => `${this.column.title}=${value}`);
    return {
      option: 'fixed',
      purpose: `give the value that marks a fixed site, as in ${excerpt(choices[0])}`,
      choices,
    };
  }
}
