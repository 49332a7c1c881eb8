import type { Cores } from './cores.js';
import { DegreeQueue } from './degree-queue.js';
import { type Graph, sortedHas } from './graph.js';

/** How many of the densest vertices a quick clique is grown from. */
const CLIQUE_STARTS = 64;

/** Adds each candidate, in turn, that is adjacent to all members. */
export function growClique(graph: Graph, members: readonly number[], candidates: Iterable<number>): number[] {
  const clique = [...members];
  for (const candidate of candidates) {
    if (clique.every((member) => sortedHas(graph[member], candidate))) clique.push(candidate);
  }
  return clique;
}

export function greedyClique(graph: Graph, { order, earlier }: Cores): number[] {
  let best: number[] = [];
  const starts = order.toSorted((a, b) => earlier[b].length - earlier[a].length).subarray(0, CLIQUE_STARTS);
  // The densest core, in its order, begins with a clique.
  for (const vertex of order) {
    if (earlier[vertex].length < best.length) break;
    best.push(vertex);
  }
  // Keeps all the starts together within about twenty passes over the edges. A look-up counts ten.
  let budget = order.length + 20 * graph.reduce((sum, neighbors) => sum + neighbors.length, 0);
  for (const start of starts) {
    if (earlier[start].length < best.length || budget < 0) break;
    const clique = growClique(graph, [start], earlier[start]);
    budget -= 10 * clique.length * earlier[start].length;
    if (clique.length > best.length) best = clique;
  }
  return best;
}

/** Takes a vertex of least degree and deletes its neighbors, until none is left. */
export function greedyIndependentSet(graph: Graph): number[] {
  const queue = new DegreeQueue(graph);
  const set: number[] = [];
  for (let vertex = queue.peek(); vertex !== undefined; vertex = queue.peek()) {
    set.push(vertex);
    queue.delete(vertex);
    for (const neighbor of graph[vertex]) {
      if (queue.has(neighbor)) queue.delete(neighbor);
    }
  }
  return set;
}

/** Takes each vertex, in turn, that has no neighbor among those taken. */
export function independentSetAlong(graph: Graph, order: Iterable<number>): number[] {
  const blocked = new Uint8Array(graph.length);
  const set: number[] = [];
  for (const vertex of order) {
    if (blocked[vertex]) continue;
    set.push(vertex);
    for (const neighbor of graph[vertex]) blocked[neighbor] = 1;
  }
  return set;
}
