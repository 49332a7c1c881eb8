import TinyQueue from 'tinyqueue';
import { SLICE, type Steps } from '../../../work/steps.js';
import type { BestSolution } from '../best-solution.js';
import { type CellModel, sizeOf, valueOf } from '../model/cell-model.js';
import { dropDominated } from '../model/dominance.js';
import { restrict } from '../model/restrict.js';
import { commonVerdicts, DROPPED, UNDECIDED, TAKEN } from '../model/verdicts.js';
import { type Branch, WarmStarts } from './branch.js';
import { branchingOption, rounded } from './branching.js';
import type { Relaxation } from './relaxation.js';

const STEPS_PER_BATCH = 8;
/** Prices are moved for as long as a batch closes this share of the way to the cutoff. */
const ROOT_PROGRESS = 0.002;
const BRANCH_PROGRESS = 0.2;
/** Steps are halved, up to a point, when a batch ends this share of the gap above its lowest ceiling. */
const OSCILLATION = 0.3;
const MOST_CAUTION = 4;
/** The root goes on through this many batches without progress. Among many options its ceiling falls in long waves. */
const ROOT_PATIENCE = { least: 6, most: 24, perOption: 1 / 300 };
/** Setting a branch up, and ending it, each take this many passes over its model and this many steps more. */
const BRANCH_COST = { passes: 3, steps: 3000 };

/** Best-first lowers the ceiling soonest. Depth-first leaves few branches open. */
export type BranchOrder = 'best-first' | 'depth-first';

/** A restriction of the whole model that holds some branches, and is quicker to restrict further. */
interface Base {
  readonly model: CellModel;
  readonly secured: number;
}

interface Waiting {
  readonly branch: Branch;
  readonly base: Base;
}

/** The exact search, over some branches of a model. */
export class BranchAndBound {
  /** The steps taken so far. */
  spent = 0;
  private readonly waiting: TinyQueue<Waiting>;
  private readonly warmStarts: WarmStarts;

  constructor(
    private readonly whole: CellModel,
    private readonly best: BestSolution,
    branches: readonly Branch[],
    order: BranchOrder,
  ) {
    const common = commonVerdicts(branches.map((branch) => branch.verdicts));
    const base = restrict(whole, common);
    // The restriction has drawn conclusions from the common verdicts, which each branch must know of.
    const completed = (branch: Branch): Branch => {
      const verdicts = branch.verdicts.slice();
      record(common, whole, verdicts);
      return { ...branch, verdicts };
    };
    const depthCounts = Number(order === 'depth-first');
    this.waiting = new TinyQueue(
      branches.map((branch): Waiting => ({ branch: completed(branch), base })),
      ({ branch: a }, { branch: b }) => depthCounts * (b.depth - a.depth) || b.ceiling - a.ceiling,
    );
    this.warmStarts = new WarmStarts(whole);
  }

  /** Searches for about `work` steps. Returns the branches that may still hold a better solution. */
  *advance(work: number): Steps<Branch[]> {
    for (let next; this.spent < work && (next = this.waiting.pop());) {
      if (next.branch.ceiling > this.best.cutoff) yield* this.explore(next, work);
    }
    return this.waiting.data.map(({ branch }) => branch).filter(({ ceiling }) => ceiling > this.best.cutoff);
  }

  private *explore({ branch, base: before }: Waiting, work: number): Steps {
    const { best } = this;
    const verdicts = branch.verdicts.slice();
    const own = new Uint8Array(before.model.ids.length);
    for (let option = 0; option < own.length; option++) own[option] = verdicts[before.model.ids[option]];
    const restriction = restrict(before.model, own);
    record(own, before.model, verdicts);
    const { model } = restriction;
    const base = { model, secured: before.secured + restriction.secured };
    const relaxation = this.warmStarts.resume(before.model, restriction, branch.warmStart);
    this.spent += BRANCH_COST.passes * sizeOf(before.model) + BRANCH_COST.steps;

    const isTight = yield* this.tighten(relaxation, base.secured, branch, work);
    const ceiling = Math.min(branch.ceiling, base.secured + relaxation.ceiling);
    if (ceiling <= best.cutoff) return;
    this.spent += BRANCH_COST.passes * sizeOf(model) + BRANCH_COST.steps;
    this.offerRounding(relaxation, base.secured, verdicts);
    if (ceiling <= best.cutoff || model.ids.length === 0) return;

    const fixed = relaxation.verdictsAbove(best.cutoff - base.secured);
    dropDominated(model, fixed);
    record(fixed, model, verdicts);
    const warmStart = this.warmStarts.save(relaxation);
    const wait = (verdicts: Uint8Array, depth: number): void =>
      this.waiting.push({ branch: { ceiling, verdicts, depth, warmStart }, base });
    if (!isTight) return wait(verdicts, branch.depth);
    const option = branchingOption(relaxation, fixed);
    if (option < 0) return wait(verdicts, branch.depth + 1);
    wait(verdicts.with(model.ids[option], TAKEN), branch.depth + 1);
    wait(verdicts.with(model.ids[option], DROPPED), branch.depth + 1);
  }

  /** Lowers a relaxation's ceiling while that pays. False if the work ran out first, which only stops a root. */
  private *tighten(relaxation: Relaxation, secured: number, branch: Branch, work: number): Steps<boolean> {
    const isRoot = branch.depth === 0;
    const cutoff = this.best.cutoff - secured;
    const leastProgress = isRoot ? ROOT_PROGRESS : BRANCH_PROGRESS;
    const patience = isRoot ? rootPatience(relaxation.model) : 1;
    let reported = this.spent;
    let caution = 1;
    for (let stalls = 0; stalls < patience;) {
      // A root that was stopped must not count its first batch as progress each time that it goes on.
      const before = isRoot ? Math.min(relaxation.ceiling, branch.ceiling - secured) : relaxation.ceiling;
      relaxation.focus(caution);
      this.spent += sizeOf(relaxation.model);
      for (let step = 0; step < STEPS_PER_BATCH && relaxation.ceiling > cutoff; step++) {
        relaxation.step();
        this.spent += relaxation.stepSize;
        if (this.spent - reported < SLICE) continue;
        yield this.spent - reported;
        reported = this.spent;
      }
      if (relaxation.ceiling <= cutoff) break;
      const gap = relaxation.ceiling - cutoff;
      if (relaxation.latest - relaxation.ceiling > OSCILLATION * gap && caution < MOST_CAUTION) caution *= 2;
      else if (!(before - relaxation.ceiling > leastProgress * gap)) stalls++;
      else if (isRoot && this.spent >= work) return false;
    }
    yield this.spent - reported;
    return true;
  }

  private offerRounding(relaxation: Relaxation, secured: number, verdicts: Uint8Array): void {
    const { model } = relaxation;
    const chosen = rounded(relaxation);
    if (secured + valueOf(model, chosen) <= this.best.cutoff) return;
    const isTaken = verdicts.map((verdict) => Number(verdict === TAKEN));
    model.ids.forEach((id, option) => (isTaken[id] = chosen[option]));
    this.best.offer(isTaken);
  }
}

function rootPatience({ ids }: CellModel): number {
  const { least, most, perOption } = ROOT_PATIENCE;
  return Math.min(most, Math.max(least, perOption * ids.length));
}

/** Copies the verdicts on a restriction's options to those on the whole model's. */
function record(own: Uint8Array, { ids }: CellModel, verdicts: Uint8Array): void {
  for (let option = 0; option < own.length; option++) {
    if (own[option] !== UNDECIDED) verdicts[ids[option]] = own[option];
  }
}
