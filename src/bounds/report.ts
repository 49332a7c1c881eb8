export type BoundId =
  | 'no-information'
  | 'complete'
  | 'clique'
  | 'clique-partition'
  | 'fractional-cover'
  | 'greedy-coloring'
  | 'chromatic'
  | 'independence'
  | 'exact';

/** A lower bound is a promise for every objective. An upper bound says that some objective is that bad. */
export type BoundSide = 'lower' | 'upper' | 'both';

export interface WeightedClique {
  readonly agents: readonly number[];
  readonly weight: number;
}

/** What proves a bound, in terms of agents' indexes. */
export type Certificate =
  | { readonly kind: 'none' }
  | { readonly kind: 'clique'; readonly agents: readonly number[] }
  | { readonly kind: 'cover'; readonly cliques: readonly WeightedClique[] }
  | { readonly kind: 'coloring'; readonly classes: readonly (readonly number[])[] }
  /** `watcher` sees a member of the set, which makes the bound 1/(α + 1). */
  | { readonly kind: 'independent-set'; readonly agents: readonly number[]; readonly watcher?: number };

export interface Bound {
  readonly id: BoundId;
  readonly side: BoundSide;
  readonly value: number;
  /** A short name for people: "Fractional clique cover". */
  readonly title: string;
  /** Why it holds on these links, in a plain sentence that holds no user's text. */
  readonly reason: string;
  /** "Corollary IV.3"; absent when the bound is not the paper's. */
  readonly paperSource?: string;
  readonly certificate: Certificate;
}

export interface Interval {
  readonly lower: number;
  readonly upper: number;
}

/** The best bound of each side. */
export interface Guarantee extends Interval {
  readonly lowerBound: BoundId;
  readonly upperBound: BoundId;
  /** Whether the two sides meet, so that the worst case is known exactly. */
  readonly exact: boolean;
}

/** All that the links alone say. Plain data, and every bound in it has passed the verifier. */
export interface BoundsReport {
  readonly agents: number;
  readonly links: number;
  readonly rounds: number;
  readonly greedyColors: number;
  readonly cliqueNumber: Interval & { readonly clique: readonly number[] };
  readonly chromaticNumber: Interval & { readonly classes: readonly (readonly number[])[] };
  readonly independenceNumber: Interval & { readonly set: readonly number[] };
  readonly fractionalCliqueCover: Interval & { readonly cliques: readonly WeightedClique[] };
  readonly bounds: readonly Bound[];
  readonly guarantee: Guarantee;
  /** Whether every search ran to its end, so that more time would change nothing. */
  readonly settled: boolean;
}

export interface RequirementVerdict {
  /** `not-proved` is for a team that is not the paper's greedy, of which we know no worst case. */
  readonly outcome: 'met' | 'impossible' | 'undecided' | 'not-proved';
  /** Plain text, which may hold agents' names. */
  readonly message: string;
}
