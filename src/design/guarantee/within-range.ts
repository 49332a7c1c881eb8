import {
  cliquePartitionAlong,
  greedyCliquePartition,
  improveCliquePartition,
} from '../../graph/clique-partition.js';
import { stepsOfGreedyOn } from '../../graph/costs.js';
import { edgesOf, type Graph, type Groups, volumeOf } from '../../graph/graph.js';
import { type Steps, STEPS_PER_SECOND, within } from '../../work/steps.js';
import { createDag, type Link } from '../../model/dag.js';
import { certify } from './certify.js';
import { pairsWithin } from './even-cliques.js';

const STEPS_TO_PARTITION = 0.3 * STEPS_PER_SECOND;
/** Past this many pairs in range, the LP over them would not end within its budget. */
const MOST_PAIRS_FOR_LP = 5000;

/** A split into few cliques of the linkable pairs, none above `largest`. */
export function* fewCliques(linkable: Graph, largest: number): Steps<Groups> {
  const best = {
    partition: cliquePartitionAlong(linkable, greedyCliquePartition(linkable), largest) as Groups,
  };
  yield stepsOfGreedyOn(linkable);
  yield* within(STEPS_TO_PARTITION, improveCliquePartition(linkable, best, largest));
  return best.partition;
}

/**
 * The pairs that the lightest fractional cover of the linkable pairs rests on. Where the range leaves
 * only odd rings, such overlapping cliques promise more than any separate ones.
 */
export function* pairsOfLightestCover(linkable: Graph, deadline: number): Steps<Link[]> {
  if (volumeOf(linkable) > 2 * MOST_PAIRS_FOR_LP) return [];
  const all = edgesOf(linkable);
  const { cliques } = (yield* certify(createDag(linkable.length, all), deadline)).fractionalCliqueCover;

  const surplus = new Float64Array(linkable.length).fill(-1);
  for (const { agents, weight } of cliques) agents.forEach((agent) => (surplus[agent] += weight));
  const trimmed = cliques.map(({ agents, weight }) => {
    const spare = new Set(agents.filter((agent) => surplus[agent] >= weight - 1e-9));
    for (const agent of spare) surplus[agent] -= weight;
    return agents.filter((agent) => !spare.has(agent));
  });
  return [...new Map(pairsWithin(trimmed).map((pair) => [pair.join(), pair])).values()];
}
