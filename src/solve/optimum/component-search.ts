import type { Random } from '../../model/random.js';
import { Annealer } from './annealing.js';
import { BranchAndBound } from './branch-and-bound.js';
import type { Component } from './components.js';
import { sizeOf } from './cover.js';
import { Incumbent } from './incumbent.js';
import type { Steps } from './steps.js';

/** The work of the first turn, in passes over the cover. */
const FIRST_PASSES = 50;

/** The search of one component: turns of local search and of exact search, each twice as long as the last. */
export class ComponentSearch {
  readonly best: Incumbent;
  private searches?: { readonly local: Annealer; readonly exact: BranchAndBound };
  private knownCeiling: number;
  private work: number;

  constructor(
    readonly component: Component,
    start: Uint8Array,
    isWhole: boolean,
  ) {
    const { cover } = component;
    this.best = new Incumbent(cover, start, isWhole);
    this.knownCeiling = [cover.weights, cover.ownWeights].reduce((sum, each) => sum + total(each), 0);
    this.work = FIRST_PASSES * sizeOf(cover);
  }

  get ceiling(): number {
    return this.best.ceilingGiven(Math.min(this.knownCeiling, this.searches?.exact.ceiling ?? Infinity));
  }

  /** Says whether another turn could change anything. */
  *takeTurn(random: Random): Steps<boolean> {
    const { cover } = this.component;
    const { local, exact } = (this.searches ??= {
      local: new Annealer(cover, this.best, random),
      exact: new BranchAndBound(cover, this.best),
    });
    yield* local.cool(this.work);
    yield* exact.advance(3 * this.work);
    this.work *= 2;
    this.knownCeiling = Math.min(this.knownCeiling, exact.ceiling);
    if (this.knownCeiling > this.best.cutoff && !exact.isOutOfMemory) return true;
    this.searches = undefined;
    return false;
  }
}

function total(weights: Float64Array): number {
  return weights.reduce((sum, weight) => sum + weight, 0);
}
