import type { Random } from '../../model/random.js';
import type { Highs } from '../../work/highs.js';
import { Annealer } from './annealing.js';
import { BranchAndBound } from './branch-and-bound.js';
import type { Component } from './components.js';
import { sizeOf } from './cover.js';
import { Incumbent } from './incumbent.js';
import { solveMilp } from './milp.js';
import { NEIGHBORHOOD_SIZE, NeighborhoodSearch } from './neighborhoods.js';
import type { Steps } from '../../work/steps.js';

/** The work of the first turn, in passes over the cover. */
const FIRST_PASSES = 50;
/** With more options than this, the exact search is unlikely to finish, and local search gets more time. */
const WIDE = 250;
/** The search has stalled when a turn of about a second leaves more than this share of the gap. */
const LONG_TURN = 30_000_000;
const STALLED_SHARE = 0.8;
/** On a larger cover HiGHS looks at the clock too seldom. */
const LARGEST_FOR_MILP = 150_000;
/** HiGHS is stopped if it has not lowered the ceiling by then. */
const MILP_TRIAL_MS = 8000;

interface Searches {
  readonly annealer: Annealer;
  readonly patches: NeighborhoodSearch;
  readonly exact: BranchAndBound;
}

/** The search of one component: turns of local search and of exact search, each twice as long as the last. */
export class ComponentSearch {
  readonly best: Incumbent;
  private searches?: Searches;
  private knownCeiling: number;
  private work: number;
  private hasStalled = false;
  private hasTriedMilp = false;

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

  suitsMilp(): boolean {
    const isOpen = this.searches !== undefined && this.ceiling > this.best.cutoff;
    return (
      isOpen && this.hasStalled && !this.hasTriedMilp && sizeOf(this.component.cover) <= LARGEST_FOR_MILP
    );
  }

  /** Our own search is far quicker on a knot of overlaps, but HiGHS's cuts win on a wide and sparse field. */
  tryMilp(solver: Highs, seconds: number, mayGoOn: () => boolean): void {
    this.hasTriedMilp = true;
    const { best, ceiling: ownCeiling } = this;
    const trialEnd = performance.now() + MILP_TRIAL_MS;
    solveMilp(solver, this.component.cover, best.isTaken, best.value, {
      seconds,
      onSolution: (isTaken) => best.offer(isTaken),
      onCeiling: (ceiling) => {
        // A ceiling below a known solution could only be the solver's mistake.
        if (ceiling >= best.value) this.knownCeiling = Math.min(this.knownCeiling, ceiling);
        const isBehind = ceiling >= ownCeiling && performance.now() > trialEnd;
        return isBehind || this.knownCeiling <= best.cutoff || !mayGoOn();
      },
    });
  }

  /** Says whether another turn could change anything. */
  *takeTurn(random: Random): Steps<boolean> {
    const { cover } = this.component;
    const gapBefore = this.ceiling - this.best.value;
    const { annealer, patches, exact } = (this.searches ??= {
      annealer: new Annealer(cover, this.best, random),
      patches: new NeighborhoodSearch(cover, this.best, random),
      exact: new BranchAndBound(cover, this.best),
    });
    const isWide = cover.ids.length > WIDE;
    const cooled = yield* annealer.cool(this.work);
    if (cover.ids.length > NEIGHBORHOOD_SIZE) yield* patches.improve(cooled, this.work);
    if (isWide) yield* patches.improve(this.best.isTaken, this.work);
    if (this.knownCeiling > this.best.cutoff) yield* exact.advance((isWide ? 3 : 8) * this.work);
    this.hasStalled = this.work > LONG_TURN && this.ceiling - this.best.value > STALLED_SHARE * gapBefore;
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
