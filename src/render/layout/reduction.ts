import type { Dag, Link } from '../../model/dag.js';

/** Transitive reduction, by a bit set of descendants for each agent. Takes n²/8 bytes. */
export function transitiveReduction(dag: Dag): Link[] {
  const words = Math.ceil(dag.size / 32);
  const reachable = Array.from({ length: dag.size }, () => new Uint32Array(words));
  const kept: Link[] = [];

  for (const agent of dag.order.toReversed()) {
    const reached = reachable[agent];
    // Nearer viewers first: whatever they reach needs no link of its own.
    for (const viewer of dag.seenBy[agent].toSorted((a, b) => dag.round[a] - dag.round[b])) {
      if (reached[viewer >> 5] & (1 << viewer)) continue;
      kept.push([agent, viewer]);
      reached[viewer >> 5] |= 1 << viewer;
      for (let word = 0; word < words; word++) reached[word] |= reachable[viewer][word];
    }
  }
  return kept.sort((a, b) => a[0] - b[0] || a[1] - b[1]);
}
