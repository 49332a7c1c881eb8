import { STEPS_PER_SECOND } from '../../work/steps.js';
import type { BestSolution } from './best-solution.js';
import { rootOf } from './exact/branch.js';
import { type BranchMemory, OpenBranches } from './exact/open-branches.js';
import type { SearchJob, SearchJobResult, Task } from './jobs.js';
import { Portfolio } from './heuristics/portfolio.js';
import { type CellModel, sizeOf } from './model/cell-model.js';
import { restrict } from './model/restrict.js';

/** A job takes this share of the work so far, but at least these passes over the model and these steps. */
const JOB = { share: 1 / 8, passes: 200, least: 20_000 };
/** A job that is under way at the deadline is lost, so none grows much past a second. */
const MOST_WORK = { heuristic: STEPS_PER_SECOND, exact: 0.25 * STEPS_PER_SECOND };
/** On a large model the jobs start shorter and double, so that a short search has something to show. */
const FIRST_JOB = { steps: 0.05 * STEPS_PER_SECOND, passes: 10 };
/** The share of the work that goes to the exact search: at its root, and at the least and most after that. */
const EXACT_SHARE = { atRoot: 0.5, least: 0.1, most: 0.9 };
/** Among few options the local search soon has the optimum, and nearly all the work is to prove it. */
const FEW_OPTIONS = { count: 400, exactShare: 0.96 };
/** The exact search has its full share once it has closed this much of the root's gap. */
const PROMISING = 0.3;
/** It has stalled when doubling this much work or more leaves more than this share of the gap. */
const STALL = { work: 4 * STEPS_PER_SECOND, share: 0.8 };
/** On a larger model HiGHS looks at the clock too seldom. */
const LARGEST_FOR_MILP = 150_000;
/** HiGHS starts afresh with this many times the work, for as long as it leaves less than this share of our gap. */
const MILP_RETRY = { growth: 8, gap: 0.5 };

/** Plans the search of one component, job by job, and keeps what the jobs find. */
export class ComponentSearch {
  /** The work of all its jobs so far. */
  spent = 0;
  private exactSpent = 0;
  private readonly portfolio: Portfolio;
  private readonly open: OpenBranches;
  /** The total weight at first, and later HiGHS's ceiling. */
  private outerCeiling: number;
  private rootCeiling?: number;
  private lastCheck = { work: STALL.work / 2, ceiling: Infinity };
  private hasStalled = false;
  /** The work of the job that HiGHS is to get next, if any. */
  private milpWork = 0;

  constructor(
    private readonly component: number,
    readonly model: CellModel,
    readonly best: BestSolution,
    memory: BranchMemory,
  ) {
    const positiveSum = (weights: Float64Array): number =>
      weights.reduce((sum, each) => sum + Math.max(0, each), 0);
    this.outerCeiling = positiveSum(model.weights) + positiveSum(model.ownWeights);
    this.portfolio = new Portfolio(model, best, this.outerCeiling);
    this.open = new OpenBranches(rootOf(model), memory);
  }

  get ceiling(): number {
    return this.best.ceilingGiven(Math.min(this.outerCeiling, this.open.ceiling));
  }

  get isSolved(): boolean {
    return Math.min(this.outerCeiling, this.open.ceiling) <= this.best.cutoff;
  }

  nextJob(): SearchJob {
    const milp = this.milpJob();
    if (milp) return milp;
    const isExactDue = this.exactSpent < this.exactShare() * this.spent;
    const loan = isExactDue ? this.open.lend(this.best.cutoff) : undefined;
    const work = this.workFor(loan ? MOST_WORK.exact : MOST_WORK.heuristic);
    this.spent += work;
    if (loan) this.exactSpent += work;
    return this.job(
      loan ? { kind: 'branch', ...loan } : { kind: 'heuristic', method: this.portfolio.next() },
      work,
    );
  }

  absorb({ task, work }: SearchJob, result: SearchJobResult): void {
    const { best, found, branches = [], spent = work, ceiling = Infinity } = result;
    this.best.offer(best);
    if (found) this.portfolio.remember(found);
    if (task.kind === 'branch') {
      this.spent += spent - work;
      this.exactSpent += spent - work;
      this.open.takeBack(task.branches, branches, task.order);
      if (branches.some(({ depth }) => depth > 0)) this.rootCeiling ??= this.open.ceiling;
      this.checkForStall();
    }
    if (task.kind === 'milp') {
      const isAhead = ceiling - this.best.value < MILP_RETRY.gap * (this.open.ceiling - this.best.value);
      if (isAhead) this.milpWork = MILP_RETRY.growth * work;
      this.outerCeiling = Math.min(this.outerCeiling, ceiling);
    }
    if (this.isSolved) this.open.clear();
  }

  private job(task: Task, work: number): SearchJob {
    return { component: this.component, best: this.best.isTaken, work, task };
  }

  private workFor(most: number): number {
    const size = sizeOf(this.model);
    const usual = Math.max(JOB.least, JOB.passes * size, Math.min(most, JOB.share * this.spent));
    return Math.min(usual, FIRST_JOB.steps + FIRST_JOB.passes * size + this.spent);
  }

  private exactShare(): number {
    const { rootCeiling, best } = this;
    if (rootCeiling === undefined) return EXACT_SHARE.atRoot;
    if (this.model.ids.length <= FEW_OPTIONS.count) return FEW_OPTIONS.exactShare;
    const closed = (rootCeiling - this.open.ceiling) / (rootCeiling - best.value);
    return Math.max(EXACT_SHARE.least, EXACT_SHARE.most * Math.min(1, closed / PROMISING));
  }

  private checkForStall(): void {
    if (this.hasStalled || this.rootCeiling === undefined || this.spent < this.lastCheck.work) return;
    const { ceiling, best, lastCheck } = this;
    this.hasStalled = ceiling - best.value > STALL.share * (lastCheck.ceiling - best.value);
    if (this.hasStalled && !this.model.rule) this.milpWork = this.spent;
    this.lastCheck = { work: 2 * this.spent, ceiling };
  }

  /** Our own search is far quicker on a knot of overlaps, but HiGHS's cuts win on a wide and sparse field. */
  private milpJob(): SearchJob | undefined {
    const work = this.milpWork;
    if (work === 0) return undefined;
    this.milpWork = 0;
    const verdicts = this.open.verdicts();
    if (sizeOf(restrict(this.model, verdicts).model) > LARGEST_FOR_MILP) return undefined;
    return this.job({ kind: 'milp', verdicts }, work);
  }
}
