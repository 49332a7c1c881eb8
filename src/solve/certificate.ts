import { capabilitiesOf } from '../objective/capabilities.js';
import { bestGain, type Decider } from './decider.js';
import { picksOf } from './greedy.js';
import type { PickSet } from './pick-set.js';
import type { Problem } from './problem.js';
import type { Optimum, Run } from './results.js';

/** The ends of an interval have met when they are this close, as a share of the lower one. */
const PROOF_TOLERANCE = 1e-9;

/** The interval that follows from a solution and a computed ceiling, widened by what rounding can hide. */
export function intervalOf(
  { objective }: Problem,
  solution: Pick<Optimum, 'lower' | 'picks'>,
  ceiling: number,
  knownUpper = Infinity,
): Optimum {
  const { lower, picks } = solution;
  const widened = Math.max(lower, ceiling) * (1 + capabilitiesOf(objective).rounding);
  const upper = Math.max(lower, Math.min(widened, knownUpper));
  return { lower, upper, proved: upper <= lower * (1 + PROOF_TOLERANCE), picks };
}

/** What the runs prove about the optimum without a search. */
export function cheapOptimum(problem: Problem, decider: Decider, runs: readonly Run[]): Optimum {
  const { strategySets } = problem;
  const best = runs.reduce((most, run) => (run.value > most.value ? run : most));
  let ceiling = strategySets.reduce(
    (sum, _, agent) => sum + decider.bestStandAloneValue(agent),
    decider.fixedValue,
  );

  // By submodularity, the optimum is at most a run's value plus the most that each agent could add to it.
  const picked = decider.createPickSet();
  for (const run of runs) {
    picked.reset();
    for (const { strategy, trueGain } of run.choices) {
      if (strategy !== null && trueGain > 0) picked.add(strategy);
    }
    let bound = run.value;
    for (let agent = 0; agent < strategySets.length && bound < ceiling; agent++) {
      bound += bestGain(strategySets[agent], picked);
    }
    ceiling = Math.min(ceiling, bound);
    if (run === best) ceiling = valueOfEverything(strategySets, picked, run.value, ceiling);
  }
  return intervalOf(problem, { lower: best.value, picks: picksOf(best) }, ceiling);
}

/** Adds all strategies to picks that are worth `value`, but goes no higher than `ceiling`. */
function valueOfEverything(
  strategySets: Problem['strategySets'],
  picked: PickSet,
  value: number,
  ceiling: number,
): number {
  for (const strategies of strategySets) {
    for (const strategy of strategies) value += picked.take(strategy);
    if (value >= ceiling) return ceiling;
  }
  return value;
}
