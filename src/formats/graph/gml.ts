import sax from 'sax';
import { lineCounter } from '../content/lines.js';
import { enforceImportLimit } from '../common/limits.js';
import { excerpt } from '../common/names.js';
import { syntaxError } from '../common/source.js';
import {
  addPendingEdges,
  severalGraphs,
  type GraphAttributes,
  type GraphCollector,
  type PendingEdge,
} from './collector.js';

const { ENTITIES } = sax as unknown as { ENTITIES: Record<string, string> };
const TOKEN = /#[^\n]*|"[^"]*"?|[[\]]|[^\s[\]"]+/g;

/** A key with its value, which is `[` where a list opens. A list that closes gives its key again, with `]`. */
interface Entry {
  /** The keys of the lists around it. */
  readonly path: readonly string[];
  readonly key: string;
  readonly token: string;
  readonly line: number;
}

/** Reads the Graph Modelling Language: keys, each with a number, a string or a list of more keys. */
export function readGml(text: string, graph: GraphCollector): void {
  const edges: PendingEdge[] = [];
  let item: { attributes: [string, string][]; line: number } = { attributes: [], line: 1 };
  let graphCount = 0;
  let isFromYed = false;

  forEachEntry(text, ({ path, key, token, line }) => {
    if (path.length === 0 && key === 'Creator') isFromYed = /yFiles|yEd/.test(token);
    if ((path[0] ?? key).toLowerCase() !== 'graph') return;
    const name = key.toLowerCase();
    if (path.length === 0) {
      if (token === '[' && ++graphCount > 1) throw severalGraphs(line);
    } else if (path.length > 1) {
      if (!/^[[\]]$/.test(token)) {
        item.attributes.push([[...path.slice(2), key].join('.'), valueOf(token, line)]);
      }
    } else if (token === '[') item = { attributes: [], line };
    else if (token !== ']') graph.facts.set(name, valueOf(token, line));
    else if (name === 'node') {
      addNode(graph, isFromYed ? item.attributes.map(withYUp) : item.attributes, item.line);
    } else if (name === 'edge') edges.push(edgeOf(item.attributes, item.line));
  });
  addPendingEdges(graph, edges, /^(1|true)$/i.test(graph.facts.get('directed') ?? ''));
}

function forEachEntry(text: string, visit: (entry: Entry) => void): void {
  const lineAt = lineCounter(text);
  const path: string[] = [];
  let key: string | undefined;
  let line = 1;
  for (const { 0: token, index } of text.matchAll(TOKEN)) {
    if (token[0] === '#') continue;
    line = lineAt(index);
    if (key !== undefined) {
      if (token === ']') throw syntaxError(`${excerpt(key)} has no value.`, line);
      visit({ path, key, token, line });
      if (token === '[') enforceImportLimit('nested subgraphs', path.push(key), line);
      key = undefined;
    } else if (token === ']' && path.length > 0) visit({ key: path.pop() ?? '', path, token, line });
    else if (/^[\p{L}_]/u.test(token)) key = token;
    else throw syntaxError(`Expected a key, but found ${excerpt(token)}.`, line);
  }
  if (path.length > 0 || key !== undefined) throw syntaxError('The file ends inside a list.', line);
}

function addNode(graph: GraphCollector, attributes: GraphAttributes, line: number): void {
  const id = find(attributes, 'id') ?? find(attributes, 'label');
  if (id === undefined) throw syntaxError('This node has no id.', line);
  graph.describeNode(graph.node(id, line), without(attributes, /^id$/i), line);
}

/** In yEd's drawings, y points down. */
function withYUp([name, value]: readonly [string, string]): [string, string] {
  return [name, name === 'graphics.y' ? String(-Number(value)) : value];
}

function edgeOf(attributes: GraphAttributes, line: number): PendingEdge {
  const [source, target] = [find(attributes, 'source'), find(attributes, 'target')];
  if (source === undefined || target === undefined) {
    throw syntaxError('An edge needs a source and a target.', line);
  }
  const rest = without(attributes, /^(source|target)$/i);
  return { source, target, line, attributes: rest.length > 0 ? rest : undefined };
}

function find(attributes: GraphAttributes, name: string): string | undefined {
  return attributes.find(([key]) => key.toLowerCase() === name)?.[1];
}

function without(attributes: GraphAttributes, names: RegExp): GraphAttributes {
  return attributes.filter(([key]) => !names.test(key));
}

/** Strings hold what is not ASCII as HTML entities. */
function valueOf(token: string, line: number): string {
  if (token[0] !== '"') return token;
  if (token.length < 2 || !token.endsWith('"')) throw syntaxError('This quote is never closed.', line);
  enforceImportLimit('characters in one row or name', token.length, line);
  return token.slice(1, -1).replace(/&(#x[\da-f]{1,6}|#\d{1,7}|\w{2,8});/gi, (entity, name: string) => {
    if (name[0] !== '#') return Object.hasOwn(ENTITIES, name) ? ENTITIES[name] : entity;
    const code = Number(name.replace('#', '0'));
    return code <= 0x10ffff ? String.fromCodePoint(code) : entity;
  });
}
