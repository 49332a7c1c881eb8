import type { PoolOptions } from '../../work/pool.js';
import type { Steps } from '../../work/steps.js';
import { BestSolution } from './best-solution.js';
import { ComponentSearch } from './component-search.js';
import { type CellModel, filled } from './model/cell-model.js';
import { splitIntoComponents } from './model/components.js';
import { presolve } from './model/dominance.js';
import { runJobs } from './schedule.js';

/** The search of a model's cells. It can be asked how it stands at any pause. */
export interface CellSearch {
  /** Marks the options of the best solution so far. */
  solution(): Uint8Array;
  ceiling(): number;
  isSolved(): boolean;
  /** The work of all jobs so far, on whatever thread. */
  spent(): number;
  /** Ends when the model is solved, or a solution is worth `enough`. */
  run(enough: number, options: PoolOptions): Steps;
}

/** `isWhole` says that every solution is worth a whole number. */
export function* startCellSearch(model: CellModel, start: Uint8Array, isWhole: boolean): Steps<CellSearch> {
  const { model: rest, secured, taken } = yield* presolve(model);
  const components = yield* splitIntoComponents(rest);
  const memory = { bytes: 0 };
  const searches = components.map(({ model: part, wholeIds }, index) => {
    const solution = filled(part, new Uint8Array(wholeIds.map((id) => start[id])));
    return new ComponentSearch(index, part, new BestSolution(part, solution, isWhole), memory);
  });
  return {
    solution() {
      const isTaken = new Uint8Array(start.length);
      for (const id of taken) isTaken[id] = 1;
      components.forEach(({ wholeIds }, index) => {
        wholeIds.forEach((id, option) => (isTaken[id] = searches[index].best.isTaken[option]));
      });
      return isTaken;
    },
    ceiling: () => searches.reduce((sum, search) => sum + search.ceiling, secured),
    isSolved: () => searches.every((search) => search.isSolved),
    spent: () => searches.reduce((sum, search) => sum + search.spent, 0),
    run: (enough, options) => runJobs(searches, enough - secured, options),
  };
}
