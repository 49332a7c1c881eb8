import { designLinks } from '../src/design/design.js';
import { LINK_FIELDS } from '../src/experiments/link-fields.js';
import { withLinks } from '../src/model/linked.js';
import type { Field } from '../src/model/network.js';
import { seededRandom } from '../src/model/random.js';
import { formatCount, formatPercent } from '../src/text/numbers.js';
import { nodeThreads } from '../src/threads/node.js';
import type { Benchmark, Finding } from './measure.js';

const [AGENTS, LINKS] = [50, 100];
const MOVING = { position: 0.04, agentFailure: 0.05 };
const SETTINGS: readonly { name: string; lines: Partial<Field>; seconds: number }[] = [
  { name: 'greedy', lines: { uncertainty: MOVING }, seconds: 15 },
  { name: 'revise 3', lines: { uncertainty: MOVING, protocol: { kind: 'revise', sweeps: 3 } }, seconds: 30 },
];

/** Each design is timed whole, with its table. */
export const defaultsBenchmark: Benchmark = async () => {
  const threads = nodeThreads();
  const field = LINK_FIELDS.local.create(AGENTS, seededRandom(1));
  const findings: Finding[] = [];
  for (const { name, lines, seconds } of SETTINGS) {
    const start = performance.now();
    const goal = { kind: 'expected', defaults: true, links: LINKS } as const;
    const design = await designLinks(withLinks({ ...field, ...lines }, []), goal, { threads });
    const taken = (performance.now() - start) / 1000;
    const share = formatPercent(design.after.expected!.mean / design.static!.mean);
    findings.push({
      work: `Design with defaults: ${AGENTS} agents, ${LINKS} links, ${name}`,
      measured: `${taken.toFixed(1)} s; ${formatCount(design.links.length, 'link')} cover ${share} of static picks`,
      target: `${seconds} s`,
      met: taken <= seconds,
    });
  }
  return findings;
};
