import { randomField } from '../src/experiments/random-field.js';
import { pairsWithin } from '../src/design/guarantee/even-cliques.js';
import { searchBlindRivals } from '../src/local/analyse.js';
import { Rivals } from '../src/local/rivals.js';
import { createDag, type Dag } from '../src/model/dag.js';
import type { Field, Point, Strategy } from '../src/model/network.js';
import { type Random, seededRandom } from '../src/model/random.js';
import { sensorOf } from '../src/shapes/table.js';
import { finish } from '../src/work/steps.js';
import { type Benchmark, type Finding, medianTime } from './measure.js';

const AGENTS = 10_000;
/** As crowded as the paper's 50 agents with radius 0.07. */
const RADIUS = 0.07 * Math.sqrt(50 / AGENTS);
const TARGET_MS = 2000;

/** The time to prove k, which is all that the local guarantee adds to a run. */
export const localBenchmark: Benchmark = async () => {
  const random = seededRandom(1);
  const disks = localField(random, (strategy) => strategy);
  const cameras = localField(random, (strategy) => {
    const { center, radius } = sensorOf(strategy)!;
    return { ...strategy, kind: 'sector', center, radius: 1.5 * radius, bearing: 360 * random(), angle: 90 };
  });
  const targets = Array.from({ length: 5 * AGENTS }, (_, index) => {
    return { name: `t${index}`, position: { x: random(), y: random() }, weight: 1 };
  });
  const rivalPairs = pairsWithin(finish(new Rivals(disks).all()).map(({ agents }) => agents));
  const unlinked = createDag(AGENTS, []);
  const half = createDag(
    AGENTS,
    [...new Map(rivalPairs.map((pair) => [pair.join(), pair])).values()].filter(() => random() < 0.5),
  );
  return [
    await measure('3 disks each, no links', disks, unlinked),
    await measure('3 disks each, half of the rivals linked', disks, half),
    await measure('3 disks each, all rivals linked', disks, createDag(AGENTS, rivalPairs)),
    await measure('3 sectors each, no links', cameras, unlinked),
    await measure(
      '3 disks each on 50,000 targets, half linked',
      { ...disks, objective: 'targets', targets },
      half,
    ),
  ];
};

/** Each agent's three strategies lie within a radius and a half of it, in x and in y. */
function localField(random: Random, reshape: (disk: Strategy) => Strategy): Field {
  const field = randomField(AGENTS, 3, RADIUS, random);
  const near = (value: number): number => value + 3 * RADIUS * (random() - 0.5);
  const strategies = field.agents.flatMap((agent) => {
    const own = agent.strategies.map((strategy) => field.strategies[strategy]);
    const home = sensorOf(own[0])!;
    const around = (): Point => ({ x: near(home.center.x), y: near(home.center.y) });
    return own.map((disk) => reshape({ ...sensorOf(disk)!, center: around() }));
  });
  return { ...field, strategies };
}

async function measure(setting: string, field: Field, dag: Dag): Promise<Finding> {
  let blind = { lower: 0, upper: Infinity };
  const time = await medianTime(async () => ({ blind } = await searchBlindRivals(field, dag)), 3);
  return {
    work: `Local guarantee, 10,000 agents, ${setting}`,
    measured: `${time.toFixed(0)} ms, k = ${blind.upper}`,
    target: `k proved within ${TARGET_MS / 1000} s`,
    met: time <= TARGET_MS && blind.lower === blind.upper,
  };
}
