import { InputError } from '../../model/errors.js';
import { formatCount } from '../../text/numbers.js';
import { formatName } from '../content/open.js';
import { geojsonFeatures } from '../features/geojson.js';
import type { GraphFormat } from '../request/options.js';
import type { ImportReport } from '../common/report.js';
import { lineWord, type Source } from '../common/source.js';
import { rowsOf } from '../table/open-rows.js';
import type { Rows } from '../table/rows.js';
import { readAdjacency } from './adjacency.js';
import { hasArrows, readArrows } from './arrows.js';
import { GraphCollector } from './collector.js';
import type { RateOptions } from './delivery.js';
import { readDimacs } from './dimacs.js';
import { readDot } from './dot.js';
import { knownHeader, type EdgeListOptions } from './edge-header.js';
import { readEdgeList } from './edge-list.js';
import { isGal, readGal } from './gal.js';
import { readGexf } from './gexf.js';
import { readGml } from './gml.js';
import { readGraphml } from './graphml.js';
import { readJsonGraph } from './json-graph.js';
import { addMatrix } from './matrix.js';
import { digitRows, isTgf, readSif, readTgf, tupleRows } from './small-formats.js';
import { requiredMatrix, tableKind } from './table-kind.js';

/** IMPORTS says what each of them means. */
export interface GraphOptions extends EdgeListOptions, RateOptions {
  readonly format?: GraphFormat;
  readonly orient?: boolean;
  readonly ids?: boolean;
  readonly unlistedFail?: boolean;
  readonly crs?: string;
  readonly sheet?: string;
}

interface Notation {
  read(text: string, graph: GraphCollector): unknown;
  /** Given the start of the text, and all of it. */
  fits(start: string, text: string): boolean;
  /** Decides only for a text that nothing fits, so that a broken file gets its own format's error. */
  readonly extension: RegExp;
}

const SNIFFED_LENGTH = 1 << 16;
const DOT_COMMENT = /\/\*[^]*?(\*\/|$)|(\/\/|#)[^\n]*/g;
/** Not `graph b {'weight': 1}`, which is a line of an edge list. */
const DOT_START = /^\s*(strict\s+)?(di)?graph\b\s*("[^"]*"\s*|[^\s{,"]+\s*)?\{(?!')/i;

const NOTATIONS: Partial<Record<GraphFormat, Notation>> = {
  dot: {
    read: readDot,
    fits: (start) => DOT_START.test(start.replace(DOT_COMMENT, ' ')),
    extension: /\.(dot|gv)$/i,
  },
  gml: {
    read: readGml,
    fits: (start) => /(^|\s)graph\s{0,50}\[\s{0,50}(\w+[\s[]|#|\])/i.test(start),
    extension: /\.gml$/i,
  },
  dimacs: {
    read: readDimacs,
    fits: (start) => /^[ \t]*p[ \t]+[a-z]+[ \t]+\d+[ \t]+\d+[ \t]*$/im.test(start),
    extension: /\.(col|clq|dimacs)$/i,
  },
  tgf: { read: readTgf, fits: (_, text) => isTgf(text), extension: /\.tgf$/i },
  gal: { read: readGal, fits: isGal, extension: /\.gal$/i },
  graphml: { read: readGraphml, fits: () => false, extension: /\.graphml$/i },
  gexf: { read: readGexf, fits: () => false, extension: /\.gexf$/i },
};

const WANTED = 'graph. Save it as GraphML, GML, DOT or an edge list';

export function collectGraph(source: Source, options: GraphOptions, report: ImportReport): GraphCollector {
  const graph = new GraphCollector(report, { ...options, lineWord: lineWord(source) });
  readGraph(source, options, graph);
  if (graph.ids.length === 0) throw new InputError('empty', 'The graph has no nodes.');
  report.notes.unshift(
    `Read ${formatCount(graph.ids.length, 'node')} and ${formatCount(graph.listedEdges, 'edge')}.`,
  );
  graph.rates.settle(report);
  return graph;
}

/** Finds the format by the content, unless the options give it. */
function readGraph(source: Source, options: GraphOptions, graph: GraphCollector): void {
  if (source.format === 'xml' && NOTATIONS[source.root as GraphFormat]) {
    return void NOTATIONS[source.root as GraphFormat]?.read(source.text, graph);
  }
  refuseMap(source);
  if (source.format === 'json' && readJsonGraph(source.value, graph)) return;
  const read = source.format === 'text' && textReader(source.name, source.text, options);
  if (read) return void read(source.text, graph);
  const sheet = {
    option: 'sheet',
    named: options.sheet,
    fits: (rows: Rows) => knownHeader(rows.sample, options),
  };
  const rows =
    (source.format === 'text' && (tupleRows(source.text) ?? digitRows(source.text))) ||
    rowsOf(source, sheet, WANTED, graph.report);
  readTable(rows, source.name, options, graph);
}

function refuseMap(source: Source): void {
  const isGeojson = source.format === 'json' && geojsonFeatures(source.value);
  if (!isGeojson && !['xml', 'dxf', 'occupancy'].includes(source.format)) return;
  const message = `This file is ${isGeojson ? 'GeoJSON' : formatName(source)}, and holds no graph.`;
  throw new InputError('unsupported', `${message} Use import sites or import plan.`);
}

/** Nothing for a table. */
function textReader(
  name: string,
  text: string,
  { format, from, to }: GraphOptions,
): Notation['read'] | undefined {
  const notation = format ? NOTATIONS[format] : notationOf(name, text);
  if (notation) return notation.read;
  if (format === 'json') throw new InputError('syntax', 'This file is not JSON.');
  const mayBeArrows = format !== 'sif' && format !== 'matrix' && (from ?? to) === undefined;
  return mayBeArrows && hasArrows(text) ? readArrows : undefined;
}

function notationOf(name: string, text: string): Notation | undefined {
  const start = text.trimStart().slice(0, SNIFFED_LENGTH);
  const notations = Object.values(NOTATIONS);
  return (
    notations.find(({ fits }) => fits(start, text)) ?? notations.find(({ extension }) => extension.test(name))
  );
}

function readTable(rows: Rows, name: string, options: GraphOptions, graph: GraphCollector): void {
  const { format } = options;
  const isTold = format === 'sif' || format === 'adjacency' || format === 'edges';
  const kind = isTold ? format : undefined;
  const found = kind ?? (format === 'matrix' ? requiredMatrix(rows) : tableKind(rows, name, options));
  if (found === 'edges') readEdgeList(rows, options, graph);
  else if (found === 'adjacency') readAdjacency(rows, graph);
  else if (found === 'sif') readSif(rows, graph);
  else addMatrix(found, graph);
}
