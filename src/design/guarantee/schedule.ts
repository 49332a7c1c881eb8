import TinyQueue from 'tinyqueue';
import { sortedHas } from '../../graph/graph.js';
import { createDag, type Dag, type Link, linksOf } from '../../model/dag.js';
import type { Budget } from '../budget/budget.js';

/** For each agent, the number of agents on the longest path that starts at it. */
function heightsOf(dag: Dag): Int32Array {
  const heights = new Int32Array(dag.size).fill(1);
  for (const agent of dag.order.toReversed()) {
    for (const seen of dag.sees[agent]) heights[seen] = Math.max(heights[seen], heights[agent] + 1);
  }
  return heights;
}

/** Gives each agent a round after all that it sees. The agents that most others wait for choose first. */
function schedule(
  dag: Dag,
  choose: (agent: number, earliest: number, rounds: Int32Array, height: number) => number,
): Int32Array {
  const heights = heightsOf(dag);
  const rounds = new Int32Array(dag.size);
  for (const agent of dag.order.toSorted((a, b) => heights[b] - heights[a] || a - b)) {
    const earliest = 1 + dag.sees[agent].reduce((last, seen) => Math.max(last, rounds[seen]), 0);
    rounds[agent] = choose(agent, earliest, rounds, heights[agent]);
  }
  return rounds;
}

/** Rounds in which the two agents of each pair differ, as early as can be. */
export function roundsApart(dag: Dag, pairs: readonly Link[]): Int32Array {
  const partners = partnersIn(pairs, dag.size);
  return schedule(dag, (agent, earliest, rounds) => {
    const taken = new Set(partners[agent].map((partner) => rounds[partner]));
    let round = earliest;
    while (taken.has(round)) round++;
    return round;
  });
}

/**
 * A round of its own for each agent, such that the largest in-degree is least: the smallest-last order, among
 * the agents that no remaining agent sees.
 */
export function roundsForInDegree(dag: Dag, pairs: readonly Link[]): Int32Array {
  const partners = partnersIn(pairs, dag.size);
  const wouldSee = dag.sees.map((seen, agent) => seen.length + partners[agent].length);
  const viewersLeft = dag.seenBy.map((viewers) => viewers.length);
  const rounds = new Int32Array(dag.size);
  const ready = new TinyQueue<{ agent: number; sees: number }>(
    [],
    (a, b) => a.sees - b.sees || b.agent - a.agent,
  );
  const offer = (agent: number): void => {
    if (viewersLeft[agent] === 0 && rounds[agent] === 0) ready.push({ agent, sees: wouldSee[agent] });
  };
  dag.order.forEach(offer);
  for (let round = dag.size, next = ready.pop(); next; next = ready.pop()) {
    const { agent } = next;
    if (rounds[agent] > 0) continue;
    rounds[agent] = round--;
    for (const partner of partners[agent]) wouldSee[partner]--;
    for (const seen of dag.sees[agent]) viewersLeft[seen]--;
    [...partners[agent], ...dag.sees[agent]].forEach(offer);
  }
  return rounds;
}

function partnersIn(pairs: readonly Link[], size: number): number[][] {
  const partners = Array.from({ length: size }, (): number[] => []);
  for (const [a, b] of pairs) {
    partners[a].push(b);
    partners[b].push(a);
  }
  return partners;
}

/** Rounds up to `last`, with at most `most` agents in each where the links allow it. */
export function evenRounds(dag: Dag, last: number, most: number): Int32Array {
  const load = new Int32Array(last + 1);
  return schedule(dag, (_agent, earliest, _rounds, height) => {
    const latest = last - height + 1;
    let round = earliest;
    for (let later = earliest + 1; later <= latest && load[round] >= most; later++) {
      if (load[later] < load[round]) round = later;
    }
    load[round]++;
    return round;
  });
}

/** Each link runs from the earlier round to the later, so that no cycle can form. */
export function directed(pairs: readonly Link[], rounds: ArrayLike<number>): Link[] {
  return pairs.map(([a, b]) => (rounds[a] < rounds[b] ? [a, b] : [b, a]));
}

export function withAddedLinks(base: Dag, added: readonly Link[]): Dag {
  return createDag(base.size, linksOf(base).concat(added));
}

/** The base with those of the pairs whose direction the budget fixes. Any schedule must keep to it. */
export function withOneWayPairs(base: Dag, pairs: readonly Link[], { oneWay }: Budget): Dag {
  if (!oneWay) return base;
  const bothWays = pairs.flatMap(([a, b]): Link[] => [
    [a, b],
    [b, a],
  ]);
  return withAddedLinks(
    base,
    bothWays.filter(([from, to]) => sortedHas(oneWay.sees[to], from)),
  );
}

/** The pairs as links, if these rounds or the usual ones direct them within the budget, whatever they cost. */
export function directedWithin(
  budget: Budget,
  base: Dag,
  pairs: readonly Link[],
  rounds?: Int32Array,
): Link[] | undefined {
  const fitting = (each: ArrayLike<number>): Link[] | undefined => {
    const links = directed(pairs, each);
    const isPermitted = links.every((link) => budget.permits(...link));
    return isPermitted && budget.fitsOrder(withAddedLinks(base, links)) ? links : undefined;
  };
  const fixed = withOneWayPairs(base, pairs, budget);
  const first = fitting(rounds ?? roundsApart(fixed, pairs));
  return first ?? (budget.inDegree < Infinity ? fitting(roundsForInDegree(fixed, pairs)) : undefined);
}
