/** One row for each trial, counted from 0, and a column for each way, with every digit. */
export function trialsCsv(
  columns: readonly { readonly id: string; readonly values?: Float64Array }[],
): string {
  const rows = Array.from(columns[0].values ?? [], (_, trial) => [
    trial,
    ...columns.map(({ values }) => values?.[trial]),
  ]);
  const header = ['trial', ...columns.map(({ id }) => id)];
  return [header, ...rows].map((row) => `${row.join(',')}\n`).join('');
}
