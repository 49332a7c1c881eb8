import { isRecord } from '../../model/arguments.js';
import { Tally, type ImportReport } from '../common/report.js';
import { baseName, type Source } from '../common/source.js';
import type { Feature, FeatureSet } from './features.js';
import { geojsonFeatures } from './geojson.js';

export interface MapOptions {
  /** Keeps what a KML file hides. */
  readonly hidden?: boolean;
}

/** Nothing unless the source is GeoJSON, KML, GPX, or an answer of Overpass with more than nodes. */
export async function mapFeatures(
  source: Source,
  options: MapOptions,
  report: ImportReport,
): Promise<FeatureSet | undefined> {
  if (source.format === 'json') {
    const { value } = source;
    const elements = isRecord(value) && Array.isArray(value.elements) ? value.elements.filter(isRecord) : [];
    const hasShapes = elements.some(({ type }) => type === 'way' || type === 'relation');
    return hasShapes ? (await import('./overpass.js')).overpassFeatures(elements) : geojsonFeatures(value);
  }
  if (source.format !== 'xml' || (source.root !== 'kml' && source.root !== 'gpx')) return undefined;
  const { xmlFeatures } = await import('./kml-gpx.js');
  const map = xmlFeatures(source.text, source.root, source.linked, report);
  if (options.hidden) return { ...map, hiddenLayers: undefined };
  return { ...map, features: withoutHidden(map.features, (feature) => feature.isHidden, source, report) };
}

/** Where all are hidden, all are read. */
export function withoutHidden(
  features: readonly Feature[],
  isHidden: (feature: Feature) => boolean | undefined,
  source: Source,
  report: ImportReport,
): readonly Feature[] {
  if (features.every(isHidden)) return features;
  const hidden = new Tally();
  for (const { line } of features.filter(isHidden)) hidden.add(line);
  const where = `of ${baseName(source)}`;
  for (const note of hidden.notes('Left out', `hidden placemark ${where}`, `hidden placemarks ${where}`)) {
    report.warn(note, { option: 'hidden', purpose: 'read what is hidden too' });
  }
  return features.filter((feature) => !isHidden(feature));
}
