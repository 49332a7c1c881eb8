import type { Dag } from '../model/dag.js';
import type { Fractions } from './fractions.js';

/** The program has 4ⁿ variables. */
export const MOST_AGENTS_FOR_EXACT = 5;

/** The sum of f over the sets in `plus` is at least its sum over those in `minus`, plus `least`. */
export interface Inequality {
  readonly plus: readonly number[];
  readonly minus: readonly number[];
  readonly least: number;
}

/**
 * The LP whose least value is the worst case itself. Its variables are f(S) ≥ 0 for each set S of the
 * agents' greedy and optimal picks, a set being a bit mask. f of the empty set is 0, and left out.
 */
export interface WorstCaseProgram {
  readonly variables: number;
  /** The set of all greedy picks, whose value is minimised. */
  readonly greedy: number;
  readonly inequalities: readonly Inequality[];
}

export interface WorstCaseProof {
  /** Weights on the inequalities of the relaxed program, whose sum shows that no objective does worse. */
  readonly multipliers: Fractions;
  /** The values of an objective that does this badly; absent where another bound already gives one. */
  readonly objective?: Fractions;
}

/**
 * The `relaxed` program asks for submodularity only at sets that hold the optimal picks of the first few
 * agents and of no others. It is a sixth of the size, and whatever it proves holds for the `full` one.
 * Agents are numbered by their order of decision, so that few different programs exist.
 */
export function worstCaseProgram(dag: Dag, extent: 'full' | 'relaxed'): WorstCaseProgram {
  const picks = Array.from({ length: 2 * dag.size }, (_, index) => 1 << index);
  const everything = (1 << picks.length) - 1;
  const greedy = (1 << dag.size) - 1;
  const inequalities: Inequality[] = [];
  const demand = (plus: number[], minus: number[], least = 0): void => {
    inequalities.push({ plus, minus: minus.filter((set) => set !== 0), least });
  };

  demand([everything ^ greedy], [], 1);
  dag.order.forEach((agent, turn) => {
    const seen = dag.sees[agent].reduce((set, other) => set | picks[dag.order.indexOf(other)], 0);
    demand([seen | picks[turn]], [seen | picks[dag.size + turn]]);
  });
  // A submodular function that is monotone at the top is monotone everywhere.
  for (const pick of picks) demand([everything], [everything ^ pick]);
  for (let set = 0; set < everything; set++) {
    const optimalPicks = set >> dag.size;
    if (extent === 'relaxed' && (optimalPicks & (optimalPicks + 1)) !== 0) continue;
    const outside = picks.filter((pick) => (set & pick) === 0);
    outside.forEach((a, index) => {
      for (const b of outside.slice(0, index)) demand([set | a, set | b], [set | a | b, set]);
    });
  }
  return { variables: everything + 1, greedy, inequalities };
}

/** The ratio that no objective is below by these multipliers; undefined if they prove nothing. */
export function ratioProvedBy(dag: Dag, multipliers: Fractions): number | undefined {
  const { variables, greedy, inequalities } = worstCaseProgram(dag, 'relaxed');
  if (!isSmallAndWhole(multipliers, inequalities.length)) return undefined;
  const coefficients = new Float64Array(variables);
  let proved = 0;
  inequalities.forEach(({ plus, minus, least }, row) => {
    const multiplier = multipliers.numerators[row];
    for (const set of plus) coefficients[set] += multiplier;
    for (const set of minus) coefficients[set] -= multiplier;
    proved += multiplier * least;
  });
  coefficients[greedy] -= multipliers.denominator;
  return coefficients.every((excess) => excess <= 0) ? proved / multipliers.denominator : undefined;
}

/** What greedy gets of this objective's optimum; undefined if it is no objective with such picks. */
export function ratioAttainedBy(dag: Dag, objective: Fractions): number | undefined {
  const { variables, greedy, inequalities } = worstCaseProgram(dag, 'full');
  if (!isSmallAndWhole(objective, variables)) return undefined;
  const { numerators, denominator } = objective;
  const sum = (sets: readonly number[]): number => sets.reduce((total, set) => total + numerators[set], 0);
  const holds = inequalities.every(({ plus, minus, least }) => sum(plus) - sum(minus) >= least * denominator);
  return holds ? numerators[greedy] / denominator : undefined;
}

/** Small enough that sums are exact, and that different fractions are different doubles. */
function isSmallAndWhole({ numerators, denominator }: Fractions, count: number): boolean {
  const fits = (value: number): boolean => Number.isInteger(value) && value >= 0 && value < 2 ** 24;
  return numerators.length === count && numerators.every(fits) && fits(denominator) && denominator > 0;
}
