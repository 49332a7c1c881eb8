import { seededRandom } from '../model/random.js';

/** What a trial draws. Each has a stream of its own. */
const STREAMS = {
  x: 1,
  y: 2,
  bearing: 3,
  radius: 4,
  targetWeight: 5,
  zoneWeight: 6,
  agentFailure: 7,
  linkFailure: 8,
  tie: 9,
  sample: 10,
  detection: 11,
} as const;

type Stream = keyof typeof STREAMS;

const WORD = 2 ** 32;

/**
 * One trial's random numbers, from a counter-based generator: each is a hash of the seed, the trial and what
 * it is for. So any thread can draw any trial, and two sets of links meet the same luck (common random
 * numbers).
 */
export class Draws {
  private readonly key: number;

  constructor(
    seedKey: number,
    readonly trial: number,
  ) {
    this.key = mix(seedKey ^ mix(trial));
  }

  /** For a generator of the trial's own. */
  get seedOfTrial(): string {
    return `${this.key} ${this.trial}`;
  }

  /** Strictly between 0 and 1. */
  uniform(stream: Stream, item: number, part = 0): number {
    const hash = mix(mix(mix(this.key + STREAMS[stream]) ^ item) + part);
    return ((hash >>> 0) + 0.5) / WORD;
  }

  /** A standard normal, by the Box–Muller transform. */
  normal(stream: Stream, item: number, attempt = 0): number {
    const length = Math.sqrt(-2 * Math.log(this.uniform(stream, item, 2 * attempt)));
    return length * Math.cos(2 * Math.PI * this.uniform(stream, item, 2 * attempt + 1));
  }

  /** A log-normal factor with mean 1 and this standard deviation. */
  factor(stream: Stream, item: number, deviation: number): number {
    if (deviation === 0) return 1;
    const variance = Math.log1p(deviation ** 2);
    return Math.exp(Math.sqrt(variance) * this.normal(stream, item) - variance / 2);
  }
}

/** Users give numbers, so the trials of a seed that is a word are ones that no stress test runs. */
export type Seed = number | string;

export function keyOfSeed(seed: Seed): number {
  return (seededRandom(seed)() * WORD) | 0;
}

/** MurmurHash3's finalizer, after a step that keeps 0 from mapping to itself. */
function mix(word: number): number {
  let hash = (word + 0x9e3779b9) | 0;
  hash = Math.imul(hash ^ (hash >>> 16), 0x85ebca6b);
  hash = Math.imul(hash ^ (hash >>> 13), 0xc2b2ae35);
  return hash ^ (hash >>> 16);
}
