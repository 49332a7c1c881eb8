import { execFileSync } from 'node:child_process';
import { formatInteger } from '../src/text/numbers.js';
import { bundle } from './bundle.js';
import { fieldText } from './fields.js';
import type { Benchmark, Finding } from './measure.js';

const SIZES = [500, 5000, 50_000];
const MOST_TIME_RATIO = 15;
const MOST_MEMORY_RATIO = 12;

interface Cost {
  readonly milliseconds: number;
  /** The peak of the whole process. */
  readonly megabytes: number;
}

export const scalingBenchmark: Benchmark = async () => {
  const script = await bundle('bench/scaling-run.ts');
  const costs = SIZES.map((agents) => {
    const options = { input: fieldText(agents, 3), encoding: 'utf8' } as const;
    return JSON.parse(execFileSync(process.execPath, [script], options)) as Cost;
  });

  return costs.slice(1).map((cost, index): Finding => {
    const before = costs[index];
    const [time, memory] = [cost.milliseconds / before.milliseconds, cost.megabytes / before.megabytes];
    const change = (part: keyof Cost): string =>
      `${formatInteger(before[part])} to ${formatInteger(cost[part])}`;
    return {
      work: `From ${formatInteger(SIZES[index])} to ${formatInteger(SIZES[index + 1])} agents`,
      measured: `${time.toFixed(1)} × the time (${change('milliseconds')} ms), ${memory.toFixed(1)} × the memory (${change('megabytes')} MB)`,
      target: `at most ${MOST_TIME_RATIO} × and ${MOST_MEMORY_RATIO} ×`,
      met: time <= MOST_TIME_RATIO && memory <= MOST_MEMORY_RATIO,
    };
  });
};
