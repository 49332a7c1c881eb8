import { type Graph, type Groups, sortedHas } from '../../graph/graph.js';
import type { Dag, Link } from '../../model/dag.js';
import { pairsWithin } from './even-cliques.js';

/** What decides which agents may share a clique, and at what cost. */
export interface Pairing {
  /** Links that are there already, and cost nothing. */
  readonly existing: Graph;
  /** Where to look for an agent's partners. */
  readonly partners: Graph;
  readonly canLink?: (a: number, b: number) => boolean;
  readonly largest: number;
  /** A further test of a whole clique. */
  readonly admits?: (members: readonly number[]) => boolean;
}

/** Whether a clique has an order in which nobody sees too many. Those that see most outside it must go first. */
export function admitsWithin(dag: Dag, inDegree: number): Pairing['admits'] {
  return (members) => {
    const outside = members.map((agent) => dag.sees[agent].filter((seen) => !members.includes(seen)).length);
    return outside.sort((a, b) => b - a).every((count, earlier) => count + earlier <= inDegree);
  };
}

/** A split of the agents into groups, each of which new links would make a clique. */
export class Grouping {
  /** The links that are missing. */
  cost = 0;
  /** The work done since `takeSteps` was last called: a binary search, of about 8 steps, for each member met. */
  private steps = 0;
  readonly groupOf: Int32Array;
  /** As many groups as agents, so some may be empty. */
  readonly members: number[][];
  // The groups sorted by size, where each of them stands, and where each size begins.
  private readonly bySize: Int32Array;
  private readonly rank: Int32Array;
  private readonly firstOfSize: Int32Array;

  constructor(
    readonly pairing: Pairing,
    start: Groups = [],
  ) {
    const size = pairing.existing.length;
    this.groupOf = Int32Array.from(pairing.existing.keys());
    this.members = pairing.existing.map((_, agent) => [agent]);
    this.bySize = this.groupOf.slice();
    this.rank = this.groupOf.slice();
    this.firstOfSize = new Int32Array(size + 2).fill(size, 2);
    for (const group of start) group.slice(1).forEach((agent) => this.move(agent, group[0]));
  }

  /** The groups that are not empty. */
  get count(): number {
    return this.members.length - this.firstOfSize[1];
  }

  get groups(): Groups {
    return this.members.filter((group) => group.length > 0).map((group) => [...group]);
  }

  get missingLinks(): Link[] {
    return pairsWithin(this.groups).filter(([a, b]) => !sortedHas(this.pairing.existing[a], b));
  }

  get emptyGroup(): number {
    return this.bySize[0];
  }

  smallestGroups(most: number): Int32Array {
    return this.bySize.subarray(this.firstOfSize[1], this.firstOfSize[1] + most);
  }

  /** The new links that the agent needs in this group, leaving `absent` out; Infinity if it cannot join. */
  costIn(group: number, agent: number, absent = agent): number {
    const { existing, canLink, largest, admits } = this.pairing;
    let cost = 0;
    let size = 1;
    this.steps += 10 + 8 * this.members[group].length;
    for (const member of this.members[group]) {
      if (member === agent || member === absent) continue;
      size++;
      if (sortedHas(existing[agent], member)) continue;
      if (canLink && !canLink(agent, member)) return Infinity;
      cost++;
    }
    if (size > largest) return Infinity;
    if (!admits || group === this.groupOf[agent]) return cost;
    this.steps += 20 * size * size;
    return admits([...this.members[group].filter((member) => member !== absent), agent]) ? cost : Infinity;
  }

  /** Checks nothing, so that a swap can pass through a state that is not allowed. */
  move(agent: number, to: number): void {
    const from = this.groupOf[agent];
    const left = this.members[from];
    this.cost -= this.missingLinksIn(from, agent);
    this.place(from, this.firstOfSize[left.length]++);
    left.splice(left.indexOf(agent), 1);

    this.cost += this.missingLinksIn(to, agent);
    this.place(to, --this.firstOfSize[this.members[to].length + 1]);
    this.members[to].push(agent);
    this.groupOf[agent] = to;
  }

  takeSteps(): number {
    const { steps } = this;
    this.steps = 0;
    return steps;
  }

  private missingLinksIn(group: number, agent: number): number {
    let missing = 0;
    this.steps += 30 + 8 * this.members[group].length;
    for (const member of this.members[group]) {
      if (member !== agent && !sortedHas(this.pairing.existing[agent], member)) missing++;
    }
    return missing;
  }

  private place(group: number, rank: number): void {
    const displaced = this.bySize[rank];
    this.bySize[this.rank[group]] = displaced;
    this.rank[displaced] = this.rank[group];
    this.bySize[rank] = group;
    this.rank[group] = rank;
  }
}
