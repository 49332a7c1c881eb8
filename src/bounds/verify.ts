import { type Groups, sortedHas } from '../graph/graph.js';
import type { Dag } from '../model/dag.js';
import type { Evidence } from './evidence.js';
import { coverOfPartition, type ExactCover, totalOf } from './exact-cover.js';

/**
 * Throws unless all of the evidence holds on these links. It counts in whole numbers only.
 * (The proof of the exact worst case is checked by the functions that read its value.)
 */
export function verify(dag: Dag, evidence: Evidence): void {
  const { clique, partition, cover, greedyClasses, classes, independentSet, watcher } = evidence;
  const checks = {
    clique: isClique(dag, clique),
    partition: isPartition(dag, partition) && isCover(dag, coverOfPartition(partition)),
    cover: isCover(dag, cover),
    'greedy colouring': isColoring(dag, greedyClasses),
    colouring: isColoring(dag, classes),
    'independent set': linksWithin(dag, independentSet) === 0,
    watcher: watcher === undefined || independentSet.some((agent) => sortedHas(dag.sees[watcher], agent)),
  };
  for (const [what, holds] of Object.entries(checks)) {
    if (!holds) throw new Error(`A search gave a wrong ${what}, so no bound is shown.`);
  }
}

function isClique(dag: Dag, agents: readonly number[]): boolean {
  return linksWithin(dag, agents) === (agents.length * (agents.length - 1)) / 2;
}

function isColoring(dag: Dag, classes: Groups): boolean {
  return isPartition(dag, classes) && classes.every((agents) => linksWithin(dag, agents) === 0);
}

function isPartition(dag: Dag, groups: Groups): boolean {
  const agents = groups.flat();
  return agents.length === dag.size && areDistinctAgents(dag, agents);
}

function isCover(dag: Dag, cover: ExactCover): boolean {
  const { cliques, numerators, denominator } = cover;
  const isCount = (value: number): boolean => Number.isSafeInteger(value) && value >= 0;
  if (numerators.length !== cliques.length || !numerators.every(isCount)) return false;
  if (denominator < 1 || !isCount(denominator) || !isCount(totalOf(cover) + denominator)) return false;
  const covered = new Float64Array(dag.size);
  cliques.forEach((clique, index) => clique.forEach((agent) => (covered[agent] += numerators[index])));
  return covered.every((weight) => weight >= denominator) && cliques.every((clique) => isClique(dag, clique));
}

function areDistinctAgents(dag: Dag, agents: readonly number[]): boolean {
  const isAgent = (agent: number): boolean => Number.isInteger(agent) && agent >= 0 && agent < dag.size;
  return agents.every(isAgent) && (agents.length < 2 || new Set(agents).size === agents.length);
}

/** NaN if the list holds a stranger, or an agent twice. */
function linksWithin(dag: Dag, agents: readonly number[]): number {
  if (!areDistinctAgents(dag, agents)) return NaN;
  const sorted = agents.toSorted((a, b) => a - b);
  let links = 0;
  for (const agent of agents) {
    const seen = dag.sees[agent];
    const [shorter, longer] = seen.length < sorted.length ? [seen, sorted] : [sorted, seen];
    for (const other of shorter) {
      if (sortedHas(longer, other)) links++;
    }
  }
  return links;
}
