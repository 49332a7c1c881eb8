import { describe, expect, test } from 'vitest';
import { apart, featureCollection, graphOf, importer } from './support.js';
import { workbookOf, zipOf } from './writers.js';

const { network, notes, warnings, failure } = importer('graph');
const linksOf = async (file, options) => graphOf(await network(file, options)).links.join(' ');
const latin1 = (text) => Uint8Array.from(text, (character) => character.charCodeAt(0));
const check = (cases) =>
  test.each(cases)('%j', async (file, links) => expect(await linksOf(file)).toBe(links));

describe('adjacency matrices', () => {
  check([
    ['0,1,1\n0,0,1\n0,0,0', '1>2 1>3 2>3'],
    ['0 1\n0 0', '1>2'],
    ['0.0e+00 1.0e+00 1.0e+00\n1.0e+00 0.0e+00 0.0e+00\n1.0e+00 0.0e+00 0.0e+00', '1>2 1>3'],
    ['0;2,5;0;\n0;0;7;\n0;0;0;', '1>2 2>3'],
    ['1 1 0\n1 1 1\n0 1 1', '1>2 2>3'],
    ['0 5 0 0\n0 0 2 inf\n0 0 0 3\n0 0 0 0', '1>2 2>3 3>4'],
    ['3\n1 0 .5 0\n2 .5 0 .5\n3 0 .5 0', '1>2 2>3'],
    ['3\n0 1 0\n0 0 1\n0 0 0', '1>2 2>3'],
    [',a,b,c\na,0,1,0\nb,0,0,1\nc,0,0,0', 'a>b b>c'],
    [',a,b\na,0,7\nb,0,0', 'a>b'],
    [';c;a;b\na;;;x\nb;x;;\nc;;;', 'a>b b>c'],
    ['Who sees whom\nnode,a,b,c\na,FALSE,TRUE,FALSE\nb,FALSE,FALSE,TRUE\nc,FALSE,FALSE,FALSE', 'a>b b>c'],
    ['from/to,source,target,c\nsource,0,1,0\ntarget,0,0,1\nc,0,0,0', 'source>target target>c'],
    ['a,b,c\n0,1,0\n0,0,1\n0,0,0', 'a>b b>c'],
    ['a 0 1 0\nb 0 0 1\nc 0 0 0', 'a>b b>c'],
    [',0,1,2\n0,0.0,1.0,0.0\n1,0.0,0.0,1.0\n2,0.0,0.0,0.0', '0>1 1>2'],
    ['0,1,2\n0,1,0\n0,0,1\n0,0,0', '0>1 1>2'],
    ['"","V1","V2","V3"\n"1",0,1,0\n"2",0,0,1\n"3",0,0,0', '1>2 2>3'],
    ['"a" "b" "c"\n"a" 0 1 0\n"b" 0 0 1\n"c" 0 0 0', 'a>b b>c'],
    ['"","New.York","X2b"\n"New York",0,1\n"2b",0,0', 'New York>2b'],
    ['     [,1] [,2] [,3]\n[1,]    0    1    0\n[2,]    0    0    1\n[3,]    0    0    0', '1>2 2>3'],
    ['\ta\tb\tc\na\t0\t1\t0\nb\t0\t0\t1\nc\t0\t0\t0', 'a>b b>c'],
    ['[[0. 1. 0.]\n [0. 0. 1.]\n [0. 0. 0.]]', '1>2 2>3'],
    ['[0 1 0; 0 0 1; 0 0 0]', '1>2 2>3'],
    ['[[0, 1, 0], [0, 0, 1], [0, 0, 0]]', '1>2 2>3'],
    ['0,2,3,4,5\n2,0,0,0,0\n3,0,0,0,0\n4,0,0,0,0\n5,0,0,0,0', '1>2 1>3 1>4 1>5'],
    ['010\n001\n000', '1>2 2>3'],
    ['3 3\n0 1 0\n0 0 1\n0 0 0', '1>2 2>3'],
    // Squares of numbers that are edge lists.
    ['1 2\n2 3', '1>2 2>3'],
    ['0 1 1\n0 2 1\n1 2 1', '0>1 0>2 1>2'],
    ['1 2 0.5\n2 3 0.5\n1 3 2', '1>2 1>3 2>3'],
    [',0,1\n0,1,2\n1,2,3', '1>2 2>3'],
    ['2 0 1\n3 0 1\n4 0 1\n5 1 1\n6 1 1', '2>0 3>0 4>0 5>1 6>1'],
  ]);

  test('one larger than the sample is read whole', async () => {
    const rows = Array.from({ length: 130 }, (_, row) =>
      Array.from({ length: 130 }, (_, column) => +(column === row + 1)),
    );
    expect(graphOf(await network(rows.join('\n'))).links).toHaveLength(129);
  });

  test('a workbook holds one too', async () => {
    expect(
      await linksOf(
        workbookOf({
          one: [
            [null, 'a', 'b'],
            ['a', 0, 1],
            ['b', 0, 0],
          ],
        }),
      ),
    ).toBe('a>b');
  });

  test.each([
    '0 1 1 0\n0 0 1 0\n0 0 0 1',
    '0\n1 0\n0 1 0\n1 1 0 0',
    ',a,b,c\na,0,about 2,0\nb,0,0,1\nc,0,0,0',
    ',e1,e2,e3\na,1,0,1\nb,1,1,0',
    ',p,q,r\na,1,0,1\nb,1,1,0\nc,0,1,1',
  ])('%j is not square, or not of nodes', async (text) => expect((await failure(text)).code).toBe('matrix'));

  test('a square that could be either is asked about', async () => {
    const text = '1 2 5 7\n1 3 4 7\n2 3 1 9\n3 4 2 2';
    expect(await failure(text)).toMatchObject({ option: 'format', choices: ['matrix', 'edges'] });
    expect(await linksOf(text, { format: 'edges' })).toBe('1>2 1>3 2>3 3>4');
    expect(graphOf(await network(text, { format: 'matrix' })).links).toHaveLength(6);
  });
});

describe('adjacency lists', () => {
  check([
    ['1 2 3 4\n2 3\n3 4\n4', '1>2 1>3 1>4 2>3 3>4'],
    ['#run.py\n# GMT Mon\n# \n0 1 2\n1 2\n2', '0>1 0>2 1>2'],
    ['a b c\nb c', 'a>b a>c b>c'],
    ['0 1 2 3\n1 2 3\n2 3\n3', '0>1 0>2 0>3 1>2 1>3 2>3'],
    ['(0, 0) (0, 1)\n(0, 1)', '(0, 0)>(0, 1)'],
    ['a,b,c\nb,c,\nc,,', 'a>b a>c b>c'],
    ['1 2 3\n2 1 3\n3 1 2\n4', '1>2 1>3 2>3'],
    ['a: b c\nb: c\nc:', 'a>b a>c b>c'],
    [
      'New York: Boston, Salem\nBoston: Salem, Troy',
      'New York>Boston New York>Salem Boston>Salem Boston>Troy',
    ],
    ['a:b,c\nb:c', 'a>b a>c b>c'],
    ['0: [1, 2]\n1: [0]\n2: [0]', '0>1 0>2'],
    ['node,neighbors\na,"b;c"\nb,c', 'a>b a>c b>c'],
    ['a -> b, c\nb -> c\nc ->', 'a>b a>c b>c'],
    [{ a: ['b', 'c'], b: ['c'] }, 'a>b a>c b>c'],
    [{ a: { b: { weight: 1 } }, b: { a: { weight: 1 } } }, 'a>b'],
    [{ name: 'net.adjlist', text: '1 2 3\n2 3 4' }, '1>2 1>3 2>3 2>4'],
  ]);

  test('a third number may be a weight or a neighbor', async () => {
    expect(await failure('1 2 3\n2 3')).toMatchObject({ option: 'format', choices: ['adjacency', 'edges'] });
    expect(await linksOf('1 2 3\n2 3', { format: 'adjacency' })).toBe('1>2 1>3 2>3');
    expect(await warnings('1 2 3\n2 3 4\n3 4 5\n4 5 3\n5 6 4')).toMatch(/neighbors|\[format\]/);
  });
});

describe('arrows, tuples and headers', () => {
  check([
    ['a->b\nb->c', 'a>b b>c'],
    ['a-->b-->c;\nlone', 'a>b b>c'],
    ['a→b\nc <- b', 'a>b b>c'],
    ['a->b; b->c', 'a>b b>c'],
    ['a--b\nc -- b', 'a>b b>c'],
    ['# roads\nNew York -> San Jose\nnorth-gate->New York', 'New York>San Jose north-gate>New York'],
    ['Site 1 -> Site 2\nSite 2 -> Site 3', 'Site 1>Site 2 Site 2>Site 3'],
    ['a -> b 0.5\nb -> c [weight=2]\nc -> d: road', 'a>b b>c c>d'],
    ['"x->y" -> b', 'x->y>b'],
    ['from,to,label\na,b,a->b', 'a>b'],
    ['a,b,a->b\nb,c,b->c\na,c,a->c', 'a>b a>c b>c'],
    ['(0, 0) (1, 0) {}\n(1, 0) (1, 1) {}', '(0, 0)>(1, 0) (1, 0)>(1, 1)'],
    ['(0, 0) (1, 0)\n(1, 0) (1, 1)', '(0, 0)>(1, 0) (1, 0)>(1, 1)'],
    ["(0, 0),(1, 0),{'w': 1, 'v': 2}", '(0, 0)>(1, 0)'],
    ["('a', 1) ('b c', (2, 3)) 4", "('a', 1)>('b c', (2, 3))"],
    ["a b {'meta': {'k': [1, 2]}, 'note': \"it's } odd\"}\nb c {}", 'a>b b>c'],
    ["a,b,{'weight': 1, 'kind': 'x'}\nb,c,{}", 'a>b b>c'],
    ["('a', 'b')\n('b', 'c', {'weight': 1})", 'a>b b>c'],
    ['source_name,target_name\na,b', 'a>b'],
    ['ToNode,FromNode\nb,a', 'a>b'],
    ['"","V1","V2"\n"1","a","b"\n"2","b","c"', 'a>b b>c'],
    ['"V1" "V2"\n"1" "a" "b"\n"2" "b" "c"', 'a>b b>c'],
    ['"from" "to" "weight"\n"1" 5 6 0.5\n"2" 6 7 1', '5>6 6>7'],
    ['"1" "a" "b"\n"2" "b" "c"', 'a>b b>c'],
    ['  from to\n1    a  b\n2    b  c', 'a>b b>c'],
    ["a b {'label': 'x -> y'}", 'a>b'],
    ['Our links\nV1,V2\na,b', 'a>b'],
    ['X1,X2\na,b', 'a>b'],
    ['EndNodes_1,EndNodes_2\na,b', 'a>b'],
    ['Var1\tVar2\na\tb', 'a>b'],
    ['0,1\na,b\nb,c', 'a>b b>c'],
    [',0,1\n0,a,b\n1,b,c', 'a>b b>c'],
    ['Unnamed: 0,boss,worker\n0,a,b\n1,b,c', 'a>b b>c'],
    ['u,v\nalpha,beta', 'alpha>beta'],
    ['node_a,node_b\ngate,shed', 'gate>shed'],
    ['v1 v2\nv3 v4', 'v1>v2 v3>v4'],
    ['a start\nstart end', 'a>start start>end'],
    ['Source,Target,Start,End\na,b,1,2', 'a>b'],
    ['| from | to |\n|---|---|\n| a | b |', 'a>b'],
    ['5 3\n1 2\n2 3\n3 4', '1>2 2>3 3>4'],
    ['# He said "hi\nfrom,to\na,b\n# "odd\nb,c', 'a>b b>c'],
    ['1 Gate\n2 Big shed\n#\n1 2 road', 'Gate>Big shed'],
    ['a pp b c\nb pd c\nd', 'a>b a>c b>c'],
    [{ name: 'net.sif', text: 'a b\tlikes\tc' }, 'a b>c'],
    [{ name: 'wrong.csv', text: 'digraph { a -> b }' }, 'a>b'],
  ]);

  test.each([
    ['boss,worker\na,b\nb,c\na,c', /"boss" and "worker".*\[header\]/],
    ['a-b\nb-c', /no links/],
    ['a,b,road\nb,c,rail', /column 3/],
    ['from,to,weight\na,b,1\na,c,0', /weight 0 \(line 3\)/],
    ['from,to,via\na,b,c\nb,c,a', /"via" holds nodes/],
    ['from,to,pdr\na,b,0.5', /\[delivery\]/],
    ['digraph { a -> b [dir=back] }', /"dir"/],
  ])('%j gets a warning', async (text, says) => expect(await warnings(text)).toMatch(says));

  test('the option settles an unknown header, and unused columns are named', async () => {
    expect(await linksOf('boss,worker\na,b', { header: 'yes' })).toBe('a>b');
    expect(await notes('from,to,cost\na,b,1')).toContain('"cost"');
  });
});

describe('GML and JSON', () => {
  const [a, b] = [{ id: 'a' }, { id: 'b' }];
  check([
    [
      'Creator "x"\ngraph\n[\n edge [ source 2 target 1 ] node [ id 1 label "Caf&#233; [1]" ] node [ id 2 label "R&amp;D" ] directed 1 ]',
      'R&D>Café [1]',
    ],
    ['# made\ngraph [node[id 1]node[id 2]edge[source 2 target 1]]', '1>2'],
    [{ directed: true, nodes: [a, b], links: [{ source: 'b', target: 'a' }] }, 'b>a'],
    [{ directed: false, nodes: [a, b], edges: [{ source: 'b', target: 'a' }] }, 'a>b'],
    [{ type: 'NetworkGraph', nodes: [a, b], links: [{ source: 'b', target: 'a' }] }, 'a>b'],
    [{ nodes: [{ name: 'x' }, { name: 'y' }], links: [{ source: 0, target: 1 }] }, 'x>y'],
    [{ nodes: [a, b], links: [{ source: 0, target: 1 }] }, 'a>b'],
    [{ nodes: [{ id: 1 }, { id: 0 }], links: [{ source: 0, target: 1 }] }, '0>1'],
    [
      { nodes: [{ id: [0, 0] }, { id: [0, 1] }], links: [{ source: [0, 0], target: [0, 1] }] },
      '[0, 0]>[0, 1]',
    ],
    [{ nodes: [a, b], links: [{ source: a, target: b }] }, 'a>b'],
    [{ nodes: ['a', 'b'], edges: [['a', 'b']] }, 'a>b'],
    [{ nodes: [a, b], adjacency: [[b], []] }, 'a>b'],
    [
      {
        elements: {
          nodes: [{ data: a }, { data: b }],
          edges: [{ data: { id: 'e', source: 'a', target: 'b' } }],
        },
      },
      'a>b',
    ],
    [
      { graph: { nodes: { a: { label: 'A' }, b: { label: 'B' } }, edges: [{ source: 'a', target: 'b' }] } },
      'A>B',
    ],
    ['// saved\n{"nodes": [], "links": [[1, 2]]}', '1>2'],
    [[{ from: 'a', to: 'b' }], 'a>b'],
    ['{"nodes": [{"id": "a", "size": NaN}], "links": [{"source": "a", "target": "b"}]}', 'a>b'],
  ]);
});

describe('positions', () => {
  const graphml = (keys, nodes) => `<graphml>${keys}<graph>${nodes}</graph></graphml>`;
  test.each([
    graphml(
      '<key id="d0" attr.name="x"/><key id="d1" for="node" attr.name="y"><default>0</default></key>',
      '<node id="a"><data key="d0">0</data></node><node id="b"><data key="d0">3</data><data key="d1">4</data></node>',
    ),
    graphml(
      '',
      '<node id="a"><data><y:Geometry x="0" y="0" width="2" height="2"/></data></node><node id="b"><data><y:Geometry x="4" y="5"/></data></node>',
    ),
    '<gexf><graph><node id="a"><viz:position x="0" y="0"/></node><node id="b"><viz:position x="3" y="4"/></node></graph></gexf>',
    'graph [ node [ id 1 graphics [ x 0 y 0 ] ] node [ id 2 pos 3.0 pos 4.0 ] ]',
    'digraph { a [pos="0,0!"]; b [pos="3,4"]; a -> b [pos="e,1,1 2,2"]; a [color=red] }',
    '{"nodes": [{"id": "a", "pos": [0, 0]}, {"id": "b", "position": {"x": 3, "y": 4}}], "links": []}',
  ])('%s', async (text) => expect(apart(await network(text))).toBe(5));

  test('degrees are projected, however far apart', async () => {
    const text = (east) =>
      `graph [ node [ id 1 Longitude 0 Latitude 0.0 x 9 y 9 ] node [ id 2 Longitude ${east} Latitude 0 ] node [ id 3 Longitude -${east} Latitude 0 ] ]`;
    expect(apart(await network(text(1)))).toBeCloseTo((6378137 * Math.PI) / 180, 1);
    expect(await warnings(text(40))).toMatch(/more than 1%/);
  });
});

describe('delivery', () => {
  const ratesOf = async (file, options) => {
    const { linkFailures, agents } = await network(file, { delivery: 'pdr', ...options });
    return linkFailures
      .map(({ from, to, rate }) => `${agents[from].name}>${agents[to].name} ${+rate.toFixed(9)}`)
      .join(', ');
  };
  test.each([
    ['from,to,PDR\na,b,0.9621\nb,c,', 'a>b 0.0379'],
    ['from;to;pdr\na;b;90 %\nb;c;0,5', 'a>b 0.1, b>c 0.5'],
    ['from,to,pdr\na,b,90\nb,c,1\nc,d,100', 'a>b 0.1, b>c 0.99, c>d 0'],
    ['from,to,pdr\na,b,0.5\na,b,1', 'a>b 0.25'],
    ["a b {'pdr': 0.75}", 'a>b 0.25'],
    ['digraph { edge [pdr=0.5]; a -> b; b -> c [pdr=1] }', 'a>b 0.5, b>c 0'],
    [
      '<graphml><key id="k" attr.name="pdr"/><graph><edge source="a" target="b"><data key="k">0.2</data></edge></graph></graphml>',
      'a>b 0.8',
    ],
    [',a,b\na,0,0.7\nb,0,0', 'a>b 0.3'],
  ])('%j', async (text, rates) => expect(await ratesOf(text)).toBe(rates));

  test('a link takes the rate of its own direction where that was measured', async () => {
    const text = 'from,to,pdr\na,c,1\nb,a,0.1\na,b,0.8\nb,c,0.6';
    expect(await ratesOf(text, { orient: true })).toBe('a>c 0, a>b 0.2, c>b 0.4');
    expect(await warnings(text, { orient: true, delivery: '3' })).toMatch(/1 link the rate of the opposite/);
  });

  test.each([
    ['from,to,pdr\na,b,0.5\nb,c,1.3', { code: 'rate', line: 3 }],
    ['from,to,pdr\na,b,-1', { code: 'rate', line: 2 }],
    ['from,to,rssi\na,b,-70', { option: 'delivery', choices: ['rssi'] }],
    ['a b', { code: 'missing-column', option: undefined }],
  ])('%j is refused', async (text, expected) =>
    expect(await failure(text, { delivery: 'pdr' })).toMatchObject(expected),
  );
});

describe('what a file is', () => {
  test('XML is in the encoding that it declares', async () => {
    const xml = (encoding) =>
      latin1(
        `<?xml version='1.0' encoding='${encoding}'?><graphml><graph><node id="\xA3\xF3d\xBC"/></graph></graphml>`,
      );
    expect(graphOf(await network(xml('ISO-8859-2'))).agents).toEqual(['Łódź']);
    expect((await failure(xml('EBCDIC-9'))).code).toBe('encoding');
  });

  test.each([
    '<graphml><graph/>\n<graph/></graphml>',
    '<gexf><graph/>\n<graph/></gexf>',
    'digraph { a }\ndigraph { b }',
    'graph [ node [ id 1 ] ]\ngraph [ ]',
    '{"type": "NetworkCollection", "collection": [{"nodes": []}, {"nodes": []}]}',
    '{"nodes": ["a"]}\n{"nodes": ["b"]}',
  ])('%j is more than one graph', async (text) => expect((await failure(text)).code).toBe('several-graphs'));

  test.each([
    ['flowchart LR\n a --> b', 'Mermaid'],
    ['```mermaid\n%% net\ngraph TD;\n A[Gate] --> B;\n```', 'Mermaid'],
    ['A[Gate] --> B', 'Mermaid'],
    ['3 2\n2\n1 3\n2', 'METIS'],
    ['@startuml\na -> b\n@enduml', 'PlantUML'],
    ['*Vertices 2\n1 a', 'Pajek'],
    ['%%MatrixMarket matrix\n2 2 1', 'Matrix Market'],
    ['<?xml version="1.0"?><svg/>', 'SVG'],
    ['<!DOCTYPE html><html>', 'web page'],
    ['[(0, 1), (1, 2)]', 'Python'],
    ['a 1\nb {}\nb 0', 'multiline'],
    ['name,x,y\na,1,2', 'import sites'],
    [featureCollection(['Point', [1, 2]]), 'GeoJSON'],
    [latin1('\xD0\xCF\x11\xE0\xA1\xB1'), '.xls'],
    [latin1('\x1F\x8B\x08\x00'), 'compressed'],
    [zipOf({ 'roads.shp': '' }), 'Shapefile'],
    [zipOf({ 'content.xml': '' }), '.ods'],
  ])('file %# is refused by its name', async (file, name) => {
    expect(await failure(file)).toMatchObject({
      code: 'unsupported',
      message: expect.stringContaining(name),
      option: undefined,
    });
  });
});
