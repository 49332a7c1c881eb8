import { DegreeQueue } from './degree-queue.js';
import type { Graph } from './graph.js';

/** The smallest-last order of Matula and Beck. */
export interface Cores {
  /** The densest core first. */
  readonly order: Int32Array;
  /** For each vertex, the largest k such that it lies in a subgraph whose degrees are all k or more. */
  readonly core: Int32Array;
  /**
   * For each vertex, its neighbors that come before it in the order, in that order. These lists are
   * short however large a degree is, and each clique lies in the list of its last member.
   */
  readonly earlier: readonly (readonly number[])[];
}

export function coresOf(graph: Graph): Cores {
  const order = new Int32Array(graph.length);
  const core = new Int32Array(graph.length);
  const rank = new Int32Array(graph.length);
  const queue = new DegreeQueue(graph);
  let densest = 0;
  let left = graph.length;
  for (let vertex = queue.peek(); vertex !== undefined; vertex = queue.peek()) {
    densest = Math.max(densest, queue.degree[vertex]);
    core[vertex] = densest;
    order[--left] = vertex;
    rank[vertex] = left;
    queue.delete(vertex);
  }

  const earlier = graph.map((): number[] => []);
  for (const vertex of order) {
    for (const neighbor of graph[vertex]) {
      if (rank[neighbor] > rank[vertex]) earlier[neighbor].push(vertex);
    }
  }
  return { order, core, earlier };
}
