import { ascending } from '../../model/order.js';
import { type Graph } from '../../graph/graph.js';
import type { Steps } from '../../work/steps.js';
import type { Dag, Link } from '../../model/dag.js';
import { LIMITS } from '../../model/limits.js';

/** A part that is absent sets no limit. */
export interface GuaranteeBudget {
  /** All links of the result, also those that were there before. */
  readonly links?: number;
  readonly rounds?: number;
  readonly inDegree?: number;
  /** If present, each link must run as it does here. `canLink` then holds only for its pairs. */
  readonly existing?: Dag;
  /** Whether a new link may join two agents, in either direction. */
  readonly canLink?: (a: number, b: number) => boolean;
  /** The other agents for which `canLink` holds. It only saves asking about every pair. */
  readonly nearby?: (agent: number) => number[];
}

export interface GuaranteeDesign {
  /** All links of the new network. */
  readonly links: Link[];
  /** The promise that the bounds certify on them. */
  readonly guarantee: number;
}

/** The budget with its defaults filled in. */
export interface FullBudget extends GuaranteeBudget {
  readonly links: number;
  readonly rounds: number;
  readonly inDegree: number;
}

/** About how many pairs of agents in range are held in memory. */
const MOST_PAIRS = 1_000_000;

export function budgetOf(given: GuaranteeBudget): FullBudget {
  const { links = Infinity, rounds = Infinity, inDegree = Infinity, existing, nearby } = given;
  const canLink = given.canLink ?? (nearby && ((a: number, b: number) => nearby(a).includes(b)));
  return { links: Math.min(links, LIMITS.links), rounds, inDegree, existing, canLink, nearby };
}

/** A clique of m agents takes m rounds, and its last agent sees m − 1. */
export function largestClique({ rounds, inDegree }: FullBudget): number {
  return Math.min(rounds, inDegree + 1);
}

/** The pairs of agents that are linked already or may be. */
export interface Linkable {
  readonly graph: Graph;
  /** False if there were too many, so that some are left out. */
  readonly whole: boolean;
}

export function* linkableOf(existing: Graph, { canLink, nearby }: FullBudget): Steps<Linkable> {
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
