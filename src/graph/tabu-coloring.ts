import { type Random, randomBelow, seededRandom } from '../model/random.js';
import type { Graph } from './graph.js';
import { type Steps, SLICE } from '../work/steps.js';
import { VertexSet } from './vertex-set.js';

/** Moves for each vertex before the first restart. Each restart allows a fifth more. */
const FIRST_ATTEMPT = 100;

/**
 * Looks for a colouring within `colorCount` colours by Hertz and de Werra's tabu search, and never ends
 * if there is none. The first attempt keeps the colours of `start` that are within the count.
 */
export function* colorByTabu(graph: Graph, colorCount: number, start: readonly number[]): Steps<Int32Array> {
  const random = seededRandom(colorCount);
  for (let attempt = 0; ; attempt++) {
    const search = new TabuSearch(graph, colorCount, random, attempt === 0 ? start : []);
    const moves = FIRST_ATTEMPT * graph.length * 1.2 ** attempt;
    while (search.moves < moves) {
      yield search.advance();
      if (search.conflicts === 0) return search.colors;
    }
  }
}

class TabuSearch {
  readonly colors: Int32Array;
  /** Edges whose ends have the same colour. */
  conflicts = 0;
  moves = 0;
  private fewestConflicts: number;
  private readonly conflicted: VertexSet;
  /** For each vertex and colour: the neighbors that have it, and the move from which it is allowed again. */
  private readonly neighborsWith: Int32Array;
  private readonly tabuUntil: Float64Array;

  constructor(
    private readonly graph: Graph,
    private readonly colorCount: number,
    private readonly random: Random,
    start: readonly number[],
  ) {
    this.colors = new Int32Array(graph.length);
    this.conflicted = new VertexSet(graph.length);
    this.neighborsWith = new Int32Array(graph.length * colorCount);
    this.tabuUntil = new Float64Array(graph.length * colorCount);
    graph.forEach((neighbors, vertex) => {
      const color = start[vertex] < colorCount ? start[vertex] : randomBelow(random, colorCount);
      this.colors[vertex] = color;
      this.conflicts += this.neighborsWith[vertex * colorCount + color];
      for (const neighbor of neighbors) this.neighborsWith[neighbor * colorCount + color]++;
    });
    graph.forEach((_, vertex) => this.updateConflicted(vertex));
    this.fewestConflicts = this.conflicts;
  }

  /** Moves for a slice, and returns the steps taken. */
  advance(): number {
    let steps = 0;
    while (steps < SLICE && this.conflicts > 0) {
      steps += 30 + this.conflicted.size * (this.colorCount + 2);
      this.moves++;
      const move = this.bestMove();
      if (move < 0) continue;
      const vertex = Math.floor(move / this.colorCount);
      this.recolor(vertex, move % this.colorCount);
      steps += 2 * this.graph[vertex].length;
    }
    return steps;
  }

  /** As an index into the tables; -1 if all moves are tabu. */
  private bestMove(): number {
    const { colorCount, neighborsWith, tabuUntil, conflicted, moves } = this;
    const aspiration = this.fewestConflicts - this.conflicts;
    let best = -1;
    let leastChange = this.graph.length;
    let ties = 0;
    for (let at = 0; at < conflicted.size; at++) {
      const row = conflicted.items[at] * colorCount;
      const current = row + this.colors[conflicted.items[at]];
      const conflictsNow = neighborsWith[current];
      for (let move = row; move < row + colorCount; move++) {
        const change = neighborsWith[move] - conflictsNow;
        if (change > leastChange || move === current) continue;
        if (tabuUntil[move] > moves && change >= aspiration) continue;
        ties = change < leastChange ? 1 : ties + 1;
        leastChange = change;
        if (ties === 1 || this.random() * ties < 1) best = move;
      }
    }
    return best;
  }

  private recolor(vertex: number, color: number): void {
    const { colorCount, neighborsWith, colors } = this;
    const row = vertex * colorCount;
    const old = colors[vertex];
    this.conflicts += neighborsWith[row + color] - neighborsWith[row + old];
    this.fewestConflicts = Math.min(this.fewestConflicts, this.conflicts);
    // Galinier and Hao's tenure.
    this.tabuUntil[row + old] = this.moves + 1 + 10 * this.random() + 0.6 * this.conflicted.size;
    colors[vertex] = color;
    for (const neighbor of this.graph[vertex]) {
      neighborsWith[neighbor * colorCount + old]--;
      neighborsWith[neighbor * colorCount + color]++;
      if (colors[neighbor] === old || colors[neighbor] === color) this.updateConflicted(neighbor);
    }
    this.updateConflicted(vertex);
  }

  private updateConflicted(vertex: number): void {
    if (this.neighborsWith[vertex * this.colorCount + this.colors[vertex]] > 0) this.conflicted.add(vertex);
    else this.conflicted.delete(vertex);
  }
}
