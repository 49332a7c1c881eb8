import { type Search, waitFor } from '../graph/search.js';
import { runSimplex, sparseMatrix } from '../graph/simplex.js';
import type { Dag } from '../model/dag.js';
import { highs } from '../solve/highs.js';
import { guessFractions } from './fractions.js';
import { provesWorstCase, worstCaseProgram, type WorstCaseProof } from './worst-case-program.js';

/** Solves the worst-case LP of a small network. Undefined if the answer cannot be proved in fractions. */
export function* searchWorstCase(dag: Dag, deadline: number): Search<WorstCaseProof | undefined> {
  const solver = yield* waitFor(highs());
  const { variables, greedy, inequalities } = worstCaseProgram(dag);
  const sets = inequalities.map(({ plus, minus }) => [...plus, ...minus]);
  const signs = inequalities.map(({ plus, minus }) => [...plus.map(() => 1), ...minus.map(() => -1)]);
  const model = solver.createModel({
    numCols: variables,
    numRows: inequalities.length,
    colCost: Array.from({ length: variables }, (_, set) => (set === greedy ? 1 : 0)),
    colLower: new Float64Array(variables),
    colUpper: new Float64Array(variables).fill(solver.infinity),
    rowLower: inequalities.map(({ least }) => least),
    rowUpper: inequalities.map(() => solver.infinity),
    matrix: sparseMatrix('csr', sets, variables, signs),
  });
  try {
    if (!(yield* runSimplex(model, deadline))) return undefined;
    const { colValue, rowDual } = model.getSolution();
    const objective = guessFractions(Array.from(colValue));
    const multipliers = guessFractions(Array.from(rowDual));
    const proof = objective && multipliers && { objective, multipliers };
    return proof && provesWorstCase(dag, proof) ? proof : undefined;
  } finally {
    model.dispose();
  }
}
