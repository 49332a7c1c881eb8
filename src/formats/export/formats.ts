/** Apart from the writers, so that a host can list the formats without loading them. */
export const EXPORT_FORMATS = ['dot', 'graphml', 'csv', 'geojson', 'kml'] as const;

export type ExportFormat = (typeof EXPORT_FORMATS)[number];
