import { type Link, linksOf } from '../model/dag.js';
import { InputError } from '../model/errors.js';
import { fieldOf } from '../model/linked.js';
import type { Network } from '../model/network.js';
import { type Problem, problemFrom } from '../solve/problem.js';
import { checkOptions, type ThreadedOptions } from '../work/deadline.js';
import { checkedWorlds, type OwnWorlds } from './own-worlds.js';
import type { StressProgress } from './results.js';
import { type RunOptions, runTrials } from './run-trials.js';
import { checkedSettings, type TrialSettings } from './settings.js';
import { isProblem, type TrialBasis } from './source.js';
import { findStaticPicks, type StaticPicks } from './static-picks.js';
import type { TrialRecord, TrialsSetup } from './trials-job.js';
import type { Way } from './ways.js';

export interface StudyOptions extends TrialSettings, OwnWorlds, ThreadedOptions<StressProgress> {
  /** Keeps each way's value in every trial, as its `values`. */
  readonly keepValues?: boolean;
}

/** What a stress test and a comparison of ways both start from. */
export interface Study extends Required<TrialSettings> {
  readonly basis: TrialBasis;
  /** The world as it is written. */
  readonly problem: Problem;
  readonly links: readonly Link[];
  readonly staticPicks: StaticPicks;
  readonly keepValues: boolean;
  /** Plays the ways in the same trials. Throws if it is stopped before any has ended. */
  run(
    ways: readonly Way[],
    extras?: Pick<TrialsSetup, 'lossesOn' | 'withMap'>,
    options?: RunOptions,
  ): Promise<TrialRecord>;
}

/** Checks a caller's arguments, and finds the static picks. */
export async function studyOf(input: Network | Problem, options: StudyOptions): Promise<Study> {
  const problem = problemFrom(input);
  checkOptions(options);
  const { trials, seed } = checkedSettings(options);
  if (problem.strategySets.every((strategies) => strategies.length === 0)) {
    throw new InputError(
      'no-strategies',
      'No agent has a strategy, so there is no coverage to put to the test.',
    );
  }
  const worlds = checkedWorlds(options);
  if (worlds && !isProblem(input)) {
    const message =
      'A network says how it varies and fails in its own lines. For worlds of your own, pass problemOf(network).';
    throw new InputError('bad-argument', message);
  }
  const basis = isProblem(input) ? { ...input, worlds } : fieldOf(input);
  return {
    basis,
    problem,
    trials,
    seed,
    links: linksOf(problem.dag),
    staticPicks: await findStaticPicks(problem, options),
    keepValues: options.keepValues === true,
    async run(ways, extras, runOptions = options) {
      const record = await runTrials({ basis, seed, ways, ...extras }, trials, runOptions);
      if (record.values[0].length > 0) return record;
      throw new InputError('stopped', 'The test was stopped before any trial had ended.');
    },
  };
}
