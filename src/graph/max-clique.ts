import { CliqueFinder } from './clique-finder.js';
import { coresOf } from './cores.js';
import { stepsToBuildOn } from './costs.js';
import { complement, type Graph, type Incumbent, volumeOf } from './graph.js';
import { greedyClique } from './greedy.js';
import { improveIndependentSet } from './independent-local-search.js';
import { type Steps, together, until, within } from '../work/steps.js';

/** The local search works on the complement, which must not be many times larger than the graph. */
const LEAST_DENSITY_FOR_LOCAL_SEARCH = 0.25;
/** The local search only supplies a good start, so it gets this many steps for each pair of vertices. */
const LOCAL_SEARCH_STEPS = 100;

export function isProved(best: Incumbent): boolean {
  return best.members.length >= best.upper;
}

/** Improves `best` until it is a largest clique. */
export function* searchClique(graph: Graph, best: Incumbent): Steps {
  const searches = [proveClique(graph, best)];
  if (volumeOf(graph) >= LEAST_DENSITY_FOR_LOCAL_SEARCH * graph.length ** 2) {
    searches.push(improveClique(graph, best));
  }
  yield* until(() => isProved(best), together(searches));
}

/**
 * Takes in the vertices one by one, densest first. Each can raise the clique number by one at most,
 * so its search ends at the first gain (Östergård's Russian dolls).
 */
export function* proveClique(graph: Graph, best: Incumbent): Steps {
  const cores = coresOf(graph);
  const start = greedyClique(graph, cores);
  if (start.length > best.members.length) best.members = start;
  yield stepsToBuildOn(graph);

  const finder = new CliqueFinder(cores.earlier);
  let left = graph.length;
  for (const root of cores.order) {
    best.upper = Math.min(best.upper, best.members.length + left--);
    if (cores.earlier[root].length < best.members.length) continue;
    const clique = yield* finder.find(root, best.members.length);
    if (clique && clique.length > best.members.length) best.members = clique;
  }
  best.upper = best.members.length;
}

function* improveClique(graph: Graph, best: Incumbent): Steps {
  const budget = LOCAL_SEARCH_STEPS * graph.length ** 2;
  yield* within(budget, improveIndependentSet(complement(graph), best));
}
