import { decodeText, encodingOf } from '../../language/decode.js';
import { InputError } from '../../model/errors.js';
import { enforceLimit } from '../../model/limits.js';
import { enforceImportLimit } from '../common/limits.js';
import { excerpt } from '../common/names.js';
import type { ImportReport } from '../common/report.js';
import type { InputFile } from '../request/request.js';
import { baseName, inSource, type Content, type Source } from '../common/source.js';
import { codePageOf } from '../drawing/code-page.js';
import { refuseForeign, unsupported } from './foreign.js';
import { jsonOf } from './json.js';
import { lineCounter, occurrences } from './lines.js';

const SNIFFED_BYTES = 256;
const SNIFFED_LENGTH = 1 << 16;
const DECLARED_ENCODING = /^\s*<\?xml[^>]*\sencoding\s*=\s*["']([\w.:-]+)["']/;
const XML_PROLOG = /<\?[^]*?(\?>|$)|<!--[^]*?(-->|$)|<!DOCTYPE[^>[]*(\[[^\]]*\])?\s*>?/gi;
/** Not `<a> <b>`, which is a line of an edge list. */
const XML_START = /^<(\?xml|!|(\w+:)?(graphml|gexf|kml|gpx|html|svg|osm|mxfile)\b|[\w:]+\s+[\w:]+=)/i;
const ROOT_NAMES: Readonly<Record<string, string>> = {
  graphml: 'GraphML',
  gexf: 'GEXF',
  kml: 'KML',
  gpx: 'GPX',
};
const DXF_START = /^(999[ \t]*\n.*\n[ \t]*)*0[ \t]*\nSECTION[ \t]*\n/;
/** Two keys of the YAML file of a ROS map, in any order. One alone could be a node of an adjacency list. */
const OCCUPANCY_KEYS =
  /^ *image *: [^]*^ *(resolution|origin|free_thresh) *:|^ *(resolution|free_thresh) *: [^]*^ *(image|origin) *:/m;
/** A link trace in the k7 format is a table under one line of JSON, which only describes the test bed. */
const K7_START = /^\{".*\}[ \t]*\n\s*"?datetime"?[,;\t]/;
/** What other scripts, and UTF-8 itself, look like when they are read as Windows-1252. */
const GARBLED = /[¡-ÿŒœŠšŽžƒˆ˜†‡‰‹›•]{4,20}|[ÂÃ][¡-¿]|(?:ƒ.){2}|\uFFFD/;

/** Decides what a file is by its content, or refuses it by the name of its format. */
export function openFile(file: InputFile, report: ImportReport): Promise<Source> {
  return inSource(file, async () => ({ ...(await contentOf(file, report)), name: file.name }));
}

async function contentOf(file: InputFile, report: ImportReport): Promise<Content> {
  enforceLimit('bytes', file.bytes.length);
  const start = String.fromCharCode(...file.bytes.subarray(0, SNIFFED_BYTES));
  if (start.startsWith('PK\x03\x04')) {
    const unpacked = await (await import('./archive.js')).openArchive(file.bytes);
    return Array.isArray(unpacked) ? kmzContent(file, unpacked, report) : unpacked;
  }
  refuseForeign('bytes', start);
  return textContent(file, report);
}

function kmzContent(
  file: InputFile,
  [[root, bytes], ...others]: [string, Uint8Array][],
  report: ImportReport,
): Content {
  const main = textContent({ ...file, bytes }, report);
  if (main.format !== 'xml') return main;
  const folder = root.slice(0, root.lastIndexOf('/') + 1);
  const linked = new Map(others.map(([path, other]) => [path.replace(folder, ''), decoded(other)]));
  return { ...main, linked };
}

function decoded(bytes: Uint8Array): string {
  const declared = declaredEncoding(bytes) ?? drawingEncoding(bytes);
  return declared ? decodeAs(declared, bytes) : decodeText(bytes);
}

function textContent(file: InputFile, report: ImportReport): Content {
  const text = plainText(decoded(file.bytes));
  noteGarbled(file, text, report);

  const start = text.trimStart().slice(0, SNIFFED_LENGTH);
  if (XML_START.test(start)) return { format: 'xml', text, root: xmlRoot(start) };
  if (DXF_START.test(start)) return { format: 'dxf', text };
  if (OCCUPANCY_KEYS.test(start)) return { format: 'occupancy', text };
  refuseForeign('text', start);
  if (K7_START.test(start)) return { format: 'text', text: text.replace(/\{.*/, '') };
  return jsonOf(text) ?? { format: 'text', text };
}

/** A declaration that can be read a byte at a time is not in UTF-16, whatever it says. */
function declaredEncoding(bytes: Uint8Array): string | undefined {
  const label = DECLARED_ENCODING.exec(String.fromCharCode(...bytes.subarray(0, SNIFFED_BYTES)))?.[1];
  return label === undefined || /^(utf|ucs|unicode|(us-)?ascii)/i.test(label) ? undefined : label;
}

/** A drawing's code page holds only if the drawing is not in Unicode. */
function drawingEncoding(bytes: Uint8Array): string | undefined {
  const page = codePageOf(bytes);
  return page !== undefined && encodingOf(bytes) === 'windows-1252' ? page : undefined;
}

function decodeAs(encoding: string, bytes: Uint8Array): string {
  try {
    // Without `stream`, Node 20 decodes Windows-1252 as Latin-1.
    return new TextDecoder(encoding.replace(/^latin[-_]/i, 'latin')).decode(bytes, { stream: true });
  } catch {
    throw new InputError('encoding', `The encoding ${excerpt(encoding)} is unknown. Save the file as UTF-8.`);
  }
}

/** The text without what saving or pasting adds to it. Every line keeps its number. */
function plainText(text: string): string {
  enforceImportLimit('lines', Math.max(occurrences(text, '\n'), occurrences(text, '\r')));
  const plain = text
    .replace(/^\uFEFF/, '')
    .replace(/\r\n?/g, '\n')
    .replace(/^```[\w-]*[ \t]*$/gm, '');
  if (!/\S/.test(plain)) throw new InputError('empty', 'The file is empty.');
  return plain;
}

/** Bytes do not say which code page they are in, so a wrong guess shows only in the text that it gives. */
function noteGarbled(file: InputFile, text: string, report: ImportReport): void {
  const garbled = GARBLED.exec(text);
  if (!garbled) return;
  const where = `line ${lineCounter(text)(garbled.index)} of ${baseName(file)}`;
  report.note(`"${garbled[0]}" on ${where} looks garbled. If it is, save the file as UTF-8.`);
}

function xmlRoot(start: string): string {
  const root = /<(?:[\w.-]+:)?([\w.-]+)/.exec(start.replace(XML_PROLOG, ''))?.[1] ?? '';
  if (Object.hasOwn(ROOT_NAMES, root)) return root;
  refuseForeign('root', root);
  throw unsupported(`XML with the root ${excerpt(root)}`, 'GraphML, KML or CSV');
}

/** For a message about a file that is fit for another import. */
export function formatName(source: Source): string {
  if (source.format === 'xml') return ROOT_NAMES[source.root];
  return {
    text: 'text',
    dxf: 'DXF',
    occupancy: 'an occupancy map',
    json: 'JSON',
    workbook: 'an Excel workbook',
  }[source.format];
}
