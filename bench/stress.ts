import path from 'node:path';
import { pathToFileURL } from 'node:url';
import type * as Library from '../src/index.js';
import { printNetwork } from '../src/language/print/network.js';
import { readNetwork } from '../src/language/read.js';
import { dagOfNetwork, fieldOf, withLinks } from '../src/model/linked.js';
import { linksOf } from '../src/model/dag.js';
import type { Network } from '../src/model/network.js';
import { seededRandom } from '../src/model/random.js';
import { analyseRuns } from '../src/solve/run-analysis.js';
import { formatInteger } from '../src/text/numbers.js';
import { stressTest } from '../src/trials/stress.js';
import { type BenchOptions, type Finding, medianTime } from './measure.js';

const MEANS_ONLY_FACTOR = 5;
const SWEEPS = 3;
const SHARED = { agents: 100, sites: 300, targets: 600, trials: 100 };

/** On one thread, since that is all that the library of an earlier release has. */
export async function stressFindings(
  network: Network,
  trials: number,
  options: BenchOptions,
): Promise<Finding[]> {
  const protocol = { kind: 'revise', sweeps: SWEEPS } as const;
  const revising = withLinks({ ...fieldOf(network), protocol }, linksOf(dagOfNetwork(network)));
  const [full, means] = [await rateOf(network, trials, false), await rateOf(network, trials, true)];
  const slowdowns = [
    full / (await rateOf(revising, trials, false)),
    means / (await rateOf(revising, trials, true)),
  ];
  const earlier = options.release ? await rateOfRelease(options.release, network, trials) : full;
  const rival = options.release ? "the given release's whole test" : 'the whole test';
  return [
    {
      work: `Its means alone, on one thread, against ${rival}`,
      measured: `${formatInteger(means)} trials a second: ${(means / earlier).toFixed(1)} ×`,
      target: `${MEANS_ONLY_FACTOR} ×`,
      met: means >= MEANS_ONLY_FACTOR * earlier,
    },
    {
      work: `Its trials under revise ${SWEEPS} against greedy, whole and with the means alone`,
      measured: `${slowdowns.map((slowdown) => slowdown.toFixed(1)).join(' and ')} times as slow`,
      target: `${2 * SWEEPS} times`,
      met: slowdowns.every((slowdown) => slowdown <= 2 * SWEEPS),
    },
  ];
}

export async function sharedSitesFinding(): Promise<Finding> {
  const text = sharedSitesText();
  const network = readNetwork(text);
  const run = await medianTime(() => analyseRuns(readNetwork(text)), 5, 2);
  const trial = 1000 / (await rateOf(network, SHARED.trials, true));
  return {
    work: `A trial for the means alone: a clique of ${SHARED.agents} agents that share ${SHARED.sites} sites`,
    measured: `${trial.toFixed(1)} ms`,
    target: `reading and running the file, ${run.toFixed(1)} ms`,
    met: trial <= run,
  };
}

function sharedSitesText(): string {
  const random = seededRandom('sites');
  const spot = (): string => `(${100 * random()}, ${100 * random()})`;
  const names = (stem: string, count: number): string[] =>
    Array.from({ length: count }, (_, at) => stem + at);
  const [sites, agents] = [names('s', SHARED.sites), names('a', SHARED.agents)];
  return [
    'vary weight 20%; fail links 5%',
    ...names('t', SHARED.targets).map((name, at) => `target ${name} at ${spot()} weight ${1 + (at % 7)}`),
    ...sites.map((name) => `disk ${name} at ${spot()} radius 6`),
    ...agents.map((name) => `agent ${name} { use ${sites.join(', ')} }`),
    `clique ${agents.join(', ')}`,
  ].join('\n');
}

function rateOf(network: Network, trials: number, meansOnly: boolean): Promise<number> {
  return rateWhile((onProgress) => stressTest(network, { trials, seed: 2, meansOnly, onProgress }));
}

async function rateOfRelease(folder: string, network: Network, trials: number): Promise<number> {
  const library = (await import(pathToFileURL(path.join(folder, 'dist/index.mjs')).href)) as typeof Library;
  const copy = library.readNetwork(printNetwork(network));
  return rateWhile((onProgress) => library.stressTest(copy, { trials, seed: 2, onProgress }));
}

/** Trials a second from the first report of progress on, which leaves out the one search for static picks. */
async function rateWhile(
  test: (onProgress: (progress: { done: number }) => void) => Promise<unknown>,
): Promise<number> {
  const reports: { done: number; time: number }[] = [];
  await test(({ done }) => reports.push({ done, time: performance.now() }));
  const [first, last] = [reports[0], reports[reports.length - 1]];
  return (1000 * (last.done - first.done)) / (last.time - first.time);
}
