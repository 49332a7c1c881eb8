import type { MatrixFormat, Model, SparseMatrix } from 'highs';
import type { Steps } from './steps.js';

const OPTIMAL = 7;
const TIME_LIMIT = 13;
const ITERATION_LIMIT = 14;
const FEASIBLE = 2;

/** Each turn has to factorise the basis anew, so a turn is longer than other searches' are. */
const ITERATIONS_IN_A_TURN = 500;

/** A matrix from its columns (`csc`) or rows (`csr`). Entries are 1 unless `values` says otherwise. */
export function sparseMatrix(
  format: MatrixFormat,
  lines: readonly (readonly number[])[],
  lineLength: number,
  values?: readonly (readonly number[])[],
): SparseMatrix {
  const starts = new Int32Array(lines.length + 1);
  lines.forEach((line, index) => (starts[index + 1] = starts[index] + line.length));
  const indices = Int32Array.from(lines.flat());
  return {
    format,
    numRows: format === 'csr' ? lines.length : lineLength,
    numCols: format === 'csr' ? lineLength : lines.length,
    starts,
    indices,
    values: values ? Float64Array.from(values.flat()) : new Float64Array(indices.length).fill(1),
  };
}

/** Solves an LP in turns, calling `onFeasible` after each that ends feasible. True if it is optimal. */
export function* runSimplex(model: Model, deadline: number, onFeasible?: () => void): Steps<boolean> {
  const { numRows, numNonzeros } = model.getDimensions();
  model.options.set({
    output_flag: false,
    solver: 'simplex',
    presolve: 'off',
    primal_feasibility_tolerance: 1e-9,
    dual_feasibility_tolerance: 1e-9,
    simplex_iteration_limit: ITERATIONS_IN_A_TURN,
  });
  for (;;) {
    const modelStatus = runUntil(model, deadline);
    if (Number(model.info.get('primal_solution_status')) === FEASIBLE) onFeasible?.();
    const iterations = Math.max(0, Number(model.info.get('simplex_iteration_count')));
    yield 100_000 + 50 * numNonzeros + iterations * (30 * numRows + numNonzeros);
    if (modelStatus !== ITERATION_LIMIT && modelStatus !== TIME_LIMIT) return modelStatus === OPTIMAL;
  }
}

/** Solves an LP in a single turn, which only the deadline can cut short. True if it is optimal. */
export function* runInteriorPoint(model: Model, deadline: number): Steps<boolean> {
  model.options.set({ output_flag: false, solver: 'ipm' });
  const modelStatus = runUntil(model, deadline);
  yield 5000 * model.getDimensions().numNonzeros;
  return modelStatus === OPTIMAL;
}

function runUntil(model: Model, deadline: number): number {
  const seconds = Math.max(0, deadline - performance.now()) / 1000;
  // The solver's clock runs on from one turn to the next.
  if (Number.isFinite(seconds)) model.options.set({ time_limit: model.getRunTime() + seconds });
  return model.run().modelStatus;
}
