import { LINK_FIELDS } from '../src/experiments/link-fields.js';
import { budgetOf } from '../src/design/budget/budget-of.js';
import { createDag, type Link } from '../src/model/dag.js';
import { withLinks } from '../src/model/linked.js';
import type { Field, Wall } from '../src/model/network.js';
import { seededRandom } from '../src/model/random.js';
import { messageLossOf } from '../src/radio/message-loss.js';
import { formatInteger } from '../src/text/numbers.js';
import { stressTest } from '../src/trials/stress.js';
import { type Benchmark, type Finding, medianRound, medianTime } from './measure.js';

const TARGETS = { overhead: 0.2, memoryGrowth: 15 };
const TRIALS = 10;
const LINKS_PER_AGENT = 3;

export const radioBenchmark: Benchmark = async () => [await stressOverhead(), memoryGrowth()];

/** The radio reaches about as many agents at every size, and there is a wall for every two agents. */
function radioField(agents: number): Field {
  const { create, radiusFor } = LINK_FIELDS.local;
  const random = seededRandom('radio');
  const radius = radiusFor(agents);
  const walls = Array.from({ length: agents / 2 }, (): Wall => {
    const [x, y, turn] = [random(), random(), 2 * Math.PI * random()];
    return {
      points: [
        { x, y },
        { x: x + 2 * radius * Math.cos(turn), y: y + 2 * radius * Math.sin(turn) },
      ],
    };
  });
  const uncertainty = { position: 0.1 * radius };
  return { ...create(agents, random), walls, uncertainty, radio: { range: 8 * radius } };
}

/** For each agent, those with whom a design for the guarantee may link it. */
function partnersIn(field: Field): number[][] {
  const unlinked = createDag(field.agents.length, []);
  const { nearby } = budgetOf({}, unlinked, field, { weighsLosses: false, kept: unlinked });
  return field.agents.map((_, agent) => nearby!(agent));
}

async function stressOverhead(): Promise<Finding> {
  const field = radioField(1000);
  const links = partnersIn(field).flatMap((partners, from) =>
    partners
      .filter((to) => to > from)
      .slice(0, LINKS_PER_AGENT)
      .map((to): Link => [from, to]),
  );
  // Each run has a field of its own, so it pays for its rates.
  const time = (tried: Field): Promise<number> =>
    medianTime(() => stressTest(withLinks(tried, links), { trials: TRIALS }), 1);
  const { ours, other } = await medianRound(async () => ({
    other: await time({ ...field, radio: undefined }),
    ours: await time(field),
  }));
  const overhead = ours / other - 1;
  return {
    work: `What radio adds to ${TRIALS} trials of 1,000 agents, 500 walls and ${formatInteger(links.length)} links`,
    measured: `${ours.toFixed(0)} ms against ${other.toFixed(0)} ms: ${(100 * overhead).toFixed(0)}%`,
    target: `${100 * TARGETS.overhead}%`,
    met: overhead <= TARGETS.overhead,
  };
}

/** A rate is kept for each pair that was asked about, so the count of those pairs is what memory grows with. */
function memoryGrowth(): Finding {
  const [few, many] = [1000, 10_000].map((agents) => {
    const field = radioField(agents);
    partnersIn(field);
    return messageLossOf(field).keptRates;
  });
  return {
    work: 'Rates kept when a design lists every pair in reach, from 1,000 to 10,000 agents',
    measured: `${formatInteger(few)} to ${formatInteger(many)}: ${(many / few).toFixed(1)} ×`,
    target: `${TARGETS.memoryGrowth} ×`,
    met: many / few <= TARGETS.memoryGrowth,
  };
}
