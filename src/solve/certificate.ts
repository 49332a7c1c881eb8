import { capabilitiesOf } from '../objective/capabilities.js';
import { mustStop, type Stop } from '../work/deadline.js';
import { bestGain, type Decider } from './decider.js';
import { picksOf } from './greedy.js';
import type { Problem } from './problem.js';
import type { Optimum, Run } from './results.js';

/** The ends of an interval have met when they are this close, as a share of the lower one. */
const PROOF_TOLERANCE = 1e-9;
/** In a crowd of weak sensors each gain takes milliseconds, too long for lowering a ceiling by this share. */
const CLOSE_ENOUGH = 1e-3;
/** Up to this many agents always get the lowest ceiling, whatever it costs. */
const FEW_AGENTS = 40;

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

/** What the runs prove about the optimum without a search. `stop` may cut that short in a large field. */
export function cheapOptimum(
  problem: Problem,
  decider: Decider,
  runs: readonly Run[],
  stop: Stop = {},
): Optimum {
  const { strategySets, objective } = problem;
  const { total = Infinity, gainCost } = capabilitiesOf(objective);
  const best = runs.reduce((most, run) => (run.value > most.value ? run : most));
  const allAlone = strategySets.reduce(
    (sum, _, agent) => sum + decider.bestStandAloneValue(agent),
    decider.fixedValue,
  );
  let ceiling = Math.min(allAlone, total);
  const isCostly = gainCost > 1 && strategySets.length > FEW_AGENTS;

  /** Lowers the ceiling to a value plus a gain for each agent, unless that sum is not worth finishing. */
  const lowerCeiling = (value: number, gainOf: (strategies: readonly number[]) => number): void => {
    for (const strategies of strategySets) {
      if (value >= ceiling) return;
      if (isCostly) {
        const canProve = value <= best.value * (1 + PROOF_TOLERANCE);
        if (mustStop(stop) || (!canProve && value >= (1 - CLOSE_ENOUGH) * ceiling)) return;
      }
      value += gainOf(strategies);
    }
    ceiling = Math.min(ceiling, value);
  };

  const picked = decider.createPickSet();
  const takeAll = (strategies: readonly number[]): number =>
    strategies.reduce((sum, each) => sum + picked.take(each), 0);
  for (const run of runs) {
    picked.reset();
    for (const { strategy, trueGain } of run.choices) {
      if (strategy !== null && trueGain > 0) picked.add(strategy);
    }
    // By submodularity, the optimum is at most a run's value plus the most that each agent could add to it.
    lowerCeiling(run.value, (strategies) => bestGain(strategies, picked));
    // It is also at most the value of all strategies together.
    if (run === best) lowerCeiling(run.value, takeAll);
  }
  return intervalOf(problem, { lower: best.value, picks: picksOf(best) }, ceiling);
}
