import { runInHost } from '../scripts/editor/host.js';
import { formatInteger } from '../src/text/numbers.js';
import { bundle } from './bundle.js';
import type { HostMeasures } from './host-run.js';
import type { Benchmark } from './measure.js';

const LONGEST_STALL_MS = 100;
const FLAT_GROWTH = 1.1;

export const hostBenchmark: Benchmark = async () => {
  const measures = await runInHost<HostMeasures>(await bundle('bench/host-run.ts'), 900);
  const { edits, longestStallMs, usualStallMs, heapMegabytes, processMegabytes } = measures;
  const change = (megabytes: readonly number[]): string => `${megabytes.map(formatInteger).join(' to ')} MB`;
  return [
    {
      work: 'Extension host, typing in a file of 10,000 agents with its preview open',
      measured: `longest stall ${formatInteger(longestStallMs)} ms; 99% within ${formatInteger(usualStallMs)} ms`,
      target: `no stall over ${LONGEST_STALL_MS} ms`,
      met: longestStallMs <= LONGEST_STALL_MS,
    },
    {
      work: `The same, memory over ${formatInteger(edits)} edits`,
      measured: `heap ${change(heapMegabytes)}; whole process ${change(processMegabytes)}`,
      target: 'flat: the heap grows by under 10%',
      met: heapMegabytes[1] <= FLAT_GROWTH * heapMegabytes[0],
    },
  ];
};
