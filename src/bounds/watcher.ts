import type { Graph } from '../graph/graph.js';
import type { Dag } from '../model/dag.js';

export interface WatchedSet {
  readonly independentSet: readonly number[];
  readonly watcher?: number;
}

/**
 * Finds an agent that sees a member of an independent set. If nobody sees any, it tries to swap a
 * member for an agent that only this member sees.
 */
export function withWatcher(dag: Dag, graph: Graph, set: readonly number[]): WatchedSet {
  const seen = set.find((agent) => dag.seenBy[agent].length > 0);
  if (seen !== undefined) return { independentSet: set, watcher: dag.seenBy[seen][0] };

  const members = new Set(set);
  for (let agent = 0; agent < dag.size; agent++) {
    if (dag.seenBy[agent].length === 0) continue;
    const conflicts = graph[agent].filter((neighbor) => members.has(neighbor));
    if (conflicts.length > 1) continue;
    const independentSet = [...set.filter((member) => member !== conflicts[0]), agent];
    return { independentSet, watcher: dag.seenBy[agent][0] };
  }
  return { independentSet: set };
}
