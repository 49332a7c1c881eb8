import { type Cores, coresOf } from './cores.js';
import { colorExactly } from './dsatur.js';
import { components, type Graph, type Groups, groupsOf, labelsOf, type Subgraph, volumeOf } from './graph.js';
import { colorAlong, UNCOLORED } from './greedy-coloring.js';
import { searchClique } from './max-clique.js';
import { type Steps, SLICE, together, until } from '../work/steps.js';
import { colorByTabu } from './tabu-coloring.js';

/** The colouring with the fewest classes so far, and a number of classes that every colouring needs. */
export interface BestColoring {
  classes: Groups;
  lower: number;
}

/** Narrows `best` from both ends until it is a least colouring. */
export function* searchColoring(graph: Graph, best: BestColoring): Steps {
  if (best.lower >= best.classes.length) return;
  const cores = coresOf(graph);
  yield 10 * volumeOf(graph);
  const ends = [raiseLower(graph, cores, best), dropUpper(graph, cores, best)];
  yield* until(() => best.lower >= best.classes.length, together(ends));
}

function* raiseLower(graph: Graph, cores: Cores, best: BestColoring): Steps {
  while (best.lower < best.classes.length) {
    const count = best.lower;
    const attempt = colorWithin(graph, cores, count, (piece) => colorFromClique(piece.graph, count));
    const classes = yield* until(() => best.lower > count, attempt);
    if (classes) best.classes = classes;
    else best.lower = Math.max(best.lower, count + 1);
  }
}

function* colorFromClique(graph: Graph, count: number): Steps<Int32Array | undefined> {
  const clique = { members: [], upper: count + 1 };
  yield* until((steps) => steps > 10 * SLICE, searchClique(graph, clique));
  return yield* colorExactly(graph, count, clique.members);
}

function* dropUpper(graph: Graph, cores: Cores, best: BestColoring): Steps {
  while (best.lower < best.classes.length) {
    const count = best.classes.length - 1;
    const largestFirst = best.classes.toSorted((a, b) => b.length - a.length);
    const colors = labelsOf(largestFirst, graph.length);
    const classes = yield* colorWithin(graph, cores, count, (piece) => {
      const start = piece.vertices.map((vertex) => colors[vertex]);
      return colorByTabu(piece.graph, count, start);
    });
    if (classes && classes.length < best.classes.length) best.classes = classes;
  }
}

/** A vertex with fewer than `count` neighbors can be coloured last, so only the core needs a search. */
function* colorWithin(
  graph: Graph,
  { core, order }: Cores,
  count: number,
  colorPiece: (piece: Subgraph) => Steps<Int32Array | undefined>,
): Steps<Groups | undefined> {
  const colors = new Int32Array(graph.length).fill(UNCOLORED);
  const pieces = components(graph, (vertex) => core[vertex] >= count);
  yield 10 * volumeOf(graph);
  for (const piece of pieces) {
    const pieceColors = yield* colorPiece(piece);
    if (!pieceColors) return undefined;
    piece.vertices.forEach((vertex, index) => (colors[vertex] = pieceColors[index]));
  }
  return groupsOf(colorAlong(graph, order, colors));
}
