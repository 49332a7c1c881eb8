import { stepsToBuildOn } from './costs.js';
import { components, type Graph, sortedHas } from './graph.js';
import { type Steps, SLICE } from '../work/steps.js';

/** Components up to this size are compared, so that copies are searched only once. */
const LARGEST_COMPARED = 64;

export interface KernelComponent {
  readonly graph: Graph;
  /** The vertices of each component that has this very graph. */
  readonly copies: (readonly number[])[];
}

/**
 * What the domination rule leaves to search for independent sets and clique covers. A vertex dominates a
 * neighbor if it is adjacent to all of that neighbor's other neighbors, and is then dropped: an independent set
 * does as well with the dominated vertex, and it can join every clique of that one. So α and α* stay the same.
 */
export interface Kernel {
  readonly size: number;
  /** Smallest first. */
  readonly components: readonly KernelComponent[];
  /** In the order of dropping. */
  readonly dropped: readonly (readonly [vertex: number, dominated: number])[];
}

export function* kernelOf(graph: Graph): Steps<Kernel> {
  const gone = new Uint8Array(graph.length);
  const dropped: [number, number][] = [];
  // A set is iterated in order of insertion, and takes in what is added meanwhile.
  const pending = new Set(graph.keys());
  let steps = 0;
  for (const dominated of pending) {
    pending.delete(dominated);
    if (gone[dominated]) continue;
    const neighbors = graph[dominated].filter((neighbor) => !gone[neighbor]);
    steps += 30 + 2 * graph[dominated].length;
    for (const vertex of neighbors) {
      const missed = neighbors.findIndex(
        (other) => other !== vertex && !gone[other] && !sortedHas(graph[vertex], other),
      );
      steps += 10 * (missed < 0 ? neighbors.length + graph[vertex].length : missed + 1);
      if (missed < 0) {
        gone[vertex] = 1;
        dropped.push([vertex, dominated]);
        for (const other of graph[vertex]) pending.add(other);
      }
      if (steps < SLICE) continue;
      yield steps;
      steps = 0;
    }
  }
  const distinct = distinctComponents(graph, (vertex) => !gone[vertex]);
  yield steps + stepsToBuildOn(graph);
  return { size: graph.length, components: distinct, dropped };
}

function distinctComponents(whole: Graph, keep: (vertex: number) => boolean): KernelComponent[] {
  const parts = new Map<string | number, KernelComponent>();
  for (const { graph, vertices } of components(whole, keep)) {
    const key = graph.length <= LARGEST_COMPARED ? graph.join(';') : parts.size;
    const known = parts.get(key);
    if (known) known.copies.push(vertices);
    else parts.set(key, { graph, copies: [vertices] });
  }
  return [...parts.values()];
}

/** Adds each dropped vertex to the cliques of the vertex that it dominates. */
export function restoreDropped(kernel: Kernel, cliques: readonly number[][]): void {
  const cliquesOf = Array.from({ length: kernel.size }, (): number[][] => []);
  for (const clique of cliques) {
    for (const vertex of clique) cliquesOf[vertex].push(clique);
  }
  for (const [vertex, dominated] of kernel.dropped.toReversed()) {
    cliquesOf[vertex] = cliquesOf[dominated];
    for (const clique of cliquesOf[dominated]) clique.push(vertex);
  }
}
