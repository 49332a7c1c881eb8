import { describe, expect, test } from 'vitest';
import { generateNetwork, NETWORK_KINDS } from '../../../src/experiments/generate.js';
import { barabasiAlbertLinks, erdosRenyiLinks, wattsStrogatzLinks } from '../../../src/experiments/graphs.js';
import { parseDocument } from '../../../src/language/document.js';
import { readNetwork } from '../../../src/language/read.js';
import { seededRandom } from '../../../src/model/random.js';
import { referenceCase } from '../../support/cases.js';
import { failureOf, graphOf } from '../formats/support.js';

const generate = (kind, parameters) => generateNetwork({ kind, parameters });
const pairsOf = (links) => new Set(links.map((link) => link.toSorted((a, b) => a - b).join()));

test.each(NETWORK_KINDS.map((kind) => kind.name))('%s gives a clean file that its seed decides', (kind) => {
  const text = generate(kind, { disks: 2, seed: 5 });
  expect(parseDocument(text).diagnostics).toEqual([]);
  expect(generate(kind, { disks: 2, seed: 5 })).toBe(text);
  expect(readNetwork(generate(kind, { disks: 2, seed: 6 })).strategies).not.toEqual(
    readNetwork(text).strategies,
  );
  expect(readNetwork(text).strategies).toEqual(
    readNetwork(generate('disks', { disks: 2, seed: 5 })).strategies,
  );
});

test.each([
  ['empty', { agents: 12 }, 'table-empty'],
  ['complete', { agents: 12 }, 'table-complete'],
  ['interconnected-cliques', { agents: 12, cliques: 3 }, 'table-interconnected-cliques'],
])('%s is the graph of Table I', (kind, parameters, name) => {
  expect(graphOf(generate(kind, parameters))).toEqual(graphOf(referenceCase(name).text));
});

test.each([
  ['erdos-renyi', { agents: 20, probability: 1 }, 190],
  ['erdos-renyi', { agents: 20, probability: 0 }, 0],
  ['erdos-renyi', { agents: 1000, probability: 1e-15 }, 0],
  ['barabasi-albert', { agents: 30, neighbors: 5 }, 10 + 25 * 5],
  ['barabasi-albert', { agents: 30, neighbors: 1 }, 29],
  ['watts-strogatz', { agents: 25, neighbors: 11, rewiring: 1 }, 275],
  ['watts-strogatz', { agents: 25, neighbors: 12 }, 300],
])('%s with %j has %i links', (kind, parameters, links) => {
  expect(readNetwork(generate(kind, parameters)).graph.size).toBe(links);
});

describe('distributions', () => {
  test('Erdős–Rényi links each ordered pair with half the probability', () => {
    const random = seededRandom(1);
    const counts = new Map();
    for (let trial = 0; trial < 10_000; trial++) {
      for (const link of erdosRenyiLinks(4, 0.4, random)) {
        counts.set(`${link}`, (counts.get(`${link}`) ?? 0) + 1);
      }
    }
    expect(counts.size).toBe(12);
    for (const count of counts.values()) expect(Math.abs(count - 2000)).toBeLessThan(160);
  });

  test('preferential attachment leaves 2/(m + 2) of the agents at the least degree', () => {
    const degrees = new Array(10_000).fill(0);
    for (const agent of barabasiAlbertLinks(10_000, 2, seededRandom(1)).flat()) degrees[agent]++;
    expect(degrees.filter((degree) => degree === 2).length / 10_000).toBeCloseTo(0.5, 1);
  });

  test('a small world keeps the share of its ring that is not rewired', () => {
    const ring = pairsOf(wattsStrogatzLinks(2000, 3, 0, seededRandom(1)));
    const world = pairsOf(wattsStrogatzLinks(2000, 3, 0.25, seededRandom(1)));
    expect(ring).toContain('2,1999');
    expect([...world].filter((pair) => ring.has(pair)).length / 6000).toBeCloseTo(0.75, 1);
  });
});

test.each([
  ['empty', { agents: 1e12 }, 'limit'],
  ['disks', { disks: 1e12 }, 'limit'],
  ['complete', { agents: 50_000 }, 'limit'],
  ['erdos-renyi', { agents: 50_000 }, 'limit'],
  ['barabasi-albert', { agents: 50_000, neighbors: 11 }, 'limit'],
  ['watts-strogatz', { agents: 50_000, neighbors: 11 }, 'limit'],
  ['watts-strogatz', { agents: 4 }, 'parameter'],
  ['barabasi-albert', { agents: 4 }, 'parameter'],
  ['interconnected-cliques', { agents: 4 }, 'parameter'],
  ['erdos-renyi', { probability: NaN }, 'parameter'],
  ['empty', { cliques: 2 }, 'parameter'],
  ['disks', { radius: 1e60 }, 'parameter'],
  ['ladder', {}, 'parameter'],
])('%s with %j is refused', (kind, parameters, code) => {
  expect(failureOf(() => generate(kind, parameters)).code).toBe(code);
});
