import { type Groups, sortedHas } from '../graph/graph.js';
import type { Dag } from '../model/dag.js';
import { type ExactCover, totalOf } from './exact-cover.js';

/** Looking an agent up in a sorted list costs about as much as reading this many entries of it. */
const COST_OF_LOOK_UP = 10;

/** Checks certificates against the links. It shares no code with the searches, and counts in whole numbers. */
export class Verifier {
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

  seesAny(watcher: number, agents: readonly number[]): boolean {
    return agents.some((agent) => sortedHas(this.dag.sees[watcher], agent));
  }

  isCliquePartition(cliques: Groups): boolean {
    return this.isPartition(cliques) && cliques.every((agents) => this.isClique(agents));
  }

  isColoring(classes: Groups): boolean {
    return this.isPartition(classes) && classes.every((agents) => this.isIndependent(agents));
  }

  /** Whether the groups are cliques that hold all of these agents between them. */
  cliquesHold(cliques: Groups, agents: readonly number[]): boolean {
    this.mark++;
    const areDisjoint = cliques.every((clique) => this.markOnce(clique));
    const holdAll = agents.every((agent) => this.marks[agent] === this.mark);
    return areDisjoint && holdAll && cliques.every((clique) => clique.length < 2 || this.isClique(clique));
  }

  private isPartition(groups: Groups): boolean {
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

  /** False if the list holds an unknown agent, or an agent that is marked already. */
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
