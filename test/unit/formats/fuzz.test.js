import fc from 'fast-check';
import { expect, test } from 'vitest';
import { ImportError } from '../../../src/formats/common/source.js';
import { parseDocument } from '../../../src/language/document.js';
import { printNetwork } from '../../../src/language/print/network.js';
import { readNetwork } from '../../../src/language/read.js';
import { featureCollection, fixture, imported } from './support.js';
import { dxfOf, workbookOf } from './writers.js';

/** Raise it for a long search: FUZZ_RUNS=100000. */
const RUNS = Number(process.env.FUZZ_RUNS ?? 40);

const PIECES = [
  ...'"\'\\,;|\t\n\r #%{}[]<>&=:+-.019e\0\u00A0\u0301\u2028\uFEFF\uD800“”→−é()°',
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
  return fc.array(edit, { minLength: 1, maxLength: 4 }).map((edits) => edits.reduce(apply, text));
}

const asGraph = (text) => imported('graph', text, { orient: text.length % 2 === 0 });
const asRates = (text) => imported('graph', text, { orient: true, delivery: 'pdr' });
const asSites = (text) => imported('sites', text, text.length % 2 === 0 ? {} : { agents: 2, targets: text });
const asCameras = (text) =>
  imported('sites', text, { radius: 5, angle: 90, bearings: 2, skipIncomplete: true });
const asPlan = (text) =>
  imported('plan', undefined, { [['walls', 'obstacles', 'region'][text.length % 3]]: text });
const asMatrix = (text) =>
  imported('distances', text, {
    radius: '5min',
    agents: 1,
    fade: true,
    sitesIn: text.length % 2 ? 'rows' : 'columns',
  });

const RINGS = [
  [
    [0, 0],
    [9, 0],
    [9, 9],
    [4, 0],
    [0, 9],
    [0, 0],
  ],
  [
    [1, 1],
    [2, 1],
    [1, 3],
    [1, 1],
  ],
];
const MAPPED = [
  ...[0, 1, 2].map((id) => ({ type: 'node', id, lat: 47 + (id % 2) / 1e3, lon: 8 + id / 1e3 })),
  { type: 'way', id: 1, nodes: [0, 1, 2, 0] },
  {
    type: 'relation',
    id: 1,
    members: [{ type: 'way', ref: 1, role: 'outer' }],
    tags: { type: 'multipolygon' },
  },
];
const DRAWING = dxfOf({
  header: '9 $INSUNITS 70 4',
  blocks: 'BLOCK 2 b 10 1 20 1; CIRCLE 10 1 20 1 40 90; ARC 10 0 20 0 40 9 50 0 51 90; ENDBLK',
  entities:
    'LWPOLYLINE 70 1 10 0 20 0 42 0.5 10 900 20 0 10 0 20 900; INSERT 2 b 10 99 20 99 41 2 50 30; LINE 10 0 20 0 11 5 21 5',
});

test.each([
  ['DOT', fixture('cameras.dot').text, asGraph],
  ['GraphML', fixture('yed.graphml').text, asGraph],
  ['GEXF', fixture('gephi.gexf').text, asGraph],
  ['DIMACS', fixture('path.col').text, asGraph],
  ['an edge list', '# links\na b 1\nb "c d"\ne\n', asGraph],
  ['edges in CSV', 'source,target\na,b\nb,"c, d"\ne,\n', asGraph],
  [
    'GML',
    'graph [ directed 1 node [ id 1 label "a&#233;" graphics [ x 1 y 2 ] ] node [ id 2 ] edge [ source 1 target 2 pdr 0.5 ] ]',
    asRates,
  ],
  [
    'node-link JSON',
    '{"nodes": [{"id": "a", "lat": 1, "lon": 2}, {"id": 1}], "links": [{"source": "a", "target": 1, "pdr": 0.9}]}',
    asRates,
  ],
  ['tuples', "(0, 0) (0, 1) {'pdr': 0.5, 'a': {'b': 1}}\n(0, 1) (1, 1) {}", asRates],
  ['a matrix', ',a,b,c\na,0,1,0.5\nb,0,0,1\nc,0,0,0\n', asGraph],
  ['an adjacency list', 'a: b, c\nb: c\nc:\n', asGraph],
  ['arrows', 'a->b -> "c d"; e <- a [w=1]\nb -- e 2\n', asGraph],
  ['TGF', '1 Gate\n2 Shed\n#\n1 2 road\n', asGraph],
  [
    'degrees in parts',
    `name,lat,lon_deg,lon_min,EW,heading\na,47°22'37"N,8,32,W,NE\nb,47.4,8,1,W,10\n`,
    asCameras,
  ],
  ['positions in one cell', 'name,where\na,"(47.3712, 8.54)"\nb,"(47.38, 8.55)"\n', asCameras],
  ['WKT', 'WKT,name\n"POINT (8.54 47.37)",a\n"POLYGON ((8.5 47, 8.6 47, 8.6 47.1, 8.5 47))",b\n', asCameras],
  [
    'KML',
    '<kml><Folder><name>f</name><Placemark><name>a</name><Point><coordinates>8.5,47.3</coordinates></Point></Placemark></Folder></kml>',
    asCameras,
  ],
  ['GAL', '3\n1 2\n2 3\n2 1\n1\n3 1\n1\n', asGraph],
  ['a schedule', 'name,x,y,rotation,hfov\na,0,0,10-80,\nb,1,2,90;NE,1.5\nTotal,1,2.5,,\n', asCameras],
  ['Overpass', JSON.stringify({ elements: MAPPED }), (text) => imported('plan', text)],
  [
    'a worksheet',
    '<row><c t="str"><v>x</v></c><c t="str"><v>y</v></c></row><row r="3"><c r="A3" s="1"><v>2</v></c><c s="2"><v>0.5</v></c></row>',
    (sheet) => asCameras(workbookOf({ a: sheet }, { formats: ['0 "km"', 9], merges: ['A3:A4'] })),
  ],
  [
    'a number format',
    '[Red]#,##0.0,\\ "km";00"°S"',
    (code) =>
      asCameras(
        workbookOf(
          {
            a: [
              ['x', 'y'],
              [
                [2, 1],
                [-3, 1],
              ],
            ],
          },
          { formats: [code] },
        ),
      ),
  ],
  ['GeoJSON', JSON.stringify(featureCollection(['Polygon', RINGS])), asPlan],
  ['DXF', DRAWING, asPlan],
  ['a table of sides', 'x1,y1,x2,y2\n0,0,9,0\n9,0,9,9\n9,9,0,0\n', asPlan],
  ['a matrix of times', 'min (s),a,b,weight\nn,30,NA,1\ns,0:04:00,900,2\n', asMatrix],
  ['sites in degrees', fixture('depots.csv').text, asSites],
  ['sites on a plane', 'id;x km;y;range;weight\na;1,5;2;3;4\nb;5;6;7 m;8\n', asSites],
  [
    'distances',
    fixture('travel.csv').text,
    (text) => imported('distances', text, { radius: '5km', agents: 2 }),
  ],
])('damage to %s gives a clean file or a clear error', async (_, original, convert) => {
  let successes = 0;
  const property = fc.asyncProperty(mutationsOf(original), async (text) => {
    let result;
    try {
      result = await convert(text);
    } catch (error) {
      if (!(error instanceof ImportError)) throw error;
      expect(error.code).not.toBe('bad-name');
      return;
    }
    successes++;
    const saved = Buffer.from(result.text).toString();
    const document = parseDocument(saved);
    expect(document.diagnostics).toEqual([]);
    expect(printNetwork(readNetwork(document.text))).toBe(saved.slice(saved.indexOf('\n\n') + 2));
  });
  await fc.assert(property, {
    seed: Number(process.env.FUZZ_SEED ?? 7),
    numRuns: RUNS,
    examples: [[original]],
  });
  expect(successes).toBeGreaterThan(0);
});
