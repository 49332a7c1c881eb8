import type { OverlapRule } from '../model/network.js';

/** How strengths at one place combine into its level: the share of its weight that counts. */
export interface Combination {
  /** The level after one more strategy of this strength. */
  raise(level: number, strength: number): number;
  /** What that adds to the level. */
  gain(level: number, strength: number): number;
  /**
   * A place that fixed strategies hold at some level is, for the rest, like a new place of this share of its
   * weight, where each has the strength `strengthOver`.
   */
  weightOver(level: number): number;
  strengthOver(level: number, strength: number): number;
}

export const COMBINATIONS: Readonly<Record<OverlapRule, Combination>> = {
  independent: {
    raise: (level, strength) => (strength === 1 ? 1 : level + strength * (1 - level)),
    gain: (level, strength) => strength * (1 - level),
    weightOver: (level) => 1 - level,
    strengthOver: (_level, strength) => strength,
  },
  best: {
    raise: (level, strength) => Math.max(level, strength),
    gain: (level, strength) => Math.max(0, strength - level),
    weightOver: (level) => (level < 1 ? 1 : 0),
    strengthOver: (level, strength) => Math.max(0, strength - level),
  },
};
