import type { Groups } from '../graph/graph.js';
import type { ExactCover } from './exact-cover.js';
import type { WorstCaseProof } from './worst-case-program.js';

/** All that the bounds are computed from. It is checked against the links, and no search is trusted. */
export interface Evidence {
  readonly clique: readonly number[];
  readonly partition: Groups;
  readonly cover: ExactCover;
  /** The classes of Algorithm 1, in the order of their colours. */
  readonly greedyClasses: Groups;
  readonly classes: Groups;
  readonly independentSet: readonly number[];
  /** An agent that sees a member of the independent set. */
  readonly watcher?: number;
  readonly worstCase?: WorstCaseProof;
}
