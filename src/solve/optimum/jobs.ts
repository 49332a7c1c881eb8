import { highs } from '../../work/highs.js';
import type { Job } from '../../work/pool.js';
import { waitFor } from '../../work/steps.js';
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

export const OPTIMUM_JOB: Job<JobSetup, SearchJob, SearchJobResult> = {
  name: 'optimum',
  // HiGHS cannot pause.
  canBlock: true,
  prepare({ models, isWhole }, stop) {
    const neighborhoods: Neighborhood[] = [];
    return function* ({ component, best: start, work, task }) {
      const model = models[component];
      if (!model) return { best: start };
      const best = new BestSolution(model, start, isWhole);
      switch (task.kind) {
        case 'heuristic': {
          const neighborhood = (neighborhoods[component] ??= new Neighborhood(model));
          const found = yield* searchLocally(task.method, neighborhood, best, work);
          return { best: best.isTaken, found };
        }
        case 'branch': {
          const search = new BranchAndBound(model, best, task.branches, task.order);
          const branches = yield* search.advance(work);
          return { best: best.isTaken, branches, spent: search.spent };
        }
        case 'milp': {
          const ceiling = solveMilp(yield* waitFor(highs()), model, task.verdicts, best, work, stop);
          return { best: best.isTaken, ceiling };
        }
      }
    };
  },
};
