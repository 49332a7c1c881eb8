import { describe, expect, test } from 'vitest';
import { searchColoring } from '../../../src/graph/chromatic.js';
import { CliqueFinder } from '../../../src/graph/clique-finder.js';
import { coresOf } from '../../../src/graph/cores.js';
import { drive } from '../../../src/work/drive.js';
import { colorExactly } from '../../../src/graph/dsatur.js';
import { searchFractionalCover, weightOf } from '../../../src/graph/fractional-cover.js';
import { undirected } from '../../../src/graph/graph.js';
import { proveClique } from '../../../src/graph/max-clique.js';
import { otherLargestSet } from '../../../src/graph/other-independent-set.js';
import { largestIndependentSet } from '../../../src/graph/independence-bounds.js';
import { finish } from '../../../src/work/steps.js';
import { colorByTabu } from '../../../src/graph/tabu-coloring.js';
import { createDag } from '../../../src/model/dag.js';
import { seededRandom } from '../../../src/model/random.js';
import {
  allCliques,
  allIndependentSets,
  allPairs,
  fewestCovering,
  largestSize,
  randomDags,
  randomGraph,
  ring,
  upTo,
} from '../../support/graphs.js';

const SMALL = randomDags(150, 1, 11).map(undirected);
const sorted = (members) => members.toSorted((a, b) => a - b);
const singletons = (graph) => graph.map((_, vertex) => [vertex]);
const isProper = (graph, colors) =>
  graph.every((others, vertex) => others.every((other) => colors[other] !== colors[vertex]));
const graphWhere = (size, linked) =>
  undirected(
    createDag(
      size,
      allPairs(size).filter(([a, b]) => linked(a, b)),
    ),
  );

function largestClique(graph) {
  const best = { members: [], upper: graph.length };
  finish(proveClique(graph, best));
  expect(best.upper).toBe(best.members.length);
  return sorted(best.members);
}

function leastColoring(graph) {
  const best = { classes: singletons(graph), lower: 1 };
  finish(searchColoring(graph, best));
  expect(best.lower).toBe(best.classes.length);
  return best.classes;
}

/** Mycielski's construction keeps a graph free of triangles and adds one to its chromatic number. */
function mycielski(graph) {
  const size = graph.length;
  return graphWhere(2 * size + 1, (a, b) =>
    b === 2 * size ? a >= size : a < size && graph[a].includes(b % size),
  );
}

describe('cliques', () => {
  test('the largest, against brute force, also in neighborhoods of several words', () => {
    for (const graph of [...SMALL, ...upTo(4).map((seed) => randomGraph(90, 0.45, seed))]) {
      const cliques = allCliques(graph);
      const size = largestSize(cliques);
      expect(cliques.filter((clique) => clique.length === size)).toContainEqual(largestClique(graph));
    }
  });

  test('a weighted one is found just when the threshold is below the heaviest', () => {
    const random = seededRandom(1);
    for (const graph of [...SMALL, randomGraph(80, 0.5, 1)]) {
      const weights = graph.map(random);
      const weigh = (clique) => clique.reduce((sum, member) => sum + weights[member], 0);
      const heaviest = allCliques(graph).reduce((a, b) => (weigh(b) > weigh(a) ? b : a));
      const finder = new CliqueFinder(coresOf(graph).earlier, weights);
      const above = (threshold) =>
        upTo(graph.length)
          .map((root) => finish(finder.find(root, threshold)))
          .filter(Boolean);
      expect(above(weigh(heaviest) - 1e-9).map(sorted)).toEqual([heaviest]);
      expect(above(weigh(heaviest) + 1e-9)).toEqual([]);
    }
  });

  test('words of 7 bits that differ in 3 places form the Hamming code', () => {
    const differ = (a, b) => (a ^ b).toString(2).replaceAll('0', '').length >= 3;
    expect(largestClique(graphWhere(128, differ))).toHaveLength(16);
  });
});

describe('independent sets', () => {
  test('the largest, and whether there is another, against brute force', () => {
    const sparse = upTo(100).map((seed) => randomGraph(14, 0.2, seed));
    for (const graph of [...SMALL, ...sparse]) {
      const sets = allIndependentSets(graph);
      const size = largestSize(sets);
      const largest = sets.filter((set) => set.length === size).map(String);
      const found = sorted(finish(largestIndependentSet(graph)));
      expect(largest).toContain(String(found));

      const other = finish(otherLargestSet(graph, found));
      const others = largest.filter((set) => set !== String(found));
      if (others.length === 0) expect(other).toBeUndefined();
      else expect(others).toContain(String(sorted(other)));
    }
  });
});

describe('colourings', () => {
  test('the least, against brute force', () => {
    for (const graph of SMALL) {
      const chromatic = fewestCovering(graph.length, allIndependentSets(graph));
      const classes = leastColoring(graph);
      expect(classes).toHaveLength(chromatic);
      const colors = graph.map((_, vertex) => classes.findIndex((members) => members.includes(vertex)));
      expect(isProper(graph, colors)).toBe(true);

      expect(finish(colorExactly(graph, chromatic - 1, []))).toBeUndefined();
      for (const found of [colorExactly(graph, chromatic, []), colorByTabu(graph, chromatic, [])].map(
        finish,
      )) {
        expect(isProper(graph, found) && Math.max(...found) < chromatic).toBe(true);
      }
    }
  });

  test('a Mycielski graph needs 6 colours without a triangle', () => {
    const graph = mycielski(mycielski(mycielski(undirected(createDag(5, ring(5))))));
    expect([largestClique(graph).length, leastColoring(graph).length]).toEqual([2, 6]);
  });

  test('a planted colouring is found again', () => {
    const random = seededRandom(1);
    const graph = graphWhere(300, (a, b) => a % 5 !== b % 5 && (b < 5 || random() < 0.12));
    expect(leastColoring(graph)).toHaveLength(5);
  });
});

describe('fractional covers', () => {
  test('the prices are a dual solution of the same weight, so no cover is lighter', async () => {
    for (const graph of [...SMALL.slice(0, 60), randomGraph(40, 0.7, 1), randomGraph(50, 0.5, 2)]) {
      let last;
      await drive(
        searchFractionalCover(graph, singletons(graph), Infinity, (found) => (last = found)),
        {},
      );
      const priceOf = (members) => members.reduce((sum, member) => sum + last.prices[member], 0);
      expect(allCliques(graph).some((clique) => priceOf(clique) > 1 + 1e-7)).toBe(false);
      expect(weightOf(last.cliques)).toBeCloseTo(priceOf(upTo(graph.length)), 7);
      for (const vertex of graph.keys()) {
        expect(weightOf(last.cliques.filter(({ members }) => members.includes(vertex)))).toBeGreaterThan(
          1 - 1e-7,
        );
      }
    }
  });
});
