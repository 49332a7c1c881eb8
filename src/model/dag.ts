import { DirectedGraph } from 'graphology';
import TinyQueue from 'tinyqueue';
import { badArgument, isIndex, iterableArgument } from './arguments.js';
import { InputError } from './errors.js';
import { ascending } from './order.js';

/** Far past what a file holds, but short of what would fill the memory. */
const MOST_AGENTS = 2 ** 24;

/** Agent `to` hears the pick of agent `from`. Agents are numbered in order of declaration. */
export type Link = readonly [from: number, to: number];

/**
 * The links of a network. A node's key is the agent's index, because graphology keeps neighbors in
 * plain objects, where a name such as `__proto__` would be lost.
 */
export type LinkGraph = DirectedGraph;

/** A read-only view of the links for the algorithms' inner loops. Plain data. */
export interface Dag {
  readonly size: number;
  readonly linkCount: number;
  /** For each agent, whom it sees, ascending. */
  readonly sees: readonly (readonly number[])[];
  /** For each agent, who sees it, ascending. */
  readonly seenBy: readonly (readonly number[])[];
  /** Topological; among agents that are ready, the one declared first. */
  readonly order: readonly number[];
  /** For each agent, the number of agents on the longest path that ends at it. */
  readonly round: readonly number[];
  readonly rounds: number;
}

/** A repeated link counts once. */
export function createLinkGraph(size: number, links: Iterable<Link>): LinkGraph {
  checkAgentCount(size);
  const graph = new DirectedGraph({ allowSelfLoops: false });
  for (let agent = 0; agent < size; agent++) graph.addNode(agent);
  for (const link of iterableArgument(links, 'The links')) {
    const [from, to] = checkedLink(link, size);
    if (from === to) throw new InputError('self-link', `Agent ${from} cannot link to itself.`);
    if (!graph.hasDirectedEdge(from, to)) graph.addDirectedEdgeWithKey(graph.size, from, to);
  }
  return graph;
}

export function dagOf(graph: LinkGraph): Dag {
  if (typeof graph?.mapEdges !== 'function') throw badArgument('The graph', 'a graphology graph', graph);
  const links = graph.mapEdges((_key, _attributes, from, to): Link => [Number(from), Number(to)]);
  return createDag(graph.order, links);
}

/** A repeated link counts once. Throws if the links form a cycle. */
export function createDag(size: number, links: Iterable<Link>): Dag {
  checkAgentCount(size);
  const sees = Array.from({ length: size }, (): number[] => []);
  const seenBy = Array.from({ length: size }, (): number[] => []);
  for (const link of iterableArgument(links, 'The links')) {
    const [from, to] = checkedLink(link, size);
    sees[to].push(from);
  }
  let linkCount = 0;
  sees.forEach((seen, agent) => {
    sortDistinct(seen);
    for (const other of seen) seenBy[other].push(agent);
    linkCount += seen.length;
  });

  const order = decisionOrder(sees, seenBy);
  if (order.length < size) throw new InputError('cycle', 'The links form a cycle.');

  const round = new Array<number>(size).fill(1);
  let rounds = 0;
  for (const agent of order) {
    for (const seen of sees[agent]) round[agent] = Math.max(round[agent], round[seen] + 1);
    rounds = Math.max(rounds, round[agent]);
  }
  return { size, linkCount, sees, seenBy, order, round, rounds };
}

/** All links, sorted by the agent seen and then by the agent that sees. */
export function linksOf(dag: Dag): Link[] {
  return dag.seenBy.flatMap((viewers, from) => viewers.map((to): Link => [from, to]));
}

/** Kahn's algorithm with a heap, as graphology-dag's sort cannot prefer the agent declared first. */
function decisionOrder(sees: Dag['sees'], seenBy: Dag['seenBy']): number[] {
  const waitingFor = sees.map((seen) => seen.length);
  const ready = new TinyQueue<number>([], ascending);
  waitingFor.forEach((count, agent) => {
    if (count === 0) ready.push(agent);
  });

  const order: number[] = [];
  for (let agent = ready.pop(); agent !== undefined; agent = ready.pop()) {
    order.push(agent);
    for (const viewer of seenBy[agent]) {
      if (--waitingFor[viewer] === 0) ready.push(viewer);
    }
  }
  return order;
}

function checkAgentCount(size: number): void {
  if (Number.isInteger(size) && size >= 0 && size <= MOST_AGENTS) return;
  throw badArgument('The number of agents', `a whole number from 0 to ${MOST_AGENTS}`, size);
}

function checkedLink(link: Link, size: number): Link {
  if (!Array.isArray(link) || link.length < 2) throw badArgument('A link', 'a pair [from, to]', link);
  if (isIndex(link[0], size) && isIndex(link[1], size)) return link;
  throw badArgument('A link', `a pair of agents' numbers below ${size}`, link);
}

/** Sorts the list and drops its repeats, in place. */
function sortDistinct(list: number[]): void {
  list.sort(ascending);
  let length = 0;
  for (const item of list) {
    if (length === 0 || item !== list[length - 1]) list[length++] = item;
  }
  list.length = length;
}
