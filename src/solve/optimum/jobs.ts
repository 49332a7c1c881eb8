import type { Stop } from '../../work/deadline.js';
import { drive } from '../../work/drive.js';
import { highs } from '../../work/highs.js';
import { type Steps, waitFor } from '../../work/steps.js';
import type { Service } from '../../work/threads.js';
import { BestSolution } from './best-solution.js';
import { BranchAndBound, type BranchOrder } from './exact/branch-and-bound.js';
import type { Branch } from './exact/branch.js';
import { solveMilp } from './exact/milp.js';
import { type Heuristic, searchLocally } from './heuristics/methods.js';
import { Neighborhood } from './heuristics/neighborhood.js';
import type { CellModel } from './model/cell-model.js';

export type Task =
  | { readonly kind: 'heuristic'; readonly method: Heuristic }
  | { readonly kind: 'branch'; readonly branches: readonly Branch[]; readonly order: BranchOrder }
  | { readonly kind: 'milp'; readonly verdicts: Uint8Array };

/** A piece of the search of one component. Its result depends on nothing else, so any thread may do it. */
export interface SearchJob {
  readonly component: number;
  readonly best: Uint8Array;
  /** About how many steps it may take. */
  readonly work: number;
  readonly task: Task;
}

export interface SearchJobResult {
  readonly best: Uint8Array;
  /** Where a local search came to rest. */
  readonly found?: Uint8Array;
  /** The branches that are left open. */
  readonly branches?: readonly Branch[];
  /** The work done, if it differs from the job's. */
  readonly spent?: number;
  /** HiGHS's ceiling. */
  readonly ceiling?: number;
}

export interface JobSetup {
  /** For each component, unless it is solved. */
  readonly models: readonly (CellModel | undefined)[];
  /** Whether every solution is worth a whole number. */
  readonly isWhole: boolean;
}

export class JobRunner {
  private readonly neighborhoods: Neighborhood[] = [];

  /** `stop` is for HiGHS, which cannot pause. */
  constructor(
    private readonly setup: JobSetup,
    private readonly stop: Stop = {},
  ) {}

  *run({ component, best: start, work, task }: SearchJob): Steps<SearchJobResult> {
    const model = this.setup.models[component];
    if (!model) return { best: start };
    const best = new BestSolution(model, start, this.setup.isWhole);
    switch (task.kind) {
      case 'heuristic': {
        const neighborhood = (this.neighborhoods[component] ??= new Neighborhood(model));
        const found = yield* searchLocally(task.method, neighborhood, best, work);
        return { best: best.isTaken, found };
      }
      case 'branch': {
        const search = new BranchAndBound(model, best, task.branches, task.order);
        const branches = yield* search.advance(work);
        return { best: best.isTaken, branches, spent: search.spent };
      }
      case 'milp': {
        const ceiling = solveMilp(yield* waitFor(highs()), model, task.verdicts, best, work, this.stop);
        return { best: best.isTaken, ceiling };
      }
    }
  }
}

export const optimumService: Service<JobSetup, SearchJob, SearchJobResult> = {
  name: 'optimum',
  create(setup) {
    const runner = new JobRunner(setup);
    return async (job) => (await drive(runner.run(job), {})) ?? { best: job.best };
  },
};
