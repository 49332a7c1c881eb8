import fc from 'fast-check';
import { expect, test } from 'vitest';
import { importDistances } from '../../../src/formats/import-distances.js';
import { importGraph } from '../../../src/formats/import-graph.js';
import { importSites } from '../../../src/formats/import-sites.js';
import { ImportError } from '../../../src/formats/source.js';
import { parseDocument } from '../../../src/language/document.js';
import { printNetwork } from '../../../src/language/print.js';
import { networkOf } from '../../../src/language/read.js';
import { fixture, piped } from './support.js';

/** Raise it for a long search: FUZZ_RUNS=100000. */
const RUNS = Number(process.env.FUZZ_RUNS ?? 400);

const PIECES = [
  ...'"\'\\,;|\t\n\r #%{}[]<>&=:+-.019e\0\u00A0\u0301\u2028\uFEFF\uD800“”→−é',
  ...[
    '',
    '""',
    '->',
    '--',
    '/*',
    '//',
    '1e999',
    'e49',
    '1e-320',
    '1,234',
    '-90',
    '180',
    ' km',
    'inf',
    'Total',
  ],
  ...[
    '__proto__',
    'hasOwnProperty',
    'subgraph',
    'agent',
    'x',
    'lat',
    'source',
    '<node id="a">',
    '</node>',
    '&#0;',
  ],
];

function mutationsOf(text) {
  const edit = fc.tuple(fc.nat(text.length), fc.constantFrom(0, 0, 1, 2, 7, 30), fc.constantFrom(...PIECES));
  const apply = (edited, [at, cut, piece]) => edited.slice(0, at) + piece + edited.slice(at + cut);
  return fc.array(edit, { minLength: 1, maxLength: 6 }).map((edits) => edits.reduce(apply, text));
}

const asGraph = (source) => importGraph(source, { orient: source.text.length % 2 === 0 });
const asSites = (source) =>
  importSites(source, source.text.length % 2 === 0 ? {} : { agents: 2, targets: source });

test.each([
  ['DOT', fixture('cameras.dot').text, asGraph],
  ['GraphML', fixture('yed.graphml').text, asGraph],
  ['GEXF', fixture('gephi.gexf').text, asGraph],
  ['DIMACS', fixture('path.col').text, asGraph],
  ['an edge list', '# links\na b 1\nb "c d"\ne\n', asGraph],
  ['edges in CSV', 'source,target\na,b\nb,"c, d"\ne,\n', asGraph],
  ['sites in degrees', fixture('depots.csv').text, asSites],
  ['sites on a plane', 'id;x km;y;range;weight\na;1,5;2;3;4\nb;5;6;7 m;8\n', asSites],
  [
    'distances',
    fixture('travel.csv').text,
    (source) => importDistances(source, { radius: '5km', agents: 2 }),
  ],
])('damage to %s gives a clean file or a clear error', (_, original, convert) => {
  let imported = 0;
  const property = fc.property(mutationsOf(original), (text) => {
    let result;
    try {
      result = convert(piped(text));
    } catch (error) {
      if (!(error instanceof ImportError)) throw error;
      expect(error.code).not.toBe('bad-name');
      return;
    }
    imported++;
    const saved = Buffer.from(result.text).toString();
    const document = parseDocument(saved);
    expect(document.diagnostics).toEqual([]);
    expect(printNetwork(networkOf(document))).toBe(saved.slice(saved.indexOf('\n\n') + 2));
  });
  fc.assert(property, { seed: 7, numRuns: RUNS });
  expect(imported).toBeGreaterThan(RUNS / 50);
});
