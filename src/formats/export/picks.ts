import { choosePicks, type OtherPicks } from '../../handover/picks.js';
import { DEFAULT_OVERLAP, type Network, type Strategy } from '../../model/network.js';
import { sizesOf } from '../../shapes/sensor.js';
import { DIMENSION_WORDS } from '../../shapes/shape.js';
import { isSensor, rimStrengthOf, strengthOf } from '../../shapes/table.js';

/** An agent's pick, or a fixed strategy, which has no agent and no gain of its own. */
export interface NamedPick {
  readonly agent?: string;
  /** Absent for an agent that has no strategy. */
  readonly strategy?: Strategy;
  readonly seenGain?: number;
  readonly trueGain?: number;
}

/** Every sensor has a radius, so that is no detail. */
const DETAILED_SIZES = DIMENSION_WORDS.filter((word) => word !== 'radius');

export const DETAILS = [...DETAILED_SIZES, 'strength', 'rimStrength', 'overlap', 'fixed'] as const;

export type PickDetails = Partial<Record<(typeof DETAILS)[number], number | string | boolean>>;

/** The picks in the order of decision, and then the fixed strategies. */
export function namedPicks(network: Network, other?: OtherPicks): NamedPick[] {
  const { choices } = choosePicks(network, other);
  const picks = choices.map(({ agent, strategy, seenGain, trueGain }) => ({
    agent: network.agents[agent].name,
    strategy: strategy === null ? undefined : network.strategies[strategy],
    seenGain,
    trueGain,
  }));
  return [...picks, ...network.strategies.filter(({ fixed }) => fixed).map((strategy) => ({ strategy }))];
}

/** Only what differs from a plain disk or set, so that the export of a simple file stays simple. */
export function detailsOf(strategy: Strategy, { overlap }: Network): PickDetails {
  const sizes = isSensor(strategy) ? sizesOf(strategy) : {};
  const [strength, rimStrength] = [strengthOf(strategy), rimStrengthOf(strategy)];
  return {
    ...Object.fromEntries(DETAILED_SIZES.map((word) => [word, sizes[word]])),
    strength: strength === 1 && rimStrength === 1 ? undefined : strength,
    rimStrength: rimStrength === strength ? undefined : rimStrength,
    overlap: overlap === DEFAULT_OVERLAP ? undefined : overlap,
    fixed: strategy.fixed || undefined,
  };
}
