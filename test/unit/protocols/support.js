import { readNetwork } from '../../../src/language/read.js';
import { dagOfNetwork } from '../../../src/model/linked.js';
import { randomBelow, seededRandom, shuffled } from '../../../src/model/random.js';
import { upTo } from '../../support/graphs.js';

export const PROTOCOLS = ['greedy', 'revise 1', 'revise 2', 'revise 4', 'auction'];

/** A small file of sets over a few whole weights, so that ties are common. Some strategies are shared. */
export function randomFile(
  seed,
  { protocol = 'greedy', defaults = false, lines = '', most = 7, density } = {},
) {
  const random = seededRandom(seed);
  const some = (items, chance) => items.filter(() => random() < chance);
  const targets = upTo(4 + randomBelow(random, 8)).map((target) => `t${target}`);
  const setOf = (name) =>
    `set ${name} covers ${shuffled(random, targets).slice(0, 1 + randomBelow(random, 3))}`;
  const names = shuffled(random, upTo(2 + randomBelow(random, most - 1))).map((agent) => `a${agent}`);
  const agentOf = (name) => {
    const [own, shared] = [some(['x', 'y', 'z'], 0.7), some(['p', 'q'], 0.25)];
    const [fallback] = defaults && random() < 0.8 ? shuffled(random, [...own, ...shared]) : [];
    const members = [...own.map(setOf), ...shared.map((each) => `use ${each}`)];
    return `agent ${name} { ${members.join('; ')}; ${fallback ? `default ${fallback}` : ''} }`;
  };
  const pairs = names.flatMap((to, at) => names.slice(0, at).map((from) => `${from} -> ${to}`));
  return [
    `protocol ${protocol}\n${lines}`,
    ...targets.map((name) => `target ${name} weight ${1 + randomBelow(random, 4)}`),
    ...['p', 'q'].map(setOf),
    ...names.toSorted().map(agentOf),
    ...some(pairs, density ?? random()),
  ].join('\n');
}

export const randomNetworks = (count, options) =>
  upTo(count).map((seed) => readNetwork(randomFile(`${seed} ${JSON.stringify(options)}`, options)));

export function weightOf({ strategies, targets }, picks) {
  const covered = new Set(picks.flatMap((pick) => strategies[pick]?.covers ?? []));
  return [...covered].reduce((sum, target) => sum + targets[target].weight, 0);
}

/**
 * The protocols as the manual states them, played in lockstep by one who sees all. `luck` says who has failed,
 * which messages arrive, and in which order each agent lists its strategies.
 */
export function playByHand(network, luck = {}) {
  const { hasFailed = () => false, delivers = () => true } = luck;
  const { strategySets = network.agents.map((agent) => agent.strategies) } = luck;
  const { order, sees, seenBy } = dagOfNetwork(network);
  const { agentFailure: f = 0, linkFailure: l = 0 } = network.uncertainty ?? {};
  const alive = order.filter((agent) => !hasFailed(agent));
  const neighbors = (agent) => [...sees[agent], ...seenBy[agent]];
  const picks = order.map(() => null);
  const heardPicks = order.map(() => new Map());
  const everHeard = order.map(() => new Set());
  let messages = 0;

  const send = (from, to, step) => {
    messages++;
    const arrives = delivers(from, to, step, sees[from].includes(to));
    if (arrives) everHeard[to].add(from);
    return arrives;
  };
  const bestOf = (agent, dueFrom) => {
    const believed = order.map((other) => {
      if (other === agent) return null;
      if (heardPicks[agent].has(other)) return heardPicks[agent].get(other);
      const due = neighbors(agent).includes(other) && !everHeard[agent].has(other) ? dueFrom(other) : 0;
      return due > 0 && f >= (1 - f) * l ** due ? null : network.agents[other].default;
    });
    const gainOf = (pick) => weightOf(network, [...believed, pick]) - weightOf(network, believed);
    const gain = Math.max(0, ...strategySets[agent].map(gainOf));
    const best = strategySets[agent].filter((pick) => gainOf(pick) === gain);
    const pick = [picks[agent], network.agents[agent].default, ...best].find((each) => best.includes(each));
    return { gain, pick: pick ?? null };
  };

  const { kind, sweeps = 1 } = network.protocol;
  for (let sweep = 0; kind !== 'auction' && sweep < sweeps; sweep++) {
    for (const agent of alive) {
      picks[agent] = bestOf(agent, (other) => sweep + Number(sees[agent].includes(other))).pick;
      for (const to of sweep < sweeps - 1 ? neighbors(agent) : seenBy[agent]) {
        if (send(agent, to, sweep)) heardPicks[to].set(agent, picks[agent]);
      }
    }
  }
  for (let round = 0, undecided = kind === 'auction' ? alive : []; undecided.length > 0; round++) {
    const bids = new Map(undecided.map((agent) => [agent, bestOf(agent, () => round)]));
    const told = new Map(
      undecided.map((agent) => [agent, neighbors(agent).filter((to) => !heardPicks[agent].has(to))]),
    );
    const beaten = new Set();
    for (const [from, { gain }] of bids) {
      for (const to of told.get(from).filter((each) => send(from, each, 2 * round) && bids.has(each))) {
        const lead = gain - bids.get(to).gain || order.indexOf(to) - order.indexOf(from);
        if (lead > 0) beaten.add(to);
      }
    }
    for (const agent of undecided.filter((each) => !beaten.has(each))) {
      picks[agent] = bids.get(agent).pick;
      for (const to of told.get(agent)) {
        if (send(agent, to, 2 * round + 1)) heardPicks[to].set(agent, picks[agent]);
      }
    }
    undecided = undecided.filter((agent) => beaten.has(agent));
  }
  return { picks, messages };
}
