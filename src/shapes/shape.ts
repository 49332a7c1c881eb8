import type { Sector, Strategy } from '../model/network.js';

/** A number that a shape takes, written as its word and its value: `radius 5`. */
export interface Dimension {
  /** Also the name of the strategy's field that holds it. */
  readonly word: 'radius' | 'bearing' | 'angle';
  /** What snippets and new strategies start from, and what stands in for a missing value. */
  readonly example: number;
  /** The values allowed, if not all are. */
  readonly range?: {
    readonly holds: (value: number) => boolean;
    readonly code: 'bad-radius' | 'bad-angle';
    readonly message: string;
  };
}

/** Targets that a strategy covers by name. */
export interface TargetList {
  readonly targets: readonly number[];
  /** One for each target, if they differ from the strategy's own strength. */
  readonly strengths?: readonly number[];
}

/** All that the rest of the product knows of one kind of strategy. */
export interface Shape<Kind extends Strategy = Strategy> {
  /** One sentence for completion and hovers. */
  readonly summary: string;
  /** What follows the name in a file: `at (x, y)`, or `covers` and a list of targets. */
  readonly placement: 'center' | 'list';
  /** What follows that, in the order printed. These are also its handles on the map. */
  readonly dimensions: readonly Dimension[];
  /** How far it reaches and its outline, on open ground. Absent if it has no place. */
  sector(strategy: Kind): Sector | undefined;
  listed(strategy: Kind): TargetList | undefined;
  /** The strategy with its sector moved, turned or resized, as far as the shape can be. */
  moved(strategy: Kind, to: Sector): Kind;
}

export const FULL_TURN = 360;

export const RADIUS: Dimension = {
  word: 'radius',
  example: 1,
  range: { holds: (radius) => radius > 0, code: 'bad-radius', message: 'A radius must be above 0.' },
};
