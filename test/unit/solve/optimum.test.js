import { describe, expect, it } from 'vitest';
import { readNetwork } from '../../../src/language/read.js';
import { randomBelow, seededRandom } from '../../../src/model/random.js';
import { analyseRuns } from '../../../src/solve/run-analysis.js';
import { keepPerturbing, takeBestResponses } from '../../../src/solve/optimum/general/best-responses.js';
import { findOptimum } from '../../../src/solve/optimum/find.js';
import { fieldProblemOf } from '../../../src/solve/problem.js';
import { teamOf } from '../../../src/solve/team.js';
import { finish, until } from '../../../src/work/steps.js';
import { CASES, referenceCase } from '../../support/cases.js';
import { disk, FIELD_KINDS, inGroupsOf, networkOf, randomNetwork, rect, times } from '../objective/fields.js';
import { LAYOUTS } from '../objective/layouts.js';
import { bruteForceOptimum, expectClose, referenceValue } from '../objective/reference.js';

function expectProved(network, optimum, want) {
  expect(optimum.proved).toBe(true);
  expectClose(optimum.lower, want);
  expect(optimum.upper).toBeGreaterThanOrEqual(want);
  network.agents.forEach(({ strategies }, agent) => {
    expect(strategies.length > 0 ? strategies : [null]).toContain(optimum.picks[agent]);
  });
  expectClose(referenceValue(network, optimum.picks), want);
}

describe('the optimum', () => {
  // The fields of 50 agents differ only in their links.
  const cases = CASES.filter(({ name, expected }) => expected.greedy && !/^field-50-p/.test(name));

  it.each(cases)('of $name', async ({ text, expected }) => {
    const network = readNetwork(text);
    expectProved(network, await findOptimum(network), expected.optimum);
  });

  it.each(Object.keys(FIELD_KINDS))('agrees with brute force on %s', async (kind) => {
    for (const network of times(20, (seed) => randomNetwork(seededRandom(seed), kind, 7))) {
      expectProved(network, await findOptimum(network), bruteForceOptimum(network));
    }
  });

  it.each(Object.keys(FIELD_KINDS))('agrees with brute force when agents share all %s', async (kind) => {
    for (const seed of times(6, (index) => index)) {
      const agents = times(2 + (seed % 2), () => times(7, (site) => site));
      const network = networkOf({ ...FIELD_KINDS[kind](seededRandom(seed), 7), agents });
      expectProved(network, await findOptimum(network), bruteForceOptimum(network));
    }
  });

  it('is found for thousands of small groups that do not meet', async () => {
    const strategies = times(2000, (group) => [disk(9 * group, 0, 2), disk(9 * group, 5, 1)]).flat();
    const agents = times(2000, (group) => [[2 * group, 2 * group + 1], [2 * group]]).flat();
    const { lower, proved } = await findOptimum(networkOf({ strategies, agents }));
    expect(proved).toBe(true);
    expectClose(lower, 2000 * 5 * Math.PI);
  });
});

describe('a search that is cut short', () => {
  const { text, expected } = referenceCase('field-50-p10');

  it('gives the cheap certificate when it has no time at all', async () => {
    const network = readNetwork(text);
    const { optimum } = analyseRuns(network);
    expect(await findOptimum(network, { deadline: 0 })).toEqual(optimum);
    expect(await findOptimum(network, { signal: AbortSignal.abort() })).toEqual(optimum);
  });

  it('reports intervals that only narrow and all hold the optimum', async () => {
    const reports = [];
    const last = await findOptimum(readNetwork(text), { onProgress: (interval) => reports.push(interval) });
    expect(reports.length).toBeGreaterThan(1);
    expect(reports.at(-1)).toBe(last);
    reports.forEach(({ lower, upper }, index) => {
      expect(lower).toBeLessThanOrEqual((reports[index + 1]?.lower ?? expected.optimum) * (1 + 1e-12));
      expect(upper).toBeGreaterThanOrEqual(reports[index + 1]?.upper ?? expected.optimum);
    });
  });

  it('can be aborted from outside on a field that it would never finish', async () => {
    const random = seededRandom(1);
    const strategies = times(1500, () => disk(random(), random(), 0.022));
    const network = networkOf({ strategies, agents: inGroupsOf(3, 500), region: rect(0, 0, 1, 1) });
    const start = analyseRuns(network).optimum;
    const controller = new AbortController();
    const onProgress = ({ lower, upper }) => {
      if (lower > start.lower && upper < start.upper) setTimeout(() => controller.abort());
    };
    const { lower, upper, proved } = await findOptimum(network, { signal: controller.signal, onProgress });
    expect(proved).toBe(false);
    expect(upper - lower).toBeLessThan(start.upper - start.lower);
  });

  it('falls back on local search where the cells are too many', async () => {
    const random = seededRandom(1);
    const crowd = times(1600, () => disk(1e-3 * random(), 1e-3 * random(), 1));
    const strategies = [...crowd, disk(9, 0, 2), disk(20, 0, 1)];
    const agents = [[...crowd.keys()], [1600, 1601], [1600]];
    const { lower, upper } = await findOptimum(networkOf({ strategies, agents }));
    expectClose(lower, 6 * Math.PI);
    expect(upper).toBeGreaterThanOrEqual(6 * Math.PI);
  });
});

it.each(Object.keys(FIELD_KINDS))('takes best responses until no agent gains by a switch, on %s', (kind) => {
  for (const network of times(8, (seed) => randomNetwork(seededRandom(seed), kind, 12))) {
    const problem = fieldProblemOf(network);
    const team = teamOf(
      problem,
      problem.strategySets.map((own) => own[0] ?? null),
    );
    finish(takeBestResponses(problem, team));
    expectClose(team.value, referenceValue(network, team.listPicks()));
    const switches = problem.strategySets.flatMap((own, agent) =>
      own.map((pick) => team.listPicks().with(agent, pick)),
    );
    for (const picks of switches) {
      expect(referenceValue(network, picks)).toBeLessThanOrEqual(team.value * (1 + 2e-9));
    }
  }
});

it('perturbs best responses until it reaches the optimum', () => {
  for (const network of times(8, (seed) =>
    randomNetwork(seededRandom(seed), Object.keys(FIELD_KINDS)[0], 7),
  )) {
    const problem = fieldProblemOf(network);
    const team = teamOf(
      problem,
      problem.strategySets.map((own) => own[0] ?? null),
    );
    const want = bruteForceOptimum(network);
    let pauses = 0;
    finish(until(() => pauses++ > 5000, keepPerturbing(problem, team, want * (1 - 1e-10))));
    expectClose(referenceValue(network, team.listPicks()), want);
  }
});

it.each(Object.keys(LAYOUTS))('cuts %s into cells that add up to the area of any picks', (name) => {
  const random = seededRandom(name);
  for (const { disks, region } of times(40, () => LAYOUTS[name](random))) {
    const { objective } = fieldProblemOf(networkOf({ strategies: disks, region }));
    const { weights, start, members } = finish(objective.cells([...disks.keys()]));
    for (const picks of times(4, (size) => times(1 + 2 * size, () => randomBelow(random, disks.length)))) {
      const isCovered = (cell) =>
        members.slice(start[cell], start[cell + 1]).some((each) => picks.includes(each));
      const area = weights.reduce((sum, weight, cell) => sum + (isCovered(cell) ? weight : 0), 0);
      const want = objective.value(picks);
      expectClose(area, want, 1e-11, Math.max(want, 0.1));
    }
  }
});
