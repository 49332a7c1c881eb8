import type { Link } from '../model/dag.js';
import type { Field, Point } from '../model/network.js';
import type { Run } from '../solve/results.js';

/** A mean over trials. */
export interface Estimate {
  readonly mean: number;
  /** The standard error of the mean. */
  readonly error: number;
}

/** How the team's value is spread over the trials. */
export interface Distribution extends Estimate {
  /** The sample standard deviation. */
  readonly deviation: number;
  readonly p5: number;
  readonly p50: number;
  readonly p95: number;
  /** The number of trials in each of the equal bins that fill the result's `axis`. */
  readonly histogram: readonly number[];
  /** The value in each trial, if `keepValues` was set. */
  readonly values?: Float64Array;
}

/** Whether links are worth having beside static picks, which need none. */
export interface Payoff {
  /**
   * Links that beat static picks, and the same agents without links, earn `pays`. They are `needless` if the
   * agents beat static picks as well without them. The others say why nothing is gained, if that is known.
   */
  readonly verdict: 'pays' | 'needless' | 'no-links' | 'no-overlap' | 'nothing-varies' | 'no-gain';
  /** What the team covers more than static picks do, trial by trial. Below 0 if it covers less. */
  readonly overStatic: Estimate;
  /** The same for the team without its links. It can be above 0, since each agent knows its own situation. */
  readonly unlinkedOverStatic: Estimate;
  readonly staticMean: number;
  /** Whether the static picks are proved to be the best for the file as it is written. */
  readonly staticProved: boolean;
}

export interface LinkWorth {
  readonly from: number;
  readonly to: number;
  /** The mean that is lost without this link alone. Below 0 if the link does harm. */
  readonly worth: number;
  readonly error: number;
}

export interface FailureCost {
  readonly agent: number;
  /** The mean that is lost when this agent fails, after those who hear it have decided again. */
  readonly cost: number;
  readonly error: number;
}

/** Square cells over the ground, each judged at its centre. */
export interface CoverageGrid {
  /** The corner with the least x and y. */
  readonly corner: Point;
  readonly cellSize: number;
  readonly columns: number;
  readonly rows: number;
  /** Row by row from the least y. Null where the centre is not ground. */
  readonly shares: readonly (number | null)[];
}

/**
 * How often the picks and the fixed strategies cover each place, from 0 to 1. A strength counts as its share.
 */
export interface CoverageFrequency {
  /** It is taken over this many of the first trials. */
  readonly trials: number;
  /** For each target, if the objective scores targets. */
  readonly targets?: readonly number[];
  /** If the objective scores ground. */
  readonly grid?: CoverageGrid;
}

/** One trial as a network of its own. Under the paper's rules, the greedy run on `field` with `links` is `run`. */
export interface ReplayedTrial {
  /** Its place among the seed's trials, from 0. */
  readonly index: number;
  /**
   * Agents and strategies keep their numbers. Sensors stand where the trial put them, each agent lists its
   * strategies in the order that broke its ties, and a failed agent lists none.
   */
  readonly field: Field;
  /** The links that did not lose every message. */
  readonly links: readonly Link[];
  readonly failedLinks: readonly Link[];
  readonly failedAgents: readonly number[];
  readonly run: Run;
}

/** The team's value over the trials, beside its rivals'. Plain data. */
export interface StressMeans {
  /** How many were run: fewer than were asked for, if the test was stopped. */
  readonly trials: number;
  readonly seed: number;
  readonly complete: boolean;
  readonly greedy: Distribution;
  /** The best picks found for the file as it is written, played in every trial by the agents that work. */
  readonly static: Distribution;
  readonly fullInformation: Distribution;
  readonly noLinks: Distribution;
  /** The least and the largest value of all four. They are equal if nothing ever differs. */
  readonly axis: { readonly low: number; readonly high: number };
  /** 0 at the mean of no links and 1 at that of full information. Absent if the trials show no such gap. */
  readonly gapClosed?: Estimate;
  readonly payoff: Payoff;
}

export interface StressWorths extends StressMeans {
  /** The worths and costs rest on this many of the trials. In the editor they come after the means. */
  readonly worthTrials: number;
  /** Every link, the most valuable first. */
  readonly links: readonly LinkWorth[];
  /** Every agent that has a strategy, the most costly first. */
  readonly agents: readonly FailureCost[];
}

/** All that the stress test of a network finds. */
export interface StressResult extends StressWorths {
  readonly frequency: CoverageFrequency;
  /** A bad trial, but no freak: the one at the 5th percentile of these links. */
  readonly badTrial: ReplayedTrial;
}

export interface StressProgress {
  /** In trials. */
  readonly done: number;
  readonly total: number;
}
