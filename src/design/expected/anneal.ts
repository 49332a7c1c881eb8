import { type Random, seededRandom, shuffled } from '../../model/random.js';
import { Pool, type PoolOptions } from '../../work/pool.js';
import { isProblem } from '../../trials/source.js';
import { Effort } from '../../work/effort.js';
import { STEPS_PER_SECOND } from '../../work/steps.js';
import { Budget } from '../budget/budget.js';
import { type AdjacencyLists, Wiring } from '../coverage/wiring.js';
import { ANNEAL_JOB, type AnnealSetup } from './anneal-job.js';
import { type DraftState, leastPriceIn } from './draft.js';
import { type LinkRules, mayDrop } from './rules.js';

/** Temperatures and prices are in the model's unit. Beside defaults a link adds less, so the search is cooler. */
const TEMPERATURES = { plain: { first: 0.03, last: 0.003 }, withDefaults: { first: 0.01, last: 0.001 } };
const FIRST_PRICE = 0.06;
/**
 * The temperature falls in this many steps; in fewer where each would cost less than sending the links round.
 */
const STEPS = { most: 100, fewest: 10 };
const WORK_TO_SEND_AN_AGENT = 1200;
/** The agents are split into parts of about this many, whatever the number of threads. */
const AGENTS_IN_A_PART = 25;
const MOST_PARTS = 8;
const WORK_PER_THREAD = 0.15 * STEPS_PER_SECOND;

export interface AnnealOptions extends PoolOptions {
  readonly onShare?: (done: number) => void;
}

/**
 * Simulated annealing, with the budget of links as a Lagrangian penalty: each link has a price, which rises
 * while the search is over the budget and falls while it is under. So the result may be a few links over. At
 * each temperature the agents are split anew into parts, which are annealed side by side and then merged.
 */
export async function annealInParts(
  setup: AnnealSetup,
  start: DraftState,
  work: number,
  options: AnnealOptions,
): Promise<DraftState & { wasCut: boolean }> {
  const { rules, basis } = setup;
  const budget = new Budget(setup.caps);
  const viewers = [...rules.candidates.keys()].filter((agent) => rules.candidates[agent].length > 0);
  const partCount = Math.min(Math.max(1, Math.round(viewers.length / AGENTS_IN_A_PART)), MOST_PARTS);
  const random = seededRandom('parts');
  const wiring = new Wiring(start.sees, new Effort());
  const defaults = start.defaults && [...start.defaults];
  const spread = 2 * (1 + Math.sqrt(budget.links));
  const affordable = Math.floor(work / (WORK_TO_SEND_AN_AGENT * start.sees.length * partCount));
  const steps = Math.min(Math.max(affordable, STEPS.fewest), STEPS.most);
  const { first, last } = setup.model.hasDefaults ? TEMPERATURES.withDefaults : TEMPERATURES.plain;
  let price = FIRST_PRICE;

  const pool = new Pool(
    ANNEAL_JOB,
    setup,
    options,
    isProblem(basis) ? 1 : Math.min(partCount, work / WORK_PER_THREAD),
  );
  try {
    for (let step = 0; step < steps; step++) {
      const parts = splitIntoParts(viewers, rules.candidates, partCount, random);
      const stretches = parts.map((agents, part) => ({
        state: { sees: [...wiring.sees], defaults: defaults?.slice() },
        agents,
        work: (work * agents.length) / viewers.length / steps,
        seed: `${step} ${part}`,
        temperature: first * (last / first) ** (step / (steps - 1)),
        price,
        allowance: wiring.linkCount + (budget.links - wiring.linkCount) / partCount,
        spread: spread / partCount,
      }));
      let merged = 0;
      await pool.forEach(stretches, (part) => {
        const agents = parts[merged++];
        merge(wiring, rules, budget, agents, part.sees);
        if (defaults) part.defaults?.forEach((strategy, at) => (defaults[agents[at]] = strategy));
      });
      if (merged < parts.length) return { sees: wiring.sees, defaults, wasCut: true };
      const excess = (wiring.linkCount - budget.links) / spread;
      price = Math.max(leastPriceIn(setup.model), price * Math.exp(Math.min(Math.max(excess, -1), 1) / 2));
      options.onShare?.((step + 1) / steps);
    }
  } finally {
    pool.close();
  }
  return { sees: wiring.sees, defaults, wasCut: false };
}

/** Equal runs of a breadth-first order from a random agent, so that rivals mostly fall in one part. */
function splitIntoParts(
  agents: readonly number[],
  candidates: AdjacencyLists,
  count: number,
  random: Random,
): number[][] {
  const reached = new Set<number>();
  for (const root of shuffled(random, agents)) {
    const queue = reached.has(root) ? [] : [root];
    reached.add(root);
    for (const agent of queue) {
      for (const other of candidates[agent]) {
        if (reached.has(other) || candidates[other].length === 0) continue;
        reached.add(other);
        queue.push(other);
      }
    }
  }
  const order = [...reached];
  const endOf = (part: number): number => Math.round((part * order.length) / count);
  return Array.from({ length: count }, (_, part) => order.slice(endOf(part), endOf(part + 1)));
}

/**
 * A new link that does not fit beside those of the parts before is left out. If it is pinned, so is the whole
 * part.
 */
function merge(
  wiring: Wiring,
  rules: LinkRules,
  budget: Budget,
  agents: readonly number[],
  lists: AdjacencyLists,
): void {
  const earlier = agents.map((agent) => wiring.sees[agent]);
  agents.forEach((agent, at) =>
    wiring.set(
      agent,
      earlier[at].filter((other) => lists[at].includes(other)),
    ),
  );
  for (const [at, agent] of agents.entries()) {
    for (const other of lists[at]) {
      if (earlier[at].includes(other)) continue;
      if (budget.mayAdd(wiring, other, agent)) wiring.set(agent, [...wiring.sees[agent], other]);
      else if (!mayDrop(rules, other, agent)) {
        return agents.forEach((each, place) => wiring.set(each, earlier[place]));
      }
    }
  }
}
