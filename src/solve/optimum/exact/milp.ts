import type { ModelData } from 'highs';
import { mustStop, type Stop } from '../../../work/deadline.js';
import type { Highs } from '../../../work/highs.js';
import type { BestSolution } from '../best-solution.js';
import { type CellModel, filled, sizeOf } from '../model/cell-model.js';
import { listAt } from '../model/lists.js';
import { restrict } from '../model/restrict.js';
import { TAKEN } from '../model/verdicts.js';

/** HiGHS's absolute tolerances, on each column's reduced cost and on the gap. */
const COLUMN_TOLERANCE = 1e-7;
const GAP_TOLERANCE = 1e-5;
/** Weights are scaled until all those tolerances together are this share of the best value. */
const SHARE_IN_DOUBT = 5e-11;
/** A simplex iteration takes about this many passes over the model, and this many steps more. */
const ITERATION_COST = { passes: 4, steps: 10_000 };

/**
 * Solves what `verdicts` leave open of a model without strengths as a mixed-integer program, for about `work`
 * steps. Solutions are offered to `best`. Returns a ceiling on those that beat it.
 */
export function solveMilp(
  solver: Highs,
  whole: CellModel,
  verdicts: Uint8Array,
  best: BestSolution,
  work: number,
  stop: Stop,
): number {
  const { model, secured } = restrict(whole, verdicts);
  const doubt = COLUMN_TOLERANCE * (model.ids.length + model.weights.length) + GAP_TOLERANCE;
  // A power of two, so that whole weights stay a multiple of one unit.
  const scale = 2 ** Math.ceil(Math.log2(doubt / SHARE_IN_DOUBT / best.value));
  if (!Number.isFinite(scale) || model.ids.length === 0) return Infinity;
  const mostIterations = work / (ITERATION_COST.passes * sizeOf(model) + ITERATION_COST.steps);

  let ceiling = Infinity;
  const lowerCeiling = (bound = Infinity): void => {
    if (Number.isFinite(bound)) ceiling = Math.min(ceiling, secured + (bound + doubt) / scale);
  };
  const offer = (columns: ArrayLike<number>): void => {
    const isTaken = verdicts.map((verdict) => Number(verdict === TAKEN));
    model.ids.forEach((id, option) => (isTaken[id] = Math.round(columns[option])));
    best.offer(isTaken);
  };

  solver.withModel(programOf(solver, model, scale), (program) => {
    const seconds = Math.max(0, (stop.deadline ?? Infinity) - performance.now()) / 1000;
    program.options.set({ output_flag: false, mip_rel_gap: 0, time_limit: Math.min(seconds, 1e9) });
    program.setSolution({
      colValue: columnsOf(model, filled(model, new Uint8Array(model.ids.map((id) => best.isTaken[id])))),
    });
    const { callbackType, modelStatus } = solver.constants;
    const outcome = program.run({
      [callbackType.mipInterrupt]: (event) => {
        lowerCeiling(event.data.mip_dual_bound);
        const isSpent = Number(event.data.mip_total_lp_iterations) > mostIterations;
        if (isSpent || ceiling <= best.cutoff || mustStop(stop)) event.interrupt();
      },
      [callbackType.mipImprovingSolution]: ({ data }) => {
        if (data.mip_solution) offer(data.mip_solution);
      },
    });
    if (outcome.modelStatus !== modelStatus.optimal) return;
    offer(program.getSolution().colValue);
    lowerCeiling(Number(program.info.get('mip_dual_bound')));
  });
  return ceiling;
}

/** A column for each option and then each cell; a row for each cell and then each group. */
function programOf(solver: Highs, model: CellModel, scale: number): ModelData {
  const { cells, weights, ownWeights, groupStart, capacity } = model;
  const starts = [0];
  const indices: number[] = [];
  const values: number[] = [];
  const enter = (column: number, value: number): void => {
    indices.push(column);
    values.push(value);
  };
  for (let cell = 0; cell < weights.length; cell++) {
    for (let at = cells.start[cell]; at < cells.start[cell + 1]; at++) enter(cells.items[at], 1);
    enter(ownWeights.length + cell, -1);
    starts.push(indices.length);
  }
  for (let group = 0; group < capacity.length; group++) {
    for (let option = groupStart[group]; option < groupStart[group + 1]; option++) enter(option, 1);
    starts.push(indices.length);
  }

  const colCost = [...ownWeights, ...weights].map((weight) => weight * scale);
  const size = { numCols: colCost.length, numRows: starts.length - 1 };
  return {
    ...size,
    sense: solver.constants.objectiveSense.maximize,
    colCost,
    colLower: colCost.map(() => 0),
    colUpper: colCost.map(() => 1),
    integrality: colCost.map((_, column) => (column < ownWeights.length ? 1 : 0)),
    rowLower: [...weights.map(() => 0), ...capacity],
    rowUpper: [...weights.map(() => solver.infinity), ...capacity],
    matrix: { ...size, format: 'csr', starts, indices, values },
  };
}

function columnsOf(model: CellModel, isTaken: Uint8Array): number[] {
  const isCovered = model.weights.map((_, cell) =>
    Number(listAt(model.cells, cell).some((option) => isTaken[option])),
  );
  return [...isTaken, ...isCovered];
}
