import type { Dag, Link } from '../../model/dag.js';

/** ELK makes a node of each layer that a link passes, and its time grows with them. */
const MOST_SEGMENTS = 5000;
/** About a second of crossing minimisation on a zigzag, the slowest shape that we know. */
const MOST_SWEEP_WORK = 250_000;

/**
 * Whether ELK lays these links out promptly; it cannot be interrupted. In each connected component it
 * sweeps the layers until the crossings stop falling, which can take as many sweeps as a layer is wide.
 */
export function isWithinElkBudget(dag: Dag, links: readonly Link[]): boolean {
  const segmentCount = links.reduce((sum, [from, to]) => sum + dag.round[to] - dag.round[from], 0);
  if (segmentCount > MOST_SEGMENTS) return false;

  const components = componentsOf(dag);
  const layers = new Map<number, { width: number; segments: number }>();
  const layerOf = (agent: number, round: number): { width: number; segments: number } => {
    const key = components[agent] * (dag.rounds + 1) + round;
    const layer = layers.get(key) ?? { width: 0, segments: 0 };
    layers.set(key, layer);
    return layer;
  };
  dag.round.forEach((round, agent) => layerOf(agent, round).width++);
  for (const [from, to] of links) {
    for (let round = dag.round[from] + 1; round <= dag.round[to]; round++) {
      layerOf(to, round).segments++;
      if (round < dag.round[to]) layerOf(to, round).width++;
    }
  }
  const work = [...layers.values()].reduce((sum, { width, segments }) => sum + width * segments, 0);
  return work <= MOST_SWEEP_WORK;
}

/** For each agent, the first agent of its connected component. */
function componentsOf({ size, sees, seenBy }: Dag): number[] {
  const components = new Array<number>(size).fill(-1);
  for (let first = 0; first < size; first++) {
    if (components[first] >= 0) continue;
    components[first] = first;
    const reached = [first];
    for (const agent of reached) {
      for (const neighbor of [...sees[agent], ...seenBy[agent]]) {
        if (components[neighbor] < 0) reached.push(neighbor);
        components[neighbor] = first;
      }
    }
  }
  return components;
}
