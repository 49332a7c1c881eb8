import { stepsOfGreedyOn } from './costs.js';
import { components, type Graph, sortedHas, type Subgraph } from './graph.js';
import { largestIndependentSet } from './independence-bounds.js';
import type { Steps } from '../work/steps.js';
import { excludedVertices } from './excluded-vertices.js';

/** Given a largest independent set, finds another of its size, or undefined if it is the only one. */
export function* otherLargestSet(graph: Graph, members: readonly number[]): Steps<number[] | undefined> {
  const isMember = new Set(members);
  const excluded = yield* excludedVertices(graph, members);
  for (const component of components(graph, (vertex) => !excluded[vertex])) {
    const inside = new Set(component.vertices.filter((vertex) => isMember.has(vertex)));
    const replacement = yield* setWithAnOutsider(component, inside);
    if (replacement) return members.filter((member) => !inside.has(member)).concat(replacement);
  }
  return undefined;
}

/** Tries each outsider as the first one in the set. */
function* setWithAnOutsider(component: Subgraph, members: ReadonlySet<number>): Steps<number[] | undefined> {
  const { graph, vertices } = component;
  for (let first = 0; first < graph.length; first++) {
    if (members.has(vertices[first])) continue;
    const mayJoin = (vertex: number): boolean =>
      (vertex > first || members.has(vertices[vertex])) && !sortedHas(graph[first], vertex);
    const set = [first];
    for (const rest of components(graph, mayJoin)) {
      for (const member of yield* largestIndependentSet(rest.graph)) set.push(rest.vertices[member]);
    }
    if (set.length >= members.size) return set.map((vertex) => vertices[vertex]);
    yield stepsOfGreedyOn(graph);
  }
  return undefined;
}
