import type { Dag, Link } from '../../model/dag.js';
import type { Budget } from '../budget/budget.js';
import type { AdjacencyLists } from '../coverage/wiring.js';
import type { TrialModel } from './model.js';

/** For the memory, and as the faintest overlaps are not worth a try. */
const MOST_CANDIDATES = 1_000_000;
/**
 * Where very many agents share very many strategies, the search for rivals ends after this many steps in all.
 */
const MOST_VISITS = 20_000_000;

/** Links that a search must keep. */
export interface Pins {
  /** Each of these pairs stays linked, in either direction. */
  readonly pairs: Dag;
  /** These stay as they are. They are among `pairs`. */
  readonly links?: Dag;
}

/** The links that a search may make, and those that it must keep. Plain data, for any thread. */
export interface LinkRules {
  /** For each agent, whom it may come to see, the largest overlap first. */
  readonly candidates: AdjacencyLists;
  /** For each agent, those that it stays linked with, and those that it must go on seeing. */
  readonly partners?: AdjacencyLists;
  readonly fixedSees?: AdjacencyLists;
  /** Whether it may change the defaults too. */
  readonly choosesDefaults?: boolean;
}

export function rulesOf(model: TrialModel, budget: Budget, pins?: Pins): LinkRules {
  const partners = pins?.pairs.sees.map((seen, agent) => [...seen, ...pins.pairs.seenBy[agent]]);
  const longest = Math.ceil(MOST_CANDIDATES / model.strategySets.length);
  const hasRoom = budget.links > (pins?.pairs.linkCount ?? 0);
  const rivalsOf = rivalFinder(model);
  const candidates = model.strategySets.map((_, agent) => {
    const own = partners?.[agent] ?? [];
    const all = new Set([...own, ...(hasRoom ? rivalsOf(agent) : [])]);
    return [...all].filter((other) => budget.permits(other, agent)).slice(0, own.length + longest);
  });
  return { candidates, partners, fixedSees: pins?.links?.sees };
}

export function mayDrop({ partners }: LinkRules, from: number, to: number): boolean {
  return !partners?.[to].includes(from);
}

export function mayTurn({ candidates, fixedSees }: LinkRules, from: number, to: number): boolean {
  return candidates[from].includes(to) && !fixedSees?.[to].includes(from);
}

/** Each agent's first candidate, then each one's second, and so on. */
export function* largestOverlapsFirst({ candidates }: LinkRules): Generator<Link> {
  let viewers = [...candidates.keys()];
  for (let rank = 0; viewers.length > 0; rank++) {
    viewers = viewers.filter((viewer) => rank < candidates[viewer].length);
    for (const viewer of viewers) yield [candidates[viewer][rank], viewer];
  }
}

/** For an agent with a choice, the agents whose picks can change it, the largest overlap first. */
function rivalFinder({
  strategySets,
  pairs,
  worlds,
  losses,
  masks,
}: TrialModel): (agent: number) => number[] {
  const owners = Array.from({ length: pairs.start.length - 1 }, (): number[] => []);
  strategySets.forEach((strategies, agent) => {
    for (const strategy of strategies) owners[strategy].push(agent);
  });
  const overlaps = new Float64Array(pairs.others.length);
  for (let pair = 0; pair < overlaps.length; pair++) {
    for (let world = 0; world < worlds; world++) overlaps[pair] += losses[pair * worlds + world];
  }

  const mostVisits = MOST_VISITS / strategySets.length;
  return (agent) => {
    if (strategySets[agent].length < 2) return [];
    const byStrategy = new Map<number, number>();
    let visits = 0;
    for (const strategy of strategySets[agent]) {
      if (visits > mostVisits / 2) break;
      visits += pairs.start[strategy + 1] - pairs.start[strategy];
      for (let pair = pairs.start[strategy]; pair < pairs.start[strategy + 1]; pair++) {
        // Under a caller's own objective, two picks can take together what neither takes alone.
        if (overlaps[pair] > 0 || !masks) addTo(byStrategy, pairs.others[pair], overlaps[pair]);
      }
    }
    const byAgent = new Map<number, number>();
    for (const [strategy, overlap] of byStrategy) {
      if (visits > mostVisits && byAgent.size > 1) break;
      visits += owners[strategy].length;
      for (const owner of owners[strategy]) addTo(byAgent, owner, overlap / strategySets[owner].length);
    }
    byAgent.delete(agent);
    return [...byAgent].sort((a, b) => b[1] - a[1]).map(([other]) => other);
  };
}

function addTo(sums: Map<number, number>, key: number, amount: number): void {
  sums.set(key, (sums.get(key) ?? 0) + amount);
}
