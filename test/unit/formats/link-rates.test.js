import { describe, expect, test } from 'vitest';
import { readNetwork } from '../../../src/language/read.js';
import { graphOf, imported, importer } from './support.js';

const graph = importer('graph');
const linksIn = async (file, options) => graphOf(await graph.network(file, options)).links;
const spelled = (agents, rates = []) =>
  rates.map(({ from, to, rate }) => `${agents[from].name}>${agents[to].name} ${rate}`);

async function ratesIn(file, options) {
  const { agents, linkFailures } = await graph.network(file, options);
  return spelled(agents, linkFailures);
}

describe('formats', () => {
  test.each(['4', '0 4 wards ID'])('GAL under the header %s, with an island', async (header) => {
    const network = await graph.network(`${header}\n1 2\n2 3\n2 1\n1\n9 0\n\n3 1\n1\n`);
    expect(graphOf(network)).toEqual({ agents: ['1', '2', '9', '3'], links: ['1>2', '1>3'] });
  });

  test('a broken GAL file names the line, and an edge list is not taken for one', async () => {
    expect(await graph.failure({ name: 'a.gal', text: '2\n1 2\n2\n2 1\n1' })).toMatchObject({
      code: 'syntax',
      line: 3,
    });
    expect(await linksIn('3\n1 2\n2 3')).toEqual(['1>2', '2>3']);
  });

  test('a k7 trace gives each link the mean of its channels', async () => {
    const trace =
      '{"site": "hall", "channels": [11, 12]}\ndatetime,src,dst,channel,pdr\nt,0,1,11,0.5\nt,0,1,12,1.0';
    expect(await ratesIn(trace, { delivery: 'pdr' })).toEqual(['0>1 0.25']);
  });

  test('the maps of Zigbee2MQTT and ZHA', async () => {
    const nodes = [
      { ieeeAddr: '0x1', friendlyName: 'hub' },
      { ieeeAddr: '0x2', friendlyName: 'lamp' },
    ];
    const map = {
      data: {
        value: { nodes, links: [{ source: { ieeeAddr: '0x2' }, target: { ieeeAddr: '0x1' }, lqi: 80 }] },
      },
    };
    expect(await linksIn(map)).toEqual(['lamp>hub']);
    expect((await graph.failure(map, { delivery: 'lqi' })).message).toMatch(/no share of messages/);
    expect(
      await linksIn([
        { ieee: 'a', nwk: 1, neighbors: [{ ieee: 'b', lqi: '9' }] },
        { ieee: 'b', nwk: 2, neighbors: [] },
      ]),
    ).toEqual(['a>b']);
  });

  test.each(['', 'for="all"', 'for="edge"'])('the default of a GraphML key %s', async (domain) => {
    const key = `<key id="k" ${domain} attr.name="pdr"><default>0.5</default></key>`;
    const edges = '<edge source="a" target="b"><data key="k">0.9</data></edge><edge source="b" target="c"/>';
    expect(await ratesIn(`<graphml>${key}<graph>${edges}</graph></graphml>`, { delivery: 'pdr' })).toEqual([
      'a>b 0.1',
      'b>c 0.5',
    ]);
  });

  test('the default of a GEXF attribute', async () => {
    const declared =
      '<attributes class="edge"><attribute id="0" title="pdr"><default>0.5</default></attribute></attributes>';
    const edges =
      '<edge source="a" target="b"><attvalues><attvalue for="0" value="0.9"/></attvalues></edge><edge source="b" target="c"/>';
    expect(
      await ratesIn(`<gexf><graph>${declared}<edges>${edges}</edges></graph></gexf>`, { delivery: 'pdr' }),
    ).toEqual(['a>b 0.1', 'b>c 0.5']);
  });

  test.each([
    [
      '<graphml><graph><node id="a"><y:Geometry x="0" y="20" width="10" height="10"/></node></graph></graphml>',
      -25,
    ],
    ['Creator "yFiles"\ngraph [ node [ id 1 graphics [ x 5 y 25 ] ] ]', -25],
    ['Creator "Gephi"\ngraph [ node [ id 1 graphics [ x 5 y 25 ] ] ]', 25],
  ])("only yEd's y points down: %s", async (file, y) => {
    expect((await graph.network(file)).agents[0].position).toEqual({ x: 5, y });
  });
});

describe('rates', () => {
  test.each(['packet_loss', 'Loss (%)', 'PER', 'errorRate'])('%s is no delivery', async (title) => {
    const table = `source,target,${title}\na,b,20%`;
    expect(await graph.failure(table, { delivery: title })).toMatchObject({ option: 'fails' });
    expect(await graph.warnings(table)).toMatch(/\[fails\]/);
    expect(await ratesIn(table, { fails: title })).toEqual(['a>b 0.2']);
  });

  test('delivery and decibels are no loss', async () => {
    expect(await graph.failure('source,target,pdr\na,b,1', { fails: 'pdr' })).toMatchObject({
      option: 'delivery',
    });
    expect(await graph.failure('source,target,path_loss\na,b,70', { fails: 'path_loss' })).toMatchObject({
      code: 'rate',
    });
  });

  test('dead pairs are no links, and close no cycle', async () => {
    const table = 'source,target,pdr\na,b,0.9\nb,a,0\nb,c,0\nc,d,0\nc,d,0.5';
    for (const orient of [false, true]) {
      expect(await ratesIn(table, { delivery: 'pdr', orient })).toEqual(['a>b 0.1', 'c>d 0.75']);
    }
  });

  test.each([
    ['source,target,pdr\na,b,0.2\nb,a,0.9', true],
    ['source,target,pdr\na,b,0\nb,a,0.9', true],
    [',a,b\na,0,0.2\nb,0.9,0', true],
    ['source,target,pdr\na,b,0.9\nb,a,0.2', false],
    ['source,target,pdr\na,b,0.8\nb,a,0.9', false],
  ])('the much worse direction of %j', async (table, warns) => {
    expect(
      /much worse direction.*a -> b/.test(await graph.warnings(table, { delivery: 'pdr', orient: true })),
    ).toBe(warns);
  });
});

describe('merging rates into a file', () => {
  const FILE =
    '# Yard\r\nagent a, "b 2", c, d\r\na -> c fails 1%\r\nradio a -> "b 2" fails 50% # in June\r\n';
  const TABLE = 'source,target,pdr\na,b 2,0.9\nb 2,a,0.8\na,c,0\nc,z,1';
  const options = { delivery: 'pdr', into: FILE };

  test('changes and adds radio lines, and keeps all else', async () => {
    const { text } = await imported('graph', TABLE, options);
    const added =
      '\r\n# Measured in standard input.\r\nradio a -> c fails 100%\r\nradio "b 2" -> a fails 20%\r\n';
    expect(text).toBe(FILE.replace('50%', '10%') + added);
    expect((await imported('graph', TABLE, { ...options, into: text })).text).toBe(text);
  });

  test('lists what it could not match, and what overrules or lacks a rate', async () => {
    expect((await graph.warnings(TABLE, options)).split('\n')).toEqual(
      [/"z"/, /no rates for "d"/, /3 directed pairs.*\[unlistedFail\]/, /1 link, its own/].map((text) =>
        expect.stringMatching(text),
      ),
    );
  });

  test('an undirected edge holds both ways, and pairs that are not listed may fail', async () => {
    const dot = 'graph { a -- b [pdr=0.75]; c }';
    const { text } = await imported('graph', dot, {
      ...options,
      into: 'agent a, b, c, d',
      unlistedFail: true,
    });
    const { agents, measuredRates } = readNetwork(text);
    expect(spelled(agents, measuredRates)).toEqual([
      'a>b 0.25',
      'a>c 1',
      'b>a 0.25',
      'b>c 1',
      'c>a 1',
      'c>b 1',
    ]);
  });

  test.each([
    [{ into: 'agent a\na -> q' }, { file: 'into.csv', line: 2 }],
    [{ into: 'agent p, q' }, { code: 'unmatched' }],
    [{ delivery: undefined }, { option: 'delivery' }],
    [{ into: undefined, unlistedFail: true }, { option: 'into' }],
  ])('refuses %j', async (change, failure) => {
    expect(await graph.failure(TABLE, { ...options, ...change })).toMatchObject(failure);
  });
});
