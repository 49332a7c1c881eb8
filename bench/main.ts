import os from 'node:os';
import { parseArgs } from 'node:util';
import { areaBenchmark } from './area.js';
import { citiesBenchmark } from './cities.js';
import { cliquesBenchmark } from './cliques.js';
import { editBenchmark } from './edit.js';
import { hostBenchmark } from './host.js';
import { localBenchmark } from './local.js';
import type { Benchmark } from './measure.js';
import { optimumBenchmark } from './optimum.js';
import { scalingBenchmark } from './scaling.js';
import { sitesBenchmark } from './sites.js';
import { trialsBenchmark } from './trials.js';

const BENCHMARKS = new Map<string, Benchmark>([
  ['area', areaBenchmark],
  ['sites', sitesBenchmark],
  ['cliques', cliquesBenchmark],
  ['optimum', optimumBenchmark],
  ['cities', citiesBenchmark],
  ['local', localBenchmark],
  ['trials', trialsBenchmark],
  ['edit', editBenchmark],
  ['scaling', scalingBenchmark],
  ['host', hostBenchmark],
]);

const { values, positionals } = parseArgs({
  options: { dimacs: { type: 'string' }, plan: { type: 'string' }, cities: { type: 'string' } },
  allowPositionals: true,
});
const chosen = (positionals.length > 0 ? positionals : [...BENCHMARKS.keys()]).map((name) => {
  const benchmark = BENCHMARKS.get(name);
  if (!benchmark) {
    throw new Error(`There is no benchmark "${name}". Choose among ${[...BENCHMARKS.keys()].join(', ')}.`);
  }
  return benchmark;
});

console.log(`${os.cpus()[0].model}, ${os.availableParallelism()} cores, Node ${process.version}\n`);
console.log('| Work | Measured | Target | Met |\n|---|---|---|---|');
for (const benchmark of chosen) {
  for (const { work, measured, target, met } of await benchmark(values)) {
    console.log(`| ${work} | ${measured} | ${target} | ${met ? 'yes' : 'no'} |`);
  }
}
