import { printable } from './io.js';

export interface Column {
  readonly title: string;
  readonly align?: 'right';
}

export function formatTable(columns: readonly Column[], rows: readonly (readonly string[])[]): string {
  const lines = [columns.map((column) => column.title), ...rows.map((row) => row.map(printable))];
  const widths = columns.map((_, index) =>
    lines.reduce((most, line) => Math.max(most, line[index].length), 0),
  );
  const pad = (cell: string, index: number): string =>
    columns[index].align === 'right' ? cell.padStart(widths[index]) : cell.padEnd(widths[index]);
  return lines.map((line) => line.map(pad).join('  ').trimEnd()).join('\n');
}
