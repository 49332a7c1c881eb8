import { expect, test } from 'vitest';
import { exportNetwork } from '../../../src/formats/export-network.js';
import { importDistances } from '../../../src/formats/import-distances.js';
import { importGraph } from '../../../src/formats/import-graph.js';
import { importSites } from '../../../src/formats/import-sites.js';
import { readNetwork } from '../../../src/language/read.js';
import { failureOf, graphOf, piped } from './support.js';

const repeated = (count, part) => Array.from({ length: count }, (_, index) => part(index)).join('');
const group = (prefix, count) => `{${repeated(count, (index) => `${prefix}${index} `)}}`;
const graph = (text) => importGraph(piped(text));
const sites = (rows, options) =>
  importSites(piped(`x,y\n${'1,2\n'.repeat(rows)}`), { radius: 1, ...options });

test.each([
  ['50,000 agents', () => graph('p edge 99999999999 1')],
  ['50,000 agents', () => graph(`digraph ${group('a', 50_001)}`)],
  ['50,000 agents', () => sites(50_001)],
  ['50,000 agents', () => importDistances(piped('site,target,distance\na,b,1'), { radius: 1, agents: 1e9 })],
  ['500,000 links', () => graph(`digraph { ${group('a', 9000)} -> ${group('b', 9000)} }`)],
  ['200,000 strategies', () => sites(200_001, { agents: 1 })],
  ['200,000 targets', () => sites(1, { targets: piped(`x,y\n${'1,2\n'.repeat(200_001)}`) })],
  ['32 MiB', () => sites(1000, { agents: 50_000 })],
  ['32 MiB', () => graph(`digraph { ${group('a', 1000)} -> ${'b'.repeat(1e6)} }`)],
  ['repeats included', () => graph(`digraph { ${`${group('a', 200)} -> ${group('b', 200)}`.repeat(51)} }`)],
  ['nested subgraphs', () => graph(`digraph ${'{'.repeat(1e5)}`)],
  ['nested elements', () => graph(`<graphml>${'<a>'.repeat(1e5)}`)],
  ['attributes', () => graph(`<graphml ${repeated(2000, (index) => `a${index}="" `)}/>`)],
  ['lines', () => graph(`a,b${'\r'.repeat(4e6 + 1)}`)],
  ['cells', () => graph(','.repeat(13e6))],
  ['columns', () => graph('a '.repeat(5000))],
  ['characters', () => graph(`a,b\n${' '.repeat(3e6)}c`)],
  ['characters', () => graph(`digraph { "${'\\"'.repeat(2e6)}" }`)],
  ['96 MiB', () => exportNetwork(readNetwork(longNamedClique()), 'dot')],
])('input %# is refused at the limit of %s', (limit, call) => {
  expect(failureOf(call)).toMatchObject({ code: 'limit', message: expect.stringContaining(limit) });
});

test('a chain as long as the limit is imported', () => {
  const { text } = graph(`digraph { 0${repeated(49_999, (index) => ` -> ${index + 1}`)} }`);
  expect(graphOf(text).links).toHaveLength(49_999);
});

function longNamedClique() {
  const names = Array.from({ length: 100 }, (_, index) => 'a'.repeat(20_000) + index).join(', ');
  return `agent ${names}\nclique ${names}`;
}
