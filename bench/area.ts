import assert from 'node:assert/strict';
import { randomField } from '../src/experiments/random-field.js';
import { withLinks } from '../src/model/linked.js';
import { seededRandom } from '../src/model/random.js';
import { sensorOf } from '../src/shapes/table.js';
import { picksOf, runFullInformation } from '../src/solve/greedy.js';
import { problemOf } from '../src/solve/problem.js';
import { medianRound, medianTime, runPeer, type Benchmark } from './measure.js';

const AGENTS = 1000;
/** As crowded as the paper's 50 agents with radius 0.07. */
const RADIUS = 0.07 * Math.sqrt(50 / AGENTS);
const TARGET_RATIO = 45;
/** The share of a disk that Shapely's polygon of 64 sides leaves out. */
const POLYGON_LOSS = 1 - (32 / Math.PI) * Math.sin(Math.PI / 32);

interface PeerAnswer {
  readonly milliseconds: number;
  readonly value: number;
  readonly areaOfPicks: number;
}

export const areaBenchmark: Benchmark = async () => {
  const field = randomField(AGENTS, 3, RADIUS, seededRandom(1));
  const network = withLinks(field, []);
  const run = runFullInformation(problemOf(network));
  const task = {
    disks: field.strategies
      .flatMap((each) => sensorOf(each) ?? [])
      .map(({ center, radius }) => [center.x, center.y, radius]),
    region: field.region?.vertices.map(({ x, y }) => [x, y]),
    agents: field.agents.map((agent) => agent.strategies),
    picks: picksOf(run),
    runs: 3,
  };
  const runShapely = (): PeerAnswer => runPeer('shapely_greedy.py', task);
  const peer = runShapely();
  const shortfall = 1 - peer.areaOfPicks / run.value;
  assert.ok(
    shortfall > 0 && shortfall < POLYGON_LOSS,
    `Shapely values our picks at ${peer.areaOfPicks}, not ${run.value}.`,
  );
  // Polygons break near ties otherwise than disks do, so the two runs part a little.
  assert.ok(
    Math.abs(peer.value / run.value - 1) < 0.01,
    `Shapely's greedy covers ${peer.value}, ours ${run.value}.`,
  );

  const { ours, other } = await medianRound(async () => ({
    other: runShapely().milliseconds,
    ours: await medianTime(() => runFullInformation(problemOf(network)), 21, 10),
  }));
  const ratio = other / ours;
  return [
    {
      work: 'Full-information greedy and area, 1,000 agents × 3 disks, warm',
      measured: `${ours.toFixed(1)} ms against ${other.toFixed(0)} ms: ${ratio.toFixed(0)} × faster`,
      target: `${TARGET_RATIO} × faster than Shapely`,
      met: ratio >= TARGET_RATIO,
    },
  ];
};
