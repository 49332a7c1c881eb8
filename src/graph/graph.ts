import type { Dag, Link } from '../model/dag.js';
import { ascending } from '../model/order.js';

/** An undirected graph: for each vertex, its neighbors, ascending. */
export type Graph = readonly (readonly number[])[];

/** Disjoint groups of vertices: the classes of a colouring, or a partition into cliques. */
export type Groups = readonly (readonly number[])[];

/** The largest clique or independent set found so far, and a size that none exceeds. */
export interface Incumbent {
  members: readonly number[];
  upper: number;
}

export function verticesOf(graph: Graph): number[] {
  return graph.map((_, vertex) => vertex);
}

/** Vertices plus edge ends: the steps of one pass over the graph. */
export function volumeOf(graph: Graph): number {
  return graph.reduce((sum, neighbors) => sum + neighbors.length, graph.length);
}

/** Each edge once, its lower end first. */
export function edgesOf(graph: Graph): Link[] {
  return graph.flatMap((others, a) => others.filter((b) => a < b).map((b): Link => [a, b]));
}

export function undirected(dag: Dag): Graph {
  return dag.sees.map((seen, agent) => merge(seen, dag.seenBy[agent]));
}

function merge(left: readonly number[], right: readonly number[]): number[] {
  const merged = left.concat(right);
  for (let l = 0, r = 0; l + r < merged.length;) {
    const at = l + r;
    merged[at] = r === right.length || (l < left.length && left[l] < right[r]) ? left[l++] : right[r++];
  }
  return merged;
}

export function sortedHas(sorted: readonly number[], wanted: number): boolean {
  let low = 0;
  let high = sorted.length;
  while (low < high) {
    const middle = (low + high) >> 1;
    if (sorted[middle] < wanted) low = middle + 1;
    else high = middle;
  }
  return low < sorted.length && sorted[low] === wanted;
}

/** A part of a graph, numbered from 0. */
export interface Subgraph {
  readonly graph: Graph;
  /** For each of its vertices, the one that it stands for; ascending. */
  readonly vertices: readonly number[];
}

/** The connected components among the vertices that `keep` accepts, smallest first. */
export function components(graph: Graph, keep: (vertex: number) => boolean = () => true): Subgraph[] {
  const indexInPart = new Int32Array(graph.length).fill(-1);
  const found: Subgraph[] = [];
  for (let start = 0; start < graph.length; start++) {
    if (indexInPart[start] >= 0 || !keep(start)) continue;
    const vertices = [start];
    indexInPart[start] = 0;
    for (const vertex of vertices) {
      for (const neighbor of graph[vertex]) {
        if (indexInPart[neighbor] >= 0 || !keep(neighbor)) continue;
        indexInPart[neighbor] = 0;
        vertices.push(neighbor);
      }
    }
    vertices.sort(ascending).forEach((vertex, index) => (indexInPart[vertex] = index));
    found.push({ vertices, graph: vertices.map((vertex) => renumber(graph[vertex], indexInPart)) });
  }
  return found.sort((a, b) => a.vertices.length - b.vertices.length);
}

function renumber(neighbors: readonly number[], indexInPart: Int32Array): number[] {
  const kept: number[] = [];
  for (const neighbor of neighbors) {
    if (indexInPart[neighbor] >= 0) kept.push(indexInPart[neighbor]);
  }
  return kept;
}

/** The subgraph on these vertices, which must be ascending, numbered from 0. */
export function induced(graph: Graph, vertices: readonly number[]): Graph {
  const indexInPart = new Map(vertices.map((vertex, index) => [vertex, index]));
  return vertices.map((vertex) => {
    const neighbors = graph[vertex];
    const inside =
      neighbors.length > vertices.length
        ? vertices.filter((other) => sortedHas(neighbors, other))
        : neighbors.filter((other) => indexInPart.has(other));
    return inside.map((other) => indexInPart.get(other) ?? -1);
  });
}

/** Takes n × n memory, so it is for small or dense graphs. */
export function complement(graph: Graph): Graph {
  return graph.map((neighbors, vertex) => {
    const others: number[] = [];
    for (let other = 0, next = 0; other < graph.length; other++) {
      if (next < neighbors.length && neighbors[next] === other) next++;
      else if (other !== vertex) others.push(other);
    }
    return others;
  });
}

/** Gathers the vertices that have the same label, leaving out labels that none has. */
export function groupsOf(labels: Int32Array): number[][] {
  const groups: number[][] = [];
  labels.forEach((label, vertex) => (groups[label] ??= []).push(vertex));
  return groups.filter((group) => group.length > 0);
}

export function labelsOf(groups: Groups, size: number): Int32Array {
  const labels = new Int32Array(size);
  groups.forEach((group, label) => group.forEach((vertex) => (labels[vertex] = label)));
  return labels;
}
