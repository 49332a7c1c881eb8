import { describe, expect, test } from 'vitest';
import { importGraph } from '../../../src/formats/import-graph.js';
import { failureOf, fixture, graphOf, piped } from './support.js';

const read = (text, options) => graphOf(importGraph(piped(text), options).text);
const notesOf = (text, options) => importGraph(piped(text), options).notes.join('\n');
const failure = (text, options) => failureOf(() => importGraph(piped(text), options));

const FILES = {
  'cameras.dot': {
    agents: ['north gate', 'shed', 'mast', 'cam #4', 'spare', '7'],
    links: ['north gate>shed', 'north gate>mast', 'shed>cam #4', 'mast>cam #4', 'mast>7'],
  },
  'yed.graphml': { agents: ['Gate', 'Yard', 'Shed & barn'], links: ['Shed & barn>Gate'] },
  'gephi.gexf': { agents: ['Café', 'mast #2', 'R&D', 'alone'], links: ['mast #2>Café', 'mast #2>R&D'] },
  'path.col': { agents: ['1', '2', '3', '4'], links: ['1>2', '2>3'] },
};

describe.each(Object.entries(FILES))('%s', (name, expected) => {
  const { text } = fixture(name);
  test('is read by its extension', () => expect(graphOf(importGraph({ name, text }).text)).toEqual(expected));
  test('is read by its content', () => expect(read(text)).toEqual(expected));
  test('is read however it was saved', () => {
    expect(read(`\uFEFF${text.replaceAll('\n', ' \r\n')}`)).toEqual(expected);
    expect(read(text.replaceAll('\n', '\r').normalize('NFD'))).toEqual(expected);
  });
});

describe('DOT', () => {
  test.each([
    ['graph { b -- a -- c; c -- b }', ['b>a', 'b>c', 'a>c']],
    ['digraph { a -> subgraph s { b -> c } }', ['a>b', 'a>c', 'b>c']],
    ['digraph { a, b -> c }', ['a>c', 'b>c']],
    ['DiGraph { "a" + "b" -> <x<i>y</i>> }', ['ab>x<i>y</i>']],
    ['digraph { "a\\"b" -> "c\\\\" -> "d\\\ne" }', ['a"b>c\\', 'c\\>de']],
    ['# 1 "x"\ndigraph { a /* -> z */ -> b // -> y\n -> -1.5 [k=v][l=w] }', ['a>b', 'b>-1.5']],
    [
      'digraph { __proto__ -> constructor -> "node" -> 日本 }',
      ['__proto__>constructor', 'constructor>node', 'node>日本'],
    ],
  ])('%s', (text, links) => expect(read(text).links).toEqual(links));

  test.each([
    ['digraph {\n a -- b }', 2, /"->"/],
    ['digraph {\n a -> b\n', 3, /"}"/],
    ['digraph {\n\n a -> "b }', 3, /never closed/],
    ['digraph { a }\ndigraph { b }', 2, /one graph/],
    ['digraph { subgraph s { a }\n b -> subgraph s {} }', 2, /earlier subgraph/],
  ])('refuses %j', (text, line, says) => {
    expect(failure(text)).toMatchObject({ code: 'syntax', line, message: expect.stringMatching(says) });
  });
});

describe('GraphML and GEXF', () => {
  const graphml = (body) =>
    `<graphml><key id="k" attr.name="name"/><graph edgedefault="undirected">${body}</graph></graphml>`;
  const labelled = (id, label) => `<node id="${id}"><data key="k">${label}</data></node>`;

  test('edges that come first do not change the order of the nodes', () => {
    const body =
      '<edge source="b" target="a"/><edge source="c" target="b" directed="true"/><node id="a"/><node id="b"/>';
    expect(read(graphml(body))).toEqual({ agents: ['a', 'b', 'c'], links: ['a>b', 'c>b'] });
    expect(notesOf(graphml(body))).toMatch(/1 undeclared node/);
  });

  test('labels name the agents only if each node has its own', () => {
    expect(read(graphml(labelled(1, 'x') + labelled(2, 'y'))).agents).toEqual(['x', 'y']);
    expect(read(graphml(labelled(1, 'x') + labelled(2, 'y')), { ids: true }).agents).toEqual(['1', '2']);
    expect(read(graphml(labelled(1, 'x') + labelled(2, 'x'))).agents).toEqual(['1', '2']);
    expect(read(graphml(`${labelled(1, 'x')}<node id="2"/>`)).agents).toEqual(['1', '2']);
  });

  test('ids that become one name stay two agents', () => {
    expect(read(graphml('<node id="a"/><node id=" a"/><node id=""/>')).agents).toEqual([
      'a',
      'a (2)',
      'unnamed',
    ]);
  });

  test('GEXF edges are undirected unless it says otherwise', () => {
    const text =
      '<gexf><graph><nodes><node id="a"/><node id="b"/></nodes><edges><edge source="b" target="a"/></edges></graph></gexf>';
    expect(read(text).links).toEqual(['a>b']);
  });

  test.each([
    ['a file cut short', fixture('gephi.gexf').text.slice(0, 400), 'syntax'],
    ['another kind of XML', '<?xml version="1.0"?><svg/>', 'syntax'],
    ['an edge without a target', graphml('<edge source="a"/>'), 'syntax'],
    ['an entity of its own', `<!DOCTYPE graphml [<!ENTITY e "x">]>${graphml('<node id="&e;"/>')}`, 'syntax'],
    ['a hyperedge', graphml('<hyperedge/>'), 'unsupported'],
  ])('refuses %s', (_, text, code) =>
    expect(failure(text)).toMatchObject({ code, line: expect.any(Number) }),
  );
});

describe('DIMACS', () => {
  test('reports a file that lists fewer edges than it announces', () => {
    expect(notesOf('p edge 4 3\ne 1 2')).toMatch(/announces 3 edges, but the file lists 1/);
  });
  test('refuses a node that does not exist', () => {
    expect(failure('p edge 2 1\n\ne 1 3')).toMatchObject({ code: 'unknown-node', line: 3 });
  });
});

describe('edge lists', () => {
  test.each([
    ['a b\nb c', ['a>b', 'b>c']],
    ['# made by a, b and c\n% more\na   b 0.5\nb c 2 # strong\n#c d', ['a>b', 'b>c']],
    ['a  b\nb\tc', ['a>b', 'b>c']],
    ["a b {'weight': 1, 'kind': 'x'}\nb c {}", ['a>b', 'b>c']],
    ['a -> b\nb -> c', ['a>b', 'b>c']],
    ['C# F#\n#1 #2', ['C#>F#', '#1>#2']],
    ['"New York" Boston\nBoston "Doe, J"', ['New York>Boston', 'Boston>Doe, J']],
    ['New York\tSan Jose\nSan Jose\t#2', ['New York>San Jose', 'San Jose>#2']],
    ['#1,New York\nNew York, "a, b"', ['#1>New York', 'New York>a, b']],
    ['My links\n\nWeight;Target ID;Source ID\n1,5;b;a\n2;007;7', ['a>b', '7>007']],
    ['Source,Target,Type\na,b,Directed\nc,b,Undirected', ['a>b', 'b>c']],
    [',boss,worker,hours\n0,a,b,3\n1,b,c,4', ['a>b', 'b>c']],
    ['node1,node2\na,b', ['a>b']],
    ['source a\nsource target', ['source>a', 'source>target']],
    ['u,v\n1,2\n2,3', ['1>2', '2>3']],
    ['source target\nsource a\na target', ['source>target', 'source>a', 'a>target']],
  ])('%j', (text, links) => expect(read(text).links).toEqual(links));

  test('a row with one name is an isolated node', () => {
    expect(read('from,to\na,b\nc,\nd')).toEqual({ agents: ['a', 'b', 'c', 'd'], links: ['a>b'] });
  });

  test('options name the columns', () => {
    expect(read('who,hears\na,b', { from: 'hears', to: 'WHO' }).links).toEqual(['b>a']);
    expect(read('x a b\ny b c', { from: '2', to: '3' }).links).toEqual(['a>b', 'b>c']);
    expect(failure('who,hears\na,b', { from: 'hears', to: 'nobody' })).toMatchObject({ option: 'to' });
  });

  test('a row wider than its header is refused', () => {
    expect(failure('from,to\nDoe, J,b')).toMatchObject({ code: 'row-width', line: 2 });
    expect(failure('from to kind\nNew York Boston road')).toMatchObject({ code: 'row-width', line: 2 });
  });

  test.each(['graph [\n node [\n id 0', '{"nodes": []}', '*Vertices 2\n1 a'])(
    '%j is no edge list',
    (text) => {
      expect(failure(text).code).toBe('unsupported');
    },
  );

  test('a third word is not taken for a label without being told', () => {
    expect(failure('a b\nNew York Boston')).toMatchObject({ code: 'ambiguous-row', line: 2, option: 'to' });
    expect(read('a b friend', { to: '2' }).links).toEqual(['a>b']);
  });
});

describe('links', () => {
  const cyclic = 'a b\nb c\nc a\nb a\nc c\na b';

  test('a cycle is named, with the option that mends it', () => {
    const message = expect.stringContaining('a -> b -> c -> a');
    expect(failure(cyclic)).toMatchObject({ code: 'cycle', message, line: 3, file: '-', option: 'orient' });
  });

  test('orienting reports all that it changes', () => {
    expect(read(cyclic, { orient: true }).links).toEqual(['a>b', 'a>c', 'b>c']);
    const notes = notesOf(cyclic, { orient: true });
    for (const part of [
      '6 edges',
      '1 self-loop (line 5)',
      '1 repeated edge (line 6)',
      'Turned 2',
      '1 turned edge',
    ]) {
      expect(notes).toContain(part);
    }
  });

  test('text from another code page is reported', () => {
    expect(notesOf('a b\nÑåçî c')).toMatch(/line 2 .* garbled/);
    expect(notesOf('Café Zoë\nÅre Çağrı')).not.toMatch(/garbled/);
  });
});
