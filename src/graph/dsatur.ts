import type { Graph } from './graph.js';
import { UNCOLORED } from './greedy-coloring.js';
import { type Steps, SLICE } from '../work/steps.js';
import { VertexSet } from './vertex-set.js';

/**
 * A colouring within `colorCount` colours, or undefined if there is none: Brélaz's DSATUR with
 * backtracking. The members of `clique` are coloured first, which rules out renamings of their colours.
 */
export function* colorExactly(
  graph: Graph,
  colorCount: number,
  clique: readonly number[],
): Steps<Int32Array | undefined> {
  const tree = new ColoringTree(graph, colorCount, clique);
  for (;;) {
    const outcome = tree.advance();
    yield tree.steps;
    if (outcome !== 'paused') return outcome === 'colored' ? tree.colors : undefined;
  }
}

class ColoringTree {
  readonly colors: Int32Array;
  steps = 0;
  private readonly uncolored: VertexSet;
  /** For each uncoloured vertex and each colour, the neighbors that have it. */
  private readonly neighborsWith: Int32Array;
  /** Distinct colours among the neighbors, times `saturationUnit`, plus uncoloured neighbors. */
  private readonly saturation: Int32Array;
  private readonly saturationUnit: number;
  /** For each depth, its vertex, and the number of colours in use above it. */
  private readonly path: Int32Array;
  private readonly colorsInUse: Int32Array;
  private depth = 0;

  constructor(
    private readonly graph: Graph,
    private readonly colorCount: number,
    private readonly clique: readonly number[],
  ) {
    this.colors = new Int32Array(graph.length).fill(UNCOLORED);
    this.uncolored = new VertexSet(graph.length);
    graph.forEach((_, vertex) => this.uncolored.add(vertex));
    this.neighborsWith = new Int32Array(graph.length * colorCount);
    this.saturation = Int32Array.from(graph, (neighbors) => neighbors.length);
    this.saturationUnit = graph.length;
    this.path = new Int32Array(graph.length);
    this.colorsInUse = new Int32Array(graph.length + 1);
    this.path[0] = this.nextVertex();
  }

  advance(): 'colored' | 'impossible' | 'paused' {
    for (this.steps = 0; this.steps < SLICE; this.steps += 10) {
      const vertex = this.path[this.depth];
      const tried = this.colors[vertex];
      if (tried !== UNCOLORED) this.uncolor(vertex);
      const color = this.colorAfter(vertex, tried);
      if (color === UNCOLORED) {
        if (--this.depth < 0) return 'impossible';
        continue;
      }
      this.color(vertex, color);
      if (this.uncolored.size === 0) return 'colored';
      this.colorsInUse[this.depth + 1] = Math.max(this.colorsInUse[this.depth], color + 1);
      this.depth++;
      this.path[this.depth] = this.nextVertex();
    }
    return 'paused';
  }

  private nextVertex(): number {
    if (this.depth < this.clique.length) return this.clique[this.depth];
    const { saturation } = this;
    const { items, size } = this.uncolored;
    let best = items[0];
    let most = saturation[best];
    for (let at = 1; at < size; at++) {
      if (saturation[items[at]] <= most) continue;
      best = items[at];
      most = saturation[best];
    }
    this.steps += size >> 1;
    return best;
  }

  /** Unused colours are all alike, so only the first of them is tried. */
  private colorAfter(vertex: number, tried: number): number {
    const end = Math.min(this.colorsInUse[this.depth] + 1, this.colorCount);
    for (let color = tried + 1; color < end; color++) {
      if (this.neighborsWith[vertex * this.colorCount + color] === 0) return color;
    }
    return UNCOLORED;
  }

  private color(vertex: number, color: number): void {
    const { colors, neighborsWith, saturation, colorCount, saturationUnit } = this;
    const neighbors = this.graph[vertex];
    colors[vertex] = color;
    this.uncolored.delete(vertex);
    for (let at = 0; at < neighbors.length; at++) {
      const neighbor = neighbors[at];
      if (colors[neighbor] !== UNCOLORED) continue;
      saturation[neighbor] += neighborsWith[neighbor * colorCount + color]++ === 0 ? saturationUnit - 1 : -1;
    }
    this.steps += 3 * neighbors.length;
  }

  private uncolor(vertex: number): void {
    const { colors, neighborsWith, saturation, colorCount, saturationUnit } = this;
    const neighbors = this.graph[vertex];
    const color = colors[vertex];
    colors[vertex] = UNCOLORED;
    this.uncolored.add(vertex);
    for (let at = 0; at < neighbors.length; at++) {
      const neighbor = neighbors[at];
      if (colors[neighbor] !== UNCOLORED) continue;
      saturation[neighbor] -= --neighborsWith[neighbor * colorCount + color] === 0 ? saturationUnit - 1 : -1;
    }
  }
}
