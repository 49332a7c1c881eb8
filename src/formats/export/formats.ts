/** Apart from the writers, so that a host can list the formats without loading them. */
export const EXPORT_FORMATS = ['dot', 'graphml', 'csv', 'geojson', 'kml', 'schedule', 'dxf'] as const;

export type ExportFormat = (typeof EXPORT_FORMATS)[number];

/** What an export can show in place of the picks that the agents make by the file's protocol. */
export const PICK_KINDS = ['greedy', 'optimum', 'defaults'] as const;

export type PickKind = (typeof PICK_KINDS)[number];

/** The others hold only agents and links. */
export function showsPicks(format: string): boolean {
  return format !== 'dot' && format !== 'graphml';
}
