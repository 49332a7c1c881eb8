import type { Source } from '../common/source.js';
import type { FeatureSet } from './features.js';
import { geojsonFeatures } from './geojson.js';

/** Nothing unless the source is GeoJSON, KML or GPX. */
export async function mapFeatures(source: Source): Promise<FeatureSet | undefined> {
  if (source.format === 'json') return geojsonFeatures(source.value);
  if (source.format !== 'xml' || (source.root !== 'kml' && source.root !== 'gpx')) return undefined;
  return (await import('./kml-gpx.js')).xmlFeatures(source.text, source.root);
}
