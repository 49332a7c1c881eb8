import type { Graph } from './graph.js';
import type { Steps } from '../work/steps.js';

/**
 * Given a largest independent set, marks vertices outside it that are in no other one. It matches those
 * outsiders to their neighbors in the set by augmenting paths. Where an alternating path leads from an unmatched member, any outsiders that
 * enter the set push out more members than their own number (Dulmage and Mendelsohn).
 */
export function* excludedVertices(graph: Graph, members: readonly number[]): Steps<Uint8Array> {
  const mate = new Int32Array(graph.length).fill(-1);
  const reachedFrom = new Int32Array(graph.length);
  const reachedIn = new Int32Array(graph.length).fill(-1);
  const excluded = new Uint8Array(graph.length);

  for (const start of members) {
    const queue = [start];
    let unmatched = -1;
    let steps = 20;
    for (let next = 0; next < queue.length && unmatched < 0; next++) {
      for (const outsider of graph[queue[next]]) {
        if (excluded[outsider] || reachedIn[outsider] === start) continue;
        reachedIn[outsider] = start;
        reachedFrom[outsider] = queue[next];
        if (mate[outsider] < 0) unmatched = outsider;
        else queue.push(mate[outsider]);
      }
      steps += 3 * graph[queue[next]].length;
    }
    // No later path can pass through a search that has failed, so its marks are final.
    if (unmatched < 0) queue.slice(1).forEach((member) => (excluded[mate[member]] = 1));
    else augment(mate, reachedFrom, unmatched);
    yield steps;
  }
  return excluded;
}

function augment(mate: Int32Array, reachedFrom: Int32Array, end: number): void {
  for (let outsider = end; outsider >= 0;) {
    const member = reachedFrom[outsider];
    const released = mate[member];
    mate[member] = outsider;
    mate[outsider] = member;
    outsider = released;
  }
}
