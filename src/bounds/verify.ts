import { type Groups, sortedHas } from '../graph/graph.js';
import type { Dag } from '../model/dag.js';
import type { Evidence } from './evidence.js';
import { type ExactCover, totalOf } from './exact-cover.js';

/** Looking an agent up in a sorted list costs about as much as reading this many entries of it. */
const COST_OF_LOOK_UP = 10;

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

class Verifier {
  /** The agents of the list under test bear the current mark. */
  private readonly marks: Int32Array;
  private mark = 0;

  constructor(private readonly dag: Dag) {
    this.marks = new Int32Array(dag.size);
  }

  isClique(agents: readonly number[]): boolean {
    return this.linksWithin(agents) === (agents.length * (agents.length - 1)) / 2;
  }

  isIndependent(agents: readonly number[]): boolean {
    return this.linksWithin(agents) === 0;
  }

  isColoring(classes: Groups): boolean {
    return this.isPartition(classes) && classes.every((agents) => this.isIndependent(agents));
  }

  isPartition(groups: Groups): boolean {
    this.mark++;
    const count = groups.reduce((sum, agents) => sum + agents.length, 0);
    return count === this.dag.size && groups.every((agents) => this.markOnce(agents));
  }

  isCover(cover: ExactCover): boolean {
    const { cliques, numerators, denominator } = cover;
    if (numerators.length !== cliques.length || !numerators.every(isCount)) return false;
    if (denominator < 1 || !isCount(denominator) || !isCount(totalOf(cover) + denominator)) return false;
    const covered = new Float64Array(this.dag.size);
    cliques.forEach((clique, index) => {
      for (const agent of clique) covered[agent] += numerators[index];
    });
    return (
      covered.every((weight) => weight >= denominator) && cliques.every((agents) => this.isClique(agents))
    );
  }

  /** False if the list holds a stranger, or an agent that is marked already. */
  private markOnce(agents: readonly number[]): boolean {
    for (const agent of agents) {
      if (this.marks[agent] === undefined || this.marks[agent] === this.mark) return false;
      this.marks[agent] = this.mark;
    }
    return true;
  }

  private linksWithin(agents: readonly number[]): number | undefined {
    this.mark++;
    if (!this.markOnce(agents)) return undefined;
    let links = 0;
    for (const agent of agents) {
      const seen = this.dag.sees[agent];
      // An agent that sees thousands may lie in thousands of small cliques.
      if (seen.length > COST_OF_LOOK_UP * agents.length) {
        for (const other of agents) links += Number(sortedHas(seen, other));
      } else {
        for (const other of seen) links += Number(this.marks[other] === this.mark);
      }
    }
    return links;
  }
}

function isCount(value: number): boolean {
  return Number.isSafeInteger(value) && value >= 0;
}
