import { startLocalBroker } from '../src/agents/node-broker.js';
import { startAgent } from '../src/agents/node-process.js';
import { simulatedPicks } from '../src/agents/simulated.js';
import { baselinesOf } from '../src/experiments/baselines.js';
import { LINK_FIELDS } from '../src/experiments/link-fields.js';
import { printNetwork } from '../src/language/print/network.js';
import { readNetwork } from '../src/language/read.js';
import { withLinks } from '../src/model/linked.js';
import { seededRandom } from '../src/model/random.js';
import type { Benchmark } from './measure.js';

const AGENTS = 20;
const LINKS = 60;
const MOST_SECONDS = 2;
const MOST_MEGABYTES = 100;

/** Makes a process print its peak of resident memory, in KiB, as its last line. */
const REPORT_MEMORY = `--import=data:text/javascript,process.on('exit', () => console.error(process.resourceUsage().maxRSS))`;

/** Real processes of the built command, on the embedded broker. */
export const agentsBenchmark: Benchmark = async () => {
  const random = seededRandom(1);
  const field = LINK_FIELDS.local.create(AGENTS, random);
  const [[links]] = baselinesOf(field, Infinity, random).nearestNeighbors(LINKS);
  const text = printNetwork(withLinks({ ...field, protocol: { kind: 'revise', sweeps: 3 } }, links));

  const broker = await startLocalBroker();
  let [lastConnection, lastPick] = [0, 0];
  broker.aedes.on('client', () => (lastConnection = performance.now()));
  const settings = {
    cli: 'dist/cli.mjs',
    text,
    broker: broker.url,
    run: 'bench',
    timeout: 60,
    nodeFlags: [REPORT_MEMORY],
  };
  const results = await Promise.all(
    field.agents.map(({ name }) => startAgent(name, settings, () => (lastPick = performance.now()))),
  );
  await broker.close();
  const simulated = simulatedPicks(readNetwork(text));
  if (results.some(({ strategy }, agent) => strategy !== simulated[agent])) {
    throw new Error('The agents did not pick as the simulation does.');
  }

  const seconds = (lastPick - lastConnection) / 1000;
  const megabytes = Math.max(...results.map(({ log }) => (1024 * Number(log.at(-1))) / 1e6));
  return [
    {
      work: `${AGENTS} agents with ${links.length} links under revise 3, from the last connection to the last pick`,
      measured: `${seconds.toFixed(2)} s`,
      target: `${MOST_SECONDS} s`,
      met: seconds <= MOST_SECONDS,
    },
    {
      work: 'The peak memory of the largest of those processes',
      measured: `${megabytes.toFixed(0)} MB`,
      target: `${MOST_MEGABYTES} MB`,
      met: megabytes <= MOST_MEGABYTES,
    },
  ];
};
