import type { Dag } from '../model/dag.js';

/** What one agent did. Agents and strategies are indexes into the network's lists. */
export interface Choice {
  readonly agent: number;
  /** Null for an agent that has no strategy. */
  readonly strategy: number | null;
  /** What the pick adds to the picks that the agent sees. */
  readonly seenGain: number;
  /** What the pick adds to all earlier picks. With the fixed strategies' worth, these sum to the run's value. */
  readonly trueGain: number;
  /** The gain that the agent saw for each of its strategies, in the agent's own order. */
  readonly gains: readonly number[];
  /** The other strategies that tied with the pick, and lost by the rule for ties. */
  readonly ties: readonly number[];
}

export interface Run {
  readonly value: number;
  /** One for every agent, in the order of decision. */
  readonly choices: readonly Choice[];
}

/** A run of a protocol, with defaults if there are any. Each choice is its agent's last. */
export interface ProtocolRun extends Run {
  /** All picks and bids that were sent. */
  readonly messages: number;
  /** One more than the longest chain of messages. */
  readonly rounds: number;
}

/** Synchronous updates: every agent picks anew in each round, from the picks of the round before. */
export interface SynchronousRun extends Run {
  /** From the first round to the last one in which a pick changed. */
  readonly rounds: readonly SynchronousRound[];
}

export interface SynchronousRound {
  readonly value: number;
  /** The agents that took a new pick in this round; in the first, all that have a strategy. */
  readonly changes: readonly Pick<Choice, 'agent' | 'strategy' | 'seenGain' | 'gains'>[];
}

/** An interval that surely holds the optimum of this file's objective. */
export interface Optimum {
  readonly lower: number;
  readonly upper: number;
  /** Whether the two ends have met. */
  readonly proved: boolean;
  /** For each agent, its strategy in a solution that is worth `lower`. */
  readonly picks: readonly (number | null)[];
}

/** An earlier agent whose pick overlaps an agent's own, though that agent does not see it. */
export interface BlindOverlap {
  readonly agent: number;
  /** What its pick takes from the gain that the blind agent saw. */
  readonly overlap: number;
}

/** All that is known about a file's own objective without a search. Plain data. */
export interface RunAnalysis {
  /** The worth of the fixed strategies, which both runs and the optimum include. */
  readonly fixedValue: number;
  readonly greedy: Run;
  readonly fullInformation: Run;
  /** The file's own protocol and defaults. Absent if that is the paper's greedy run. */
  readonly protocol?: ProtocolRun;
  readonly optimum: Optimum;
  /** For each agent, its largest few blind overlaps in the greedy run, largest first. */
  readonly blindOverlaps: readonly (readonly BlindOverlap[])[];
  /** The area of the region or the weight of all targets; absent for an area without a region. */
  readonly total?: number;
  /** For each strategy, what it alone adds to the fixed ones. */
  readonly standAloneValues: readonly number[];
  /** The targets that the file's own picks or the fixed strategies cover, ascending. */
  readonly coveredTargets: readonly number[];
  /** The targets that no agent and no fixed strategy can cover, ascending. */
  readonly unreachableTargets: readonly number[];
}

/** The greedy run, beside what it is measured against. */
export type Runs = Pick<RunAnalysis, 'fixedValue' | 'greedy' | 'fullInformation' | 'protocol' | 'optimum'>;

/** The run of the file's own protocol and defaults. */
export function ownRun({ protocol, greedy }: Pick<Runs, 'protocol' | 'greedy'>): Run {
  return protocol ?? greedy;
}

/** The messages and rounds of that run. */
export function trafficOf(
  runs: Partial<Runs> | undefined,
  dag: Dag,
): Pick<ProtocolRun, 'messages' | 'rounds'> {
  const { messages, rounds } = runs?.protocol ?? { messages: dag.linkCount, rounds: dag.rounds };
  return { messages, rounds };
}
