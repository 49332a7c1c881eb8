import assert from 'node:assert/strict';
import { randomField } from '../src/experiments/random-field.js';
import { withLinks } from '../src/model/linked.js';
import type { Network } from '../src/model/network.js';
import { seededRandom } from '../src/model/random.js';
import { fieldObjectiveOf } from '../src/objective/field-objective.js';
import { findOptimum } from '../src/solve/optimum/find.js';
import { runPeer, type Benchmark } from './measure.js';

const AGENTS = 50;
const SEEDS = [1, 2, 3];
const TARGET_RATIO = 3;

interface Timed {
  readonly milliseconds: number;
  readonly value: number;
}

export const optimumBenchmark: Benchmark = async () => {
  let [ours, theirs, leastRatio] = [0, 0, Infinity];
  for (const seed of SEEDS) {
    const field = randomField(AGENTS, 3, 0.07, seededRandom(seed));
    const network = withLinks(field, []);
    const [own, peer] = [await solveOurselves(network), solveWithSciPy(network)];
    assert.ok(
      Math.abs(peer.value / own.value - 1) < 1e-7,
      `SciPy finds ${peer.value}, we find ${own.value}.`,
    );
    ours += own.milliseconds;
    theirs += peer.milliseconds;
    leastRatio = Math.min(leastRatio, peer.milliseconds / own.milliseconds);
  }
  const times = `${(ours / 1000).toFixed(2)} s against ${(theirs / 1000).toFixed(1)} s`;
  return [
    {
      work: `Proved optimum, 50 agents × 3 disks, ${SEEDS.length} fields in all`,
      measured: `${times}: ${(theirs / ours).toFixed(0)} × faster, and at least ${leastRatio.toFixed(1)} × on each`,
      target: `${TARGET_RATIO} × faster than the plain cell MILP in SciPy`,
      met: leastRatio >= TARGET_RATIO,
    },
  ];
};

async function solveOurselves(network: Network): Promise<Timed> {
  const start = performance.now();
  const { lower, proved } = await findOptimum(network);
  assert.ok(proved, 'The optimum is not proved.');
  return { milliseconds: performance.now() - start, value: lower };
}

/** SciPy is handed the cells, so its time, unlike ours, leaves out building them. */
function solveWithSciPy(network: Network): Timed {
  const steps = fieldObjectiveOf(network).cells([...network.strategies.keys()]);
  let step = steps.next();
  while (!step.done) step = steps.next();
  assert.ok(step.value, 'There are too many cells.');
  const { weights, start, members } = step.value;
  return runPeer<Timed>('scipy_optimum.py', {
    strategies: network.strategies.length,
    agents: network.agents.map((agent) => agent.strategies),
    cells: weights.map((_, cell) => members.slice(start[cell], start[cell + 1])),
    weights,
  });
}
