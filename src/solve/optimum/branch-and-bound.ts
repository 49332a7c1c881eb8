import TinyQueue from 'tinyqueue';
import { sizeOf, valueOf, type Cover } from './cover.js';
import { dropDominated } from './dominance.js';
import type { Incumbent } from './incumbent.js';
import { Relaxation } from './relaxation.js';
import { DROPPED, OPEN, restrict, TAKEN } from './restrict.js';
import type { Steps } from '../../work/steps.js';

const STEPS_PER_BATCH = 12;
/** Prices are moved for as long as a batch closes this share of the way to the cutoff. */
const ROOT_PROGRESS = 0.002;
const BRANCH_PROGRESS = 0.2;
/** The total size of the waiting branches' covers at which the search turns depth-first, and gives up. */
const DIVING_SIZE = 4_000_000;
const LARGEST_SIZE = 20_000_000;
const BRANCH_OVERHEAD = 500;

/** The options taken on the way to a branch, as a list that shares its tail. */
interface Trail {
  readonly taken: readonly number[];
  readonly earlier?: Trail;
}

interface Branch {
  readonly ceiling: number;
  readonly parent: Relaxation;
  /** What this branch takes and drops of its parent's options. */
  readonly verdicts: Uint8Array;
  readonly secured: number;
  readonly trail?: Trail;
}

/** The exact search. It goes best-first, which lowers the ceiling soonest, for as long as memory allows. */
export class BranchAndBound {
  private readonly waiting = new TinyQueue<Branch>([], (a, b) => b.ceiling - a.ceiling);
  private readonly diving: Branch[] = [];
  private waitingSize = 0;
  /** The ceiling of the branch in hand. */
  private inHand = 0;
  private work = 0;

  constructor(
    private readonly cover: Cover,
    private readonly best: Incumbent,
  ) {
    const verdicts = new Uint8Array(cover.ids.length);
    this.wait({ ceiling: Infinity, parent: new Relaxation(cover), verdicts, secured: 0 });
  }

  /** No solution that is above the incumbent's cutoff is above this. */
  get ceiling(): number {
    const highest = Math.max(this.inHand, this.waiting.peek()?.ceiling ?? 0);
    return this.diving.reduce((most, branch) => Math.max(most, branch.ceiling), highest);
  }

  get isOutOfMemory(): boolean {
    return this.waitingSize > LARGEST_SIZE;
  }

  /** Searches on, until it has visited about `work` cells or has no branch left. Returns the work done. */
  *advance(work: number): Steps<number> {
    for (this.work = 0; this.work < work && !this.isOutOfMemory;) {
      const branch = this.diving.pop() ?? this.waiting.pop();
      if (!branch) break;
      this.waitingSize -= sizeOf(branch.parent.cover) + BRANCH_OVERHEAD;
      this.inHand = branch.ceiling;
      if (branch.ceiling > this.best.cutoff) yield* this.explore(branch);
      this.inHand = 0;
    }
    return this.work;
  }

  private *explore(branch: Branch): Steps {
    const restriction = restrict(branch.parent.cover, branch.verdicts);
    const relaxation = branch.parent.narrowedTo(restriction);
    const secured = branch.secured + restriction.secured;
    const trail = { taken: restriction.taken, earlier: branch.trail };
    yield* this.tighten(relaxation, secured, branch.trail ? BRANCH_PROGRESS : ROOT_PROGRESS);
    if (this.inHand <= this.best.cutoff) return;
    this.offerRounding(relaxation, secured, trail);
    if (this.inHand <= this.best.cutoff || restriction.cover.ids.length === 0) return;

    const verdicts = relaxation.verdictsAbove(this.best.cutoff - secured);
    dropDominated(relaxation.cover, verdicts);
    const child = { ceiling: this.inHand, parent: relaxation, secured, trail };
    const option = mostDoubtful(relaxation, verdicts);
    if (option < 0) return this.wait({ ...child, verdicts });
    this.wait({ ...child, verdicts: verdicts.with(option, DROPPED) });
    this.wait({ ...child, verdicts: verdicts.with(option, TAKEN) });
  }

  private *tighten(relaxation: Relaxation, secured: number, leastProgress: number): Steps {
    const size = sizeOf(relaxation.cover);
    let before: number;
    do {
      before = relaxation.ceiling;
      for (let step = 0; step < STEPS_PER_BATCH; step++) {
        relaxation.step();
        this.work += size + BRANCH_OVERHEAD;
        this.inHand = Math.min(this.inHand, secured + relaxation.ceiling);
        yield;
        if (this.inHand <= this.best.cutoff) return;
      }
    } while (before - relaxation.ceiling > leastProgress * (this.inHand - this.best.cutoff));
  }

  private offerRounding(relaxation: Relaxation, secured: number, trail: Trail): void {
    const rounded = relaxation.rounded();
    if (secured + valueOf(relaxation.cover, rounded) <= this.best.value) return;
    const isTaken = new Uint8Array(this.cover.ids.length);
    relaxation.cover.ids.forEach((id, option) => (isTaken[id] = rounded[option]));
    for (let step: Trail | undefined = trail; step; step = step.earlier) {
      for (const id of step.taken) isTaken[id] = 1;
    }
    this.best.offer(isTaken);
  }

  private wait(branch: Branch): void {
    this.waitingSize += sizeOf(branch.parent.cover) + BRANCH_OVERHEAD;
    if (this.diving.length > 0 || this.waitingSize > DIVING_SIZE) this.diving.push(branch);
    else this.waiting.push(branch);
  }
}

/** The open option, if any, that is most in two minds and whose cells the relaxation overrates most. */
function mostDoubtful({ cover, shares }: Relaxation, verdicts: Uint8Array): number {
  const { start, items } = cover.cells;
  const overrated = new Float64Array(shares.length);
  for (let cell = 0; cell < cover.weights.length; cell++) {
    let sum = 0;
    let missed = 1;
    for (let at = start[cell]; at < start[cell + 1]; at++) {
      sum += shares[items[at]];
      missed *= 1 - shares[items[at]];
    }
    // Against the chance that the cell is covered, were each option drawn with its share.
    const excess = cover.weights[cell] * (Math.min(1, sum) - (1 - missed));
    for (let at = start[cell]; at < start[cell + 1]; at++) overrated[items[at]] += excess;
  }

  let chosen = -1;
  let most = -Infinity;
  for (let option = 0; option < shares.length; option++) {
    const doubt = overrated[option] * shares[option] * (1 - shares[option]);
    if (verdicts[option] !== OPEN || doubt <= most) continue;
    chosen = option;
    most = doubt;
  }
  return chosen;
}
