export type Content =
  /** Null from an agent that has no strategy. */
  | { readonly kind: 'pick'; readonly strategy: number | null }
  | { readonly kind: 'bid'; readonly gain: number }
  /** The sender lost a round of an auction. It only ends a wait: it is no news, and counts as no message. */
  | { readonly kind: 'pass' };

/** What an agent sends to some of its neighbors. Each copy travels, counts and is lost on its own. Plain data. */
export type Message = Content & {
  readonly from: number;
  readonly to: readonly number[];
  /** From 0: the sweep. In round r of an auction, it is 2r for the bids and 2r + 1 for the picks and passes. */
  readonly step: number;
  /** The number of messages in the longest chain that ends with this one. */
  readonly chain: number;
};

/** The agents whose defaults an agent has given up: each has the pick that was last heard, or null if it seems to have failed. */
export interface News {
  readonly agents: readonly number[];
  readonly picks: readonly (number | null)[];
}

export interface Answer {
  readonly strategy: number | null;
  /** What the strategy adds to all that the agent has heard and assumes. */
  readonly seenGain: number;
}

/**
 * Whether an agent that was never heard, though `due` messages should have come, has more likely failed than
 * lost them all.
 */
export function isLikelyFailed(failureRate: number, lossRate: number, due: number): boolean {
  return due > 0 && failureRate >= (1 - failureRate) * lossRate ** due * (1 - Number.EPSILON * 16);
}
