import { describe, expect, test } from 'vitest';
import { quickBounds, searchBounds } from '../../../src/bounds/analyse.js';
import { undirected } from '../../../src/graph/graph.js';
import { createDag } from '../../../src/model/dag.js';
import { CASES } from '../../support/cases.js';
import {
  allCliques,
  allDags,
  allIndependentSets,
  allPairs,
  fewestCovering,
  interconnectedCliques,
  largestSize,
  randomDag,
  randomDags,
  ring,
  upTo,
} from '../../support/graphs.js';

const NUMBERS = ['cliqueNumber', 'chromaticNumber', 'independenceNumber', 'fractionalCliqueCover'];
const valuesOf = (report) => Object.fromEntries(report.bounds.map(({ id, value }) => [id, value]));
const values = async (dag) => valuesOf(await searchBounds(dag));

function expectWithin(inner, outer) {
  for (const key of [...NUMBERS, 'guarantee']) {
    expect(inner[key].lower, key).toBeGreaterThanOrEqual(outer[key].lower - 1e-9);
    expect(inner[key].upper, key).toBeLessThanOrEqual(outer[key].upper + 1e-9);
  }
}

describe('the paper', () => {
  test('Table I: no links', async () => {
    expect(await values(createDag(12, []))).toMatchObject({
      'no-information': 1 / 12,
      chromatic: 1 / 12,
      'greedy-coloring': 1 / 12,
    });
  });

  test('Table I: all links', async () => {
    expect(await values(createDag(12, allPairs(12)))).toMatchObject({
      complete: 1 / 2,
      chromatic: 1,
      'greedy-coloring': 1,
    });
  });

  test.each([
    [2, 6],
    [3, 4],
    [5, 10],
  ])('Table I: %i interconnected cliques of %i', async (count, size) => {
    const found = await values(interconnectedCliques(upTo(count).map(() => size)));
    expect(found['clique-partition']).toBe(1 / (2 * count));
    expect(found.chromatic).toBeCloseTo(1 / count + 1 / (count * size), 12);
    expect(found['greedy-coloring']).toBe(found.chromatic);
  });

  test('Corollary IV.3: one link less than all gives 1/3', async () => {
    const found = await values(createDag(8, allPairs(8).slice(1)));
    expect([found.clique, found.complete]).toEqual([1 / 3, undefined]);
  });

  test('Figure 5: 2/8 against 5/8', async () => {
    // The even agents are the figure's u, and the odd ones its w.
    const links = allPairs(8).filter(([a, b]) => a % 2 !== b % 2 && (a >> 1 < b >> 1 || a === 6));
    expect(await values(createDag(8, links))).toMatchObject({ chromatic: 2 / 8, 'greedy-coloring': 5 / 8 });
  });
});

describe('settled searches', () => {
  test.each(CASES)('$name', async ({ expected }) => {
    const report = await searchBounds(createDag(expected.agents.length, expected.links));
    expect(report).toMatchObject({
      settled: true,
      rounds: expected.rounds,
      greedyColors: expected.greedyColors,
    });
    for (const key of NUMBERS.filter((name) => expected[name] !== null)) {
      expect(report[key].upper, key).toBeCloseTo(expected[key], 9);
    }
    expect(valuesOf(report).independence).toBe(1 / (expected.independenceNumber + Number(expected.sibling)));
    expect(valuesOf(report).exact?.toFixed(9)).toBe(expected.exactWorstCase?.toFixed(9));
  });

  test('agree with brute force, and lie within the quick bounds', async () => {
    for (const dag of randomDags(120, 6, 11)) {
      const graph = undirected(dag);
      const sets = allIndependentSets(graph);
      const watched = (set) => set.some((agent) => dag.seenBy[agent].length > 0);
      const report = await searchBounds(dag);
      expect(valuesOf(report)).toMatchObject({
        clique: 1 / (dag.size - largestSize(allCliques(graph)) + 2),
        'clique-partition': 1 / (2 * fewestCovering(dag.size, allCliques(graph))),
        chromatic: fewestCovering(dag.size, sets) / dag.size,
        independence: 1 / Math.max(largestSize(sets), largestSize(sets.filter(watched)) + 1),
      });
      expectWithin(report, quickBounds(dag));
    }
  });

  test('the exact worst case lies between all other bounds on every DAG of up to 4 agents', async () => {
    for (const dag of [1, 2, 3, 4].flatMap(allDags)) {
      const report = await searchBounds(dag);
      const { exact } = valuesOf(report);
      for (const { side, value } of report.bounds) {
        if (side === 'lower') expect(exact).toBeGreaterThanOrEqual(value);
        else expect(exact).toBeLessThanOrEqual(value);
      }
      expect(report.guarantee).toMatchObject({ lower: exact, upper: exact, exact: true });
    }
  });

  test.each([7, 11, 31])('a ring of %i, and its complement, have exact fractions', async (size) => {
    const around = new Set(ring(size).map(String));
    const across = allPairs(size).filter((pair) => !around.has(String(pair)));
    expect((await values(createDag(size, ring(size))))['fractional-cover']).toBe(2 / (size + 2));
    const { guarantee } = await searchBounds(createDag(size, across), {
      stopWhen: ({ fractionalCliqueCover: { lower, upper } }) => lower === upper,
    });
    expect(guarantee.lower).toBe((size - 1) / (3 * size - 1));
  });

  test('are the same from run to run, watched or not', async () => {
    const dag = randomDag(45, 0.4, 1);
    expect(await searchBounds(dag, { onProgress: () => {}, stopWhen: () => false })).toEqual(
      await searchBounds(dag),
    );
  });

  test('no agents give finite numbers', async () => {
    const report = await searchBounds(createDag(0, []));
    expect(report).toMatchObject({ settled: true, guarantee: { lower: 1, upper: 1 } });
    expect(JSON.parse(JSON.stringify(report))).toEqual(report);
  });
});

describe('searches cut short', () => {
  const hard = randomDag(250, 0.5, 1);

  test('give the quick bounds when there is no time at all', async () => {
    expect(await searchBounds(hard, { deadline: 0 })).toEqual(quickBounds(hard));
  });

  test('only narrow, and end when cancelled', async () => {
    const controller = new AbortController();
    const reports = [];
    const onProgress = (report) => reports.push(report) === 3 && controller.abort();
    reports.push(await searchBounds(hard, { onProgress, signal: controller.signal }));
    expect(reports.map((report) => report.settled)).toEqual([false, false, false, false]);
    reports.slice(1).forEach((report, index) => expectWithin(report, reports[index]));
  });

  test('a hard search does not starve the others', async () => {
    const stopWhen = ({ cliqueNumber, independenceNumber }) =>
      [cliqueNumber, independenceNumber].every(({ lower, upper }) => lower === upper);
    const report = await searchBounds(hard, { stopWhen });
    expect([stopWhen(report), report.settled]).toEqual([true, false]);
  });
});

describe('at the limits', () => {
  test.each([
    ['a chain', 50_000, () => upTo(49_999).map((agent) => [agent, agent + 1]), 25_001, 25_001],
    ['a star', 50_000, () => upTo(49_999).map((agent) => [0, agent + 1]), 50_000, 49_999],
    ['rings of five', 50_000, () => upTo(10_000).flatMap((index) => ring(5, 5 * index)), 25_001, 20_001],
    ['a clique', 1000, () => allPairs(1000), 2, 2],
  ])('%s is settled', async (_, size, links, promised, attained) => {
    const { settled, guarantee } = await searchBounds(createDag(size, links()));
    expect([settled, guarantee.lower, guarantee.upper]).toEqual([true, 1 / promised, 1 / attained]);
  });
});

test('the library entries check their arguments', async () => {
  const dag = createDag(2, [[0, 1]]);
  expect(() => quickBounds({ size: 2 })).toThrow(/must be a Dag/);
  for (const given of [[undefined], [dag, null], [dag, { deadline: NaN }], [dag, { stopWhen: true }]]) {
    await expect(searchBounds(...given)).rejects.toMatchObject({ code: 'bad-argument' });
  }
});
