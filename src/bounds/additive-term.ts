import { sortedHas } from '../graph/graph.js';
import type { Dag } from '../model/dag.js';

/** Theorem IV.4 for one objective: greedy ≥ (optimum + Σ f(each relay's optimal pick)) / 2κ. */
export interface AdditiveTerm {
  /** What the links between the cliques add to optimum / 2κ, in the objective's units. */
  readonly value: number;
  /** The least that greedy scores by the theorem, the term included. */
  readonly promise: number;
  /** κ */
  readonly cliques: number;
  /** The last agent of each clique but the final one, which all of the next clique see. */
  readonly relays: readonly number[];
}

/** The best picks found, one or none for each agent, and their value. */
interface OptimalPicks {
  readonly proved: boolean;
  readonly lower: number;
  readonly picks: readonly (number | null)[];
}

/** Undefined unless the optimum is proved and the links are two or more interconnected cliques. */
export function additiveTerm(
  dag: Dag,
  optimum: OptimalPicks,
  standAloneValues: readonly number[],
): AdditiveTerm | undefined {
  const relays = optimum.proved ? relaysOf(dag) : undefined;
  if (!relays?.length) return undefined;
  const cliques = relays.length + 1;
  const relayed = relays.reduce((sum, agent) => {
    const pick = optimum.picks[agent];
    return pick === null ? sum : sum + standAloneValues[pick];
  }, 0);
  const divisor = 2 * cliques;
  return { value: relayed / divisor, promise: (optimum.lower + relayed) / divisor, cliques, relays };
}

/** On that shape each agent sees the one before it, and either nobody else or all whom that one sees. */
function relaysOf({ order, sees }: Dag): number[] | undefined {
  const relays: number[] = [];
  for (let turn = 1; turn < order.length; turn++) {
    const previous = order[turn - 1];
    const seen = sees[order[turn]];
    if (!sortedHas(seen, previous)) return undefined;
    const sameClique =
      seen.length === sees[previous].length + 1 && sees[previous].every((agent) => sortedHas(seen, agent));
    if (sameClique) continue;
    if (seen.length > 1) return undefined;
    relays.push(previous);
  }
  return relays;
}
