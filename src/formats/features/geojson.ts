import { isRecord } from '../../model/arguments.js';
import { unsupported } from '../content/foreign.js';
import { flattened, textOf } from '../content/json.js';
import type { CoordinateSystem } from '../places/system.js';
import type { Feature, FeatureSet } from './features.js';
import { readGeometry } from './shapes.js';

const TYPES = /^(Feature(Collection)?|GeometryCollection|(Multi)?(Point|LineString|Polygon))$/;

/** Reads a collection, one feature or geometry, or a list of those. Nothing if the value is other JSON. */
export function geojsonFeatures(value: unknown): FeatureSet | undefined {
  refuseRelatives(value);
  const parts = Array.isArray(value) ? value : [value];
  if (parts.length === 0 || !parts.every(isGeojson)) return undefined;
  const items = parts.flatMap((part) => (Array.isArray(part.features) ? part.features : [part]));
  return {
    features: items.map((item, index) => featureOf(item, index + 1)),
    system: statedSystem(parts[0].crs),
  };
}

function isGeojson(value: unknown): value is Record<string, unknown> {
  if (!isRecord(value) || !TYPES.test(textOf(value.type))) return false;
  return ['features', 'geometry', 'geometries', 'coordinates', 'properties'].some((key) => key in value);
}

function refuseRelatives(value: unknown): void {
  if (!isRecord(value)) return;
  if (value.type === 'Topology') throw unsupported('TopoJSON', 'GeoJSON');
  if (value.type === undefined && ('geometryType' in value || 'spatialReference' in value)) {
    throw unsupported('Esri JSON', 'GeoJSON (f=geojson in a query)');
  }
}

function featureOf(item: unknown, line: number): Feature {
  if (!isRecord(item) || !('geometry' in item || 'properties' in item)) {
    return { line, shapes: readGeometry(item, line), properties: new Map() };
  }
  const properties = new Map(isRecord(item.properties) ? flattened(item.properties) : []);
  if (item.id !== undefined && !properties.has('id') && !properties.has('ID')) properties.set('id', item.id);
  const layer = textOf(properties.get('layer') ?? properties.get('Layer')) || undefined;
  return { line, shapes: readGeometry(item.geometry, line), properties, layer };
}

/** GeoJSON before RFC 7946 could name its system, and GIS programs still write it so. */
function statedSystem(crs: unknown): CoordinateSystem | undefined {
  if (!isRecord(crs) || !isRecord(crs.properties)) return undefined;
  const name = textOf(crs.properties.name ?? crs.properties.code);
  if (/CRS:?8[34]$/i.test(name)) return { kind: 'degrees' };
  const code = /\d+$/.exec(name)?.[0];
  return code === undefined ? undefined : { kind: 'projected', crs: `EPSG:${code}` };
}

/** The records of JSON that is a list of them, or that holds just one such list. */
export function jsonRecords(value: unknown): Feature[] | undefined {
  const members = isRecord(value) ? flattened(value).map(([, member]) => member) : [value];
  const lists = members.filter(
    (member) => Array.isArray(member) && member.length > 0 && member.every(isRecord),
  );
  if (lists.length !== 1) return undefined;
  const records = lists[0] as Record<string, unknown>[];
  return records.map((record, index) => ({ line: index + 1, properties: new Map(flattened(record)) }));
}
