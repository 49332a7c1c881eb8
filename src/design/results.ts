import type { Guarantee } from '../bounds/report.js';
import type { Promises } from '../local/promises.js';
import type { Link } from '../model/dag.js';
import type { Estimate, Payoff } from '../trials/results.js';
import type { CheckedLinks } from './budget/budget.js';

/** What a design may spend. A part that is absent sets no limit. */
export interface DesignBudget {
  readonly links?: number;
  readonly rounds?: number;
  /** The longest distance between the positions of two linked agents. */
  readonly range?: number;
  /** The most agents that any one agent hears. */
  readonly inDegree?: number;
  /** The largest share of its messages that a new link may lose. Without it, each goal has a usual ceiling. */
  readonly maxLoss?: number;
  /** Choose only among the file's own links, each in its own direction. */
  readonly existing?: boolean;
}

export type DesignGoal =
  /** New links in place of the file's: for the most coverage of this very file, or the best guarantee of either kind. */
  | ({ readonly kind: 'coverage' | 'guarantee' | 'local' } & DesignBudget)
  /** New links for the most coverage in the mean over trials. With `defaults`, a default for every agent too. */
  | ({ readonly kind: 'expected'; readonly defaults?: boolean } & DesignBudget)
  /**
   * The file's links, and as few more as certify this guarantee, or this local guarantee. The file's links
   * count in the budget. With `existing`, as few of the file's links as certify it.
   */
  | ({ readonly kind: 'reach'; readonly guarantee: number; readonly local?: boolean } & DesignBudget)
  /** Fewer of the file's links, with the same picks. */
  | { readonly kind: 'prune' };

export interface DesignSummary {
  readonly links: number;
  readonly rounds: number;
  /** Of the paper's greedy on these links, as `localGuarantee` is. */
  readonly guarantee: Guarantee;
  /** What holds in their place, if the file has defaults or another protocol. */
  readonly promises?: Promises;
  /** The value of the file's protocol, with its defaults; absent for a file without strategies. */
  readonly coverage?: number;
  /** The mean of that value over trials that no search has seen. Absent too if there was no time for any. */
  readonly expected?: Estimate;
  /** The proved local guarantee; absent for a file without strategies. */
  readonly localGuarantee?: number;
}

export interface Design {
  /** All links of the new network. */
  readonly links: Link[];
  /** For each agent, its new default; null if it has no strategy. Absent if the file's defaults stay. */
  readonly defaults?: readonly (number | null)[];
  readonly before: DesignSummary;
  readonly after: DesignSummary;
  /** The mean of static picks, on the trials of `expected`, and what the design adds to it. */
  readonly static?: Estimate;
  readonly payoff?: Payoff;
  /** Plain sentences on how to read the result. With a `payoff`, the first says it. */
  readonly notes: string[];
  /** False if the search was stopped early. */
  readonly complete: boolean;
}

/** A design whose links have passed the last check against its budget. */
export interface CheckedDesign extends Design {
  readonly links: CheckedLinks;
}

export interface DesignProgress {
  readonly done: number;
  readonly total: number;
}

export interface LinkSuggestion {
  readonly link: Link;
  /** What adding this link alone adds to the mean over trials. */
  readonly gain: number;
}

export interface CurvePoint {
  /** What the links were chosen for: coverage, in the mean over trials, or the guarantee. */
  readonly kind: 'coverage' | 'guarantee';
  readonly links: CheckedLinks;
  /** Absent if the file's defaults stay. */
  readonly defaults?: Design['defaults'];
  readonly summary: DesignSummary;
}

/** The file as it stands and static picks, on the trials of the curve. */
export interface CurveBaselines {
  readonly own: Estimate;
  readonly static: Estimate;
  readonly payoff: Payoff;
}
