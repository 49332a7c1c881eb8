import { undirected } from '../../src/graph/graph.js';
import { createDag } from '../../src/model/dag.js';
import { seededRandom, shuffled } from '../../src/model/random.js';

export const upTo = (count) => Array.from({ length: count }, (_, index) => index);

export const allPairs = (size) => upTo(size).flatMap((to) => upTo(to).map((from) => [from, to]));

/** Each pair is linked with the given chance, along a random order. */
export function randomDag(size, density, seed) {
  const random = seededRandom(seed);
  const order = shuffled(random, upTo(size));
  const pairs = allPairs(size).filter(() => random() < density);
  return createDag(
    size,
    pairs.map(([from, to]) => [order[from], order[to]]),
  );
}

export const randomGraph = (size, density, seed) => undirected(randomDag(size, density, seed));

/** Random DAGs of all densities, with sizes from `least` to `most`. */
export function randomDags(count, least, most) {
  return upTo(count).map((seed) =>
    randomDag(least + (seed % (most - least + 1)), ((seed * 0.618) % 0.9) + 0.05, seed),
  );
}

/** Every DAG whose links run from lower to higher numbers, which is every DAG up to renaming. */
export function allDags(size) {
  const pairs = allPairs(size);
  return upTo(2 ** pairs.length).map((chosen) =>
    createDag(
      size,
      pairs.filter((_, index) => (chosen >> index) & 1),
    ),
  );
}

export function ring(size, first = 0) {
  const path = upTo(size - 1).map((index) => [first + index, first + index + 1]);
  return [...path, [first, first + size - 1]];
}

function subsets(graph, linked) {
  const found = [[]];
  for (const vertex of graph.keys()) {
    const fits = (set) => set.every((member) => graph[vertex].includes(member) === linked);
    for (const set of found.filter(fits)) found.push([...set, vertex]);
  }
  return found;
}

export const allCliques = (graph) => subsets(graph, true);

export const allIndependentSets = (graph) => subsets(graph, false);

export const largestSize = (sets) => sets.reduce((most, set) => Math.max(most, set.length), 0);

/** The fewest of the sets that cover all vertices, by dynamic programming over subsets. */
export function fewestCovering(size, sets) {
  const masks = sets.map((set) => set.reduce((mask, vertex) => mask | (1 << vertex), 0));
  const fewest = [0];
  for (let rest = 1; rest < 1 << size; rest++) {
    const useful = masks.filter((mask) => mask & rest & -rest);
    fewest[rest] = 1 + Math.min(...useful.map((mask) => fewest[rest & ~mask]));
  }
  return fewest.at(-1);
}

/** The shape of Theorem IV.4: each clique also sees the last agent of the one before. */
export function interconnectedCliques(sizes) {
  const links = [];
  let first = 0;
  for (const size of sizes) {
    const relay = Math.max(first - 1, 0);
    for (const [from, to] of allPairs(first + size - relay)) links.push([relay + from, relay + to]);
    first += size;
  }
  return createDag(first, links);
}
