import type { Model, ModelData } from 'highs';
import { runInteriorPoint, runSimplex, sparseMatrix } from '../work/linear-program.js';
import { type Steps, waitFor } from '../work/steps.js';
import type { Dag } from '../model/dag.js';
import { highs } from '../work/highs.js';
import { type Fractions, guessFractions } from './fractions.js';
import {
  ratioAttainedBy,
  ratioProvedBy,
  worstCaseProgram,
  type WorstCaseProgram,
  type WorstCaseProof,
} from './worst-case-program.js';

/**
 * Proves the worst case of a small network, given a ratio that some objective is known to attain.
 * The full program is ten times slower than the relaxed one, and only some five-cycles need it.
 */
export function* searchWorstCase(
  dag: Dag,
  attained: number,
  deadline: number,
): Steps<WorstCaseProof | undefined> {
  const multipliers = yield* solve(worstCaseProgram(dag, 'relaxed'), 'rowDual', (model) =>
    runSimplex(model, deadline),
  );
  const proved = multipliers && ratioProvedBy(dag, multipliers);
  if (!multipliers || proved === undefined) return undefined;
  if (proved === attained) return { multipliers };

  const objective = yield* solve(worstCaseProgram(dag, 'full'), 'colValue', (model) =>
    runInteriorPoint(model, deadline),
  );
  return objective && ratioAttainedBy(dag, objective) === proved ? { multipliers, objective } : undefined;
}

function* solve(
  program: WorstCaseProgram,
  wanted: 'rowDual' | 'colValue',
  run: (model: Model) => Steps<boolean>,
): Steps<Fractions | undefined> {
  const solver = yield* waitFor(highs());
  const model = solver.createModel(modelOf(program, solver.infinity));
  try {
    return (yield* run(model)) ? guessFractions(Array.from(model.getSolution()[wanted])) : undefined;
  } finally {
    model.dispose();
  }
}

function modelOf({ variables, greedy, inequalities }: WorstCaseProgram, infinity: number): ModelData {
  const sets = inequalities.map(({ plus, minus }) => [...plus, ...minus]);
  const signs = inequalities.map(({ plus, minus }) => [...plus.map(() => 1), ...minus.map(() => -1)]);
  return {
    numCols: variables,
    numRows: inequalities.length,
    colCost: Array.from({ length: variables }, (_, set) => (set === greedy ? 1 : 0)),
    colLower: new Float64Array(variables),
    colUpper: new Float64Array(variables).fill(infinity),
    rowLower: inequalities.map(({ least }) => least),
    rowUpper: inequalities.map(() => infinity),
    matrix: sparseMatrix('csr', sets, variables, signs),
  };
}
