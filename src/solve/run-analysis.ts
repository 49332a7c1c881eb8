import type { Dag } from '../model/dag.js';
import type { Network } from '../model/network.js';
import { isTwoWay, protocolOf } from '../model/protocol.js';
import { capabilitiesOf } from '../objective/capabilities.js';
import type { Stop } from '../work/deadline.js';
import { findBlindOverlaps } from './blind-overlaps.js';
import { cheapOptimum } from './certificate.js';
import { Decider } from './decider.js';
import { fullInformationRun, greedyRun, picksOf } from './greedy.js';
import { fieldProblemOf, type Problem } from './problem.js';
import { matchOf, protocolRun } from './protocols/run.js';
import { ownRun, type Run, type RunAnalysis, type Runs } from './results.js';

/** Both greedy runs and all that follows from them. It is quick enough to run on every edit. */
export function analyseRuns(network: Network, dag?: Dag): RunAnalysis {
  const problem = fieldProblemOf(network, dag);
  const decider = new Decider(problem, network.strategies.length);
  const runs = compareRuns(problem, decider);
  return {
    ...runs,
    // Under another protocol, or with defaults, a missing link is not the only cause of an overlap.
    blindOverlaps: runs.protocol
      ? problem.strategySets.map(() => [])
      : findBlindOverlaps(problem, decider, runs.greedy),
    total: capabilitiesOf(problem.objective).total,
    standAloneValues: network.strategies.map((_, strategy) => decider.standAloneValue(strategy)),
    ...targetsReached(problem, ownRun(runs)),
  };
}

export function compareRuns(problem: Problem, decider = new Decider(problem), stop?: Stop): Runs {
  const { size, linkCount } = problem.dag;
  const { fixedValue } = decider;
  const greedy = greedyRun(problem, decider);
  const isComplete = linkCount === (size * (size - 1)) / 2;
  const fullInformation = isComplete ? greedy : fullInformationRun(problem, decider);
  const isPlain = !problem.defaults && !isTwoWay(protocolOf(problem));
  const protocol = isPlain ? undefined : protocolRun(matchOf(problem, decider));
  const optimum = cheapOptimum(
    problem,
    decider,
    [...new Set([fullInformation, greedy, protocol ?? greedy])],
    stop,
  );
  return { fixedValue, greedy, fullInformation, ...(protocol && { protocol }), optimum };
}

function targetsReached(
  { objective, strategySets }: Problem,
  run: Run,
): Pick<RunAnalysis, 'coveredTargets' | 'unreachableTargets'> {
  const capabilities = capabilitiesOf(objective);
  const covered = capabilities.coveredTargets(picksOf(run).filter((pick) => pick !== null));
  const reachable = capabilities.coveredTargets(strategySets.flat());
  const targets = [...covered.keys()];
  return {
    coveredTargets: targets.filter((target) => covered[target]),
    unreachableTargets: targets.filter((target) => !reachable[target]),
  };
}
