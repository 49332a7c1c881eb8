import { execFileSync } from 'node:child_process';
import os from 'node:os';
import { parseArgs } from 'node:util';
import { agentsBenchmark } from './agents.js';
import { areaBenchmark } from './area.js';
import { citiesBenchmark } from './cities.js';
import { cliquesBenchmark } from './cliques.js';
import { defaultsBenchmark } from './defaults.js';
import { editBenchmark } from './edit.js';
import { hostBenchmark } from './host.js';
import { localBenchmark } from './local.js';
import type { Benchmark } from './measure.js';
import { optimumBenchmark } from './optimum.js';
import { placingBenchmark } from './placing.js';
import { radioBenchmark } from './radio.js';
import { scalingBenchmark } from './scaling.js';
import { sitesBenchmark } from './sites.js';
import { strainBenchmark } from './strain.js';
import { trialsBenchmark } from './trials.js';

const BENCHMARKS = new Map<string, Benchmark>([
  ['area', areaBenchmark],
  ['sites', sitesBenchmark],
  ['cliques', cliquesBenchmark],
  ['optimum', optimumBenchmark],
  ['cities', citiesBenchmark],
  ['placing', placingBenchmark],
  ['local', localBenchmark],
  ['trials', trialsBenchmark],
  ['strain', strainBenchmark],
  ['defaults', defaultsBenchmark],
  ['radio', radioBenchmark],
  ['agents', agentsBenchmark],
  ['edit', editBenchmark],
  ['scaling', scalingBenchmark],
  ['host', hostBenchmark],
]);

const { values, positionals, tokens } = parseArgs({
  options: {
    dimacs: { type: 'string' },
    plan: { type: 'string' },
    cities: { type: 'string' },
    placing: { type: 'string' },
    release: { type: 'string' },
  },
  allowPositionals: true,
  tokens: true,
});

function benchmarkNamed(name: string): Benchmark {
  const benchmark = BENCHMARKS.get(name);
  if (!benchmark) {
    throw new Error(`There is no benchmark "${name}". Choose among ${[...BENCHMARKS.keys()].join(', ')}.`);
  }
  return benchmark;
}

async function printFindings(name: string): Promise<void> {
  for (const { work, measured, target, met } of await benchmarkNamed(name)(values)) {
    console.log(`| ${work} | ${measured} | ${target} | ${met ? 'yes' : 'no'} |`);
  }
}

/** Each benchmark gets a process, so that none inherits the heap or the compiled code of another. */
function printReport(names: readonly string[]): void {
  names.forEach(benchmarkNamed);
  const flags = tokens.flatMap((token) => (token.kind === 'option' ? `--${token.name}=${token.value}` : []));
  console.log(`${os.cpus()[0].model}, ${os.availableParallelism()} cores, Node ${process.version}\n`);
  console.log('| Work | Measured | Target | Met |\n|---|---|---|---|');
  for (const name of names) {
    const env = { ...process.env, SUBNET_BENCHMARK: name };
    execFileSync(process.execPath, [process.argv[1], ...flags], { env, stdio: 'inherit' });
  }
}

if (process.env.SUBNET_BENCHMARK) await printFindings(process.env.SUBNET_BENCHMARK);
else printReport(positionals.length > 0 ? positionals : [...BENCHMARKS.keys()]);
