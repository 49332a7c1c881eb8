import type { Dag } from '../model/dag.js';
import type { Network } from '../model/network.js';
import { TargetObjective } from '../objective/field-objective.js';
import { findBlindOverlaps } from './blind-overlaps.js';
import { cheapOptimum } from './certificate.js';
import { Decider } from './decider.js';
import { fullInformationRun, greedyRun, picksOf } from './greedy.js';
import { fieldProblemOf, type FieldProblem } from './problem.js';
import type { Coverage, Run, Runs } from './results.js';

/** Both greedy runs and all that follows from them. It is quick enough to run on every edit. */
export function analyseCoverage(network: Network, dag?: Dag): Coverage {
  const problem = fieldProblemOf(network, dag);
  const decider = new Decider(problem, network.strategies.length);
  const runs = compareRuns(problem, decider);
  return {
    ...runs,
    blindOverlaps: findBlindOverlaps(problem, decider, runs.greedy),
    total: problem.objective.total,
    standAloneValues: network.strategies.map((_, strategy) => decider.standAloneValue(strategy)),
    ...targetsReached(problem, runs.greedy),
  };
}

export function compareRuns(problem: FieldProblem, decider = new Decider(problem)): Runs {
  const { size, linkCount } = problem.dag;
  const greedy = greedyRun(problem, decider);
  if (linkCount === (size * (size - 1)) / 2) {
    return { greedy, fullInformation: greedy, optimum: cheapOptimum(problem, decider, [greedy]) };
  }
  const fullInformation = fullInformationRun(problem, decider);
  return { greedy, fullInformation, optimum: cheapOptimum(problem, decider, [fullInformation, greedy]) };
}

function targetsReached(
  { objective, strategySets }: FieldProblem,
  greedy: Run,
): Pick<Coverage, 'coveredTargets' | 'unreachableTargets'> {
  if (!(objective instanceof TargetObjective)) return { coveredTargets: [], unreachableTargets: [] };
  const covered = objective.coveredBy(picksOf(greedy).filter((pick) => pick !== null));
  const reachable = objective.coveredBy(strategySets.flat());
  const targets = [...covered.keys()];
  return {
    coveredTargets: targets.filter((target) => covered[target]),
    unreachableTargets: targets.filter((target) => !reachable[target]),
  };
}
