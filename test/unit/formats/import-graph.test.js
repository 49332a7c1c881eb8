import { describe, expect, test } from 'vitest';
import { fixture, graphOf, importer } from './support.js';

const { network, notes: notesOf, failure } = importer('graph');
const read = async (file, options) => graphOf(await network(file, options));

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
  test('is read by its extension', async () => expect(await read({ name, text })).toEqual(expected));
  test('is read by its content', async () => expect(await read(text)).toEqual(expected));
  test('is read however it was saved', async () => {
    expect(await read(`\uFEFF${text.replaceAll('\n', ' \r\n')}`)).toEqual(expected);
    expect(await read(text.replaceAll('\n', '\r').normalize('NFD'))).toEqual(expected);
  });
});

describe('DOT', () => {
  test.each([
    ['graph { b -- a -- c; c -- b }', ['b>a', 'b>c', 'a>c']],
    ['digraph { a -> subgraph s { b -> c } }', ['a>b', 'a>c', 'b>c']],
    ['digraph { subgraph s { a } b -> subgraph s { c } }', ['b>a', 'b>c']],
    ['digraph { subgraph x { subgraph s { a } } subgraph y { b -> subgraph s { c } } }', ['b>c']],
    ['digraph\u00A0G {\n\u00A0\u00A0New\u00A0York -> b\u00A0-> c }', ['New York>b', 'b>c']],
    ['digraph { a, b -> c }', ['a>c', 'b>c']],
    ['DiGraph { "a" + "b" -> <x<i>y</i>> }', ['ab>x<i>y</i>']],
    ['digraph { "a\\"b" -> "c\\\\" -> "d\\\ne" }', ['a"b>c\\', 'c\\>de']],
    ['# 1 "x"\ndigraph { a /* -> z */ -> b // -> y\n -> -1.5 [k=v][l=w] }', ['a>b', 'b>-1.5']],
    [
      'digraph { __proto__ -> constructor -> "node" -> 日本 }',
      ['__proto__>constructor', 'constructor>node', 'node>日本'],
    ],
  ])('%s', async (text, links) => expect((await read(text)).links).toEqual(links));

  test.each([
    ['digraph {\n a -- b }', 2, /"->"/],
    ['digraph {\n a -> b\n', 3, /"}"/],
    ['digraph {\n\n a -> "b }', 3, /never closed/],
  ])('refuses %j', async (text, line, says) => {
    expect(await failure(text)).toMatchObject({ code: 'syntax', line, message: expect.stringMatching(says) });
  });
});

describe('GraphML and GEXF', () => {
  const graphml = (body) =>
    `<graphml><key id="k" attr.name="name"/><graph edgedefault="undirected">${body}</graph></graphml>`;
  const labelled = (id, label) => `<node id="${id}"><data key="k">${label}</data></node>`;

  test('edges that come first do not change the order of the nodes', async () => {
    const body =
      '<edge source="b" target="a"/><edge source="c" target="b" directed="true"/><node id="a"/><node id="b"/>';
    expect(await read(graphml(body))).toEqual({ agents: ['a', 'b', 'c'], links: ['a>b', 'c>b'] });
    expect(await notesOf(graphml(body))).toMatch(/1 undeclared node/);
  });

  test('labels name the agents only if each node has its own', async () => {
    expect((await read(graphml(labelled(1, 'x') + labelled(2, 'y')))).agents).toEqual(['x', 'y']);
    expect((await read(graphml(labelled(1, 'x') + labelled(2, 'y')), { ids: true })).agents).toEqual([
      '1',
      '2',
    ]);
    expect((await read(graphml(labelled(1, 'x') + labelled(2, 'x')))).agents).toEqual(['1', '2']);
    expect((await read(graphml(`${labelled(1, 'x')}<node id="2"/>`))).agents).toEqual(['1', '2']);
  });

  test('ids that become one name stay two agents', async () => {
    expect((await read(graphml('<node id="a"/><node id=" a"/><node id=""/>'))).agents).toEqual([
      'a',
      'a (2)',
      'unnamed',
    ]);
  });

  test('GEXF edges are undirected unless it says otherwise', async () => {
    const text =
      '<gexf><graph><nodes><node id="a"/><node id="b"/></nodes><edges><edge source="b" target="a"/></edges></graph></gexf>';
    expect((await read(text)).links).toEqual(['a>b']);
  });

  test.each([
    ['a file cut short', fixture('gephi.gexf').text.slice(0, 400), 'syntax'],
    ['an edge without a target', graphml('<edge source="a"/>'), 'syntax'],
    ['an entity of its own', `<!DOCTYPE graphml [<!ENTITY e "x">]>${graphml('<node id="&e;"/>')}`, 'syntax'],
    ['a hyperedge', graphml('<hyperedge/>'), 'unsupported'],
  ])('refuses %s', async (_, text, code) =>
    expect(await failure(text)).toMatchObject({ code, line: expect.any(Number) }),
  );
});

describe('DIMACS', () => {
  test('reports a file that lists fewer edges than it announces', async () => {
    expect(await notesOf('p edge 4 3\ne 1 2')).toMatch(/announces 3 edges, but the file lists 1/);
  });
  test('refuses a node that does not exist', async () => {
    expect(await failure('p edge 2 1\n\ne 1 3')).toMatchObject({ code: 'unknown-node', line: 3 });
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
  ])('%j', async (text, links) => expect((await read(text)).links).toEqual(links));

  test('a row with one name is an isolated node', async () => {
    expect(await read('from,to\na,b\nc,\nd')).toEqual({ agents: ['a', 'b', 'c', 'd'], links: ['a>b'] });
  });

  test('options name the columns', async () => {
    expect((await read('who,hears\na,b', { from: 'hears', to: 'WHO' })).links).toEqual(['b>a']);
    expect((await read('x a b\ny b c', { from: '2', to: '3' })).links).toEqual(['a>b', 'b>c']);
    expect(await failure('who,hears\na,b', { from: 'hears', to: 'nobody' })).toMatchObject({ option: 'to' });
  });

  test('a row wider than its header is refused', async () => {
    expect(await failure('from,to\nDoe, J,b')).toMatchObject({ code: 'row-width', line: 2 });
    expect(await failure('from to kind\nNew York Boston road')).toMatchObject({ code: 'row-width', line: 2 });
  });

  test('a third word is not taken for a label without being told', async () => {
    expect(await failure('a b\nNew York Boston')).toMatchObject({
      code: 'ambiguous-row',
      line: 2,
      option: 'to',
    });
    expect((await read('a b friend', { to: '2' })).links).toEqual(['a>b']);
  });
});

describe('links', () => {
  const cyclic = 'a b\nb c\nc a\nb a\nc c\na b';

  test('a cycle is named, with the option that mends it', async () => {
    const message = expect.stringContaining('a -> b -> c -> a');
    expect(await failure(cyclic)).toMatchObject({
      code: 'cycle',
      message,
      line: 3,
      file: '-',
      option: 'orient',
    });
  });

  test('orienting reports all that it changes', async () => {
    expect((await read(cyclic, { orient: true })).links).toEqual(['a>b', 'a>c', 'b>c']);
    const notes = await notesOf(cyclic, { orient: true });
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

  test('text from another code page is reported', async () => {
    expect(await notesOf('a b\nÑåçî c')).toMatch(/line 2 .* garbled/);
    expect(await notesOf('Café Zoë\nÅre Çağrı')).not.toMatch(/garbled/);
  });
});
