import { Command, Option } from 'commander';
import { additiveTerm } from '../../bounds/additive-term.js';
import { coverageJson } from '../../coverage/json.js';
import {
  hasNamesOrRequirements,
  hasUnseenGround,
  hasWeightedGround,
  reportCoverage,
  runPicksOf,
} from '../../coverage/report.js';
import { localGuaranteeJson } from '../../local/json.js';
import { promisesJson, promisesOf } from '../../local/promises.js';
import type { Field } from '../../model/network.js';
import { workingDag } from '../../radio/message-loss.js';
import { compareRuns } from '../../solve/run-analysis.js';
import { runJson } from '../../solve/json.js';
import { fieldProblemOf, type Problem } from '../../solve/problem.js';
import type { Optimum } from '../../solve/results.js';
import { runSynchronous } from '../../solve/synchronous.js';
import { deadlineIn } from '../../work/deadline.js';
import { warnOfRequirements } from '../guarantee.js';
import { inFile, printJson, printResult } from '../io.js';
import { loadFile } from '../load.js';
import { jsonOption, positiveNumber } from '../options.js';
import { secondsLeft } from '../time-limit.js';
import { formatCoverageReport, warnOfCoverage } from './run-coverage.js';
import { GUARANTEE_SECONDS, OPTIMUM_SECONDS, type RunSearchOptions, searchRun } from './run-search.js';
import { formatRun } from './run-text.js';

interface RunOptions extends RunSearchOptions {
  readonly synchronous?: boolean;
  readonly json?: boolean;
}

export function runCommand(): Command {
  const defaults = `${GUARANTEE_SECONDS} for the guarantees and ${OPTIMUM_SECONDS} for the optimum`;
  const timeLimit = new Option(
    '--time-limit <seconds>',
    `the time for the whole command (default: ${defaults})`,
  );
  return new Command('run')
    .description("each agent's pick, what the picks cover, and the guarantees")
    .argument('<file>', 'a .subnet file, or - for standard input')
    .option('--optimum', 'also search for the best possible picks')
    .option('--synchronous', 'also let all agents update at once, round by round')
    .addOption(timeLimit.argParser(positiveNumber))
    .addOption(jsonOption())
    .action((file: string, options: RunOptions) => inFile(file, () => printRun(file, options)));
}

async function printRun(file: string, options: RunOptions): Promise<void> {
  const loaded = await loadFile(file);
  const { network } = loaded;
  const problem = fieldProblemOf(network);
  const deadline = deadlineIn(secondsLeft(options.timeLimit ?? Infinity));
  const runs = compareRuns(problem, undefined, { deadline });
  const synchronous = options.synchronous ? runSynchronous(problem) : undefined;
  // Without zones or requirements, the text's own table says how much of the region is covered.
  const isSurveyed = options.json
    ? hasUnseenGround(network) || hasNamesOrRequirements(network)
    : hasNamesOrRequirements(network) || hasWeightedGround(network);
  const seen = isSurveyed ? reportCoverage(network, runPicksOf(runs).own) : undefined;
  const { optimum, bounds, local } = await searchRun(network, problem, runs.optimum, options);
  const report = {
    ...runs,
    synchronous,
    optimum,
    searched: options.optimum,
    guarantee: bounds.guarantee,
    bounds,
    local,
    additiveTerm: options.optimum
      ? additiveTerm(workingDag(network, problem.dag), optimum, valuesOfPicks(network, problem, optimum))
      : undefined,
  };
  if (options.json) {
    const json = runJson(report, network, problem.dag);
    printJson({
      ...json,
      protocol: { ...json.protocol, guarantee: promisesJson(promisesOf(network, { bounds, local })) },
      localGuarantee: local && localGuaranteeJson(local, network),
      coverage: seen && coverageJson(seen, network),
    });
  } else {
    printResult(formatRun(report, network, problem));
    if (seen && (seen.whole || seen.zones.length > 0)) {
      printResult(`\n${formatCoverageReport(seen, network)}`);
    }
  }

  warnOfRequirements(file, loaded, problem.dag, { bounds, local });
  if (seen) warnOfCoverage(file, loaded, seen);
}

/**
 * What each proved optimal pick is worth alone. These leave out the fixed strategies, as Theorem IV.4 holds
 * for the gain over them; counting their worth only in the optimum's share keeps its promise true.
 */
function valuesOfPicks({ strategies }: Field, { objective }: Problem, optimum: Optimum): number[] {
  const picked = new Set(optimum.proved ? optimum.picks : []);
  return strategies.map((_, strategy) => (picked.has(strategy) ? objective.value([strategy]) : 0));
}
