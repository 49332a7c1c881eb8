import type { Link } from '../model/dag.js';
import type { Field, Point } from '../model/network.js';
import { type Random, randomBelow } from '../model/random.js';
import { fieldObjectiveOf } from '../objective/field-objective.js';
import { completeLinks } from './graphs.js';

const ROUND_COUNTS = [2, 4, 8];
const DRAWS_OF_ROUNDS = 2;

/**
 * The links that a rule gives within a budget. A rule may have several settings, of which the best counts;
 * and a setting may have several random draws, of which the mean counts.
 */
export type Baseline = (budget: number) => Link[][][];

export type BaselineName = 'randomRounds' | 'nearestNeighbors' | 'heaviestOverlaps' | 'separateCliques';

/**
 * Every agent needs a position. But for random rounds, a link leads from the agent that is declared first.
 */
export function baselinesOf(field: Field, range: number, random: Random): Record<BaselineName, Baseline> {
  const positions = field.agents.map((agent) => agent.position!);
  const lengthOf = ([a, b]: Link): number =>
    Math.hypot(positions[a].x - positions[b].x, positions[a].y - positions[b].y);
  const isInRange = (link: Link): boolean => lengthOf(link) <= range;
  const pairs = sortedBy(completeLinks(positions.length).filter(isInRange), lengthOf);

  const rounds = ROUND_COUNTS.map((count) =>
    Array.from({ length: DRAWS_OF_ROUNDS }, () => randomRounds(pairs, positions.length, count, random)),
  );
  const nearest = nearestFirst(pairs, positions.length);
  const heaviest = heaviestFirst(pairs, field);
  return {
    randomRounds: (budget) => rounds.map((draws) => draws.map((links) => links.slice(0, budget))),
    nearestNeighbors: (budget) => [[nearest.slice(0, budget)]],
    heaviestOverlaps: (budget) => [[heaviest.slice(0, budget)]],
    separateCliques: (budget) => [[largestCliques(positions, pairs, budget)]],
  };
}

/**
 * Corah and Michael's randomized sequential partitions: each agent draws a round, and sees all of earlier
 * rounds. The links stay shortest first, so that cutting the list to a budget is shortening the range.
 */
function randomRounds(pairs: readonly Link[], agents: number, count: number, random: Random): Link[] {
  const round = Array.from({ length: agents }, () => randomBelow(random, count));
  return pairs
    .filter(([a, b]) => round[a] !== round[b])
    .map(([a, b]) => (round[a] < round[b] ? [a, b] : [b, a]));
}

/** Each agent's nearest neighbor, then each one's second nearest, and so on. */
function nearestFirst(shortestFirst: readonly Link[], agents: number): Link[] {
  const nearer = new Array<number>(agents).fill(0);
  return sortedBy(shortestFirst, ([a, b]) => Math.min(nearer[a]++, nearer[b]++));
}

/** By what the strategies of the two agents share, summed over all pairs of them. */
function heaviestFirst(pairs: readonly Link[], field: Field): Link[] {
  const objective = fieldObjectiveOf(field);
  const shared = field.agents.map((agent) => {
    const byOther = new Map<number, number>();
    for (const own of agent.strategies) {
      for (const other of objective.overlaps(own)) {
        const overlap = objective.value([own]) + objective.value([other]) - objective.value([own, other]);
        byOther.set(other, (byOther.get(other) ?? 0) + overlap);
      }
    }
    return byOther;
  });
  return sortedBy(pairs, ([a, b]) =>
    field.agents[b].strategies.reduce((sum, other) => sum - (shared[a].get(other) ?? 0), 0),
  );
}

/** The fewest groups of nearby agents whose links fit the budget. */
function largestCliques(positions: readonly Point[], pairs: readonly Link[], budget: number): Link[] {
  for (let count = 1; ; count++) {
    const groupOf = new Array<number>(positions.length);
    splitEvenly([...positions.keys()], positions, count).forEach((group, index) => {
      for (const agent of group) groupOf[agent] = index;
    });
    const links = pairs.filter(([a, b]) => groupOf[a] === groupOf[b]);
    if (links.length <= budget) return links;
  }
}

/** Recursive coordinate bisection, across x and y in turn. */
function splitEvenly(
  agents: number[],
  positions: readonly Point[],
  count: number,
  axis: keyof Point = 'x',
): number[][] {
  if (count === 1) return [agents];
  const sorted = sortedBy(agents, (agent) => positions[agent][axis]);
  const firstCount = count >> 1;
  const middle = Math.round((agents.length * firstCount) / count);
  const next = axis === 'x' ? 'y' : 'x';
  return [
    ...splitEvenly(sorted.slice(0, middle), positions, firstCount, next),
    ...splitEvenly(sorted.slice(middle), positions, count - firstCount, next),
  ];
}

/** A stable sort. It takes each key once, in the order of the items. */
function sortedBy<Item>(items: readonly Item[], keyOf: (item: Item) => number): Item[] {
  const keyed = items.map((item) => ({ item, key: keyOf(item) }));
  return keyed.sort((a, b) => a.key - b.key).map(({ item }) => item);
}
