import type { ModelData } from 'highs';
import type { Highs } from '../../work/highs.js';
import { listAt, type Cover } from './cover.js';

/** HiGHS's absolute tolerances, on each column's reduced cost and on the gap. */
const COLUMN_TOLERANCE = 1e-7;
const GAP_TOLERANCE = 1e-5;
/** Weights are scaled until all those tolerances together are this share of the start's value. */
const SHARE_IN_DOUBT = 5e-11;

export interface MilpWatcher {
  readonly seconds: number;
  /** Returns true to stop the solver. */
  onCeiling(ceiling: number): boolean;
  onSolution(isTaken: Uint8Array): void;
}

/** Solves a cover as a mixed-integer program, from a solution that is worth `value`. */
export function solveMilp(
  solver: Highs,
  cover: Cover,
  start: Uint8Array,
  value: number,
  watcher: MilpWatcher,
): void {
  const optionCount = cover.ids.length;
  const doubt = COLUMN_TOLERANCE * (optionCount + cover.weights.length) + GAP_TOLERANCE;
  // A power of two, so that whole weights stay a multiple of one unit.
  const scale = 2 ** Math.ceil(Math.log2(doubt / SHARE_IN_DOUBT / value));
  if (!Number.isFinite(scale)) return;
  const reportCeiling = (bound = Infinity): boolean =>
    watcher.onCeiling(Number.isFinite(bound) ? (bound + doubt) / scale : Infinity);

  solver.withModel(programOf(solver, cover, scale), (model) => {
    model.options.set({ output_flag: false, mip_rel_gap: 0, time_limit: Math.min(watcher.seconds, 1e9) });
    model.setSolution({ colValue: columnsOf(cover, start) });
    const { modelStatus } = model.run({
      [solver.constants.callbackType.mipInterrupt]: (event) => {
        if (reportCeiling(event.data.mip_dual_bound)) event.interrupt();
      },
      [solver.constants.callbackType.mipImprovingSolution]: ({ data }) => {
        const shares = data.mip_solution?.subarray(0, optionCount);
        if (shares) watcher.onSolution(Uint8Array.from(shares, Math.round));
      },
    });
    if (modelStatus !== solver.constants.modelStatus.optimal) return;
    watcher.onSolution(Uint8Array.from(model.getSolution().colValue.subarray(0, optionCount), Math.round));
    reportCeiling(Number(model.info.get('mip_dual_bound')));
  });
}

/** A column for each option and then each cell; a row for each cell and then each group. */
function programOf(solver: Highs, cover: Cover, scale: number): ModelData {
  const { cells, weights, ownWeights, groupStart, capacity } = cover;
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

function columnsOf(cover: Cover, isTaken: Uint8Array): number[] {
  const isCovered = cover.weights.map((_, cell) =>
    Number(listAt(cover.cells, cell).some((option) => isTaken[option])),
  );
  return [...isTaken, ...isCovered];
}
