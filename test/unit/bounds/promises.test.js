import { describe, expect, test } from 'vitest';
import { additiveTerm } from '../../../src/bounds/additive-term.js';
import { quickBounds, searchBounds } from '../../../src/bounds/analyse.js';
import { WITNESS_BOUNDS, witnessNetwork } from '../../../src/bounds/witness.js';
import { printNetwork } from '../../../src/language/print/network.js';
import { readNetwork } from '../../../src/language/read.js';
import { createDag, createLinkGraph, dagOf, linksOf } from '../../../src/model/dag.js';
import { seededRandom } from '../../../src/model/random.js';
import { runGreedy } from '../../../src/solve/greedy.js';
import { problemOf } from '../../../src/solve/problem.js';
import { allPairs, interconnectedCliques, randomDags, ring, upTo } from '../../support/graphs.js';

function networkOn(dag) {
  const agents = upTo(dag.size).map((agent) => ({ name: `a${agent}`, strategies: [] }));
  return {
    agents,
    strategies: [],
    targets: [],
    objective: 'targets',
    graph: createLinkGraph(dag.size, linksOf(dag)),
  };
}

/** Each agent is drawn to the same few targets, so that greedy often does badly. */
function temptingInstance(dag, random) {
  const network = networkOn(dag);
  const targets = upTo(dag.size + 2).map((index) => ({
    name: `t${index}`,
    weight: index < 2 ? 1 : 0.8 + 0.2 * random(),
  }));
  const set = (covers) => ({ kind: 'set', name: 's', shared: false, covers });
  const strategies = upTo(dag.size).flatMap((agent) => [
    set([random() < 0.8 ? 0 : 1]),
    set(random() < 0.7 ? [agent + 2] : []),
  ]);
  const agents = network.agents.map((agent, index) => ({ ...agent, strategies: [2 * index, 2 * index + 1] }));
  return { ...network, agents, strategies, targets };
}

const greedyValue = (network) => runGreedy(problemOf(network)).value;

function valueOf({ strategies, targets }, picks) {
  const covered = new Set(picks.flatMap((pick) => strategies[pick]?.covers ?? []));
  return [...covered].reduce((sum, target) => sum + targets[target].weight, 0);
}

function bruteOptimum(network) {
  let all = [[]];
  for (const { strategies } of network.agents) {
    all = all.flatMap((picks) =>
      (strategies.length > 0 ? strategies : [null]).map((pick) => [...picks, pick]),
    );
  }
  const solutions = all.map((picks) => ({ lower: valueOf(network, picks), picks, proved: true }));
  return solutions.reduce((best, solution) => (solution.lower > best.lower ? solution : best));
}

test('greedy keeps every promise on random objectives, and some come close', async () => {
  const random = seededRandom(1);
  let closest = Infinity;
  for (const dag of randomDags(60, 2, 7)) {
    const { guarantee } = await searchBounds(dag);
    for (const network of upTo(10).map(() => temptingInstance(dag, random))) {
      closest = Math.min(closest, greedyValue(network) / bruteOptimum(network).lower / guarantee.lower);
    }
  }
  expect(closest).toBeGreaterThanOrEqual(1 - 1e-12);
  expect(closest).toBeLessThan(1.1);
});

describe.each(WITNESS_BOUNDS)('the witness of %s', (id) => {
  test('attains its bound on the same links, also when read back from its text', () => {
    for (const dag of randomDags(60, 1, 6)) {
      const report = quickBounds(dag);
      const witness = readNetwork(printNetwork(witnessNetwork(networkOn(dag), report, id)));
      expect(dagOf(witness.graph)).toEqual(dag);
      expect(greedyValue(witness) / bruteOptimum(witness).lower).toBe(
        report.bounds.find((bound) => bound.id === id).value,
      );
    }
  });

  test('grows no faster than the network', () => {
    const dag = createDag(2000, [...allPairs(100), ...ring(1900, 100)]);
    const { agents } = witnessNetwork(networkOn(dag), quickBounds(dag), id);
    expect(agents.flatMap((agent) => agent.strategies).length).toBeLessThanOrEqual(
      2 * dag.size + dag.linkCount,
    );
  });
});

describe('the additive term of Theorem IV.4', () => {
  const optimumOf = (size) => ({ lower: 12, proved: true, picks: upTo(size) });

  test("sums the relays' optimal picks", () => {
    const term = additiveTerm(interconnectedCliques([3, 1, 2]), optimumOf(6), [9, 9, 2, 4, 9, 9]);
    expect(term).toEqual({ value: 1, promise: 3, cliques: 3, relays: [2, 3] });
  });

  test('is a promise that greedy keeps', () => {
    const random = seededRandom(2);
    for (const seed of upTo(100)) {
      const dag = interconnectedCliques([2 + (seed % 2), 1 + (seed % 3), 2]);
      const network = temptingInstance(dag, random);
      const alone = network.strategies.map((_, strategy) => valueOf(network, [strategy]));
      expect(greedyValue(network)).toBeGreaterThanOrEqual(
        additiveTerm(dag, bruteOptimum(network), alone).promise,
      );
    }
  });

  test('needs that shape and a proved optimum', () => {
    const ones = upTo(6).map(() => 1);
    const shape = interconnectedCliques([3, 3]);
    const withoutLast = linksOf(shape).filter(([from, to]) => from !== 2 || to !== 5);
    for (const links of [[], allPairs(6), ring(6), withoutLast]) {
      expect(additiveTerm(createDag(6, links), optimumOf(6), ones)).toBeUndefined();
    }
    expect(additiveTerm(shape, { ...optimumOf(6), proved: false }, ones)).toBeUndefined();
  });
});
