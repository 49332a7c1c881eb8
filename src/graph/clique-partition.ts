import { type Random, seededRandom, shuffled } from '../model/random.js';
import { DegreeQueue } from './degree-queue.js';
import { type Graph, type Groups, volumeOf } from './graph.js';
import { growClique } from './greedy.js';
import type { Steps } from '../work/steps.js';

/** Passes without a gain after which a partition is taken to be as good as it gets. */
const MOST_STALLED_PASSES = 200;

/** Starts each clique at a vertex of least degree, as it has the fewest other chances. */
export function greedyCliquePartition(graph: Graph): number[][] {
  const queue = new DegreeQueue(graph);
  const cliques: number[][] = [];
  for (let vertex = queue.peek(); vertex !== undefined; vertex = queue.peek()) {
    const candidates = graph[vertex].filter((neighbor) => queue.has(neighbor));
    candidates.sort((a, b) => queue.degree[a] - queue.degree[b]);
    const clique = growClique(graph, [vertex], candidates);
    for (const member of clique) queue.delete(member);
    cliques.push(clique);
  }
  return cliques;
}

/** Puts each vertex into the first clique that it fits. Later mentions of a vertex are passed over. */
export function cliquePartitionAlong(graph: Graph, order: Groups, largest = Infinity): number[][] {
  const cliqueOf = new Int32Array(graph.length).fill(-1);
  const neighborsIn = new Int32Array(graph.length);
  const countedFor = new Int32Array(graph.length).fill(-1);
  const cliques: number[][] = [];
  for (const group of order) {
    for (const vertex of group) {
      if (cliqueOf[vertex] >= 0) continue;
      let first = cliques.length;
      for (const neighbor of graph[vertex]) {
        const clique = cliqueOf[neighbor];
        if (clique < 0 || clique >= first) continue;
        neighborsIn[clique] = countedFor[clique] === vertex ? neighborsIn[clique] + 1 : 1;
        countedFor[clique] = vertex;
        if (neighborsIn[clique] === cliques[clique].length && neighborsIn[clique] < largest) first = clique;
      }
      if (first === cliques.length) cliques.push([]);
      cliques[first].push(vertex);
      cliqueOf[vertex] = first;
    }
  }
  return cliques;
}

/** Culberson's iterated greedy: refitting the vertices clique by clique never takes more cliques. */
export function* improveCliquePartition(
  graph: Graph,
  best: { partition: Groups },
  largest = Infinity,
): Steps {
  const random = seededRandom('partition');
  // A pass reads each edge end, and shuffles and allocates for each vertex.
  const stepsOfPass = 3 * volumeOf(graph) + 60 * graph.length;
  for (let stale = 0; stale < MOST_STALLED_PASSES; stale++) {
    const before = best.partition.length;
    best.partition = cliquePartitionAlong(graph, reorder(best.partition, random), largest);
    if (best.partition.length < before) stale = 0;
    yield stepsOfPass;
  }
}

function reorder(cliques: Groups, random: Random): Groups {
  const draw = random();
  if (draw < 0.4) return cliques.toReversed();
  const mixed = shuffled(random, cliques);
  return draw < 0.7 ? mixed : mixed.sort((a, b) => a.length - b.length);
}
