import type { Link } from '../model/dag.js';
import { InputError } from '../model/errors.js';
import { enforceLimit } from '../model/limits.js';
import { randomBelow, shuffled, type Random } from '../model/random.js';

/** An undirected edge, its ends in either order. */
type Edge = readonly [number, number];

export function completeLinks(size: number): Link[] {
  return interconnectedCliqueLinks(size, 1);
}

/** Theorem IV.4's shape: cliques of near-equal size, each hearing the last agent of the one before. */
export function interconnectedCliqueLinks(size: number, cliques: number): Link[] {
  if (cliques > size) throw new InputError('parameter', `${cliques} cliques need at least as many agents.`);
  const links: Link[] = [];
  for (let clique = 0; clique < cliques; clique++) {
    const [start, end] = [clique, clique + 1].map((index) => Math.ceil((index * size) / cliques));
    for (let to = start; to < end; to++) {
      for (let from = Math.max(0, start - 1); from < to; from++) links.push([from, to]);
      enforceLimit('links', links.length);
    }
  }
  return links;
}

/** Each pair with one probability. It skips from edge to edge (Batagelj and Brandes), so sparse is quick. */
export function erdosRenyiLinks(size: number, probability: number, random: Random): Link[] {
  const edges: Edge[] = [];
  if (probability === 0) return [];
  const gap = (): number => Math.floor(Math.log1p(-random()) / Math.log1p(-probability));
  let earlier = gap();
  for (let later = 1; later < size; later++) {
    for (; earlier < later; earlier += 1 + gap()) enforceLimit('links', edges.push([earlier, later]));
    earlier -= later;
  }
  return alongRandomOrder(size, edges, random);
}

/**
 * From a complete graph of `neighbors` agents, each new one joins that many others, chosen by their degree.
 */
export function barabasiAlbertLinks(size: number, neighbors: number, random: Random): Link[] {
  checkAttachment(size, neighbors);
  const edges: Edge[] = completeLinks(neighbors);
  for (let agent = neighbors; agent < size; agent++) {
    const chosen = new Set<number>();
    // A random end of a random edge is an agent drawn in proportion to its degree.
    while (chosen.size < neighbors) {
      chosen.add(edges.length === 0 ? 0 : edges[randomBelow(random, edges.length)][randomBelow(random, 2)]);
    }
    for (const other of chosen) edges.push([other, agent]);
  }
  return alongRandomOrder(size, edges, random);
}

/** A ring with `neighbors` on each side, in which each edge may move its far end to a random agent. */
export function wattsStrogatzLinks(
  size: number,
  neighbors: number,
  rewiring: number,
  random: Random,
): Link[] {
  checkRing(size, neighbors);
  const adjacent = Array.from({ length: size }, () => new Set<number>());
  const join = (a: number, b: number): Edge => {
    adjacent[a].add(b);
    adjacent[b].add(a);
    return [a, b];
  };
  const ring: Edge[] = [];
  for (let step = 1; step <= neighbors; step++) {
    for (let agent = 0; agent < size; agent++) ring.push(join(agent, (agent + step) % size));
  }

  const edges = ring.map(([near, far]): Edge => {
    if (random() >= rewiring || adjacent[near].size === size - 1) return [near, far];
    let other = near;
    while (other === near || adjacent[near].has(other)) other = randomBelow(random, size);
    adjacent[near].delete(far);
    adjacent[far].delete(near);
    return join(near, other);
  });
  return alongRandomOrder(size, edges, random);
}

export function checkAttachment(size: number, neighbors: number): void {
  if (neighbors > size) {
    throw new InputError('parameter', `${neighbors} neighbors need at least as many agents.`);
  }
  enforceLimit('links', (neighbors * (neighbors - 1)) / 2 + (size - neighbors) * neighbors);
}

export function checkRing(size: number, neighbors: number): void {
  if (2 * neighbors >= size) {
    throw new InputError(
      'parameter',
      `${neighbors} neighbors on each side need ${2 * neighbors + 1} agents or more.`,
    );
  }
  enforceLimit('links', size * neighbors);
}

/** Section VI: every edge is kept, and directed along one random order of the agents. */
function alongRandomOrder(size: number, edges: readonly Edge[], random: Random): Link[] {
  const rank = shuffled(random, [...Array(size).keys()]);
  return edges.map(([a, b]) => (rank[a] < rank[b] ? [a, b] : [b, a]));
}
