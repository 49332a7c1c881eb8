import { cliquePartitionAlong, greedyCliquePartition, improveCliquePartition } from './clique-partition.js';
import { type CoverClique, type CoverProgress, searchFractionalCover, weightOf } from './fractional-cover.js';
import { complement, type Graph, type Groups, type Incumbent, verticesOf, volumeOf } from './graph.js';
import { greedyIndependentSet, independentSetAlong } from './greedy.js';
import { improveIndependentSet } from './independent-local-search.js';
import type { KernelComponent } from './kernel.js';
import { isProved, proveClique } from './max-clique.js';
import { type Steps, STEPS_PER_SECOND, together, until, within } from '../work/steps.js';

/** Past this, the complement is too large to hold, and branch and bound would not end anyway. */
const LARGEST_FOR_BRANCHING = 1000;
/** The heuristics' first turn lasts this many passes over the component, up to a limit. */
const WARM_UP_PASSES = 300;
const MOST_WARM_UP_STEPS = 0.1 * STEPS_PER_SECOND;
/** More than the LP's rounding can amount to. */
const SLACK = 1e-4;

/**
 * The searches on one connected component of a kernel. They bound each other, as an independent set has
 * at most one member in a clique: α ≤ α* ≤ the cliques of any partition.
 */
export class ComponentBounds {
  readonly graph: Graph;
  readonly copies: KernelComponent['copies'];
  readonly independent: Incumbent;
  partition: Groups;
  private fractional?: { readonly cliques: readonly CoverClique[]; readonly weight: number };
  private fractionalIsLightest = false;

  constructor({ graph, copies }: KernelComponent) {
    this.graph = graph;
    this.copies = copies;
    this.partition = greedyCliquePartition(graph);
    this.independent = { members: greedyIndependentSet(graph), upper: this.partition.length };
  }

  get cover(): readonly CoverClique[] {
    if (this.fractional && this.coverIsFractional) return this.fractional.cliques;
    return this.partition.map((members) => ({ members, weight: 1 }));
  }

  get coverIsFractional(): boolean {
    return this.coverWeight < this.partition.length - 1e-9;
  }

  /** A weight that no cover is below. */
  get coverLower(): number {
    return this.fractionalIsLightest ? this.coverWeight : this.independent.members.length;
  }

  get coverIsLightest(): boolean {
    return this.coverLower >= this.coverWeight - 1e-9;
  }

  get independentUpper(): number {
    return Math.min(this.independent.upper, Math.floor(this.coverWeight + SLACK));
  }

  get independentIsLargest(): boolean {
    return isProved(this.independent) || this.independent.members.length >= this.independentUpper;
  }

  private get coverWeight(): number {
    return Math.min(this.fractional?.weight ?? Infinity, this.partition.length);
  }

  /** The cheap heuristics, briefly. They often meet, and then nothing is left to search. */
  warmUp(): Steps {
    const budget = Math.min(WARM_UP_PASSES * volumeOf(this.graph), MOST_WARM_UP_STEPS);
    return within(budget, together([this.improvePartition(), this.improveIndependent()]));
  }

  improveIndependent(): Steps {
    return until(() => this.independentIsLargest, improveIndependentSet(this.graph, this.independent));
  }

  *proveIndependent(): Steps {
    if (this.independentIsLargest || this.graph.length > LARGEST_FOR_BRANCHING) return;
    yield* until(() => this.independentIsLargest, proveClique(complement(this.graph), this.independent));
  }

  improvePartition(): Steps {
    const isLeast = (): boolean => this.partition.length <= Math.ceil(this.coverLower - SLACK);
    return until(isLeast, improveCliquePartition(this.graph, this));
  }

  minimizeCover(deadline: number): Steps {
    const search = searchFractionalCover(this.graph, this.partition, deadline, (found) => this.take(found));
    return until(() => this.coverIsLightest, search);
  }

  private take({ cliques, prices }: CoverProgress): void {
    const weight = weightOf(cliques);
    if (prices || weight < this.coverWeight) this.fractional = { cliques, weight };
    if (!prices) return;
    this.fractionalIsLightest = true;

    // Where the LP's solutions are whole, as on bipartite graphs, rounding them settles the rest.
    const byPrice = verticesOf(this.graph).sort((a, b) => prices[b] - prices[a]);
    const members = independentSetAlong(this.graph, byPrice);
    if (members.length > this.independent.members.length) this.independent.members = members;
    const heaviestFirst = cliques.toSorted((a, b) => b.weight - a.weight).map((clique) => clique.members);
    const partition = cliquePartitionAlong(this.graph, heaviestFirst);
    if (partition.length < this.partition.length) this.partition = partition;
  }
}
