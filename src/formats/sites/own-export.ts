import { OVERLAP_RULES, type OverlapRule } from '../../model/network.js';
import { withoutFormulaGuard } from '../table/csv-line.js';
import type { TableColumn } from '../table/columns.js';
import { cellError, type NumberReader } from '../table/number-reader.js';
import type { Row } from '../table/rows.js';
import type { Table } from '../table/table.js';
import type { CameraOptions } from './cameras.js';

export interface Strengths {
  readonly strength?: number;
  readonly rimStrength?: number;
  /** The export says `overlap best`. */
  readonly overlap?: OverlapRule;
}

/** In a table of picks that we wrote, each column has a known meaning and needs no option. */
export class OwnExport {
  readonly columns: readonly (TableColumn | undefined)[];

  static in(table: Table): OwnExport | undefined {
    const own = new OwnExport(table);
    return ['strategy', 'seenGain', 'trueGain'].every((title) => own.column(title)) ? own : undefined;
  }

  private constructor(private readonly table: Table) {
    this.columns = ['agent', 'strategy', 'strength', 'rimStrength', 'overlap'].map((title) =>
      this.column(title),
    );
  }

  /** An agent that picked a set, or nothing, has no position. */
  completed<Options extends CameraOptions & { readonly fixed?: string }>(options: Options): Options {
    return {
      ...options,
      skipIncomplete: true,
      fixed: options.fixed ?? this.column('fixed')?.title,
      angleColumn:
        options.angle === undefined ? (options.angleColumn ?? this.column('angle')?.title) : undefined,
    };
  }

  nameOf(row: Row): string {
    const name = this.cell(row, 'agent') || this.cell(row, 'strategy');
    return this.table.separator ? withoutFormulaGuard(name) : name;
  }

  strengthsOf(row: Row, numbers: NumberReader): Strengths {
    const [strength, rimStrength] = ['strength', 'rimStrength'].map((title) => {
      const column = this.column(title);
      const value = column && row.cells[column.index] ? numbers.number(row, column) : undefined;
      if (column && value !== undefined && !(value >= 0 && value <= 1)) {
        throw cellError('strength', row, column, 'is not from 0 to 1');
      }
      return value;
    });
    const overlap = OVERLAP_RULES.find((rule) => rule === this.cell(row, 'overlap'));
    return { strength, rimStrength, overlap };
  }

  private cell(row: Row, title: string): string {
    return row.cells[this.column(title)?.index ?? -1] ?? '';
  }

  private column(title: string): TableColumn | undefined {
    return this.table.columns.all.find((column) => column.title === title);
  }
}
