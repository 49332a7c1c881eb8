import { components, type Graph, sortedHas, volumeOf } from './graph.js';
import { type Steps, SLICE } from '../work/steps.js';

/** Components up to this size are compared, so that copies are searched only once. */
const LARGEST_COMPARED = 64;

export interface KernelPiece {
  readonly graph: Graph;
  /** The vertices of each component that has this very graph. */
  readonly copies: (readonly number[])[];
}

/**
 * What is left to search for independent sets and clique covers. A vertex that is adjacent to a
 * neighbor, its host, and to all of the host's other neighbors is dropped: an independent set does as
 * well with the host, and it can join every clique that the host is in. So α and α* stay the same.
 */
export interface Kernel {
  readonly size: number;
  /** Smallest first. */
  readonly pieces: readonly KernelPiece[];
  /** In the order of dropping. */
  readonly dropped: readonly (readonly [vertex: number, host: number])[];
}

export function* kernelOf(graph: Graph): Steps<Kernel> {
  const gone = new Uint8Array(graph.length);
  const dropped: [number, number][] = [];
  // A set is iterated in order of insertion, and takes in what is added meanwhile.
  const hosts = new Set(graph.keys());
  let steps = 0;
  for (const host of hosts) {
    hosts.delete(host);
    if (gone[host]) continue;
    const neighbors = graph[host].filter((neighbor) => !gone[neighbor]);
    steps += 30 + 2 * graph[host].length;
    for (const vertex of neighbors) {
      const missed = neighbors.findIndex(
        (other) => other !== vertex && !gone[other] && !sortedHas(graph[vertex], other),
      );
      steps += 10 * (missed < 0 ? neighbors.length + graph[vertex].length : missed + 1);
      if (missed < 0) {
        gone[vertex] = 1;
        dropped.push([vertex, host]);
        for (const other of graph[vertex]) hosts.add(other);
      }
      if (steps < SLICE) continue;
      yield steps;
      steps = 0;
    }
  }
  const pieces = distinctPieces(graph, (vertex) => !gone[vertex]);
  yield steps + 10 * volumeOf(graph);
  return { size: graph.length, pieces, dropped };
}

function distinctPieces(whole: Graph, keep: (vertex: number) => boolean): KernelPiece[] {
  const pieces = new Map<string | number, KernelPiece>();
  for (const { graph, vertices } of components(whole, keep)) {
    const key = graph.length <= LARGEST_COMPARED ? graph.join(';') : pieces.size;
    const known = pieces.get(key);
    if (known) known.copies.push(vertices);
    else pieces.set(key, { graph, copies: [vertices] });
  }
  return [...pieces.values()];
}

/** Adds each dropped vertex to the cliques that its host is in. */
export function restoreDropped(kernel: Kernel, cliques: readonly number[][]): void {
  const cliquesOf = Array.from({ length: kernel.size }, (): number[][] => []);
  for (const clique of cliques) {
    for (const vertex of clique) cliquesOf[vertex].push(clique);
  }
  for (const [vertex, host] of kernel.dropped.toReversed()) {
    cliquesOf[vertex] = cliquesOf[host];
    for (const clique of cliquesOf[host]) clique.push(vertex);
  }
}
