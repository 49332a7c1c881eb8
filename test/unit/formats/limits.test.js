import { expect, test } from 'vitest';
import { exportNetwork } from '../../../src/formats/export/network.js';
import { readNetwork } from '../../../src/language/read.js';
import { failureOf, featureCollection, graphOf, imported } from './support.js';
import { dxfOf, workbookOf, zipOf } from './writers.js';

const repeated = (count, part) => Array.from({ length: count }, (_, index) => part(index)).join('');
const group = (prefix, count) => `{${repeated(count, (index) => `${prefix}${index} `)}}`;
const graph = (text) => imported('graph', text);
const sites = (rows, options) => imported('sites', `x,y\n${'1,2\n'.repeat(rows)}`, { radius: 1, ...options });

test.each([
  ['50,000 agents', () => graph('p edge 99999999999 1')],

  ['50,000 agents', () => sites(50_001)],
  ['50,000 agents', () => imported('distances', 'site,target,distance\na,b,1', { radius: 1, agents: 1e9 })],
  ['500,000 links', () => graph(`digraph { ${group('a', 9000)} -> ${group('b', 9000)} }`)],
  ['200,000 strategies', () => sites(600, { angle: 1, bearings: 360 })],
  ['200,000 targets', () => sites(1, { targets: `x,y\n${'1,2\n'.repeat(200_001)}` })],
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
  ['nested', () => graph(`graph [ ${'a [ '.repeat(1e5)}`)],
  ['objects and lists', () => graph(`[${'[],'.repeat(2.6e6)}[]]`)],
  ['Unpacked', () => graph(zipOf({ 'doc.kml': ' '.repeat(2 ** 25 + 1) }))],
  ['cells', () => graph(workbookOf({ a: '<row r="900000"><c r="ZZ900000"><v>1</v></c></row>' }))],
  [
    '200,000 wall',
    () =>
      imported(
        'plan',
        featureCollection(['LineString', Array.from({ length: 200_001 }, (_, x) => [x, x % 2])]),
      ),
  ],
  [
    'nested blocks',
    () =>
      imported(
        'plan',
        dxfOf({ blocks: 'BLOCK 2 b; INSERT 2 b 10 0 20 0; ENDBLK', entities: 'INSERT 2 b 10 0 20 0' }),
      ),
  ],
  [
    'points in a drawing',
    () =>
      imported(
        'plan',
        dxfOf({ blocks: 'BLOCK 2 b; ENDBLK', entities: 'INSERT 2 b 10 0 20 0 70 1e9 71 1e9' }),
      ),
  ],
  ['96 MiB', () => exportNetwork(readNetwork(longNamedClique()), 'dot')],
])('input %# is refused at the limit of %s', async (limit, call) => {
  expect(await failureOf(call)).toMatchObject({ code: 'limit', message: expect.stringContaining(limit) });
});

test('a chain as long as the limit is imported', async () => {
  const { text } = await graph(`digraph { 0${repeated(49_999, (index) => ` -> ${index + 1}`)} }`);
  expect(graphOf(text).links).toHaveLength(49_999);
});

function longNamedClique() {
  const names = Array.from({ length: 100 }, (_, index) => 'a'.repeat(20_000) + index).join(', ');
  return `agent ${names}\nclique ${names}`;
}
