import { describe, expect, test } from 'vitest';
import { searchBounds } from '../../../src/bounds/analyse.js';
import { Budget } from '../../../src/design/budget/budget.js';
import { onlyAmong } from '../../../src/design/budget/link-rule.js';
import * as searches from '../../../src/design/guarantee/index.js';
import { undirected } from '../../../src/graph/graph.js';
import { createDag, linksOf } from '../../../src/model/dag.js';
import { seededRandom } from '../../../src/model/random.js';
import {
  allCliques,
  allDags,
  allPairs,
  fewestCovering,
  randomDag,
  ring,
  upTo,
} from '../../support/graphs.js';

const unlinked = (size) => createDag(size, []);
const certified = async (dag) => (await searchBounds(dag)).guarantee.lower;

function budgetFrom({ canLink, nearby, existing, ...caps }) {
  const range = { allows: canLink, nearby, isSymmetric: true, whyApart: 'are out of range of each other' };
  return new Budget(caps, [existing && onlyAmong(existing), canLink && range].filter(Boolean));
}

const withLinks = ({ dag, guarantee }) => ({ links: linksOf(dag), guarantee });
const designForGuarantee = (dag, limits, stop) =>
  searches.designForGuarantee(dag, budgetFrom(limits), stop).then(withLinks);
const reachGuarantee = (dag, required, limits, stop) =>
  searches.reachGuarantee(dag, required, budgetFrom(limits), stop).then(withLinks);

function rangeOf(points, distance) {
  const canLink = (a, b) => Math.hypot(points[a][0] - points[b][0], points[a][1] - points[b][1]) <= distance;
  return { canLink, nearby: (a) => upTo(points.length).filter((b) => b !== a && canLink(a, b)) };
}

function scattered(size, seed) {
  const random = seededRandom(seed);
  return upTo(size).map(() => [random(), random()]);
}

/** Only neighbors on the circle are in range. */
function onCircle(size) {
  const points = upTo(size).map((index) => [
    Math.cos((2 * Math.PI * index) / size),
    Math.sin((2 * Math.PI * index) / size),
  ]);
  return rangeOf(points, 2.01 * Math.sin(Math.PI / size));
}

/** Holds a design to its limits, to the links that it must keep, and to its claim. */
async function checked(base, limits, design) {
  const dag = createDag(base.size, design.links);
  const before = new Set(linksOf(base).map(String));
  const after = new Set(design.links.map(String));
  expect(after.size).toBe(design.links.length);
  expect([...before].filter((link) => !after.has(link))).toEqual([]);
  expect(dag.linkCount).toBeLessThanOrEqual(limits.links ?? Infinity);
  expect(dag.rounds).toBeLessThanOrEqual(limits.rounds ?? Infinity);
  expect(Math.max(0, ...dag.sees.map((seen) => seen.length))).toBeLessThanOrEqual(
    limits.inDegree ?? Infinity,
  );
  if (limits.existing) expect(linksOf(limits.existing)).toEqual(expect.arrayContaining(design.links));
  const added = design.links.filter((link) => !before.has(String(link)));
  expect(added.filter(([a, b]) => limits.canLink?.(a, b) === false)).toEqual([]);
  expect(design.guarantee).toBe(await certified(dag));
  return design;
}

const design = async (size, limits) =>
  checked(unlinked(size), limits, await designForGuarantee(unlinked(size), limits));

async function reach(dag, required, limits = {}) {
  const result = await checked(dag, limits, await reachGuarantee(dag, required, limits));
  expect(result.guarantee).toBeGreaterThanOrEqual(required);
  return result;
}

describe('designForGuarantee', () => {
  test.each([1, 2, 3, 4])('equals the best of all DAGs on %i agents, with no idle link', async (size) => {
    const all = [];
    for (const dag of allDags(size)) all.push({ dag, guarantee: await certified(dag) });
    for (const links of upTo(8)) {
      for (const rounds of [1, 2, 3, 4]) {
        const within = all.filter(({ dag }) => dag.linkCount <= links && dag.rounds <= rounds);
        const best = Math.max(...within.map(({ guarantee }) => guarantee));
        const fewest = Math.min(
          ...within.filter(({ guarantee }) => guarantee === best).map(({ dag }) => dag.linkCount),
        );
        const result = await design(size, { links, rounds });
        expect([result.guarantee, result.links.length], `${links} links, ${rounds} rounds`).toEqual([
          best,
          fewest,
        ]);
      }
    }
  });

  test.each([
    [0, {}, 1, 0],
    [5, {}, 1 / 2, 9],
    [50, {}, 1 / 2, 1225],
    [50, { links: 1224 }, 1 / 3, 600],
    [50, { links: 25 }, 1 / 26, 25],
    [50, { links: 1 }, 1 / 50, 0],
    [50, { rounds: 8 }, 1 / 8, 154],
    [50, { rounds: 1 }, 1 / 50, 0],
  ])('%i agents within %j get %f from %i links', async (size, limits, guarantee, links) => {
    const result = await design(size, limits);
    expect([result.guarantee, result.links.length]).toEqual([guarantee, links]);
  });

  test('keeps to the links that a file can hold', async () => {
    const { links, guarantee } = await designForGuarantee(unlinked(50_000), {});
    expect(links.length).toBeLessThanOrEqual(500_000);
    expect(guarantee).toBe(1 / (Math.ceil(50_000 / 21) + 1));
  });

  test('closes an odd ring, which beats any separate cliques', async () => {
    expect(await design(7, onCircle(7))).toMatchObject({ guarantee: 2 / 9, links: { length: 7 } });
    expect(await design(7, { ...onCircle(7), links: 6 })).toMatchObject({
      guarantee: 1 / 5,
      links: { length: 3 },
    });
    expect(await design(7, { ...onCircle(7), rounds: 2 })).toMatchObject({ guarantee: 1 / 5 });
    expect(await design(5, onCircle(5))).toMatchObject({ guarantee: 1 / 3 });
  });

  test.each(upTo(6))('in range, does as well as the best separate cliques (field %i)', async (seed) => {
    const range = rangeOf(scattered(11, seed), 0.45);
    const rounds = 2 + (seed % 3);
    const cliques = allCliques(upTo(11).map(range.nearby)).filter((clique) => clique.length <= rounds);
    const { guarantee } = await design(11, { ...range, rounds });
    expect(guarantee).toBeGreaterThanOrEqual(1 / (fewestCovering(11, cliques) + 1));
  });

  test('in a generous range, a tight budget buys as much as without one, the same each time', async () => {
    const limits = { ...rangeOf(scattered(30, 1), 0.5), links: 24 };
    const result = await design(30, limits);
    expect(result.guarantee).toBe((await design(30, { links: 24 })).guarantee);
    expect(await designForGuarantee(unlinked(30), limits)).toEqual(result);
  });

  test('when stopped, still gives a true design', async () => {
    const limits = onCircle(9);
    await checked(
      unlinked(9),
      limits,
      await designForGuarantee(unlinked(9), limits, { signal: AbortSignal.abort() }),
    );
  });
});

describe('reachGuarantee', () => {
  test('adds nothing to links that are enough', async () => {
    expect((await reach(createDag(7, ring(7)), 2 / 9)).links).toHaveLength(7);
    expect((await reach(unlinked(9), 1 / 9)).links).toEqual([]);
    expect((await reach(unlinked(1), 1)).links).toEqual([]);
  });

  test.each([
    [4, 1 / 2, 5],
    [12, 1 / 2, 66],
    [12, 1 / 4, 18],
    [12, 0.24, 18],
    [50, 1 / 8, 154],
  ])('from no links, %i agents reach %f with the least possible, %i', async (size, required, links) => {
    expect((await reach(unlinked(size), required)).links).toHaveLength(links);
  });

  test.each(upTo(6))('adds no more than the best split into two cliques (network %i)', async (seed) => {
    const dag = randomDag(10, 0.35, seed);
    const graph = undirected(dag);
    const missing = allPairs(10).filter(([a, b]) => !graph[a].includes(b));
    const costs = upTo(512).map(
      (side) => missing.filter(([a, b]) => ((side >> a) & 1) === ((side >> b) & 1)).length,
    );
    expect((await reach(dag, 1 / 3)).links.length - dag.linkCount).toBeLessThanOrEqual(Math.min(...costs));
  });

  test('restores the links that were taken from separate cliques', async () => {
    const whole = (await designForGuarantee(unlinked(40), { rounds: 8 })).links;
    const damaged = createDag(
      40,
      whole.filter((_, index) => index % 7 > 0),
    );
    expect((await reach(damaged, 1 / 6)).links).toEqual(whole);
  });

  test.each(upTo(3))('keeps to rounds and range beside existing links (network %i)', async (seed) => {
    const dag = randomDag(24, 0.05, seed);
    await reach(dag, 1 / 7, { rounds: Math.max(4, dag.rounds) });
    await reach(dag, 1 / 9, rangeOf(scattered(24, seed), 0.45));
  });

  test('closes an odd ring where nothing else is in range', async () => {
    expect((await reach(unlinked(7), 2 / 9, onCircle(7))).links).toHaveLength(7);
  });

  test.each([
    [unlinked(2), 0.51, {}, /more than 1\/2/],
    [unlinked(1), 1.5, {}, /better than the optimum/],
    [unlinked(12), 1 / 4, { links: 17 }, /at least 18 links, and the budget is 17/],
    [unlinked(12), 1 / 4, { rounds: 3 }, /at least 4 rounds, and the budget is 3/],
    [unlinked(2000), 1 / 2, {}, /1,999,000 links, and a file holds at most 500,000/],
    [unlinked(12), 1 / 4, onCircle(12), /6 agents are out of range of each other/],
    [unlinked(4), 1 / 2, { links: 4 }, /best links within the budget promise 1\/3/],
    [createDag(7, ring(7)), 1 / 4, { links: 6 }, /already has 7 links/],
    [createDag(7, ring(7)), 1 / 4, { rounds: 6 }, /already takes 7 rounds/],
    [createDag(8, ring(8)), 1 / 3, { links: 12 }, /search found has 1\d links, and the budget is 12/],
  ])('says why it cannot (%#)', async (dag, required, limits, why) => {
    const attempt = reachGuarantee(dag, required, limits);
    await expect(attempt).rejects.toMatchObject({ code: 'unreachable', message: expect.stringMatching(why) });
  });

  test('does not call a guarantee unreachable when it was only stopped', async () => {
    const attempt = reachGuarantee(unlinked(12), 1 / 4, {}, { signal: AbortSignal.abort() });
    await expect(attempt).rejects.toMatchObject({ code: 'stopped' });
  });
});

describe('an in-degree', () => {
  test.each([
    [12, 2, 1 / 5],
    [13, 2, 1 / 6],
    [12, 0, 1 / 12],
    [4, 1, 1 / 3],
  ])('for %i agents of %i allows %d', async (size, inDegree, guarantee) => {
    expect((await design(size, { inDegree })).guarantee).toBe(guarantee);
  });

  test('holds within a range', async () => {
    expect((await design(7, { inDegree: 2, ...onCircle(7) })).guarantee).toBe(2 / 9);
    expect((await design(7, { inDegree: 1, ...onCircle(7) })).guarantee).toBe(1 / 5);
  });

  test('counts the links that --reach keeps', async () => {
    for (const seed of upTo(6)) await reach(randomDag(12, 0.08, seed), 1 / 4, { inDegree: 4 });
    const star = createDag(9, [
      [0, 8],
      [3, 8],
      [6, 8],
    ]);
    await reach(star, 1 / 4, { inDegree: 3 });
    await expect(reach(star, 1 / 4, { inDegree: 2 })).rejects.toThrow(/already hears 3 others/);
    await expect(reach(unlinked(9), 1 / 4, { inDegree: 1 })).rejects.toThrow(/in-degree of 2/);
  });
});

describe("choosing among the file's links", () => {
  const reversed = (dag) =>
    createDag(
      dag.size,
      linksOf(dag).map(([from, to]) => [to, from]),
    );
  const among = (dag, budget) => ({ existing: dag, ...budget });

  test('keeps their directions, and all that they promise', async () => {
    for (const own of [4, 5, 8, 11].map((size) => reversed(randomDag(size, 0.6, size)))) {
      const promise = await certified(own);
      expect((await design(own.size, among(own))).guarantee).toBe(promise);
      expect((await reach(unlinked(own.size), promise, among(own))).links.length).toBeLessThanOrEqual(
        own.linkCount,
      );
      await design(own.size, among(own, { links: 4, rounds: 2 }));
    }
  });

  test('thins a complete network to even cliques', async () => {
    const own = reversed(createDag(12, allPairs(12)));
    expect((await reach(unlinked(12), 1 / 4, among(own))).links).toHaveLength(18);
    await expect(reach(unlinked(12), 1 / 4, among(unlinked(12)))).rejects.toThrow(/no link among them/);
  });
});
