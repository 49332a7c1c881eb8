import { designLinks } from '../src/design/design.js';
import { LINK_FIELDS, type LinkFieldName } from '../src/experiments/link-fields.js';
import { withLinks } from '../src/model/linked.js';
import type { Network } from '../src/model/network.js';
import { seededRandom } from '../src/model/random.js';
import { formatInteger, formatPercent } from '../src/text/numbers.js';
import { nodeThreads } from '../src/threads/node.js';
import { stressTest } from '../src/trials/stress.js';
import type { Benchmark, Finding } from './measure.js';
import { sharedSitesFinding, stressFindings } from './stress.js';

const DESIGNS = [
  { field: 'paper', agents: 50, links: 100, seconds: 10, trials: 2000 },
  { field: 'corah', agents: 50, links: 100, seconds: 10, trials: 500 },
  { field: 'local', agents: 1000, links: 1000, seconds: 60, trials: 200 },
] as const;

/** Each design is timed whole, with its table, and then stressed on trials of another seed. */
export const trialsBenchmark: Benchmark = async (options) => {
  const threads = nodeThreads();
  const findings: Finding[] = [];
  for (const { field, agents, links, seconds, trials } of DESIGNS) {
    const network = variedNetwork(field, agents);
    const [design, designTime] = await timed(() =>
      designLinks(network, { kind: 'expected', links }, { threads }),
    );
    const linked = withLinks(network, design.links);
    const [stress, stressTime] = await timed(() => stressTest(linked, { trials, seed: 2, threads }));
    const closed = stress.gapClosed?.mean ?? 0;
    const setting = `${formatInteger(agents)} agents of the ${field} field, ${formatInteger(links)} links`;
    findings.push(
      {
        work: `Design for the mean: ${setting}`,
        measured: `${designTime.toFixed(1)} s; it closes ${formatPercent(closed)} of the gap`,
        target: `${seconds} s`,
        met: designTime <= seconds,
      },
      {
        work: `Stress test of that design, with every link's worth and every agent's cost`,
        measured: `${formatInteger(trials / stressTime)} trials a second`,
        target: `${formatInteger(trials)} trials in ${seconds} s`,
        met: stressTime <= seconds,
      },
      ...(await stressFindings(linked, trials, options)),
    );
  }
  return [...findings, await sharedSitesFinding()];
};

function variedNetwork(name: LinkFieldName, agents: number): Network {
  const { create, radiusFor } = LINK_FIELDS[name];
  const uncertainty = { radius: 0.05, position: 0.1 * radiusFor(agents) };
  return withLinks({ ...create(agents, seededRandom(1)), uncertainty }, []);
}

async function timed<Result>(work: () => Promise<Result>): Promise<[result: Result, seconds: number]> {
  const start = performance.now();
  return [await work(), (performance.now() - start) / 1000];
}
