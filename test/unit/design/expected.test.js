import { describe, expect, test } from 'vitest';
import { budgetOf } from '../../../src/design/budget/budget-of.js';
import { designLinks } from '../../../src/design/design.js';
import { buildModel } from '../../../src/design/expected/build-model.js';
import { MeanDraft } from '../../../src/design/expected/draft.js';
import { searchExpected } from '../../../src/design/expected/search.js';
import { bestOnValidation, filledUp } from '../../../src/design/expected/validate.js';
import { rulesOf } from '../../../src/design/expected/rules.js';
import { finish } from '../../../src/work/steps.js';
import { readNetwork } from '../../../src/language/read.js';
import { createDag, linksOf } from '../../../src/model/dag.js';
import { dagOfNetwork, fieldOf } from '../../../src/model/linked.js';
import { seededRandom } from '../../../src/model/random.js';
import { meansOver } from '../../../src/trials/means.js';
import { completeLinks, FIELD_KINDS, inGroupsOf, networkOf, times } from '../objective/fields.js';
import { exactMean, pretendThreads } from '../trials/support.js';
import { allDags, lengthOf, linksIn, paperField, relinked } from './networks.js';

async function search(network, budget, options = {}) {
  const field = fieldOf(network);
  const constraints = budgetOf(budget, dagOfNetwork(network), network);
  const settings = { thoroughness: 0.05, ...options };
  return (await searchExpected(field, await buildModel(field, settings), constraints, settings)).dag;
}

describe('the search', () => {
  const DAGS = allDags(4).filter((links) => links.length <= 2);

  test.each(Object.keys(FIELD_KINDS))(
    '%s: no two links on four agents have a much better mean',
    async (kind) => {
      const parts = FIELD_KINDS[kind](seededRandom(kind), 12);
      const network = {
        ...networkOf({ ...parts, agents: inGroupsOf(3, 4) }),
        uncertainty: { linkFailure: 0.2 },
      };
      const best = Math.max(...DAGS.map((links) => exactMean(network, links)));
      const found = exactMean(network, linksOf(await search(network, { links: 2 }, { thoroughness: 0.3 })));
      expect(found / best).toBeGreaterThan(0.99);
    },
  );

  test.each([
    { links: 7 },
    { rounds: 2 },
    { inDegree: 1 },
    { range: 0.4 },
    { existing: true },
    { links: 12, rounds: 3, inDegree: 2, range: 0.7, existing: true },
  ])('it keeps to %j', async (budget) => {
    const own = completeLinks(40).filter(([from, to]) => (from + to) % 3 === 0);
    const network = relinked(paperField(4, 40), own);
    const dag = await search(network, budget, { thoroughness: 0.005 });
    expect(dag.linkCount).toBeGreaterThanOrEqual(7);
    expect(dag.linkCount).toBeLessThanOrEqual(budget.links ?? Infinity);
    expect(dag.rounds).toBeLessThanOrEqual(budget.rounds ?? Infinity);
    for (const link of linksOf(dag)) {
      expect(dag.sees[link[1]].length).toBeLessThanOrEqual(budget.inDegree ?? Infinity);
      expect(lengthOf(network, link)).toBeLessThanOrEqual(budget.range ?? Infinity);
      if (budget.existing) expect(own).toContainEqual(link);
    }
  });

  test('what is left of a budget is filled in the same order, and kept only if other trials show that it pays', async () => {
    const field = fieldOf(paperField(6, 12));
    const model = await buildModel(field, {});
    const few = createDag(12, [[11, 0]]);
    const budget = budgetOf({ links: 25 }, few);
    const filled = finish(filledUp(few, rulesOf(model, budget), budget));
    expect(filled).toMatchObject({ linkCount: 25 });
    expect(filled.sees[0]).toContain(11);
    expect(await bestOnValidation(field, [{ dag: few }, { dag: filled }], {})).toEqual({ dag: filled });
    const standing = { dag: filled };
    expect(await bestOnValidation(field, [standing, { dag: few }, { dag: filled }], {})).toBe(standing);
  });

  test('it gives the same links with any number of threads', async () => {
    const network = { ...paperField(5, 40), uncertainty: { radius: 0.05, linkFailure: 0.1 } };
    const threads = pretendThreads(2);
    const options = { thoroughness: 0.14 };
    const alone = await search(network, { links: 30 }, options);
    expect(await search(network, { links: 30 }, { ...options, threads })).toEqual(alone);
    expect(threads.started).toBe(4);
  });
});

const CAMERAS = times(
  6,
  (at) => `agent c${at} at (${1 + 1.5 * at}, ${1 + (at % 3)}) {
    sector east radius 5 bearing 90 angle 120 strength 0.${9 - at}
    sector west radius 5 bearing 270 angle 120 strength 0.${4 + at}
  }`,
).join('\n');
const SITE =
  'region rect (0, 0) (10, 4) walled\nwall (5, 0) (5, 2.5)\nfixed disk old at (3, 2) radius 2 strength 0.5';
const TARGETS = times(
  60,
  (at) => `target t${at} at (${(at % 12) * 0.8 + 0.3}, ${Math.floor(at / 12) * 0.8 + 0.3})`,
);

test.each([
  ['zones and chances', 'zone rect (6, 0) (10, 2) weight 4\nvary position 0.3; vary weight 30%'],
  ['the best strength', 'overlap best\nvary bearing 15; fail links 20%'],
  ['targets', `${TARGETS.join('\n')}\nvary radius 10%; fail agents 10%`],
])("on a site with %s, the search's tables value links as exact trials do", async (_, more) => {
  const field = fieldOf(readNetwork(`${SITE}\n${CAMERAS}\n${more}`));
  const model = await buildModel(field, { thoroughness: 0.1 });
  const dags = [completeLinks(6), []].map((links) => createDag(6, links));
  const estimate = new MeanDraft(model, field).moveTo(dags[0]) * model.unit;
  const [linked, unlinked] = (await meansOver(field, dags, { trials: 300, seed: 1 })).ofLinks;
  expect(linked.mean / unlinked.mean).toBeGreaterThan(1.02);
  expect(Math.abs(estimate - (linked.mean - unlinked.mean)) / linked.mean).toBeLessThan(0.012);
});

describe('designLinks', () => {
  const TRIO = `
    target near weight 5; target far weight 3
    agent a { set one covers near }
    agent twin { set one covers near }
    agent b { set one covers near; set two covers far }\n`;

  test.each([
    ['a -> b fails 10%\ntwin -> b fails 60%', [0, 2]],
    ['a -> b fails 60%\ntwin -> b fails 10%', [1, 2]],
    ['a -> b fails 60%', [1, 2]],
  ])('it takes the link that fails least: %j', async (rates, link) => {
    const { links, notes } = await designLinks(readNetwork(TRIO + rates), { kind: 'expected', links: 1 });
    expect(links).toEqual([link]);
    expect(notes.join(' ')).toMatch(/fresh trials, which the search never saw/);
  });

  test('it says when a new link is taken never to fail, unlike those of the file', async () => {
    const { notes } = await designLinks(readNetwork(`${TRIO}a -> b fails 60%`), { kind: 'expected' });
    expect(notes.join(' ')).toMatch(/1 link without a rate, taken never to fail/);
  });

  test('it buys a second link only where the first may fail', async () => {
    expect((await designLinks(readNetwork(TRIO), { kind: 'expected' })).links).toHaveLength(1);
    expect(
      (await designLinks(readNetwork(`${TRIO}fail links 30%`), { kind: 'expected' })).links,
    ).toHaveLength(2);
  });

  test('it keeps a local requirement when the budget allows, and else says that it cannot', async () => {
    const network = readNetwork(`${TRIO}require local guarantee 1/2`);
    const kept = await designLinks(network, { kind: 'expected', links: 3 });
    expect(kept.after).toMatchObject({ links: 3, localGuarantee: 0.5, expected: { mean: 8 } });
    const missed = await designLinks(network, { kind: 'expected', links: 1 });
    expect(missed.after).toMatchObject({ links: 1, expected: { mean: 8 } });
    expect(missed.notes.join(' ')).toMatch(/cannot keep the required local guarantee of 1\/2/);
  });

  test('links that lean on the order of ties are called brittle', async () => {
    const network = readNetwork(`
      target x; target y; target z
      agent a { set left covers x }
      agent b { set right covers z }
      agent c { set left covers x; set middle covers y; set right covers z }
      a -> c; b -> c`);
    const pruned = await designLinks(network, { kind: 'prune' });
    expect(pruned.after).toMatchObject({ links: 1, coverage: 3, expected: { mean: expect.closeTo(2.5, 1) } });
    expect(pruned.notes.join(' ')).toMatch(/brittle/);
    const designed = await designLinks(network, { kind: 'expected' });
    expect(designed.after).toMatchObject({ links: 2, expected: { mean: 3 } });
    expect((await designLinks(network, { kind: 'reach', guarantee: 0.3 })).notes.join(' ')).not.toMatch(
      /brittle/,
    );
  });

  test('when it is cancelled it keeps to the budget, and past its deadline to the links that fit', async () => {
    const controller = new AbortController();
    const options = { signal: controller.signal, onProgress: ({ done }) => done > 20 && controller.abort() };
    const network = paperField(1, 12);
    const cancelled = await designLinks(network, { kind: 'expected', links: 5 }, options);
    expect(cancelled.links.length).toBeLessThanOrEqual(5);
    expect(cancelled.notes.at(-1)).toMatch(/stopped early/);
    expect((await designLinks(network, { kind: 'expected' }, { deadline: 0 })).links).toEqual(
      linksIn(network),
    );
  });

  test.each(['expected', 'coverage'])(
    "for %s it takes a problem with the caller's own objective",
    async (kind) => {
      // Strategies 0 and 1 serve the same need, with diminishing returns; 2 serves a smaller one.
      const value = (picks) =>
        Math.sqrt(picks.filter((pick) => pick < 2).length) + (picks.includes(2) ? 0.8 : 0);
      const problem = { objective: { value }, strategySets: [[1, 2], [0]], dag: createDag(2, []) };
      const { links, before, after } = await designLinks(problem, { kind });
      expect(links).toEqual([[1, 0]]);
      expect([before.expected.mean, after.expected.mean, after.coverage]).toEqual([Math.SQRT2, 1.8, 1.8]);
      await expect(designLinks(problem, { kind, range: 1 })).rejects.toMatchObject({ code: 'no-position' });
    },
  );
});
