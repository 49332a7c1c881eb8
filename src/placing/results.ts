import type { Network } from '../model/network.js';

export interface SensorCount {
  /** No fewer can do as well, from the mounts and bearings that the search tried. */
  readonly lower: number;
  /** How many were added. */
  readonly upper: number;
  /** Whether `lower` rests on sample points, and so is an estimate. */
  readonly sampled: boolean;
}

export interface Placement {
  /** The network with the new agents, which come last. */
  readonly network: Network;
  readonly count: SensorCount;
  /** The share of plain ground, or of the targets' weight, that the network's own picks cover. */
  readonly share: number;
  /** A few sentences on what was placed, and on what is proved of it. */
  readonly summary: string;
}

export interface PlacingProgress {
  /** The sensors of the best placement so far. Absent until there is one. */
  readonly count?: number;
  readonly stage: 'looking' | 'improving' | 'bounding';
}
