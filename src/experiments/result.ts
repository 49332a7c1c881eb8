import { csvLine, type CsvCell } from '../formats/table/csv-line.js';

/** The result for people: a table, and sentences to go under it. */
export interface Summary {
  /** The finding in one sentence, which goes above the table. */
  readonly headline?: string;
  readonly columns: readonly string[];
  readonly rows: readonly (readonly string[])[];
  readonly remarks: readonly string[];
}

export type DataRow = Readonly<Record<string, CsvCell>>;

/** What one experiment finds. */
export interface Measurements {
  /** The rows of its CSV file and of its JSON. */
  readonly rows: readonly DataRow[];
  /** Further fields of its JSON. */
  readonly figures?: object;
  readonly summary: Summary;
  readonly chart: string;
}

export function csvOf(rows: readonly DataRow[]): string {
  const lines = [Object.keys(rows[0]), ...rows.map((row) => Object.values(row))];
  return lines.map((cells) => `${csvLine(cells)}\n`).join('');
}
