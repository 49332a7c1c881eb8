import type { Model } from 'highs';
import { type Highs, highs } from '../work/highs.js';
import { coresOf } from './cores.js';
import { ascending } from '../model/order.js';
import { stepsToBuildOn } from './costs.js';
import { type Graph, type Groups } from './graph.js';
import { growClique } from './greedy.js';
import { NEGLIGIBLE, Pricing } from './pricing.js';
import { type Steps, waitFor } from '../work/steps.js';
import { runSimplex, sparseMatrix } from '../work/linear-program.js';

/** Past this many columns for each row, those that are far from use are dropped. */
const MOST_COLUMNS_FOR_A_ROW = 6;

export interface CoverClique {
  readonly members: readonly number[];
  readonly weight: number;
}

export interface CoverProgress {
  /** Covers each vertex with weight 1, up to the solver's rounding. */
  readonly cliques: readonly CoverClique[];
  /** Present once the cover is the lightest: the dual solution, a fractional independent set. */
  readonly prices?: Float64Array;
}

export function weightOf(cliques: readonly { readonly weight: number }[]): number {
  return cliques.reduce((sum, clique) => sum + clique.weight, 0);
}

/**
 * Finds the lightest fractional clique cover by column generation: the LP over some cliques puts a
 * price on each vertex, and cliques whose prices sum to more than 1 are added until there is none.
 */
export function* searchFractionalCover(
  graph: Graph,
  partition: Groups,
  deadline: number,
  report: (progress: CoverProgress) => void,
): Steps {
  const program = new CoverProgram(yield* waitFor(highs()), graph);
  try {
    const cores = coresOf(graph);
    yield stepsToBuildOn(graph);
    for (let fresh = partition; yield* program.add(fresh);) {
      const optimal = yield* runSimplex(program.model, deadline, () => report({ cliques: program.cover() }));
      if (!optimal) return;
      const prices = program.model.getSolution().rowDual;
      const cliques = program.cover();
      const pricing = new Pricing(graph, prices);
      fresh = yield* pricing.byLocalSearch(cliques.map((clique) => clique.members));
      if (fresh.length === 0) fresh = yield* pricing.byBranchAndBound(cores);
      if (fresh.length === 0) return report({ cliques, prices });
      program.dropUnusedColumns();
    }
  } finally {
    program.model.dispose();
  }
}

/** The LP: a row for each vertex, and a column for each clique met so far. */
class CoverProgram {
  readonly model: Model;
  private columns: number[][] = [];
  private readonly known = new Set<string>();

  constructor(
    private readonly solver: Highs,
    private readonly graph: Graph,
  ) {
    this.model = solver.createModel({
      numCols: 0,
      numRows: graph.length,
      colCost: [],
      colLower: [],
      colUpper: [],
      rowLower: new Float64Array(graph.length).fill(1),
      rowUpper: new Float64Array(graph.length).fill(solver.infinity),
      matrix: sparseMatrix('csc', [], graph.length),
    });
    // The primal simplex holds a cover at every iteration, and new columns leave it one.
    this.model.options.set({ simplex_strategy: 4 });
  }

  /** Grows the cliques to maximal ones and adds them. False if none was new. */
  *add(cliques: Groups): Steps<boolean> {
    const fresh: number[][] = [];
    for (const clique of cliques) {
      const candidates = clique.map((member) => this.graph[member]).reduce(shorter);
      const column = growClique(this.graph, clique, candidates).sort(ascending);
      const key = column.join();
      if (!this.known.has(key)) fresh.push(column);
      this.known.add(key);
      // The key, a binary search for each candidate, and those among the members.
      yield 200 + 20 * candidates.length + 5 * column.length ** 2;
    }
    if (fresh.length === 0) return false;
    for (const column of fresh) this.columns.push(column);
    this.model.addCols({
      cost: new Float64Array(fresh.length).fill(1),
      lower: new Float64Array(fresh.length),
      upper: new Float64Array(fresh.length).fill(this.solver.infinity),
      matrix: sparseMatrix('csc', fresh, this.graph.length),
    });
    return true;
  }

  /** The simplex slows down with every column. One that is needed again will be found again. */
  dropUnusedColumns(): void {
    const most = MOST_COLUMNS_FOR_A_ROW * this.graph.length;
    if (this.columns.length <= most) return;
    const reducedCosts = this.model.getSolution().colDual;
    const threshold = Math.max(reducedCosts.toSorted()[most >> 1], 1e-6);
    const isUnused = Array.from(reducedCosts, (cost) => cost > threshold);
    this.model.deleteCols({ kind: 'mask', mask: isUnused });
    for (const column of this.columns.filter((_, index) => isUnused[index])) this.known.delete(column.join());
    this.columns = this.columns.filter((_, index) => !isUnused[index]);
  }

  cover(): CoverClique[] {
    const weights = this.model.getSolution().colValue;
    const weighted = this.columns.map((members, column) => ({ members, weight: weights[column] }));
    return weighted.filter(({ weight }) => weight > NEGLIGIBLE);
  }
}

function shorter(a: readonly number[], b: readonly number[]): readonly number[] {
  return b.length < a.length ? b : a;
}
