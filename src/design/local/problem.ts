import { type Graph, type Groups, sortedHas } from '../../graph/graph.js';
import type { Dag } from '../../model/dag.js';
import type { Budget } from '../budget/budget.js';
import { linksOfEvenCliques } from '../guarantee/even-cliques.js';

/** A hitting set problem: add the fewest links such that any `blind + 1` agents of one set have one among them. */
export interface HittingProblem {
  /** The maximal sets of more than `blind` rivals, the largest first. */
  readonly sets: Groups;
  readonly blind: number;
  /** The links that stay, and the same without their directions. */
  readonly base: Dag;
  readonly baseGraph: Graph;
  readonly budget: Budget;
}

export function mayLink({ budget }: HittingProblem, a: number, b: number): boolean {
  return budget.canLink?.(a, b) ?? true;
}

/** For each agent, the indexes of the sets that hold it, ascending. */
export function setsOfAgents({ base, sets }: HittingProblem): number[][] {
  const setsOf = Array.from({ length: base.size }, (): number[] => []);
  sets.forEach((agents, set) => agents.forEach((agent) => setsOf[agent].push(set)));
  return setsOf;
}

/** The links that must be added among these rivals, by Turán's theorem. */
export function fewestLinksAmong({ baseGraph, blind }: HittingProblem, agents: readonly number[]): number {
  let ends = 0;
  for (const agent of agents) {
    for (const neighbor of baseGraph[agent]) ends += Number(sortedHas(agents, neighbor));
  }
  return Math.max(0, linksOfEvenCliques(agents.length, blind) - ends / 2);
}

/** A lower bound on the links to add: the sum over sets that share no pair of agents. */
export function turanBound(problem: HittingProblem): number {
  const takenIn = Array.from({ length: problem.base.size }, (): number[] => []);
  let links = 0;
  problem.sets.forEach((agents, set) => {
    const shared = agents.flatMap((agent) => takenIn[agent]);
    if (new Set(shared).size < shared.length) return;
    links += fewestLinksAmong(problem, agents);
    for (const agent of agents) takenIn[agent].push(set);
  });
  return links;
}
