import { type Command, InvalidArgumentError, Option } from 'commander';
import { formatInteger } from '../../text/numbers.js';
import { nodeThreads } from '../../threads/node.js';
import { DEFAULT_SEED, DEFAULT_TRIALS, MOST_TRIALS, type TrialSettings } from '../../trials/settings.js';
import type { StudyOptions } from '../../trials/study.js';
import { deadlineIn } from '../../work/deadline.js';
import { checkDestination } from '../files.js';
import { showProgress } from '../io.js';
import { jsonOption, timeLimitOption, wholeNumberFrom } from '../options.js';

const DEFAULT_SECONDS = 120;

export type TrialFlags = Required<TrialSettings>;

/** The flags of `stress` and `compare`. */
export interface StudyFlags extends TrialFlags {
  readonly timeLimit: number;
  readonly json?: boolean;
  readonly csv?: string;
  readonly force?: boolean;
}

export function trialOptions(): Option[] {
  const trials = new Option('--trials <count>', `how many trials, up to ${formatInteger(MOST_TRIALS)}`);
  const seed = new Option('--seed <number>', 'the same seed gives the same trials');
  return [
    trials.argParser(parseTrials).default(DEFAULT_TRIALS),
    seed.argParser(wholeNumberFrom(0)).default(DEFAULT_SEED),
  ];
}

export function withStudyFlags(command: Command): Command {
  command.argument('<file>', 'a .subnet file; - for standard input');
  for (const option of [...trialOptions(), timeLimitOption(DEFAULT_SECONDS), jsonOption()]) {
    command.addOption(option);
  }
  return command
    .option('--csv <file>', "also write each trial's values to this file")
    .option('--force', 'replace a file that exists');
}

/** Refuses a file that is in the way, before the trials are run. */
export function checkOutputs({ force }: StudyFlags, ...files: (string | undefined)[]): void {
  for (const file of files) if (file !== undefined) checkDestination(file, force === true);
}

/** Runs trials on all cores, with a line of progress. */
export function withTrials<Result>(
  run: (options: StudyOptions) => Promise<Result>,
  { trials, seed, csv }: TrialFlags & Pick<StudyFlags, 'csv'>,
  seconds = DEFAULT_SECONDS,
): Promise<Result> {
  return run({
    trials,
    seed,
    keepValues: csv !== undefined,
    deadline: deadlineIn(seconds),
    threads: nodeThreads(),
    onProgress: ({ done, total }) => showProgress(`Trial ${done} of ${total}`),
  }).finally(() => showProgress(''));
}

function parseTrials(text: string): number {
  if (/^\d+$/.test(text) && Number(text) >= 1 && Number(text) <= MOST_TRIALS) return Number(text);
  throw new InvalidArgumentError(`It must be a whole number from 1 to ${formatInteger(MOST_TRIALS)}.`);
}
