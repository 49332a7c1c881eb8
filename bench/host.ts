import { runInHost } from '../scripts/editor/host.js';
import { formatInteger } from '../src/text/numbers.js';
import { bundle } from './bundle.js';
import type { HostMeasures } from './host-run.js';
import type { Benchmark, Finding } from './measure.js';

const LONGEST_STALL_MS = 50;
const LEVEL_GROWTH = 1.1;

export const hostBenchmark: Benchmark = async () => {
  const measures = await runInHost<HostMeasures>(await bundle('bench/host-run.ts'), 1800);
  const { edits, wallMs, busyMs, processMegabytes } = measures;
  const [first, last] = [processMegabytes[0], processMegabytes[processMegabytes.length - 1]];
  const [least, most] = [Math.min(...processMegabytes), Math.max(...processMegabytes)].map(formatInteger);
  return [
    stallFinding('Extension host, typing in a file of 10,000 agents with its preview open', wallMs),
    ...(busyMs.length > 0
      ? [stallFinding("The same, by the processor time of the host's thread", busyMs)]
      : []),
    {
      work: `The same, memory of the host and its workers from edit 100 to edit ${formatInteger(edits)}`,
      measured: `${formatInteger(first)} to ${formatInteger(last)} MB; between ${least} and ${most} MB throughout`,
      target: 'level: it grows by under 10%',
      met: last <= LEVEL_GROWTH * first,
    },
  ];
};

function stallFinding(work: string, turnsMs: readonly number[]): Finding {
  const longest = turnsMs.reduce((most, turn) => Math.max(most, turn), 0);
  const stalls = turnsMs.filter((turn) => turn > LONGEST_STALL_MS);
  const [over, all] = [stalls.length, turnsMs.length].map(formatInteger);
  return {
    work,
    measured: `longest stall ${formatInteger(longest)} ms; ${over} of ${all} turns over the target`,
    target: `no stall over ${LONGEST_STALL_MS} ms`,
    met: stalls.length === 0,
  };
}
