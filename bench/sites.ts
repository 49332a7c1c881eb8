import assert from 'node:assert/strict';
import fs from 'node:fs';
import { printNetwork } from '../src/language/print/network.js';
import { readNetwork } from '../src/language/read.js';
import { fieldOf, withLinks } from '../src/model/linked.js';
import type { Network, Point } from '../src/model/network.js';
import { sensorOf } from '../src/shapes/table.js';
import { picksOf, runFullInformation } from '../src/solve/greedy.js';
import { problemOf } from '../src/solve/problem.js';
import type { Run } from '../src/solve/results.js';
import { planNetwork, type PlanSize } from './fields.js';
import { analyseEdit } from './live.js';
import { type Benchmark, type Finding, medianRound, medianTime, runPeer } from './measure.js';

const TERMINAL: PlanSize = { walls: 464, cameras: 60, width: 282, height: 64, radius: 15 };
const HOTEL: PlanSize = { walls: 56, cameras: 14, width: 30, height: 33, radius: 8 };
const TARGETS = { againstShapely: 20, frameMs: 16, growth: 12 };
/** Shapely's arcs are chords, 16 to a quarter turn. */
const CHORD_LOSS = 0.003;

export const sitesBenchmark: Benchmark = async ({ plan }) => [
  await againstShapely(plan ? readNetwork(fs.readFileSync(plan)) : planNetwork(TERMINAL)),
  await afterOneMove(),
  await growth(),
];

/** With a new list of walls, so that no run uses the index of the one before. */
function runAfresh(network: Network): Run {
  return runFullInformation(problemOf(withLinks({ ...fieldOf(network), walls: network.walls?.slice() }, [])));
}

async function againstShapely(network: Network): Promise<Finding> {
  const pair = ({ x, y }: Point): number[] => [x, y];
  const run = runAfresh(network);
  const walls = network.walls ?? [];
  const task = {
    sectors: network.strategies,
    sides: walls.flatMap(({ points }) => points.slice(1).map((to, at) => [pair(points[at]), pair(to)])),
    region: network.region?.vertices.map(pair),
    agents: network.agents.map((agent) => agent.strategies),
    picks: picksOf(run),
    runs: 3,
  };
  const runShapely = (): { milliseconds: number; areaOfPicks: number } => runPeer('shapely_shadows.py', task);
  const peer = runShapely();
  const shortfall = 1 - peer.areaOfPicks / run.value;
  assert.ok(
    shortfall > 0 && shortfall < CHORD_LOSS,
    `Shapely values our picks at ${peer.areaOfPicks}, not ${run.value}.`,
  );

  const { ours, other } = await medianRound(async () => ({
    other: runShapely().milliseconds,
    ours: await medianTime(() => runAfresh(network), 31, 20),
  }));
  const ratio = other / ours;
  return {
    work: `Full-information greedy, ${walls.length} walls and ${network.strategies.length} sectors, warm`,
    measured: `${ours.toFixed(1)} ms against ${other.toFixed(0)} ms: ${ratio.toFixed(0)} × faster`,
    target: `${TARGETS.againstShapely} × faster than Shapely`,
    met: ratio >= TARGETS.againstShapely,
  };
}

async function afterOneMove(): Promise<Finding> {
  const network = planNetwork(HOTEL);
  const text = printNetwork(network);
  const { x, y } = sensorOf(network.strategies[0])?.center ?? assert.fail('The plan has no camera.');
  assert.ok(text.includes(`(${x}, ${y})`));
  let moves = 0;
  const move = (): unknown => analyseEdit(text.replaceAll(`(${x}, ${y})`, `(${x + 0.01 * ++moves}, ${y})`));
  const milliseconds = await medianTime(move, 101, 30);
  return {
    work: `From a camera's move to new results; ${HOTEL.walls} walls, ${HOTEL.cameras} cameras × 4 sectors`,
    measured: `${milliseconds.toFixed(1)} ms`,
    target: `within ${TARGETS.frameMs} ms`,
    met: milliseconds <= TARGETS.frameMs,
  };
}

async function growth(): Promise<Finding> {
  const [small, large] = [planNetwork(TERMINAL), planNetwork(TERMINAL, 10)];
  const { ours: smallMs, other: largeMs } = await medianRound(async () => ({
    other: await medianTime(() => runAfresh(large), 7, 2),
    ours: await medianTime(() => runAfresh(small), 61, 10),
  }));
  const ratio = largeMs / smallMs;
  return {
    work: 'Full-information greedy on ten copies of that plan in a row',
    measured: `${ratio.toFixed(1)} × the time (${largeMs.toFixed(0)} ms)`,
    target: `at most ${TARGETS.growth} ×`,
    met: ratio <= TARGETS.growth,
  };
}
