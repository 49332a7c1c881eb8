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

/** An objective that does so badly, and weights on the inequalities that show that none does worse. */
export interface WorstCaseProof {
  readonly objective: Fractions;
  readonly multipliers: Fractions;
}

/** Agents are numbered by their order of decision, so that few different programs exist. */
export function worstCaseProgram(dag: Dag): WorstCaseProgram {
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
    const outside = picks.filter((pick) => (set & pick) === 0);
    outside.forEach((a, index) => {
      for (const b of outside.slice(0, index)) demand([set | a, set | b], [set | a | b, set]);
    });
  }
  return { variables: everything + 1, greedy, inequalities };
}

export function worstCaseOf(dag: Dag, { objective }: WorstCaseProof): number {
  return objective.numerators[(1 << dag.size) - 1] / objective.denominator;
}

/** Checks, in whole numbers, that both solutions are feasible and that they have the same value. */
export function provesWorstCase(dag: Dag, { objective, multipliers }: WorstCaseProof): boolean {
  const { variables, greedy, inequalities } = worstCaseProgram(dag);
  if (!isSmallAndWhole(objective, variables) || !isSmallAndWhole(multipliers, inequalities.length)) {
    return false;
  }
  const sum = (sets: readonly number[]): number =>
    sets.reduce((total, set) => total + objective.numerators[set], 0);

  const coefficients = new Float64Array(variables);
  let proved = 0;
  for (const [row, { plus, minus, least }] of inequalities.entries()) {
    if (sum(plus) - sum(minus) < least * objective.denominator) return false;
    const multiplier = multipliers.numerators[row];
    for (const set of plus) coefficients[set] += multiplier;
    for (const set of minus) coefficients[set] -= multiplier;
    proved += multiplier * least;
  }
  return (
    coefficients.every((coefficient, set) => coefficient <= (set === greedy ? multipliers.denominator : 0)) &&
    proved * objective.denominator === objective.numerators[greedy] * multipliers.denominator
  );
}

/** Small enough that a product of two is exact. */
function isSmallAndWhole({ numerators, denominator }: Fractions, count: number): boolean {
  const fits = (value: number): boolean => Number.isInteger(value) && value >= 0 && value < 2 ** 26;
  return numerators.length === count && numerators.every(fits) && fits(denominator) && denominator > 0;
}
