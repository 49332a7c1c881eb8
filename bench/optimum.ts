import assert from 'node:assert/strict';
import { randomField } from '../src/experiments/random-field.js';
import { withLinks } from '../src/model/linked.js';
import type { Network } from '../src/model/network.js';
import { seededRandom } from '../src/model/random.js';
import { findOptimum } from '../src/solve/optimum/find.js';
import type { Optimum } from '../src/solve/results.js';
import { nodeThreads } from '../src/threads/node.js';
import { deadlineIn } from '../src/work/deadline.js';
import type { Benchmark, Finding } from './measure.js';
import { cellProgramOf, solveWithScip, solveWithSciPy, type Timed } from './optimum-peers.js';

const RADIUS = 0.07;
const SMALL = { agents: 50, fields: 5, timesSciPy: 20 };
const CROWDED = { agents: 100, fields: 10, seconds: 60, gap: 0.003 };

export const optimumBenchmark: Benchmark = async () => [...(await againstPeers()), await crowdedFields()];

/** The peers are handed the cells, so their times, unlike ours, leave out building them. */
async function againstPeers(): Promise<Finding[]> {
  const [ours, scipy, scip]: Timed[][] = [[], [], []];
  for (const network of fieldsOf(SMALL)) {
    const { milliseconds, lower, proved } = await timedOptimum(network);
    assert.ok(proved, 'The optimum is not proved.');
    const program = cellProgramOf(network);
    ours.push({ milliseconds, value: lower });
    scipy.push(solveWithSciPy(program));
    scip.push(solveWithScip(program));
  }
  const work = `Proved optimum, ${SMALL.fields} fields of ${SMALL.agents} agents × 3 disks`;
  const [bySciPy, byScip] = [compare(ours, scipy), compare(ours, scip)];
  return [
    {
      work: `${work}, against SciPy`,
      measured: bySciPy.text,
      target: `${SMALL.timesSciPy} ×`,
      met: bySciPy.ratio >= SMALL.timesSciPy,
    },
    {
      work: 'The same, against SCIP',
      measured: byScip.text,
      target: 'faster on each',
      met: byScip.least > 1,
    },
  ];
}

function compare(
  ours: readonly Timed[],
  theirs: readonly Timed[],
): { ratio: number; least: number; text: string } {
  ours.forEach(({ value }, index) => {
    const other = theirs[index].value;
    assert.ok(Math.abs(other / value - 1) < 1e-7, `The peer finds ${other}, we find ${value}.`);
  });
  const [own, peer] = [ours, theirs].map((runs) =>
    runs.reduce((sum, run) => sum + run.milliseconds / 1000, 0),
  );
  const least = Math.min(...ours.map((run, index) => theirs[index].milliseconds / run.milliseconds));
  const times = `${own.toFixed(2)} s against ${peer.toFixed(1)} s`;
  const text = `${times}: ${(peer / own).toFixed(0)} ×, and at least ${least.toFixed(1)} × on each`;
  return { ratio: peer / own, least, text };
}

async function crowdedFields(): Promise<Finding> {
  const results = [];
  for (const network of fieldsOf(CROWDED)) results.push(await timedOptimum(network, CROWDED.seconds));
  const provedCount = results.filter(({ proved }) => proved).length;
  const slowest = Math.max(...results.map(({ milliseconds }) => milliseconds / 1000));
  const gap = Math.max(...results.map(({ lower, upper }) => upper / lower - 1));
  const rest =
    provedCount < results.length
      ? `the rest within ${(100 * gap).toFixed(2)}%`
      : `the slowest in ${slowest.toFixed(1)} s`;
  return {
    work: `Optimum of ${CROWDED.fields} crowded fields, ${CROWDED.agents} agents × 3 disks`,
    measured: `${provedCount} proved, ${rest}`,
    target: `half proved in ${CROWDED.seconds} s, the rest within ${100 * CROWDED.gap}%`,
    met: 2 * provedCount >= results.length && gap <= CROWDED.gap,
  };
}

function fieldsOf({ agents, fields }: { agents: number; fields: number }): Network[] {
  return Array.from({ length: fields }, (_, index) =>
    withLinks(randomField(agents, 3, RADIUS, seededRandom(index + 1)), []),
  );
}

async function timedOptimum(
  network: Network,
  seconds = Infinity,
): Promise<Optimum & { milliseconds: number }> {
  const start = performance.now();
  const optimum = await findOptimum(network, { deadline: deadlineIn(seconds), threads: nodeThreads() });
  return { ...optimum, milliseconds: performance.now() - start };
}
