import type { Guarantee } from '../bounds/report.js';
import type { Link } from '../model/dag.js';

/** What a design may spend. A part that is absent sets no limit. */
export interface DesignBudget {
  readonly links?: number;
  readonly rounds?: number;
  /** The longest distance between the positions of two linked agents. */
  readonly range?: number;
}

export type DesignGoal =
  /** New links in place of the file's, for the best worst case or for the most coverage of this file. */
  | ({ readonly kind: 'guarantee' | 'coverage' } & DesignBudget)
  /** The file's links, and as few more as certify this guarantee. The file's links count in the budget. */
  | ({ readonly kind: 'reach'; readonly guarantee: number } & DesignBudget)
  /** Fewer of the file's links, with the same picks. */
  | { readonly kind: 'prune' };

export interface DesignSummary {
  readonly links: number;
  readonly rounds: number;
  readonly guarantee: Guarantee;
  /** The value of the greedy run; absent for a file without strategies. */
  readonly coverage?: number;
}

export interface Design {
  /** All links of the new network. */
  readonly links: Link[];
  readonly before: DesignSummary;
  readonly after: DesignSummary;
  /** Plain sentences on how to read the result. */
  readonly notes: string[];
}

export interface DesignProgress {
  readonly done: number;
  readonly total: number;
}

export interface LinkSuggestion {
  readonly link: Link;
  /** What adding this link alone adds to the value of the greedy run. */
  readonly gain: number;
}

export interface CurvePoint {
  /** What the links were chosen for. */
  readonly kind: 'coverage' | 'guarantee';
  readonly links: Link[];
  readonly summary: DesignSummary;
}
