import { gpx, kml } from '@tmcw/togeojson';
import { DOMParser } from '@xmldom/xmldom';
import { InputError } from '../../model/errors.js';
import { walkXml, type XmlElement } from '../content/xml.js';
import { enforceImportLimit } from '../common/limits.js';
import { cleanName, excerpt } from '../common/names.js';
import type { Feature, FeatureSet } from './features.js';
import { readGeometry } from './shapes.js';

const FEATURE_ELEMENTS = { kml: ['Placemark'], gpx: ['wpt', 'rte', 'trk'] };
/** What togeojson makes of a feature's style, which is no data. */
const STYLING = /^(_|styleUrl$|coordinateProperties$|(icon|stroke|fill|label)(-|$))/;
const NUMBER = '[+-]?(\\d+(\\.\\d*)?|\\.\\d+)(e[+-]?\\d+)?';
const TUPLE = new RegExp(`^${NUMBER}(,${NUMBER}){1,2},?$`, 'i');

/** Builds the DOM of one feature at a time, which bounds the memory and gives each feature its line. */
export function xmlFeatures(text: string, root: 'kml' | 'gpx'): FeatureSet {
  const features: Feature[] = [];
  let folders: { folder: XmlElement; name: string }[] = [];
  let link: XmlElement | undefined;

  function close(element: XmlElement, end: number): void {
    const { name, parent, line } = element;
    if (name === 'name' && parent?.name === 'Folder') {
      folders.push({ folder: parent, name: cleanName(element.text) });
    }
    if (name === 'Folder') folders = folders.filter(({ folder }) => folder !== element);
    if (name === 'NetworkLink') link = element;
    if (!FEATURE_ELEMENTS[root].includes(name)) return;
    enforceImportLimit('characters in one row or name', end - element.start, line);
    const layer = folders.at(-1)?.name;
    const found = convert(text.slice(element.start, end), root, line);
    const properties = new Map(Object.entries(found?.properties ?? {}).filter(([key]) => !STYLING.test(key)));
    if (layer && !properties.has('folder')) properties.set('folder', layer);
    features.push({ line, layer, properties, shapes: readGeometry(found?.geometry, line) });
  }

  walkXml(text, root, { open: () => {}, close });
  if (link) {
    const message =
      'This links to places in another file, which is not fetched. Save them in the KML file itself.';
    throw new InputError('unsupported', message, { line: link.line });
  }
  return { features, system: { kind: 'degrees' } };
}

function convert(
  xml: string,
  root: 'kml' | 'gpx',
  line: number,
): ReturnType<typeof kml>['features'][0] | undefined {
  // The prefixes were declared outside the feature. Only gx: means something to togeojson.
  const plain = xml
    .replace(/<(\/?)(?!gx:)[\w.-]+:/g, '<$1')
    .replace(
      /(<coordinates>)([^<]*)/g,
      (_, tag: string, tuples: string) => tag + checkedTuples(tuples, line),
    );
  try {
    const parser = new DOMParser({ onError: () => {}, xmlns: namespacesIn(plain), locator: false });
    const document = parser.parseFromString(`<${root}>${plain}</${root}>`, 'text/xml');
    return (root === 'kml' ? kml(document) : gpx(document)).features[0];
  } catch {
    throw new InputError('syntax', 'This element cannot be read.', { line });
  }
}

function namespacesIn(xml: string): Record<string, string> {
  return Object.fromEntries(
    Array.from(xml.matchAll(/[<\s](\w{1,20}):\w/g), ([, prefix]) => [prefix, `urn:${prefix}`]),
  );
}

/** togeojson would keep whatever numbers it finds, and so read 8,54,47,37 as the point (8, 54). */
function checkedTuples(text: string, line: number): string {
  const tuples = text
    .split(',')
    .map((part) => part.trim())
    .join(',');
  const wrong = tuples.split(/\s+/).find((tuple) => tuple !== '' && !TUPLE.test(tuple));
  if (wrong === undefined) return tuples;
  throw new InputError('geometry', `${excerpt(wrong)} is not longitude,latitude with decimal points.`, {
    line,
  });
}
