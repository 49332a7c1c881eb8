import { Command, Option } from 'commander';
import { additiveTerm } from '../../bounds/additive-term.js';
import type { BoundsReport } from '../../bounds/report.js';
import { MOST_AGENTS_FOR_EXACT } from '../../bounds/worst-case-program.js';
import type { Network } from '../../model/network.js';
import { deadlineIn } from '../../work/deadline.js';
import { compareRuns } from '../../solve/coverage.js';
import { runJson } from '../../solve/json.js';
import { narrowOptimum } from '../../solve/optimum/find.js';
import { fieldProblemOf, type Problem } from '../../solve/problem.js';
import type { Optimum } from '../../solve/results.js';
import { runSynchronous } from '../../solve/synchronous.js';
import { formatOptimum } from '../../solve/wording.js';
import { BOUNDS_SECONDS, searchWithProgress, warnOfRequirement } from '../guarantee.js';
import { inFile, printJson, printResult, showProgress } from '../io.js';
import { loadFile } from '../load.js';
import { jsonOption, positiveNumber } from '../options.js';
import { formatRun } from './run-text.js';

const GUARANTEE_SECONDS = 2;
const OPTIMUM_SECONDS = 60;

interface RunOptions {
  readonly optimum?: boolean;
  readonly synchronous?: boolean;
  readonly json?: boolean;
  readonly timeLimit?: number;
}

export function runCommand(): Command {
  const defaults = `${GUARANTEE_SECONDS} for the guarantee and ${OPTIMUM_SECONDS} for the optimum`;
  const timeLimit = new Option(
    '--time-limit <seconds>',
    `the time for all searches together (default: ${defaults})`,
  );
  return new Command('run')
    .description("each agent's greedy pick, what the picks cover, and the guarantee")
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
  const runs = compareRuns(problem);
  const synchronous = options.synchronous ? runSynchronous(problem) : undefined;
  const { optimum, bounds } = await search(problem, runs.optimum, options);
  const report = {
    ...runs,
    synchronous,
    optimum,
    searched: options.optimum,
    guarantee: bounds.guarantee,
    additiveTerm: options.optimum
      ? additiveTerm(problem.dag, optimum, standAloneValues(network, problem))
      : undefined,
  };
  if (options.json) printJson(runJson(report, network));
  else printResult(formatRun(report, network, problem));

  warnOfRequirement(file, loaded, problem.dag, bounds);
}

/** The optimum goes first and leaves the guarantee a share of the time, and whatever it does not use itself. */
async function search(
  problem: Problem,
  optimum: Optimum,
  { timeLimit, optimum: wantsOptimum }: RunOptions,
): Promise<{ optimum: Optimum; bounds: BoundsReport }> {
  const start = performance.now();
  if (wantsOptimum) {
    const seconds = timeLimit ? timeLimit - Math.min(GUARANTEE_SECONDS, timeLimit / 4) : OPTIMUM_SECONDS;
    const onProgress = (interval: Optimum): void =>
      showProgress(`Searching: the optimum is ${formatOptimum(interval)}`);
    optimum = await narrowOptimum(problem, optimum, { deadline: deadlineIn(seconds), onProgress });
  }
  // The exact worst case of a few agents is always near, and worth a wait on a slow machine.
  const byDefault = problem.dag.size <= MOST_AGENTS_FOR_EXACT ? BOUNDS_SECONDS : GUARANTEE_SECONDS;
  const secondsLeft = timeLimit ? timeLimit - (performance.now() - start) / 1000 : byDefault;
  return { optimum, bounds: await searchWithProgress(problem.dag, secondsLeft, isGuaranteeFinal) };
}

/** ω and χ give no better bounds than α and α* do, so their searches need not be waited for. */
function isGuaranteeFinal(report: BoundsReport): boolean {
  if (report.guarantee.exact) return true;
  const isWatched = report.bounds.some(
    ({ certificate }) => certificate.kind === 'independent-set' && certificate.watcher !== undefined,
  );
  const areKnown = [report.independenceNumber, report.fractionalCliqueCover].every(
    ({ lower, upper }) => lower === upper,
  );
  return report.agents > MOST_AGENTS_FOR_EXACT && isWatched && areKnown;
}

function standAloneValues({ strategies }: Network, { objective }: Problem): number[] {
  return strategies.map((_, strategy) => objective.value([strategy]));
}
