import { runInHost } from '../scripts/editor/host.js';
import { formatInteger } from '../src/text/numbers.js';
import { bundle } from './bundle.js';
import type { HostMeasures } from './host-run.js';
import type { Benchmark } from './measure.js';

const LONGEST_STALL_MS = 50;
const LEVEL_GROWTH = 1.1;

export const hostBenchmark: Benchmark = async () => {
  const measures = await runInHost<HostMeasures>(await bundle('bench/host-run.ts'), 900);
  const { edits, longestStallMs, usualStallMs, processMegabytes } = measures;
  const [first, last] = [processMegabytes[0], processMegabytes[processMegabytes.length - 1]];
  const [least, most] = [Math.min(...processMegabytes), Math.max(...processMegabytes)].map(formatInteger);
  return [
    {
      work: 'Extension host, typing in a file of 10,000 agents with its preview open',
      measured: `longest stall ${formatInteger(longestStallMs)} ms; 99% within ${formatInteger(usualStallMs)} ms`,
      target: `no stall over ${LONGEST_STALL_MS} ms`,
      met: longestStallMs <= LONGEST_STALL_MS,
    },
    {
      work: `The same, memory of the whole process from edit 100 to edit ${formatInteger(edits)}`,
      measured: `${formatInteger(first)} to ${formatInteger(last)} MB; between ${least} and ${most} MB throughout`,
      target: 'level: it grows by under 10%',
      met: last <= LEVEL_GROWTH * first,
    },
  ];
};
