import { expect, test } from 'vitest';
import { designLinks } from '../../../src/design/design.js';
import { readNetwork } from '../../../src/language/read.js';
import { seededRandom } from '../../../src/model/random.js';
import { lossRatesOf } from '../../../src/radio/library.js';

const agentAt = (name, x, y) =>
  `agent ${name} at (${x}, ${y}) { disk shared at (0, 50) radius 1; disk own at (${9 * x + 9}, ${y}) radius 0.9 }\n`;
const PAIR = agentAt('a', 0, 0) + agentAt('b', 10, 0);
const AIR = 'radio range 100 exponent 2 shadowing 6\n';
const GOALS = [{ kind: 'expected' }, { kind: 'coverage' }, { kind: 'guarantee' }, { kind: 'local' }];
const linksFor = async (text, goal) => (await designLinks(readNetwork(text), goal)).links;

test.each(GOALS)('%j links through open air, but not through a bunker', async (goal) => {
  expect((await linksFor(AIR + PAIR + agentAt('c', 9, 1), goal)).flat()).toContain(0);
  const bunker = `${AIR + PAIR + agentAt('c', 9, 1)}wall (7, -9) (7, 9) loss 40`;
  expect((await linksFor(bunker, goal)).flat()).not.toContain(0);
});

test.each([
  ['95%', GOALS],
  ['8%', GOALS.filter(({ kind }) => kind !== 'coverage')],
])('a direction that loses %s gives way to the better one', async (rate, goals) => {
  const text = `${AIR + PAIR + agentAt('c', 900, 0) + agentAt('d', 909, 0)}radio a -> b fails ${rate}\nradio b -> a fails 0%`;
  for (const goal of goals) expect(await linksFor(text, goal), goal.kind).toContainEqual([1, 0]);
});

test('the ceiling can be raised, and a file that only has "fail links" keeps its links', async () => {
  const weak = `${AIR + PAIR + agentAt('c', 99, 0)}`;
  expect(await linksFor(weak, { kind: 'guarantee' })).toEqual([]);
  expect(await linksFor(weak, { kind: 'guarantee', maxLoss: 0.5 })).toHaveLength(2);
  expect(await linksFor(`${PAIR + agentAt('c', 99, 0)}fail links 95%`, { kind: 'guarantee' })).toHaveLength(
    2,
  );
});

test('a dead link counts in no figure, and is not kept to reach a guarantee', async () => {
  const network = readNetwork('agent a, b, c\nclique a, b, c fails 100%');
  const { before, links, notes } = await designLinks(network, { kind: 'reach', guarantee: 1 / 2 });
  expect(before.guarantee.lower).toBe(1 / 3);
  expect(links.every(([from, to]) => from > to)).toBe(true);
  expect(notes.join(' ')).toMatch(/drops 3 links.*every message arrives/);
});

test.each([1, 2, 3])('among random one-way rates, guarantees rest on good links only (%i)', async (seed) => {
  const random = seededRandom(seed);
  const names = [...'abcdefgh'];
  const measured = names.flatMap((from) =>
    names.flatMap((to) => (from === to ? [] : `radio ${from} -> ${to} fails ${random() < 0.5 ? 60 : 2}%`)),
  );
  const network = readNetwork(
    `${names.map((name, at) => agentAt(name, at, 0)).join('')}${measured.join('\n')}\nb -> a`,
  );
  const rateOf = lossRatesOf(network);
  const goals = [
    { kind: 'guarantee' },
    { kind: 'local', rounds: 3 },
    { kind: 'reach', guarantee: 1 / 5 },
    { kind: 'reach', guarantee: 1 / 5, local: true, inDegree: 2 },
  ];
  for (const goal of goals) {
    const { links, after } = await designLinks(network, goal);
    const added = links.filter((link) => goal.kind !== 'reach' || String(link) !== '1,0');
    expect(added.filter((link) => rateOf(...link) > 0.1)).toEqual([]);
    expect(after.localGuarantee).toBeGreaterThanOrEqual(1 / 5);
  }
});
