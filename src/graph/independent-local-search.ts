import { randomBelow, seededRandom } from '../model/random.js';
import type { Graph, Incumbent } from './graph.js';
import { type Steps, SLICE } from '../work/steps.js';
import { VertexSet } from './vertex-set.js';

/** A plateau is given up after this many swaps for each vertex that could be swapped in. */
const SWAPS_PER_CANDIDATE = 4;

/** Improves `best` by local search, and never ends. */
export function* improveIndependentSet(graph: Graph, best: Incumbent): Steps {
  const search = new PlateauSearch(graph, best.members);
  for (;;) yield search.advance(best);
}

/** Plateau search: (1,1)-swaps until some vertex is free to join. When stuck, it perturbs by forcing one in. */
class PlateauSearch {
  private readonly random = seededRandom('independent set');
  private readonly members: VertexSet;
  /** Outsiders with no neighbor in the set, and with just one. */
  private readonly free: VertexSet;
  private readonly swappable: VertexSet;
  private readonly neighborsInSet: Int32Array;
  private swapsSinceGain = 0;
  private steps = 0;

  constructor(
    private readonly graph: Graph,
    start: readonly number[],
  ) {
    this.members = new VertexSet(graph.length);
    this.free = new VertexSet(graph.length);
    this.swappable = new VertexSet(graph.length);
    this.neighborsInSet = new Int32Array(graph.length);
    graph.forEach((_, vertex) => this.free.add(vertex));
    for (const vertex of start) this.join(vertex);
  }

  /** Searches for a slice, and returns the steps taken. */
  advance(best: Incumbent): number {
    const { free, swappable } = this;
    for (this.steps = 0; this.steps < SLICE; this.steps += 20) {
      if (free.size > 0) {
        this.join(this.anyOf(free));
        this.swapsSinceGain = 0;
      } else if (this.swapsSinceGain++ < SWAPS_PER_CANDIDATE * swappable.size) {
        this.force(this.anyOf(swappable));
      } else {
        // Only this move can lose members, so the set need not be saved at each gain.
        this.save(best);
        this.force(randomBelow(this.random, this.graph.length));
        this.swapsSinceGain = 0;
      }
    }
    this.save(best);
    return this.steps;
  }

  private save(best: Incumbent): void {
    if (this.members.size <= best.members.length) return;
    best.members = this.members.toArray();
    this.steps += 5 * this.members.size;
  }

  private anyOf(set: VertexSet): number {
    return set.items[randomBelow(this.random, set.size)];
  }

  private force(vertex: number): void {
    if (this.members.has(vertex)) return;
    for (const neighbor of this.graph[vertex]) {
      if (this.members.has(neighbor)) this.leave(neighbor);
    }
    this.join(vertex);
  }

  private join(vertex: number): void {
    this.members.add(vertex);
    this.free.delete(vertex);
    for (const neighbor of this.graph[vertex]) this.recount(neighbor, 1);
    this.steps += 4 * this.graph[vertex].length;
  }

  private leave(vertex: number): void {
    this.members.delete(vertex);
    this.free.add(vertex);
    for (const neighbor of this.graph[vertex]) this.recount(neighbor, -1);
    this.steps += 3 * this.graph[vertex].length;
  }

  private recount(outsider: number, change: number): void {
    const count = (this.neighborsInSet[outsider] += change);
    if (count > 2) return;
    if (count === 0) this.free.add(outsider);
    else this.free.delete(outsider);
    if (count === 1) this.swappable.add(outsider);
    else this.swappable.delete(outsider);
  }
}
