import type { Graph } from './graph.js';

export const UNCOLORED = -1;

/** Gives each uncoloured vertex, in turn, the first colour that none of its neighbors has. */
export function colorAlong(
  graph: Graph,
  order: Iterable<number>,
  colors: Int32Array = new Int32Array(graph.length).fill(UNCOLORED),
): Int32Array {
  const takenNear = new Int32Array(graph.length + 1).fill(-1);
  for (const vertex of order) {
    if (colors[vertex] !== UNCOLORED) continue;
    for (const neighbor of graph[vertex]) {
      if (colors[neighbor] !== UNCOLORED) takenNear[colors[neighbor]] = vertex;
    }
    let color = 0;
    while (takenNear[color] === vertex) color++;
    colors[vertex] = color;
  }
  return colors;
}

/** Colouring along this order takes two colours on any bipartite graph. */
export function breadthFirstOrder(graph: Graph): number[] {
  const reached = new Uint8Array(graph.length);
  const order: number[] = [];
  const reach = (vertex: number): void => {
    if (!reached[vertex]) order.push(vertex);
    reached[vertex] = 1;
  };
  for (let start = 0, next = 0; start < graph.length; start++) {
    reach(start);
    while (next < order.length) graph[order[next++]].forEach(reach);
  }
  return order;
}
