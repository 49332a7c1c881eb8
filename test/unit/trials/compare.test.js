import { describe, expect, test } from 'vitest';
import { readNetwork } from '../../../src/language/read.js';
import { createDag } from '../../../src/model/dag.js';
import { waysChartFile } from '../../../src/render/charts/ways.js';
import { compareWays } from '../../../src/trials/compare.js';
import { describeComparison } from '../../../src/trials/comparison.js';
import { stressTest } from '../../../src/trials/stress.js';
import { paperField } from '../design/networks.js';
import { pretendThreads } from './support.js';

/** The first to decide takes the 5, which is all that the second can cover. Static picks get 9. */
const trap = (lines = '', inA = '') =>
  readNetwork(`target near weight 5; target far weight 4
    agent a { set one covers near; set two covers far; ${inA} }
    agent b { set one covers near }
    a -> b
    ${lines}`);

const byId = ({ ways }) => Object.fromEntries(ways.map((way) => [way.id, way]));

function expectNear({ mean, error }, exact) {
  expect(Math.abs(mean - exact)).toBeLessThanOrEqual(4.5 * error + 1e-9);
}

test('each way has the value, messages and rounds that follow by hand', async () => {
  const comparison = await compareWays(trap(), { trials: 3 });
  expect(comparison.ways.map(({ id, mean, messages, rounds }) => [id, mean, messages, rounds])).toEqual([
    ['static', 9, 0, 0],
    ['noLinks', 5, 0, 1],
    ['noLinksWithDefaults', 9, 0, 1],
    ['greedy', 5, 1, 2],
    ['greedyWithDefaults', 9, 1, 2],
    ['revise', 9, 5, 6],
    ['reviseWithDefaults', 9, 5, 6],
    // Two bids, the winner's pick, and nobody left to tell.
    ['auction', 5, 3, 3],
    ['auctionWithDefaults', 9, 3, 3],
    ['fullInformation', 5, 1, 2],
  ]);
  expect(describeComparison(comparison).join(' ')).toMatch(/No protocol beats .* take the static picks/);
  expect(waysChartFile(comparison)).not.toMatch(/NaN|undefined/);
});

test.each([
  ['greedy', '', ''],
  ['revise', 'protocol revise 1', ''],
  ['reviseWithDefaults', 'protocol revise 2', 'default two'],
  ['auctionWithDefaults', 'protocol auction', 'default one'],
])("the file's own way is %s, with the figures of its stress test", async (id, protocol, inA) => {
  const network = trap(`${protocol}\nfail agents 20%\nfail links 30%\nvary weight 40%`, inA);
  const comparison = await compareWays(network, { trials: 100 });
  const stress = await stressTest(network, { trials: 100, meansOnly: true });
  const { mean, error, p5 } = stress.greedy;
  expect(comparison.ways.filter((way) => way.own)).toMatchObject([{ id, mean, error, p5 }]);
  expect(comparison.payoff).toEqual(stress.payoff);
});

test('threads change nothing, and a comparison can be cancelled', async () => {
  const network = { ...paperField(2, 12), uncertainty: { position: 0.02, linkFailure: 0.1 } };
  const threads = pretendThreads(2);
  const controller = new AbortController();
  const onProgress = ({ done }) => done > 10 && controller.abort();
  const cut = await compareWays(network, { trials: 1e6, threads, signal: controller.signal, onProgress });
  expect([threads.started, cut.complete]).toEqual([2, false]);
  expect({ ...cut, complete: true }).toEqual(await compareWays(network, { trials: cut.trials }));
});

describe("a caller's own objective", () => {
  const covering = (placeOf, weights) => ({
    value: (strategies) => [...new Set(strategies.map(placeOf))].reduce((sum, at) => sum + weights[at], 0),
  });
  /** Two agents, each of which can watch either of two places. */
  const problem = {
    objective: covering((strategy) => strategy % 2, [2, 1]),
    strategySets: [
      [0, 1],
      [2, 3],
    ],
    dag: createDag(2, [[0, 1]]),
  };

  test('its worlds are drawn by the callback, the same for the same seed', async () => {
    const drawWorld = (random) => covering((strategy) => strategy % 2, [random(), random()]);
    const options = { trials: 2000, drawWorld, linkFailure: 0.4 };
    const result = await stressTest(problem, options);
    expectNear(result.static, 1);
    // The larger of two uniform weights has the mean 2/3.
    expectNear(result.noLinks, 2 / 3);
    expectNear(result.greedy, 2 / 3 + 0.6 / 3);
    expect(result.links[0].worth).toBeCloseTo(result.greedy.mean - result.noLinks.mean, 9);
    expect(byId(await compareWays(problem, options)).greedy.mean).toBe(result.greedy.mean);
    expect((await stressTest(problem, { ...options, seed: 2 })).static.mean).not.toBe(result.static.mean);
  });

  test('its agents fail at the given rate', async () => {
    const { static: fixed, greedy, payoff } = await stressTest(problem, { agentFailure: 0.5 });
    expectNear(fixed, 1.5);
    expectNear(greedy, (3 + 2 + 2) / 4);
    expect(payoff.verdict).toBe('pays');
  });

  test('with asPlanned, an agent does not learn where a silent one really stands', async () => {
    // The second agent is planned at place 0, and really stands at place 1. Strategy 12 is its plan.
    const apart = { ...problem, strategySets: [[0, 1], [2]], dag: createDag(2, []), defaults: [1, 2] };
    const drawWorld = () => covering((strategy) => (strategy === 2 ? 1 : strategy % 2), [2, 1]);
    const meanWith = async (more) => (await stressTest(apart, { trials: 2, drawWorld, ...more })).greedy.mean;
    expect(await meanWith({ asPlanned: (strategy) => strategy + 10 })).toBe(1);
    expect(await meanWith({})).toBe(3);
  });

  test.each([
    [problem, { drawWorld: 3 }, /drawWorld/],
    [problem, { drawWorld: () => undefined }, /objective/],
    [problem, { linkFailure: 30 }, /linkFailure must be a number from 0 to 1/],
    [trap(), { agentFailure: 0.1 }, /problemOf/],
  ])('a bad option is refused by name', async (input, options, message) => {
    await expect(compareWays(input, options)).rejects.toThrow(message);
  });
});
