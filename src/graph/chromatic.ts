import { type Cores, coresOf } from './cores.js';
import { colorExactly } from './dsatur.js';
import { stepsToBuildOn } from './costs.js';
import { components, type Graph, type Groups, groupsOf, labelsOf, type Subgraph } from './graph.js';
import { colorAlong, UNCOLORED } from './greedy-coloring.js';
import { searchClique } from './max-clique.js';
import { SLICE, type Steps, together, until, within } from '../work/steps.js';
import { colorByTabu } from './tabu-coloring.js';

/** DSATUR starts from a clique. A large one helps, but it need not be the largest. */
const STEPS_FOR_FIRST_CLIQUE = 10 * SLICE;

/** The colouring with the fewest classes so far, and a number of classes that every colouring needs. */
export interface BestColoring {
  classes: Groups;
  lower: number;
}

/** Narrows `best` from both ends until it is a least colouring. */
export function* searchColoring(graph: Graph, best: BestColoring): Steps {
  if (best.lower >= best.classes.length) return;
  const cores = coresOf(graph);
  yield stepsToBuildOn(graph);
  const ends = [refuteFewerColors(graph, cores, best), findFewerColors(graph, cores, best)];
  yield* until(() => best.lower >= best.classes.length, together(ends));
}

function* refuteFewerColors(graph: Graph, cores: Cores, best: BestColoring): Steps {
  while (best.lower < best.classes.length) {
    const count = best.lower;
    const attempt = colorWithin(graph, cores, count, (component) => colorFromClique(component.graph, count));
    const classes = yield* until(() => best.lower > count, attempt);
    if (classes) best.classes = classes;
    else best.lower = Math.max(best.lower, count + 1);
  }
}

function* colorFromClique(graph: Graph, count: number): Steps<Int32Array | undefined> {
  const clique = { members: [], upper: count + 1 };
  yield* within(STEPS_FOR_FIRST_CLIQUE, searchClique(graph, clique));
  return yield* colorExactly(graph, count, clique.members);
}

function* findFewerColors(graph: Graph, cores: Cores, best: BestColoring): Steps {
  while (best.lower < best.classes.length) {
    const count = best.classes.length - 1;
    const largestFirst = best.classes.toSorted((a, b) => b.length - a.length);
    const colors = labelsOf(largestFirst, graph.length);
    const classes = yield* colorWithin(graph, cores, count, (component) => {
      const start = component.vertices.map((vertex) => colors[vertex]);
      return colorByTabu(component.graph, count, start);
    });
    if (classes && classes.length < best.classes.length) best.classes = classes;
  }
}

/** A vertex with fewer than `count` neighbors can be coloured last, so only the core needs a search. */
function* colorWithin(
  graph: Graph,
  { core, order }: Cores,
  count: number,
  colorComponent: (component: Subgraph) => Steps<Int32Array | undefined>,
): Steps<Groups | undefined> {
  const colors = new Int32Array(graph.length).fill(UNCOLORED);
  const parts = components(graph, (vertex) => core[vertex] >= count);
  yield stepsToBuildOn(graph);
  for (const component of parts) {
    const componentColors = yield* colorComponent(component);
    if (!componentColors) return undefined;
    component.vertices.forEach((vertex, index) => (colors[vertex] = componentColors[index]));
  }
  return groupsOf(colorAlong(graph, order, colors));
}
