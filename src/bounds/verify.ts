import { sortedHas } from '../graph/graph.js';
import type { Dag } from '../model/dag.js';
import type { Evidence } from './evidence.js';
import { Verifier } from './verifier.js';

/**
 * Throws unless all of the evidence holds on these links. It counts in whole numbers only.
 * The proof of the exact worst case is checked by the functions that read its value.
 */
export function verify(dag: Dag, evidence: Evidence): void {
  const { clique, partition, cover, greedyClasses, classes, independentSet, watcher } = evidence;
  const verifier = new Verifier(dag);
  const checks = {
    clique: verifier.isClique(clique),
    partition: verifier.isPartition(partition) && partition.every((agents) => verifier.isClique(agents)),
    cover: verifier.isCover(cover),
    'greedy colouring': verifier.isColoring(greedyClasses),
    colouring: verifier.isColoring(classes),
    'independent set': verifier.isIndependent(independentSet),
    watcher: watcher === undefined || independentSet.some((agent) => sortedHas(dag.sees[watcher], agent)),
  };
  for (const [what, holds] of Object.entries(checks)) {
    if (!holds) throw new Error(`A search gave a wrong ${what}, so no bound is shown.`);
  }
}
