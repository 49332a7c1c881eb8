import osm2geojson from 'osm2geojson-lite';
import { isRecord } from '../../model/arguments.js';
import { InputError } from '../../model/errors.js';
import { textOf } from '../content/json.js';
import type { FeatureSet } from './features.js';
import { geojsonFeatures } from './geojson.js';

type Element = Record<string, unknown>;

/** The nodes, ways and relations of OpenStreetMap, as Overpass answers with `[out:json]`. */
export function overpassFeatures(elements: readonly Element[]): FeatureSet {
  refuseShapeless(elements);
  const { features = [] } = geojsonFeatures(converted(elements.map(centerAsNode))) ?? {};
  // In OpenStreetMap, the tag `layer` says what passes over what.
  return {
    features: features.map((feature) => ({ ...feature, layer: undefined })),
    system: { kind: 'degrees' },
  };
}

function converted(elements: readonly Element[]): unknown {
  try {
    return osm2geojson({ elements }, { completeFeature: true, renderTagged: true });
  } catch {
    throw new InputError('syntax', 'This answer of Overpass cannot be read. Save it as GeoJSON.');
  }
}

/** `out center` gives a point in place of a shape. */
function centerAsNode(element: Element): Element {
  const { type, id, center, tags } = element;
  if (!isRecord(center)) return element;
  return { type: 'node', id: `${textOf(type)}-${textOf(id)}`, lat: center.lat, lon: center.lon, tags };
}

/** The converter would leave out in silence a way or a member whose corners the query did not ask for. */
function refuseShapeless(elements: readonly Element[]): void {
  const keyOf = (type: unknown, id: unknown): string => `${textOf(type)} ${textOf(id)}`;
  const present = new Set(elements.map(({ type, id }) => keyOf(type, id)));
  const isKnown = (part: unknown): boolean =>
    isRecord(part)
      ? part.type !== 'way' || 'geometry' in part || present.has(keyOf(part.type, part.ref))
      : present.has(keyOf('node', part));
  elements.forEach((element, index) => {
    if (['lat', 'center', 'geometry'].some((key) => key in element)) return;
    const parts = element.type === 'way' ? element.nodes : element.members;
    if (!/^(way|relation)$/.test(textOf(element.type)) || (Array.isArray(parts) && parts.every(isKnown))) {
      return;
    }
    const message = `This ${textOf(element.type)} of OpenStreetMap has no coordinates. End the Overpass query with "out geom;".`;
    throw new InputError('geometry', message, { line: index + 1 });
  });
}
