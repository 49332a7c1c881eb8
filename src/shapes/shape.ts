import type { Barriers } from '../geometry/barriers.js';
import type { Box } from '../geometry/box-tree.js';
import type { Footprint } from '../geometry/footprint.js';
import type { Point, Sensor, Strategy } from '../model/network.js';

export const DIMENSION_WORDS = ['radius', 'bearing', 'angle'] as const;

/** A number that a shape takes, written as its word and its value: `radius 5`. */
export interface Dimension {
  /** Also the name of the strategy's field that holds it. */
  readonly word: (typeof DIMENSION_WORDS)[number];
  /** What dragging its handle on the map sets: a distance from the centre, the heading, or a width around that. */
  readonly handle: 'length' | 'heading' | 'width';
  /** What snippets and new strategies start from, and what stands in for a missing value. */
  readonly example: number;
  /** The values allowed, if not all are. */
  readonly range?: {
    readonly holds: (value: number) => boolean;
    readonly code: 'bad-radius' | 'bad-angle';
    readonly message: string;
  };
}

export type Sizes = Readonly<Partial<Record<Dimension['word'], number>>>;

/** Targets that a strategy covers by name. */
export interface TargetList {
  readonly targets: readonly number[];
  /** One for each target, if they differ from the strategy's own strength. */
  readonly strengths?: readonly number[];
}

/** How a sensor in a trial differs from the file. */
export interface Deviation {
  readonly center: Point;
  /** In degrees clockwise. */
  readonly turn: number;
  /** Of its radius. */
  readonly factor: number;
}

interface WrittenShape {
  /** One sentence for completion and hovers. */
  readonly summary: string;
  /** The numbers that it takes, in the order printed. Each has a handle on the map. */
  readonly dimensions: readonly Dimension[];
}

/** All that the rest of the product knows of one kind of sensor. In a file, `at (x, y)` follows its name. */
export interface SensorShape<Kind extends Sensor = Sensor> extends WrittenShape {
  readonly placement: 'center';
  /** The ground that it sees among these barriers. */
  footprint(sensor: Kind, barriers: Barriers): Footprint;
  /** A test of whether, on open ground, it holds a point that lies within its radius. Its outline counts. */
  pointTest(sensor: Kind): (point: Point) => boolean;
  /** Whether it holds all within its radius. Such sensors have quicker methods, which skip the two above. */
  isWholeDisk(sensor: Kind): boolean;
  varied(sensor: Kind, deviation: Deviation): Kind;
  /** A quick test that is false only for a box of which it holds nothing. Without one, its radius decides. */
  boxTest?(sensor: Kind): ((box: Box) => boolean) | undefined;
  /** A sentence for its hover. */
  describe?(sensor: Kind): string | undefined;
}

/** A kind of strategy without a place. In a file, `covers` and a list of targets follow its name. */
export interface ListShape<Kind extends Strategy = Exclude<Strategy, Sensor>> extends WrittenShape {
  readonly placement: 'list';
  listed(strategy: Kind): TargetList;
}

export const RADIUS: Dimension = {
  word: 'radius',
  handle: 'length',
  example: 1,
  range: { holds: (radius) => radius > 0, code: 'bad-radius', message: 'A radius must be above 0.' },
};
