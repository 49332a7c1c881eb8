import { type Graph, volumeOf } from './graph.js';

// Searches count their work in steps, and a step is about one read of an array in an inner loop. So a count is
// mostly the length of the list that a loop walks, times the few reads and writes of its body, plus ten or more
// for a call, a binary search or an allocation. The counts need only be rough, since they just deal out turns
// and end searches. But changing one changes which of several equally good certificates is found.

/** One pass that allocates as it goes: cores, components or a subgraph. */
export function stepsToBuildOn(graph: Graph): number {
  return 10 * volumeOf(graph);
}

/** A greedy heuristic over a degree queue, which is about two such passes. */
export function stepsOfGreedyOn(graph: Graph): number {
  return 2 * stepsToBuildOn(graph);
}
