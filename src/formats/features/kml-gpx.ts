import { gpx, kml } from '@tmcw/togeojson';
import { DOMParser } from '@xmldom/xmldom';
import { InputError } from '../../model/errors.js';
import { walkXml, type XmlElement } from '../content/xml.js';
import { enforceImportLimit } from '../common/limits.js';
import { cleanName, excerpt, excerpts } from '../common/names.js';
import type { ImportReport } from '../common/report.js';
import type { Feature, FeatureSet } from './features.js';
import { readGeometry } from './shapes.js';

const FEATURE_ELEMENTS = { kml: ['Placemark'], gpx: ['wpt', 'rte', 'trk'] };
/** What togeojson makes of a feature's style, which is no data. */
const STYLING = /^(_|styleUrl$|visibility$|coordinateProperties$|(icon|stroke|fill|label)(-|$))/;
const NUMBER = '[+-]?(\\d+(\\.\\d*)?|\\.\\d+)(e[+-]?\\d+)?';
const TUPLE = new RegExp(`^${NUMBER}(,${NUMBER}){1,2},?$`, 'i');

/** A folder, a link or a feature, as far as the elements inside it have described it. */
interface Entry {
  readonly parent?: Entry;
  name?: string;
  isHidden?: boolean;
  href?: string;
}

const FOLDERS = ['Document', 'Folder', 'NetworkLink'];

/** `linked` holds the other files of a KMZ archive. Each is read once, where the first link leads to it. */
export function xmlFeatures(
  text: string,
  root: 'kml' | 'gpx',
  linked: ReadonlyMap<string, string> = new Map(),
  report: ImportReport,
): FeatureSet {
  const features: Feature[] = [];
  const hiddenLayers = new Set<string>();
  const files: { text: string; path: string; link?: Entry }[] = [{ text, path: '' }];
  const unread = new Map(linked);
  for (const file of files) {
    forEachEntry(file.text, root, file.link, ({ name, line, start }, end, entry) => {
      if (name === 'NetworkLink') {
        const path = pathFrom(file.path, entry.href ?? '');
        if (!linked.has(path)) throw unfetched(line);
        if (unread.delete(path)) files.push({ text: linked.get(path) ?? '', path, link: entry });
      } else if (FEATURE_ELEMENTS[root].includes(name)) {
        enforceImportLimit('characters in one row or name', end - start, line);
        features.push(featureOf(convert(file.text.slice(start, end), root, line), line, entry, hiddenLayers));
      }
    });
  }
  const unlinked = [...unread].filter(([, other]) => /<(\w+:)?Placemark\b/.test(other)).map(([path]) => path);
  if (unlinked.length > 0) {
    report.warn(`Left out ${excerpts(unlinked)}, to which the archive's main file has no link.`);
  }
  return { features, hiddenLayers, system: { kind: 'degrees' } };
}

/** Only one feature's DOM is built at a time, which bounds the memory and gives each feature its line. */
function forEachEntry(
  text: string,
  root: 'kml' | 'gpx',
  link: Entry | undefined,
  visit: (element: XmlElement, end: number, entry: Entry) => void,
): void {
  const open: { element: XmlElement; entry: Entry }[] = [];
  walkXml(text, root, {
    open(element) {
      if (!FOLDERS.includes(element.name) && !FEATURE_ELEMENTS[root].includes(element.name)) return;
      open.push({ element, entry: { parent: open.at(-1)?.entry ?? link } });
    },
    close(element, end) {
      const { element: owner, entry } = open.at(-1) ?? {};
      if (!entry) return;
      if (element === owner) {
        open.pop();
        visit(element, end, entry);
      } else if (element.name === 'href') entry.href = element.text.trim();
      else if (element.parent !== owner) return;
      else if (element.name === 'visibility') entry.isHidden = /^(0|false)$/.test(element.text.trim());
      else if (element.name === 'name' && owner?.name !== 'Document') entry.name = cleanName(element.text);
    },
  });
}

/** Its layer is the path of its folders, such as `Walls/East`. */
function featureOf(
  found: ReturnType<typeof convert>,
  line: number,
  entry: Entry,
  hiddenLayers: Set<string>,
): Feature {
  const folders: Entry[] = [];
  for (let folder = entry.parent; folder; folder = folder.parent) {
    enforceImportLimit('nested folders', folders.unshift(folder), line);
  }
  const names = folders.flatMap(({ name }) => name || []);
  const layer = names.join('/') || undefined;
  const isInHidden = folders.some(({ name, isHidden }) => name && isHidden);
  if (layer && isInHidden) hiddenLayers.add(layer.toLowerCase());
  const properties = new Map(Object.entries(found?.properties ?? {}).filter(([key]) => !STYLING.test(key)));
  if (layer && !properties.has('folder')) properties.set('folder', names.at(-1));
  const isHidden = entry.isHidden && !isInHidden;
  return { line, layer, properties, isHidden, shapes: readGeometry(found?.geometry, line) };
}

/** A link leads on from the folder of its own file. */
function pathFrom(file: string, href: string): string {
  const steps = file.split('/').slice(0, -1);
  for (const step of href.replaceAll('%20', ' ').split(/[/\\]/)) {
    if (step === '..') steps.pop();
    else if (step !== '.') steps.push(step);
  }
  return steps.join('/');
}

function unfetched(line: number): InputError {
  const message =
    'This links to places in another file, which is not fetched. Save them in the KML file itself.';
  return new InputError('unsupported', message, { line });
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
