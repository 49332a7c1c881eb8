import { describe, expect, test } from 'vitest';
import { readNetwork } from '../../../src/language/read.js';
import { seededRandom } from '../../../src/model/random.js';
import { withLinks } from '../../../src/model/linked.js';
import { runGreedy } from '../../../src/solve/greedy.js';
import { problemOf } from '../../../src/solve/problem.js';
import { stressTest } from '../../../src/trials/stress.js';
import { describeStress, describeWorth } from '../../../src/trials/wording.js';
import { linksIn, paperField, without } from '../design/networks.js';
import { FIELD_KINDS, randomNetwork } from '../objective/fields.js';
import { exactMean, pretendThreads } from './support.js';

const stress = (text, trials = 4000) => stressTest(readNetwork(text), { trials });

/** `slack` allows for outcomes so rare that the trials never met them. */
function expectNear({ mean, error }, exact, slack = 1e-9) {
  expect(Math.abs(mean - exact)).toBeLessThanOrEqual(4.5 * error + slack);
}

const LOSSY = `
  target near weight 5; target far weight 3
  agent a { set one covers near }
  agent b { set one covers near; set two covers far }
  a -> b fails 40%
  fail links 90%`;

describe('the means', () => {
  test.each(Object.keys(FIELD_KINDS))('%s: every figure agrees with a list of all outcomes', async (kind) => {
    const random = seededRandom(kind);
    for (let round = 0; round < 2; round++) {
      const uncertainty = { agentFailure: 0.15, linkFailure: 0.3 };
      const network = { ...randomNetwork(random, kind, 5), uncertainty };
      if (network.agents.every((agent) => agent.strategies.length === 0)) continue;
      const links = linksIn(network);
      const mean = exactMean(network, links);
      const result = await stressTest(network, { trials: 600, seed: round });
      expectNear(result.greedy, mean, 1e-9 * mean);
      expectNear(result.noLinks, exactMean(network, []), 1e-9 * mean);

      expect(result.links).toHaveLength(links.length);
      for (const { from, to, worth, error } of result.links) {
        const others = without(
          links,
          links.find((link) => link[0] === from && link[1] === to),
        );
        expectNear({ mean: worth, error }, mean - exactMean(network, others), 3e-3 * mean);
      }
      for (const { agent, cost, error } of result.agents) {
        const loss = (mean - exactMean(network, links, { absent: agent })) / (1 - uncertainty.agentFailure);
        expectNear({ mean: cost, error }, loss, 3e-3 * mean);
      }
    }
  });

  test("a link's own rate replaces the file's, and full information loses no pick", async () => {
    const result = await stress(LOSSY);
    expectNear(result.greedy, 5 + 0.6 * 3);
    expectNear(result.gapClosed, 0.6);
    expect(result.greedy).toMatchObject({ p5: 5, p50: 8, p95: 8 });
    expect(result.fullInformation).toMatchObject({ mean: 8, error: 0 });
    expect(result.noLinks.histogram[0]).toBe(4000);
    expect(result.fullInformation.histogram.at(-1)).toBe(4000);
    expect(describeWorth(result.links[0], result)).toMatch(/is worth 1\.[78]\d* ± 0\.023/);
    expect(describeStress(result, readNetwork(LOSSY)).join(' ')).toMatch(
      /close (59|60|61).*a -> b.*failure of/,
    );
  });

  test.each([
    ['a log-normal radius', 'agent a { disk d at (0, 0) radius 1 }\nvary radius 30%', Math.PI * 1.09],
    ['a weight', 'target t weight 10\nagent a { set s covers t }\nvary weight 50%', 10],
    [
      'a bearing',
      'target t at (0, 1)\nagent a { sector s at (0, 0) radius 2 bearing 0 angle 20 }\nvary bearing 10',
      0.6827,
    ],
    [
      'a position',
      'target t at (0, 0)\nagent a { disk d at (0, 0) radius 1 }\nvary position 1',
      1 - Math.exp(-0.5),
    ],
    [
      'a fixed sensor, which never fails',
      'fixed disk f at (0, 0) radius 1\nagent a { disk d at (9, 9) radius 1 }\nvary radius 30%\nfail agents 100%',
      Math.PI * 1.09,
    ],
  ])('%s varies as the file says', async (_, text, mean) => {
    const { greedy } = await stress(text);
    expect(greedy.error).toBeGreaterThan(0);
    expectNear(greedy, mean);
  });

  test('each zone has a weight of its own, with the deviation that is written', async () => {
    const zones = 'zone rect (0, 0) (1, 1) weight 2\nzone rect (1, 0) (2, 1) weight 2';
    const text = `region rect (0, 0) (2, 1)\n${zones}\nagent a { disk d at (1, 0) radius 9 }\nvary weight 20%`;
    const { greedy } = await stress(text, 2000);
    expectNear(greedy, 4);
    expect(greedy.deviation).toBeCloseTo(0.4 * Math.SQRT2, 1);
  });
});

describe('the map and the bad trial', () => {
  test('a target is covered as often as its agent works, times the strength', async () => {
    const text =
      'target t; target u; target v\nfixed set f covers v\nagent a { set s covers t (0.5) }\nfail agents 20%';
    const [t, u, v] = (await stress(text)).frequency.targets;
    expect([u, v]).toEqual([0, 1]);
    expect(t).toBeCloseTo(0.4, 1);
  });

  test('the grid adds up to the mean, and leaves out obstacles', async () => {
    const site = 'region rect (0, 0) (8, 4)\nobstacle rect (4, 1) (5, 2)\nvary position 0.3';
    const { frequency, greedy } = await stress(
      `${site}\nagent a { disk d at (3, 2) radius 3 strength 0.8 }`,
      100,
    );
    const { shares, cellSize } = frequency.grid;
    expect((shares.reduce((sum, share) => sum + share) * cellSize ** 2) / greedy.mean).toBeCloseTo(1, 2);
    expect(shares.filter((share) => share === null).length * cellSize ** 2).toBeCloseTo(1, 9);
  });

  test('the bad trial, run as a network, has the value at the 5th percentile', async () => {
    const network = {
      ...paperField(1, 12),
      uncertainty: { radius: 0.1, agentFailure: 0.3, linkFailure: 0.3 },
    };
    const { badTrial, greedy } = await stressTest(network, { trials: 100 });
    const run = runGreedy(problemOf(withLinks(badTrial.field, badTrial.links)));
    expect(run).toEqual(badTrial.run);
    expect(run.value).toBeCloseTo(greedy.p5, 12);
    expect(badTrial.links.length + badTrial.failedLinks.length).toBe(66);
    const idle = run.choices.filter((choice) => choice.strategy === null).map((choice) => choice.agent);
    expect(idle).toEqual(badTrial.failedAgents);
    expect(idle).not.toEqual([]);
  });
});

describe('running it', () => {
  test('the seed decides the result, and the threads do not', async () => {
    const network = { ...paperField(2, 30), uncertainty: { position: 0.01, linkFailure: 0.1 } };
    const threads = pretendThreads(2);
    const result = await stressTest(network, { trials: 330 });
    expect(await stressTest(network, { trials: 330, threads })).toEqual(result);
    expect(threads.started).toBe(2);
    expect((await stressTest(network, { trials: 5, seed: 2 })).greedy).not.toEqual(
      (await stressTest(network, { trials: 5 })).greedy,
    );
  });

  test.each([1, 2])('a test on %i threads that is cancelled is that of the trials so far', async (count) => {
    const controller = new AbortController();
    const options = {
      trials: 1e6,
      threads: pretendThreads(count),
      signal: controller.signal,
      onProgress: ({ done }) => done > 100 && controller.abort(),
    };
    const cut = await stressTest(readNetwork(LOSSY), options);
    expect(cut).toMatchObject({ complete: false, trials: expect.closeTo(120, -2) });
    expect({ ...cut, complete: true }).toEqual(await stress(LOSSY, cut.trials));
  });

  test.each([
    [LOSSY, { trials: 0 }, /number of trials/],
    [LOSSY, { trials: 1e6 + 1 }, /from 1 to 1000000/],
    [LOSSY, { seed: 'x' }, /seed/],
    [LOSSY, { deadline: 0 }, /before any trial/],
    ['agent a, b', {}, /No agent has a strategy/],
  ])('it refuses case %#', async (text, options, message) => {
    const failure = { name: 'InputError', message: expect.stringMatching(message) };
    await expect(stressTest(readNetwork(text), options)).rejects.toMatchObject(failure);
  });
});
