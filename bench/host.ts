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
  const settled = processMegabytes.slice(-Math.ceil(processMegabytes.length / 2));
  const [least, most] = [Math.min(...settled), Math.max(...settled)];
  // Only Linux tells a thread's processor time. The clock also counts the wait for a core.
  const [turnsMs, measure] = busyMs.length > 0 ? [busyMs, 'its own processor time'] : [wallMs, 'the clock'];
  return [
    stallFinding(
      `Extension host, typing in a file of 10,000 agents with its preview open, by ${measure}`,
      turnsMs,
    ),
    {
      work: `The same, memory of the host and its workers in the second half of ${formatInteger(edits)} edits`,
      measured: `${formatInteger(least)} to ${formatInteger(most)} MB`,
      target: 'level: it grows by under 10%',
      met: settled[settled.length - 1] <= LEVEL_GROWTH * settled[0],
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
