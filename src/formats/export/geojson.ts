import type { Network, Point } from '../../model/network.js';
import type { Shapes } from '../features/shapes.js';
import { mapFeaturesOf } from './map-features.js';
import type { NamedPick } from './picks.js';

/** RFC 7946, with one feature to a line. */
export function* geojsonLines(network: Network, picks: readonly NamedPick[]): Iterable<string> {
  let waiting: string | undefined;
  yield '{"type":"FeatureCollection","features":[';
  for (const { shapes, properties } of mapFeaturesOf(network, picks, 'GeoJSON')) {
    if (waiting) yield `${waiting},`;
    waiting = JSON.stringify({ type: 'Feature', properties, geometry: geometryOf(shapes) });
  }
  if (waiting) yield waiting;
  yield ']}';
}

function geometryOf({ points, lines, polygons }: Shapes): object | null {
  const positions = (line: readonly Point[]): number[][] => line.map(({ x, y }) => [x, y]);
  const oneOrMany = (type: string, parts: readonly unknown[]): object =>
    parts.length === 1 ? { type, coordinates: parts[0] } : { type: `Multi${type}`, coordinates: parts };
  if (points.length > 0) return { type: 'MultiPoint', coordinates: positions(points) };
  if (lines.length > 0) return oneOrMany('LineString', lines.map(positions));
  if (polygons.length === 0) return null;
  return oneOrMany(
    'Polygon',
    polygons.map((rings) => rings.map((ring) => positions([...ring, ring[0]]))),
  );
}
