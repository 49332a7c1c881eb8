import { CliqueFinder } from './clique-finder.js';
import type { Cores } from './cores.js';
import { type Graph, type Groups, sortedHas, volumeOf } from './graph.js';
import { growClique } from './greedy.js';
import { type Steps, SLICE, until } from '../work/steps.js';

/** A clique's prices must sum to this for it to enter the LP. It lies above the solver's own tolerance. */
const ENTERING_PRICE = 1 + 1e-8;
/** A price or weight this small is the solver's rounding of 0. */
export const NEGLIGIBLE = 1e-11;

/** The pricing problem of column generation: cliques whose dual prices sum to more than 1 improve the cover. */
export class Pricing {
  /** For each vertex that has a price, its neighbors that have one. */
  private readonly priced: Graph;
  private readonly priceNear: Float64Array;
  private steps: number;

  constructor(
    graph: Graph,
    private readonly prices: Float64Array,
  ) {
    this.priced = graph.map((neighbors, vertex) => (this.hasPrice(vertex) ? this.withPrice(neighbors) : []));
    this.priceNear = new Float64Array(graph.length);
    this.steps = 5 * volumeOf(graph);
  }

  /** Hill climbing from the cliques in use, which are worth exactly 1, and from a greedy one at each vertex. */
  *byLocalSearch(inUse: Groups): Steps<number[][]> {
    const found: number[][] = [];
    const climbFrom = (start: number[]): void => {
      const clique = this.climb(start);
      if (this.priceOf(clique) > ENTERING_PRICE) found.push(clique);
    };
    for (const clique of inUse) {
      climbFrom(this.withPrice(clique));
      yield this.takeSteps();
    }
    for (const vertex of this.withPrice([...this.priced.keys()])) {
      const byPrice = this.priced[vertex].toSorted((a, b) => this.prices[b] - this.prices[a]);
      climbFrom(growClique(this.priced, [vertex], byPrice));
      // The sort and the greedy clique, for each neighbor.
      yield this.takeSteps() + 80 * byPrice.length;
    }
    return found;
  }

  /** Empty only if no clique can enter the LP. Once it has found one, it does not look much longer. */
  *byBranchAndBound({ order, earlier }: Cores): Steps<number[][]> {
    const pricedEarlier = earlier.map((neighbors) => this.withPrice(neighbors));
    const finder = new CliqueFinder(pricedEarlier, this.prices);
    const roots = this.withPrice([...order]);
    const found: number[][] = [];
    function* tryEachRoot(): Steps {
      for (const root of roots) {
        const clique = yield* finder.find(root, ENTERING_PRICE);
        if (clique) found.push(clique);
      }
    }
    const stepsAfterFirst = 20 * (SLICE + volumeOf(earlier));
    yield* until((steps) => found.length > 0 && steps > stepsAfterFirst, tryEachRoot());
    return found;
  }

  /** Brings in the vertex that gains most over the members that it pushes out, while one gains. */
  private climb(start: number[]): number[] {
    let clique = start;
    for (const member of clique) this.spreadPrice(member, 1);
    for (let entering = this.bestSwap(clique); entering >= 0; entering = this.bestSwap(clique)) {
      const kept = [entering];
      for (const member of clique) {
        if (sortedHas(this.priced[entering], member)) kept.push(member);
        else this.spreadPrice(member, -1);
      }
      this.spreadPrice(entering, 1);
      clique = kept;
    }
    for (const member of clique) this.spreadPrice(member, -1);
    return clique;
  }

  private bestSwap(clique: readonly number[]): number {
    let best = -1;
    let most = this.priceOf(clique) * ENTERING_PRICE;
    // A vertex that is worth swapping in is nearly always adjacent to one of any two members.
    for (const member of clique.slice(0, 2)) {
      for (const vertex of this.priced[member]) {
        const worth = this.prices[vertex] + this.priceNear[vertex];
        if (worth <= most) continue;
        best = vertex;
        most = worth;
      }
      this.steps += 50 + this.priced[member].length;
    }
    return best;
  }

  private spreadPrice(member: number, sign: number): void {
    const change = sign * this.prices[member];
    for (const neighbor of this.priced[member]) this.priceNear[neighbor] += change;
    this.steps += 10 + this.priced[member].length;
  }

  private hasPrice(vertex: number): boolean {
    return this.prices[vertex] > NEGLIGIBLE;
  }

  private withPrice(vertices: readonly number[]): number[] {
    return vertices.filter((vertex) => this.hasPrice(vertex));
  }

  private priceOf(clique: readonly number[]): number {
    return clique.reduce((sum, member) => sum + this.prices[member], 0);
  }

  private takeSteps(): number {
    const { steps } = this;
    this.steps = 0;
    return steps + 100;
  }
}
