import { describe, expect, it } from 'vitest';
import { readNetwork } from '../../../src/language/read.js';
import { createDag, dagOf } from '../../../src/model/dag.js';
import { seededRandom } from '../../../src/model/random.js';
import { analyseRuns } from '../../../src/solve/run-analysis.js';
import { picksOf } from '../../../src/solve/greedy.js';
import { CASES } from '../../support/cases.js';
import {
  chainLinks,
  completeLinks,
  disk,
  FIELD_KINDS,
  inGroupsOf,
  networkOf,
  randomNetwork,
  rect,
  times,
} from '../objective/fields.js';
import { bruteForceOptimum, covers, expectClose, referenceValue } from '../objective/reference.js';

it.each(CASES.filter(({ expected }) => expected.greedy))('answers $name', ({ text, expected }) => {
  const network = readNetwork(text);
  const coverage = analyseRuns(network);
  for (const key of ['greedy', 'fullInformation']) {
    const picks = coverage[key].choices
      .filter(({ strategy }) => strategy !== null)
      .map(({ agent, strategy }) => [network.agents[agent].name, network.strategies[strategy].name]);
    expect(Object.fromEntries(picks)).toEqual(expected[key].choices);
    expectClose(coverage[key].value, expected[key].value, 1e-12);
  }
  expect(coverage.optimum.upper).toBeGreaterThanOrEqual(expected.optimum);
});

describe.each(Object.keys(FIELD_KINDS))('on %s', (kind) => {
  const networks = times(30, (seed) => randomNetwork(seededRandom(seed), kind));

  it('certifies an interval that holds the optimum', () => {
    for (const network of networks) {
      const { lower, upper, picks } = analyseRuns(network).optimum;
      expectClose(lower, referenceValue(network, picks));
      expect(upper).toBeGreaterThanOrEqual(Math.max(lower, bruteForceOptimum(network)));
      expect(upper).toBeLessThanOrEqual(2 * lower * (1 + 1e-8));
    }
  });

  it('finds what each unseen earlier pick took from a gain', () => {
    for (const network of networks) {
      const { greedy, blindOverlaps, standAloneValues } = analyseRuns(network);
      const [picks, dag] = [picksOf(greedy), dagOf(network.graph)];
      greedy.choices.forEach(({ agent, strategy, seenGain }, turn) => {
        const listed = new Map(blindOverlaps[agent].map((each) => [each.agent, each.overlap]));
        const earlier = dag.order.slice(0, turn);
        expect(earlier).toEqual(expect.arrayContaining([...listed.keys()]));
        for (const other of earlier) {
          const seen = [...dag.sees[agent], other].map((each) => picks[each]);
          const value = referenceValue(network, [...seen, strategy]);
          const overlap = seenGain - (value - referenceValue(network, seen));
          const scale = (standAloneValues[strategy] ?? 0) + 1e-5 * value;
          expectClose(listed.get(other) ?? 0, overlap, 2e-9, scale);
        }
      });
    }
  });

  it('lists the covered and the unreachable targets', () => {
    for (const network of networks) {
      const { greedy, coveredTargets, unreachableTargets } = analyseRuns(network);
      const isCovered = (picks, target) =>
        picks.some((pick) => pick !== null && covers(network, network.strategies[pick], target));
      const [targets, used] = [
        [...network.targets.keys()],
        network.agents.flatMap((agent) => agent.strategies),
      ];
      expect(coveredTargets).toEqual(targets.filter((target) => isCovered(picksOf(greedy), target)));
      expect(unreachableTargets).toEqual(targets.filter((target) => !isCovered(used, target)));
    }
  });
});

describe('the analysis', () => {
  it.each(['', 'agent a, b\na -> b', 'target t\nagent a'])('is empty for %j', (text) => {
    expect(analyseRuns(readNetwork(text)).optimum).toMatchObject({ lower: 0, upper: 0, proved: true });
  });

  it('values a shared strategy that nobody uses, but does not count it', () => {
    const text =
      'region rect (0, 0) (9, 9)\ndisk spare at (0, 0) radius 4\nagent a { disk d at (5, 5) radius 1 }';
    const { standAloneValues, optimum, total } = analyseRuns(readNetwork(text));
    expectClose(Math.max(...standAloneValues), 4 * Math.PI);
    expectClose(optimum.upper, Math.PI);
    expect(total).toBe(81);
  });

  it('takes other links than those of the file', () => {
    const network = networkOf({ strategies: [disk(0, 0, 1), disk(5, 0, 1)], agents: times(2, () => [0, 1]) });
    expect(analyseRuns(network).greedy.value).toBe(Math.PI);
    expect(analyseRuns(network, createDag(2, [[1, 0]])).greedy.value).toBe(2 * Math.PI);
  });

  it('measures the overlap of a tiny disk with a huge one', () => {
    const network = networkOf({ strategies: [disk(0, 0, 1e6), disk(0, 0, 1e-6)] });
    expectClose(analyseRuns(network).blindOverlaps[1][0].overlap, 1e-12 * Math.PI);
  });
});

describe('at scale', () => {
  it('runs a complete DAG of 1,000, and one that lacks a link that does not matter', () => {
    const random = seededRandom(1);
    const strategies = times(3000, (index) => disk(index < 3 ? 9 : random(), random(), 0.02));
    const network = networkOf({ strategies, agents: inGroupsOf(3, 1000), region: rect(0, 0, 1, 1) });
    const links = completeLinks(1000);
    const complete = analyseRuns(network, createDag(1000, links));
    const withoutFirst = analyseRuns(
      network,
      createDag(
        1000,
        links.filter(([from]) => from > 0),
      ),
    );
    expect(picksOf(withoutFirst.greedy)).toEqual(picksOf(complete.greedy));
    expect(complete.blindOverlaps.flat()).toEqual([]);
  });

  it('runs a chain of 50,000 that share two strategies', () => {
    const network = networkOf({
      strategies: [disk(0, 0, 2), disk(9, 0, 1)],
      agents: times(50_000, () => [0, 1]),
    });
    const { greedy, optimum, blindOverlaps } = analyseRuns(network, createDag(50_000, chainLinks(50_000)));
    expect(picksOf(greedy).every((pick, agent) => pick === agent % 2)).toBe(true);
    expect(optimum).toMatchObject({ lower: 5 * Math.PI, proved: true });
    expect(blindOverlaps.at(-1).map(({ agent }) => agent)).toEqual([1, 3, 5, 7, 9]);
  });

  it('runs thousands of blind agents in one spot', () => {
    const random = seededRandom(1);
    const strategies = times(3000, () => disk(1e-3 * random(), 1e-3 * random(), 1));
    const { greedy, blindOverlaps } = analyseRuns(networkOf({ strategies }));
    // Nearly the square of centres, grown by the radius.
    expectClose(greedy.value, Math.PI + 4e-3, 1e-4);
    expect(blindOverlaps.at(-1)).toHaveLength(5);
  });
});
