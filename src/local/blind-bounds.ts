import { greedyCliquePartition } from '../graph/clique-partition.js';
import {
  complement,
  type Graph,
  type Groups,
  induced,
  sortedHas,
  undirected,
  volumeOf,
} from '../graph/graph.js';
import { greedyIndependentSet } from '../graph/greedy.js';
import { proveClique } from '../graph/max-clique.js';
import { IndependenceBounds } from '../graph/independence-bounds.js';
import type { Dag } from '../model/dag.js';
import { ascending } from '../model/order.js';
import type { Steps } from '../work/steps.js';
import type { RivalPlace } from './report.js';
import type { RivalSet } from './rivals.js';
import { BlindVerifier, MOST_AGENTS_TO_EXHAUST } from './verify.js';

/** Up to this many agents, first fit on the links themselves is quicker than building their subgraph. */
const MOST_FOR_FIRST_FIT = 64;
/** Passes of iterated greedy, for a partition that has at most as many cliques too many. */
const REFITS = 2;
/** Up to this many, branch and bound ends sooner than reductions and local search would start. */
const MOST_FOR_PLAIN_BRANCHING = 80;
/** Building a subgraph and running a greedy heuristic on it, for each vertex and edge end. */
const STEPS_PER_ENTRY = 60;

/** Bounds the blind agents within sets of rivals, and keeps the most found at a real place. All is verified. */
export class BlindBounds {
  most: RivalPlace & { readonly agents: readonly number[] } = { agents: [] };
  /** The work of the quick bounds since `takeSteps` was last called. */
  private steps = 0;
  private readonly graph: Graph;
  private readonly verifier: BlindVerifier;

  constructor(dag: Dag) {
    this.graph = undirected(dag);
    this.verifier = new BlindVerifier(dag);
  }

  get lower(): number {
    return this.most.agents.length;
  }

  areLinked(one: number, other: number): boolean {
    return one === other || sortedHas(this.graph[one], other);
  }

  /** An upper bound from a greedy partition into cliques. The agents may be in any order. */
  quickUpper(agents: readonly number[]): number {
    if (agents.length <= this.lower) return agents.length;
    if (agents.length > MOST_FOR_FIRST_FIT) {
      const sorted = agents.toSorted(ascending);
      return this.boundBy(sorted, greedyCliquePartition(this.subgraph(sorted)));
    }
    let cliques = this.firstFit(agents);
    const isNearMiss = (): boolean =>
      cliques.length > Math.max(this.lower, 2) && cliques.length <= this.lower + REFITS;
    for (let pass = 0; pass < REFITS && isNearMiss(); pass++) {
      const order: number[] = [];
      for (const clique of cliques.reverse()) order.push(...clique);
      cliques = this.firstFit(order);
    }
    return this.verifier.boundByCliques(agents, cliques);
  }

  raiseGreedily(set: RivalSet): void {
    if (set.agents.length > this.lower) this.offer(set, greedyIndependentSet(this.subgraph(set.agents)));
  }

  /** Gives `onUpper` ever better bounds. Unless the set is too large to verify, the last is exact or at most `lower`. */
  *search(set: RivalSet, onUpper: (upper: number) => void): Steps {
    const { agents } = set;
    const graph = this.subgraph(agents);
    const best = { members: [] as readonly number[], upper: agents.length };
    if (agents.length <= MOST_FOR_PLAIN_BRANCHING) {
      yield* proveClique(complement(graph), best);
    } else {
      const independence = yield* IndependenceBounds.of(graph);
      yield* independence.warmUp();
      this.offer(set, independence.independentSet);
      const upper = this.boundBy(agents, independence.partition);
      onUpper(upper);
      if (upper <= this.lower) return;
      yield* independence.searchIndependent();
      best.members = independence.independentSet;
    }
    this.offer(set, best.members);
    if (agents.length > MOST_AGENTS_TO_EXHAUST) return;
    const claim = Math.max(best.members.length, this.lower);
    yield* this.verifier.checkAtMost(agents, claim);
    onUpper(claim);
  }

  takeSteps(): number {
    const { steps } = this;
    this.steps = 0;
    return steps;
  }

  private firstFit(agents: readonly number[]): number[][] {
    const cliques: number[][] = [];
    for (const agent of agents) {
      const clique = cliques.find((members) => members.every((member) => this.areLinked(agent, member)));
      if (clique) clique.push(agent);
      else cliques.push([agent]);
    }
    this.steps += 100 + 3 * agents.length ** 2;
    return cliques;
  }

  private subgraph(agents: readonly number[]): Graph {
    const graph = induced(this.graph, agents);
    this.steps += 2000 + STEPS_PER_ENTRY * volumeOf(graph);
    return graph;
  }

  /** `cliques` are in the numbering of the subgraph. */
  private boundBy(agents: readonly number[], cliques: Groups): number {
    const renamed = cliques.map((clique) => clique.map((member) => agents[member]));
    return this.verifier.boundByCliques(agents, renamed);
  }

  /** `members` are in the numbering of the subgraph. Those of a coarse set may share no place. */
  private offer({ agents, place }: RivalSet, members: readonly number[]): void {
    if (!place || members.length <= this.lower) return;
    const blind = members.map((member) => agents[member]).sort(ascending);
    this.verifier.checkBlind(blind);
    this.most = { agents: blind, ...place };
  }
}

/** Whether the verifier confirms that no set holds more than `blind` agents that are blind to each other. */
export function* leavesAtMost(blind: number, sets: readonly RivalSet[], dag: Dag): Steps<boolean> {
  const bounds = new BlindBounds(dag);
  for (const set of sets) {
    let upper = bounds.quickUpper(set.agents);
    if (upper > blind) yield* bounds.search(set, (found) => (upper = found));
    if (upper > blind) return false;
    yield bounds.takeSteps();
  }
  return true;
}
