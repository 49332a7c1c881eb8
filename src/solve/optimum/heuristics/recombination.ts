import type { Steps } from '../../../work/steps.js';
import type { BestSolution } from '../best-solution.js';
import { BranchAndBound } from '../exact/branch-and-bound.js';
import type { CellModel } from '../model/cell-model.js';
import { DROPPED, UNDECIDED } from '../model/verdicts.js';

/** Optimal recombination: searches the solutions that take only what some parent takes. */
export function* recombine(
  model: CellModel,
  best: BestSolution,
  parents: readonly Uint8Array[],
  work: number,
): Steps {
  const verdicts = new Uint8Array(model.ids.length).fill(DROPPED);
  for (const parent of parents) {
    for (let option = 0; option < parent.length; option++) if (parent[option]) verdicts[option] = UNDECIDED;
  }
  const root = { ceiling: Infinity, verdicts, depth: 0 };
  yield* new BranchAndBound(model, best, [root], 'best-first').advance(work);
}
