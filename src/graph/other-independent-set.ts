import { components, type Graph, sortedHas, type Subgraph, volumeOf } from './graph.js';
import { largestIndependentSet } from './packing.js';
import type { Steps } from '../work/steps.js';
import { hopelessOutsiders } from './surplus.js';

/** Given a largest independent set, finds another of its size, or undefined if it is the only one. */
export function* otherLargestSet(graph: Graph, members: readonly number[]): Steps<number[] | undefined> {
  const isMember = new Set(members);
  const hopeless = yield* hopelessOutsiders(graph, members);
  for (const piece of components(graph, (vertex) => !hopeless[vertex])) {
    const inside = new Set(piece.vertices.filter((vertex) => isMember.has(vertex)));
    const replacement = yield* setWithAnOutsider(piece, inside);
    if (replacement) return members.filter((member) => !inside.has(member)).concat(replacement);
  }
  return undefined;
}

/** Tries each outsider as the first one in the set. */
function* setWithAnOutsider(piece: Subgraph, members: ReadonlySet<number>): Steps<number[] | undefined> {
  const { graph, vertices } = piece;
  for (let first = 0; first < graph.length; first++) {
    if (members.has(vertices[first])) continue;
    const mayJoin = (vertex: number): boolean =>
      (vertex > first || members.has(vertices[vertex])) && !sortedHas(graph[first], vertex);
    const set = [first];
    for (const rest of components(graph, mayJoin)) {
      for (const member of yield* largestIndependentSet(rest.graph)) set.push(rest.vertices[member]);
    }
    if (set.length >= members.size) return set.map((vertex) => vertices[vertex]);
    yield 20 * volumeOf(graph);
  }
  return undefined;
}
