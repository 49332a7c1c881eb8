import type { Groups } from '../../graph/graph.js';
import type { Link } from '../../model/dag.js';

/**
 * The links of `count` separate cliques of near-equal size. By Turán's theorem, any network with fewer
 * links has more than `count` independent agents, so no cover of it, whole or fractional, is as light.
 */
export function linksOfEvenCliques(size: number, count: number): number {
  const small = Math.floor(size / count);
  return (count * small * (small - 1)) / 2 + (size % count) * small;
}

/** So many rounds, or an in-degree of one less, give `largest` colours, and one colour's agents are independent. */
export function fewestCliquesWithin(size: number, links: number, largest: number): number {
  let count = Math.max(1, Math.ceil(size / largest));
  while (linksOfEvenCliques(size, count) > links) count++;
  return count;
}

export function evenCliques(size: number, count: number): Groups {
  const firstOf = (clique: number): number => Math.ceil((clique * size) / count);
  return Array.from({ length: count }, (_, clique) =>
    Array.from({ length: firstOf(clique + 1) - firstOf(clique) }, (_, index) => firstOf(clique) + index),
  );
}

/** Each pair within a group, the agent declared first being the one seen. */
export function pairsWithin(groups: Groups): Link[] {
  return groups.flatMap((group) =>
    group.flatMap((from) => group.filter((to) => from < to).map((to): Link => [from, to])),
  );
}
