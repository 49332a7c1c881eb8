import { describe, expect, test } from 'vitest';
import { problemOf } from '../../../src/solve/problem.js';
import { Oracle } from '../../../src/design/coverage/oracle.js';
import { dagOfLists } from '../../../src/design/coverage/draft.js';
import { searchCoverage } from '../../../src/design/coverage/search.js';
import { budgetOf } from '../../../src/design/budget/budget-of.js';
import { dagOfNetwork } from '../../../src/model/linked.js';
import { linksOf } from '../../../src/model/dag.js';
import { randomBelow, seededRandom } from '../../../src/model/random.js';
import { disk, FIELD_KINDS, inGroupsOf, networkOf, times } from '../objective/fields.js';
import {
  allDags,
  lengthOf,
  linksIn,
  paperField,
  placed,
  relinked,
  runnerOf,
  sharedField,
  without,
} from './networks.js';

const ROUNDING = 1e-11;

/** A search with a tenth of the usual work, checked against a plain run and against its budget. */
async function search(network, budget, thoroughness = 0.1) {
  const { candidate } = await searchCoverage(
    new Oracle(problemOf(network)),
    budgetOf(budget, dagOfNetwork(network), network),
    {
      thoroughness,
    },
  );
  const links = linksOf(dagOfLists(candidate.sees));
  const { value, picks, rounds } = runnerOf(network)(links);
  expect(Math.abs(candidate.value - value)).toBeLessThanOrEqual(ROUNDING * value);
  expect(candidate.picks).toEqual(picks.map((pick) => pick ?? -1));
  expect(new Set(links.map(String)).size).toBe(links.length);
  expect(fitsBudget(network, budget, links, rounds)).toBe(true);
  return { links, value };
}

function fitsBudget(network, budget, links, rounds) {
  const isInRange = (link) => budget.range === undefined || lengthOf(network, link) <= budget.range;
  return (
    links.length <= (budget.links ?? Infinity) &&
    rounds <= (budget.rounds ?? Infinity) &&
    links.every(isInRange)
  );
}

describe('on four agents', () => {
  const dags = allDags(4);

  test('the brute force goes through every DAG', () => expect(dags).toHaveLength(543));

  test.each(Object.keys(FIELD_KINDS))('%s: the best of all DAGs, with the fewest links', async (kind) => {
    const random = seededRandom(kind);
    for (let trial = 0; trial < 4; trial++) {
      const draw = () => [...new Set(times(3, () => randomBelow(random, 7)))];
      const network = placed(networkOf({ ...FIELD_KINDS[kind](random, 7), agents: times(4, draw) }), random);
      const run = runnerOf(network);
      const designs = dags.map((links) => ({ links, ...run(links) }));

      for (const budget of [{}, { links: 1 }, { links: 2 }, { rounds: 2 }, { range: 0.5, links: 3 }]) {
        const allowed = designs.filter(({ links, rounds }) => fitsBudget(network, budget, links, rounds));
        const best = Math.max(...allowed.map(({ value }) => value));
        const asGood = allowed.filter(({ value }) => value >= best * (1 - 1e-12));
        const found = await search(network, budget);
        const where = `trial ${trial}, ${JSON.stringify(budget)}`;
        expect.soft(found.value, where).toBeGreaterThanOrEqual(best * (1 - ROUNDING));
        expect.soft(found.links.length, where).toBe(Math.min(...asGood.map(({ links }) => links.length)));
      }
    }
  });
});

describe('on fifty agents', () => {
  test.each([1, 2, 3, 4])('field %i: 25 links cover as much as full information', async (seed) => {
    const network = paperField(seed);
    const { value } = await search(network, { links: 25 });
    expect(value).toBeGreaterThanOrEqual(runnerOf(network)(linksIn(network)).value);
  });

  test.each([{}, { links: 30, rounds: 2 }, { range: 0.4 }, { links: 10, rounds: 3, range: 0.5 }])(
    'within %j, every link buys coverage',
    async (budget) => {
      const network = paperField(5);
      const run = runnerOf(network);
      const { links, value } = await search(network, budget);
      expect(links.length).toBeGreaterThanOrEqual(10);
      for (const link of links) expect(run(without(links, link)).value).toBeLessThan(value * (1 - 1e-13));
    },
  );

  test("a hasty search still matches the file's own links", async () => {
    const field = paperField(6);
    const good = await search(field, { links: 20 });
    expect((await search(field, { links: 20 }, 0.0005)).value).toBeLessThan(good.value);
    const again = await search(relinked(field, good.links), { links: 20 }, 0.0005);
    expect(again.value).toBeGreaterThanOrEqual(good.value * (1 - ROUNDING));
  });
});

describe('with shared strategies', () => {
  test('no budget gives at least full information', async () => {
    const network = sharedField(1, 12, 40);
    const { value } = await search(relinked(network, []), {});
    expect(value).toBeGreaterThanOrEqual(runnerOf(network)(linksIn(network)).value * (1 - ROUNDING));
  });

  test.each([
    [{ links: 10 }, 5],
    [{ links: 14 }, 5],
    [{ rounds: 3 }, 3],
    [{}, 8],
  ])('%j buys the largest clique that fits, when the sites lie apart', async (budget, size) => {
    const strategies = times(20, (site) => disk(3 * site, 0, 1));
    const { links, value } = await search(
      networkOf({ strategies, agents: times(8, () => [...strategies.keys()]) }),
      budget,
    );
    expect(value).toBeCloseTo(size * Math.PI, 9);
    expect(links).toHaveLength((size * (size - 1)) / 2);
  });
});

test('a crowd too dense for lists of overlaps is valued exactly', async () => {
  const random = seededRandom('crowd');
  const strategies = times(1200, () => disk(random(), random(), 1));
  const network = networkOf({ strategies, agents: inGroupsOf(200, 6) });
  const { value } = await search(network, { links: 4 });
  expect(value).toBeGreaterThan(runnerOf(network)([]).value);
});
