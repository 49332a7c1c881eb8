import { expect, test } from 'vitest';
import { designLinks } from '../../../src/design/design.js';
import { readNetwork } from '../../../src/language/read.js';
import { seededRandom } from '../../../src/model/random.js';
import { referenceCase } from '../../support/cases.js';
import { FIELD_KINDS, randomNetwork } from '../objective/fields.js';
import { dagOfLists, candidateOf } from '../../../src/design/coverage/draft.js';
import { problemOf } from '../../../src/solve/problem.js';
import { Oracle } from '../../../src/design/coverage/oracle.js';
import { prune } from '../../../src/design/coverage/prune.js';
import { linksOf } from '../../../src/model/dag.js';
import { linksIn, paperField, runnerOf, sharedField, without } from './networks.js';

/** Prunes, and checks that only the file's links are left and that every pick stays. */
async function pruned(network) {
  const oracle = new Oracle(problemOf(network));
  const { candidate, isMinimal } = await prune(oracle, candidateOf(oracle, oracle.problem.dag));
  const links = linksOf(dagOfLists(candidate.sees));
  const run = runnerOf(network);
  expect(isMinimal).toBe(true);
  expect(links.filter(([from, to]) => !network.graph.hasDirectedEdge(from, to))).toEqual([]);
  expect(run(links).picks).toEqual(run(linksIn(network)).picks);
  return links;
}

const subsetsOf = (items) =>
  items.reduce((subsets, item) => subsets.flatMap((subset) => [subset, [...subset, item]]), [[]]);

test.each(Object.keys(FIELD_KINDS))('%s: no fewer links give the same picks', async (kind) => {
  const random = seededRandom(kind);
  let kept = 0;
  for (let trial = 0; trial < 40; trial++) {
    const network = randomNetwork(random, kind, 5);
    const run = runnerOf(network);
    const picks = String(run(linksIn(network)).picks);
    const enough = subsetsOf(linksIn(network)).filter((links) => String(run(links).picks) === picks);
    const links = await pruned(network);
    expect(links).toHaveLength(Math.min(...enough.map(({ length }) => length)));
    kept += links.length;
  }
  expect(kept).toBeGreaterThan(0);
});

test('twenty fields of fifty agents need at most 75 of their 1,225 links', async () => {
  for (let seed = 1; seed <= 20; seed++) {
    expect((await pruned(paperField(seed))).length).toBeLessThanOrEqual(75);
  }
});

test('among many shared strategies, no link that is left can go', async () => {
  const network = sharedField(1, 14, 30);
  const run = runnerOf(network);
  const links = await pruned(network);
  expect(links.length).toBeLessThan(linksIn(network).length);
  for (const link of links) expect(run(without(links, link)).picks).not.toEqual(run(links).picks);
});

test('a link that is needed only to outweigh another goes with it', async () => {
  const network = readNetwork(`
    target x weight 3; target y weight 3; target p weight 2; target q
    agent a { set s covers x }; agent b { set s covers y }
    agent c { set first covers x, p; set second covers y, q }
    a, b -> c`);
  expect(await pruned(network)).toEqual([]);
});

test('the reference field keeps its value, and says what guarantee is left', async () => {
  const { text, expected } = referenceCase('field-50-complete');
  const { after, notes } = await designLinks(readNetwork(text), { kind: 'prune' });
  expect(after.links).toBeLessThanOrEqual(75);
  expect(after.coverage).toBeCloseTo(expected.greedy.value, 9);
  expect(notes.join(' ')).toMatch(/picks what it did before.*tuned to this file.*left is 1\/\d+/);
});
