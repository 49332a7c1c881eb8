import * as library from 'subnet-designer';
import { expect, test } from 'vitest';

const network = library.readNetwork(
  'agent a { disk d at (0, 0) radius 1 }\nagent b { disk d at (1, 0) radius 1 }\na -> b',
);
const problem = library.problemOf(network);
const withDisk = (change) => ({
  ...network,
  strategies: [{ ...network.strategies[0], ...change }, network.strategies[1]],
});

const JUNK = [undefined, null, true, {}, () => {}];
const BAD = {
  text: JUNK,
  count: [...JUNK, -1, 1.5, NaN, '3', 2 ** 40],
  links: [...JUNK, [[0, 3]], [[-1, 0]], [[0.5, 1]], [[0]], [0, 1], [[1, 1]], [['a', 'b']]],
  graph: [...JUNK, network, problem.dag],
  dag: [...JUNK, network, network.graph, { ...problem.dag, size: 3 }, { ...problem.dag, sees: [[], [7]] }],
  network: [
    ...JUNK,
    'agent a',
    { ...network, graph: undefined },
    { ...network, graph: library.createLinkGraph(5, []) },
    { ...network, objective: 'volume' },
    { ...network, agents: [{ name: 'a', strategies: [9] }, network.agents[1]] },
    { ...network, agents: [{ strategies: [0] }, network.agents[1]] },
    { ...network, targets: [{ name: 't', weight: -1 }] },
    { ...network, walls: [{ points: [{ x: 0, y: 0 }] }] },
    { ...network, uncertainty: { linkFailure: 2 } },
    ...[{ kind: 'cone' }, { radius: -1 }, { radius: NaN }, { center: { x: 0 } }, { strength: 2 }].map(
      withDisk,
    ),
  ],
  problem: [
    ...JUNK,
    { ...problem, objective: {} },
    { ...problem, dag: network.graph },
    { ...problem, strategySets: [[0]] },
    { ...problem, strategySets: [[0], 1] },
    { ...problem, strategySets: [[0], [-1]] },
    { ...problem, strategySets: [[0], [7]] },
  ],
  options: [null, 5, { deadline: '5' }, { deadline: NaN }, { signal: {} }, { onProgress: 1 }],
  goal: [
    ...JUNK,
    'coverage',
    { kind: 'best' },
    { kind: 'reach' },
    { kind: 'coverage', links: -1 },
    { kind: 'expected', inDegree: 0.5 },
  ],
  seconds: [...JUNK, '5', NaN],
  name: [...JUNK, 0],
  floor: JUNK,
  request: [
    ...JUNK,
    { cover: 2, radius: 1 },
    { count: -1, radius: 1 },
    { cover: 1, radius: 1, mount: 'roof' },
  ],
};
const GOOD = {
  text: 'agent a',
  count: 3,
  links: [],
  graph: network.graph,
  dag: problem.dag,
  network,
  problem,
  options: {},
  goal: { kind: 'prune' },
  seconds: 1,
  name: 'a',
  floor: library.readNetwork('region rect (0, 0) (1, 1) walled'),
  request: { cover: 1, radius: 2, mount: 'corners' },
};

const ENTRIES = [
  ['compareWays', 'network', 'options'],
  ['createAgent', 'network', 'name'],
  ['createDag', 'count', 'links'],
  ['createLinkGraph', 'count', 'links'],
  ['dagOf', 'graph'],
  ['deadlineIn', 'seconds'],
  ['designLinks', 'network', 'goal', 'options'],
  ['designLinks', 'problem', 'goal', 'options'],
  ['findOptimum', 'network', 'options'],
  ['findOptimum', 'problem', 'options'],
  ['lossRatesOf', 'network'],
  ['parseNetwork', 'text'],
  ['placeSensors', 'floor', 'request', 'options'],
  ['printNetwork', 'network'],
  ['problemOf', 'network'],
  ['quickBounds', 'dag'],
  ['readNetwork', 'text'],
  ['runFullInformation', 'problem'],
  ['runGreedy', 'problem'],
  ['runProtocol', 'network'],
  ['runProtocol', 'problem'],
  ['runSynchronous', 'problem'],
  ['searchBounds', 'dag', 'options'],
  ['searchLocalGuarantee', 'network', 'options'],
  ['searchProtocolGuarantee', 'network', 'options'],
  ['stressTest', 'network', 'options'],
  ['workingLinksOf', 'network'],
];

test('every exported function is tried here', () => {
  const tried = new Set(['InputError', ...ENTRIES.map(([name]) => name)]);
  expect(Object.keys(library).sort()).toEqual([...tried].sort());
});

async function outcomeOf(name, args) {
  try {
    await library[name](...args);
    return 'accepted';
  } catch (error) {
    return error instanceof library.InputError ? 'refused' : String(error);
  }
}

test.each(ENTRIES)('%s(%s, …) refuses each bad argument with an InputError', async (name, ...kinds) => {
  const good = kinds.map((kind) => GOOD[kind]);
  expect(await outcomeOf(name, good)).toBe('accepted');
  const faults = [];
  for (const [position, kind] of kinds.entries()) {
    for (const [index, bad] of BAD[kind].entries()) {
      const outcome = await outcomeOf(name, good.with(position, bad));
      if (outcome !== 'refused') faults.push(`${kind} ${index}: ${outcome}`);
    }
  }
  expect(faults).toEqual([]);
});
