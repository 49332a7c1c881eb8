import type { Link } from '../../model/dag.js';
import { highs } from '../../work/highs.js';
import { sparseMatrix } from '../../work/linear-program.js';
import { type Steps, waitFor } from '../../work/steps.js';
import { pairsWithin } from '../guarantee/even-cliques.js';
import { type GroupTable, pairKey } from './group-table.js';
import { fewestLinksAmong, type HittingProblem } from './problem.js';

/** HiGHS cannot pause, so it gets only parts that it solves or gives up within a few seconds. */
export const MOST_GROUPS_FOR_HIGHS = 1200;
const MOST_NODES = 300;
/** Every subset of a set up to this size gets a cut; a larger set gets only its own. */
const LARGEST_SET_FOR_SUBSETS = 8;
const STEPS_TO_START = 5_000_000;
/** One simplex iteration, for each entry of the matrix. */
const STEPS_PER_ITERATION_ENTRY = 4;
const TOLERANCE = 1e-5;

interface Row {
  readonly pairs: readonly number[];
  readonly least: number;
}

/** The best links found for a part, at least as good as `start`, and a count that no solution is below. */
export function* solveByHighs(
  part: GroupTable,
  cuts: readonly Row[],
  start: readonly Link[],
  deadline: number,
): Steps<{ pairs: readonly Link[]; fewest: number }> {
  const solver = yield* waitFor(highs());
  const rows = [...part.groups.map((pairs) => ({ pairs, least: 1 })), ...cuts];
  const ones = part.pairs.map(() => 1);
  const matrix = sparseMatrix(
    'csr',
    rows.map((row) => row.pairs),
    ones.length,
  );
  const program = {
    numCols: ones.length,
    numRows: rows.length,
    colCost: ones,
    colLower: ones.map(() => 0),
    colUpper: ones,
    integrality: ones.map(() => 1 as const),
    rowLower: rows.map((row) => row.least),
    rowUpper: rows.map(() => solver.infinity),
    matrix,
  };
  const isInStart = new Set(start.map((pair) => pairKey(...pair)));
  const { values, bound, iterations } = solver.withModel(program, (model) => {
    const seconds = Math.min(Math.max(0, deadline - performance.now()) / 1000, 1e9);
    // The start is nearly always the best, so the time goes into the proof.
    model.options.set({
      output_flag: false,
      mip_rel_gap: 0,
      mip_max_nodes: MOST_NODES,
      time_limit: seconds,
      mip_heuristic_effort: 0,
      mip_heuristic_run_feasibility_jump: false,
      mip_heuristic_run_rins: false,
      mip_heuristic_run_rens: false,
      mip_heuristic_run_root_reduced_cost: false,
      mip_allow_restart: false,
      mip_detect_symmetry: false,
      mip_pscost_minreliable: 0,
    });
    model.setSolution({ colValue: part.pairs.map((pair) => Number(isInStart.has(pairKey(...pair)))) });
    model.run();
    return {
      values: Array.from(model.getSolution().colValue),
      bound: Number(model.info.get('mip_dual_bound')),
      iterations: Math.max(0, Number(model.info.get('simplex_iteration_count'))),
    };
  });
  yield STEPS_TO_START + STEPS_PER_ITERATION_ENTRY * iterations * matrix.indices.length;

  const isChosen = (pair: number): boolean => values[pair] > 0.5;
  const found = part.pairs.filter((_, pair) => isChosen(pair));
  const isBetter = found.length < start.length && part.groups.every((pairs) => pairs.some(isChosen));
  return {
    pairs: isBetter ? found : start,
    fewest: Number.isFinite(bound) ? Math.ceil(bound - TOLERANCE) : 0,
  };
}

/** For each part, rows that say how many links Turán's theorem asks for among some rivals. They tighten the LP. */
export function turanCuts(problem: HittingProblem, parts: readonly GroupTable[]): Row[][] {
  const homes = new Map<number, { part: number; pair: number }>();
  parts.forEach(({ pairs }, part) =>
    pairs.forEach(([a, b], pair) => homes.set(pairKey(a, b), { part, pair })),
  );
  const cuts = parts.map(() => new Map<string, Row>());
  const homesIn = (agents: readonly number[]): { part: number; pair: number }[] =>
    pairsWithin([agents]).flatMap(([a, b]) => homes.get(pairKey(a, b)) ?? []);
  for (const set of problem.sets) {
    if (homesIn(set).every(({ part }) => parts[part].groups.length > MOST_GROUPS_FOR_HIGHS)) continue;
    for (const agents of subsetsOf(set, problem.blind + 2)) {
      const inside = homesIn(agents);
      const least = fewestLinksAmong(problem, agents);
      if (least < 2 || inside.length === 0 || inside.some(({ part }) => part !== inside[0].part)) continue;
      cuts[inside[0].part].set(agents.join(), { pairs: inside.map(({ pair }) => pair), least });
    }
  }
  return cuts.map((rows) => [...rows.values()]);
}

function subsetsOf(agents: readonly number[], smallest: number): (readonly number[])[] {
  if (agents.length > LARGEST_SET_FOR_SUBSETS) return [agents];
  const all = Array.from({ length: 2 ** agents.length }, (_, bits) =>
    agents.filter((_, at) => (bits >> at) & 1),
  );
  return all.filter((subset) => subset.length >= smallest);
}
