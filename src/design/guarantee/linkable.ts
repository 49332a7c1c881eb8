import { ascending } from '../../model/order.js';
import { type Graph } from '../../graph/graph.js';
import type { Steps } from '../../work/steps.js';
import type { Budget } from '../budget/budget.js';

/** About how many pairs of agents in range are held in memory. */
const MOST_PAIRS = 1_000_000;

/** The pairs of agents that are linked already or may be. */
export interface Linkable {
  readonly graph: Graph;
  /** False if there were too many, so that some are left out. */
  readonly whole: boolean;
}

export function* linkableOf(existing: Graph, { canLink, nearby }: Budget): Steps<Linkable> {
  const size = existing.length;
  const mostForAnAgent = Math.ceil(MOST_PAIRS / size);
  const graph = existing.map((neighbors) => [...neighbors]);
  let whole = true;
  for (let agent = 0; agent < size; agent++) {
    const candidates = nearby?.(agent) ?? [...existing.keys()];
    const later = candidates.filter(
      (other) => other > agent && (nearby || !canLink || canLink(agent, other)),
    );
    whole &&= later.length <= mostForAnAgent;
    for (const other of later.slice(0, mostForAnAgent)) {
      graph[agent].push(other);
      graph[other].push(agent);
    }
    graph[agent] = [...new Set(graph[agent])].sort(ascending);
    // A search of the range's index, and a sort.
    yield 500 + 50 * candidates.length;
  }
  return { graph, whole };
}
