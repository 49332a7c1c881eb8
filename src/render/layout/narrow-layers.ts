import type { Dag } from '../../model/dag.js';

/**
 * For each agent its layer, with at most `widest` agents to a layer and every link pointing down.
 * ELK's own bounded layering leaves many layers nearly empty, and so draws twice as tall.
 */
export function narrowLayers(dag: Dag, widest: number): number[] {
  const pathBelow = new Array<number>(dag.size).fill(0);
  for (const agent of dag.order.toReversed()) {
    for (const viewer of dag.seenBy[agent]) {
      pathBelow[agent] = Math.max(pathBelow[agent], pathBelow[viewer] + 1);
    }
  }

  // Those with the longest way to go are placed first, which is also a topological order.
  const layers = new Array<number>(dag.size).fill(0);
  const filled = new Array<number>(dag.size).fill(0);
  for (const agent of dag.order.toSorted((a, b) => pathBelow[b] - pathBelow[a])) {
    let layer = dag.sees[agent].reduce((lowest, seen) => Math.max(lowest, layers[seen] + 1), 0);
    while (filled[layer] === widest) layer++;
    layers[agent] = layer;
    filled[layer]++;
  }
  return layers;
}
