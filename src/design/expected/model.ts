import type { Problem } from '../../solve/problem.js';
import { isProblem, type TrialBasis } from '../../trials/source.js';

/** How many sampled places stand for what a strategy covers: the bits of two words. */
export const SAMPLES = 64;

/**
 * For each strategy, the strategies that can change its gain, itself first. They are `others` from `start[s]`
 * up to `start[s + 1]`, and a place in that list is the number of a pair.
 */
export interface Pairs {
  readonly start: Int32Array;
  readonly others: Int32Array;
  /**
   * Agents assume a default as it is written, though it may have moved. So the tables may hold each pair again, this
   * many rows on, with its second strategy as written. 0 if they need not.
   */
  readonly writtenOffset: number;
}

/** What is known of some worlds. The entry for item i in world w is at `i * worlds + w`. */
export interface WorldTables {
  readonly worlds: number;
  /** For each strategy, its value alone. */
  readonly alone: Float32Array;
  /** For each pair, what the second strategy takes from the gain of the first. */
  readonly losses: Float32Array;
  /** For each pair, two words: which sampled places of the first the second takes. None without places. */
  readonly masks?: Int32Array;
}

/**
 * The trials that a search learns from, as tables in which a gain takes a few nanoseconds. Trial t has world
 * `t % worlds`, and ties and failures of its own. Plain data.
 */
export interface TrialModel extends WorldTables {
  readonly strategySets: Problem['strategySets'];
  readonly trials: number;
  readonly pairs: Pairs;
  /** How often each agent decides. */
  readonly sweeps: number;
  /** Whether agents may have defaults. */
  readonly hasDefaults: boolean;
  /**
   * The tables count in this unit: the mean, over the agents, of the value of an agent's best strategy alone.
   */
  readonly unit: number;
}

/** No stress test and no table has these trials, so that those are fresh. */
export const SEARCH_SEED = 'search';

/** Each agent's strategies, one agent after another. */
export function strategiesOf(basis: TrialBasis): number[] {
  return isProblem(basis) ? basis.strategySets.flat() : basis.agents.flatMap(({ strategies }) => strategies);
}

export function rowsOf({ others, writtenOffset }: Pairs): number {
  return others.length + writtenOffset;
}

export function createTables(pairs: Pairs, worlds: number, hasMasks: boolean): WorldTables {
  const entries = rowsOf(pairs) * worlds;
  return {
    worlds,
    alone: new Float32Array((pairs.start.length - 1) * worlds),
    losses: new Float32Array(entries),
    masks: hasMasks ? new Int32Array(2 * entries) : undefined,
  };
}

/** The value alone of the agent's best strategy, in the first world. */
export function bestAlone({ strategySets, alone, worlds }: TrialModel, agent: number): number {
  return strategySets[agent].reduce((most, strategy) => Math.max(most, alone[strategy * worlds]), 0);
}

/** The population count of a word, by adding bits in parallel. */
export function bitCount(word: number): number {
  const twos = word - ((word >>> 1) & 0x55555555);
  const fours = (twos & 0x33333333) + ((twos >>> 2) & 0x33333333);
  return Math.imul((fours + (fours >>> 4)) & 0x0f0f0f0f, 0x01010101) >>> 24;
}
