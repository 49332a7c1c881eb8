import { describe, expect, it } from 'vitest';
import { createDag } from '../../../src/model/dag.js';
import { seededRandom } from '../../../src/model/random.js';
import { picksOf, runFullInformation, runGreedy } from '../../../src/solve/greedy.js';
import { problemOf } from '../../../src/solve/problem.js';
import { runSynchronous } from '../../../src/solve/synchronous.js';
import { chainLinks, disk, FIELD_KINDS, networkOf, randomNetwork, set, times } from '../objective/fields.js';
import { expectClose, referenceValue } from '../objective/reference.js';

function plainDecision(network, agent, seen) {
  const { strategies } = network.agents[agent];
  const gains = strategies.map(
    (own) => referenceValue(network, [...seen, own]) - referenceValue(network, seen),
  );
  const scale = Math.max(...strategies.map((own) => referenceValue(network, [own])));
  const tied = strategies.filter((_, index) => gains[index] >= Math.max(...gains) - 1e-9 * scale);
  return { strategy: tied[0] ?? null, ties: tied.slice(1), gains };
}

function expectPlainRun(network, run, seenBy) {
  const picks = picksOf(run);
  const total = referenceValue(network, [...network.strategies.keys()]);
  let before = 0;
  run.choices.forEach(({ agent, strategy, ties, gains, trueGain }, turn) => {
    const seen = seenBy(agent, turn).map((other) => picks[other]);
    const want = plainDecision(network, agent, seen);
    expect({ strategy, ties }).toEqual({ strategy: want.strategy, ties: want.ties });
    gains.forEach((gain, index) => expectClose(gain, want.gains[index], 1e-12, total));
    const soFar = run.choices.slice(0, turn + 1).map((choice) => choice.strategy);
    expectClose((before += trueGain), referenceValue(network, soFar));
  });
  expectClose(run.value, before);
}

describe.each(Object.keys(FIELD_KINDS))('on %s', (kind) => {
  const networks = times(30, (seed) => randomNetwork(seededRandom(seed), kind));

  it('runs greedy and full information as their definitions say', () => {
    for (const network of networks) {
      const problem = problemOf(network);
      expectPlainRun(network, runGreedy(problem), (agent) => problem.dag.sees[agent]);
      expectPlainRun(network, runFullInformation(problem), (_, turn) => problem.dag.order.slice(0, turn));
    }
  });

  it('picks the same with an objective that only has values', () => {
    for (const problem of networks.map(problemOf)) {
      const objective = { value: (strategies) => problem.objective.value(strategies) };
      expect(picksOf(runGreedy({ ...problem, objective }))).toEqual(picksOf(runGreedy(problem)));
    }
  });

  it('settles synchronously on the sequential picks, within the rounds of the links', () => {
    for (const network of times(10, (seed) => randomNetwork(seededRandom(seed), kind, 20))) {
      const problem = problemOf(network);
      const run = runSynchronous(problem);
      expect(picksOf(run)).toEqual(picksOf(runGreedy(problem)));
      expect(run.rounds.length).toBeLessThanOrEqual(problem.dag.rounds);
      const picks = network.agents.map(() => null);
      for (const { value, changes } of run.rounds) {
        const answer = (seen, agent) =>
          plainDecision(
            network,
            agent,
            seen.map((other) => picks[other]),
          ).strategy;
        const want = problem.dag.sees.map(answer);
        for (const { agent, strategy } of changes) picks[agent] = strategy;
        expect(picks).toEqual(want);
        expectClose(value, referenceValue(network, picks));
      }
    }
  });
});

describe('ties', () => {
  function choiceAmong(weights) {
    const targets = weights.map((weight) => ({ weight }));
    const network = networkOf({
      strategies: weights.map((_, index) => set(index)),
      agents: [[0, 1, 2]],
      targets,
    });
    const { strategy, ties } = runGreedy(problemOf(network)).choices[0];
    return [strategy, ...ties];
  }

  it('go to the first strategy within 1e-9 of the best', () => {
    expect(choiceAmong([1, 1 + 0.9e-9, 0.5])).toEqual([0, 1]);
    expect(choiceAmong([1, 1 + 0.8e-9, 1 + 1.6e-9])).toEqual([1, 2]);
    expect(choiceAmong([1e-30, 2e-30, 0])).toEqual([1]);
    expect(choiceAmong([0, 0, 0])).toEqual([0, 1, 2]);
  });

  it.each([
    [0.9e-3, 1],
    [1.1e-3, 2],
  ])('are judged by the value alone, also where it is seen to be taken: a lead of %d', (lead, strategy) => {
    const network = networkOf({
      strategies: [set(0), set(0, 1), set(2)],
      agents: [[0], [1, 2]],
      targets: [{ weight: 1e6 }, { weight: 1 }, { weight: 1 + lead }],
      links: [[0, 1]],
    });
    for (const run of [runGreedy, runFullInformation]) {
      expect(run(problemOf(network)).choices[1].strategy).toBe(strategy);
    }
  });
});

describe("a user's objective", () => {
  const runWith = (objective, strategySets = [[0, 1], [1]]) =>
    runGreedy({ objective, strategySets, dag: createDag(2, [[0, 1]]) });

  it('needs only values, and never sees a strategy twice', () => {
    const value = (strategies) => Math.sqrt(strategies.reduce((sum, strategy) => sum + 1 + 3 * strategy, 0));
    const run = runWith({ value });
    expect(run.value).toBe(2);
    expect(run.choices[1]).toMatchObject({ strategy: 1, seenGain: 0, trueGain: 0 });
  });

  it.each([NaN, Infinity, undefined])('is told when it gives %s', (bad) => {
    const value = (strategies) => (strategies.includes(1) ? bad : 0);
    expect(() => runWith({ value })).toThrow(`The objective gave ${bad} for the strategies {1}.`);
    const createSelection = () => ({ gain: () => bad, add() {}, clear() {} });
    expect(() => runWith({ value, createSelection })).toThrow(`gave ${bad} as the gain of strategy 0`);
  });

  it('is told when it is not 0 on the empty set', () => {
    expect(() => runWith({ value: () => 1 })).toThrow(/gave 1 for no strategies/);
  });

  it('is told when the strategy sets do not fit', () => {
    expect(() => runWith({ value: () => 0 }, [[0]])).toThrow(/for 2 agents/);
    expect(() => runWith({ value: () => 0 }, [[0], [-1]])).toThrow(/Strategy -1 of agent 1/);
  });
});

describe('synchronous updates on a long chain', () => {
  it('follow one change through 20,000 rounds', () => {
    const size = 20_000;
    const strategies = times(size + 1, (index) => disk(3 * index, 0, 1));
    const agents = times(size, (agent) => (agent === 0 ? [1] : [agent, agent + 1]));
    const run = runSynchronous(problemOf(networkOf({ strategies, agents, links: chainLinks(size) })));
    expect(run.rounds).toHaveLength(size);
    expectClose(run.rounds.at(-2).value, (size - 1) * Math.PI);
    expectClose(run.value, size * Math.PI);
  });

  it('are refused when all agents keep changing', () => {
    const parts = { strategies: [disk(0, 0, 1), disk(5, 0, 1)], agents: times(5000, () => [0, 1]) };
    const problem = problemOf(networkOf({ ...parts, links: chainLinks(5000) }));
    expect(() => runSynchronous(problem)).toThrow(/too long to record/);
  });
});

it('runs 200 agents that share 1,000 sites synchronously', () => {
  const strategies = times(1000, (site) => disk(9 * site, 0, 1));
  const agents = times(200, () => [...strategies.keys()]);
  const run = runSynchronous(problemOf(networkOf({ strategies, agents, links: chainLinks(200) })));
  expect(run.rounds).toHaveLength(200);
  expect(picksOf(run)).toEqual(times(200, (agent) => agent % 2));
});
