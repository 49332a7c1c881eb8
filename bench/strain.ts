import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { readNetwork } from '../src/language/read.js';
import type { Field, Point } from '../src/model/network.js';
import { runFullInformation } from '../src/solve/greedy.js';
import { problemOf } from '../src/solve/problem.js';
import { TrialSource } from '../src/trials/source.js';
import { planNetwork, type PlanSize } from './fields.js';
import { type Benchmark, type Finding, medianRound, medianTime } from './measure.js';

const TARGETS = { weakOverSure: 3, largeOverSmall: 2, surveyOverLocal: 1.2 };
const CITY_BLOCK: PlanSize = { walls: 2000, cameras: 50, width: 200, height: 200, radius: 2000 };
const BLOCKS = 50;
const SURVEY_ORIGIN: Point = { x: 25_496_000, y: 6_672_000 };

export const strainBenchmark: Benchmark = async () => [
  await weakCameras(),
  await largePlan(),
  await surveyed(),
];

/** 200 cameras of four views, spread evenly over an open hall. */
function hallText(strength: number, { x, y }: Point = { x: 0, y: 0 }): string {
  const cameras = Array.from({ length: 200 }, (_, camera) => {
    const across = x + 60 * (((camera + 1) * 0.7548776662) % 1);
    const up = y + 40 * (((camera + 1) * 0.569840291) % 1);
    const views = [0, 90, 180, 270].map(
      (turn) =>
        `sector b${turn} radius 15 bearing ${turn + ((camera * 37) % 90)} angle 90 strength ${strength}`,
    );
    return `agent c${camera} at (${across.toFixed(3)}, ${up.toFixed(3)}) { ${views.join('; ')} }`;
  });
  return [`region rect (${x}, ${y}) (${x + 60}, ${y + 40}) walled`, ...cameras].join('\n');
}

async function weakCameras(): Promise<Finding> {
  const command = ['dist/cli.mjs', 'run', '-', '--json', '--time-limit', '0.1'];
  const timeAt = (strength: number): Promise<number> =>
    medianTime(() => execFileSync(process.execPath, command, { input: hallText(strength) }), 1);
  const { ours: sure, other: weak } = await medianRound(async () => ({
    ours: await timeAt(1),
    other: await timeAt(0.8),
  }));
  return {
    work: '`subnet run` on 200 cameras in one hall, at strength 0.8 against 1',
    measured: `${(weak / sure).toFixed(1)} × the time (${(weak / 1000).toFixed(1)} s)`,
    target: `at most ${TARGETS.weakOverSure} ×`,
    met: weak / sure <= TARGETS.weakOverSure,
  };
}

/** The cameras stand in the first block of a row, and their radius takes in ten blocks. */
async function largePlan(): Promise<Finding> {
  const block: Field = { ...planNetwork(CITY_BLOCK), uncertainty: { position: 0.3, bearing: 5 } };
  const { walls = [], region } = planNetwork(CITY_BLOCK, BLOCKS);
  const trialOn = (field: Field): (() => number) => {
    const source = new TrialSource(field, 1);
    return () => source.trial(0).fullInformation([...field.agents.keys()]);
  };
  const [small, large] = [trialOn(block), trialOn({ ...block, walls, region })];
  assert.ok(large() >= 0.99 * small(), 'The cameras see less in the larger plan.');
  const { ours: smallMs, other: largeMs } = await medianRound(async () => ({
    ours: await medianTime(small, 3, 1),
    other: await medianTime(large, 3, 1),
  }));
  return {
    work: `A trial of ${CITY_BLOCK.cameras} far-sighted cameras among ${walls.length} walls, against the nearest ${CITY_BLOCK.walls}`,
    measured: `${(largeMs / smallMs).toFixed(1)} × the time (${largeMs.toFixed(0)} ms)`,
    target: `at most ${TARGETS.largeOverSmall} ×`,
    met: largeMs / smallMs <= TARGETS.largeOverSmall,
  };
}

async function surveyed(): Promise<Finding> {
  const runOn = (text: string): (() => number) => {
    const network = readNetwork(text);
    return () => runFullInformation(problemOf(network)).value;
  };
  const [local, moved] = [runOn(hallText(1)), runOn(hallText(1, SURVEY_ORIGIN))];
  assert.ok(Math.abs(moved() / local() - 1) < 1e-8, 'Moving the hall changes its coverage.');
  const { ours: localMs, other: movedMs } = await medianRound(async () => ({
    ours: await medianTime(local, 5),
    other: await medianTime(moved, 5),
  }));
  return {
    work: 'Full-information greedy on that hall in survey coordinates',
    measured: `${(movedMs / localMs).toFixed(1)} × the time (${movedMs.toFixed(0)} ms)`,
    target: `at most ${TARGETS.surveyOverLocal} ×`,
    met: movedMs / localMs <= TARGETS.surveyOverLocal,
  };
}
