import type { Network, Point } from '../../model/network.js';
import { escapeXml } from '../../text/xml.js';
import type { Rings, Shapes } from '../features/shapes.js';
import { mapFeaturesOf, type MapFeature } from './map-features.js';
import type { NamedPick } from './picks.js';

/** A folder and a style for each kind. KML writes a colour as alpha, blue, green and red. */
const LOOKS: Readonly<Record<MapFeature['kind'], { folder: string; line: string; fill: string }>> = {
  pick: { folder: 'Picks', line: 'ffb27200', fill: '55b27200' },
  region: { folder: 'Region', line: 'ffffffff', fill: '00ffffff' },
  zone: { folder: 'Zones', line: 'ff009fe6', fill: '33009fe6' },
  obstacle: { folder: 'Obstacles', line: 'ff333333', fill: '99666666' },
  wall: { folder: 'Walls', line: 'ff333333', fill: '00333333' },
};

export function* kmlLines(network: Network, picks: readonly NamedPick[]): Iterable<string> {
  yield '<?xml version="1.0" encoding="UTF-8"?>';
  yield '<kml xmlns="http://www.opengis.net/kml/2.2"><Document>';
  for (const [kind, { line, fill }] of Object.entries(LOOKS)) {
    const outline = element('LineStyle', element('color', line) + element('width', '2'));
    yield `<Style id="${kind}">${outline}${element('PolyStyle', element('color', fill))}</Style>`;
  }
  let openKind: MapFeature['kind'] | undefined;
  for (const feature of mapFeaturesOf(network, picks, 'KML')) {
    if (feature.kind !== openKind) {
      yield `${openKind ? '</Folder>' : ''}<Folder>${element('name', LOOKS[feature.kind].folder)}`;
    }
    openKind = feature.kind;
    yield placemarkOf(feature);
  }
  yield `${openKind ? '</Folder>' : ''}</Document></kml>`;
}

function placemarkOf({ kind, name, shapes, properties }: MapFeature): string {
  const data = Object.entries(properties)
    .filter(([, value]) => value !== undefined)
    .map(([key, value]) => `<Data name="${key}">${element('value', escapeXml(String(value ?? '')))}</Data>`);
  const title = name === undefined ? '' : element('name', escapeXml(name));
  return element(
    'Placemark',
    title + element('styleUrl', `#${kind}`) + element('ExtendedData', data.join('')) + geometryOf(shapes),
  );
}

function geometryOf({ points, lines, polygons }: Shapes): string {
  const parts = [
    ...points.map((point) => element('Point', coordinates([point]))),
    ...lines.map((line) => element('LineString', coordinates(line))),
    ...polygons.map(polygonOf),
  ];
  return parts.length > 1 ? element('MultiGeometry', parts.join('')) : parts.join('');
}

function polygonOf(rings: Rings): string {
  const boundaries = rings.map((ring, index) =>
    element(
      index === 0 ? 'outerBoundaryIs' : 'innerBoundaryIs',
      element('LinearRing', coordinates([...ring, ring[0]])),
    ),
  );
  return element('Polygon', boundaries.join(''));
}

function coordinates(points: readonly Point[]): string {
  return element('coordinates', points.map(({ x, y }) => `${x},${y}`).join(' '));
}

function element(name: string, content: string): string {
  return `<${name}>${content}</${name}>`;
}
