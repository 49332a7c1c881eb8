import { Command, InvalidArgumentError, Option } from 'commander';
import { showName } from '../../model/names.js';
import type { Field, Network } from '../../model/network.js';
import { formatCount, formatInteger, formatValue } from '../../text/numbers.js';
import { nodeThreads } from '../../threads/node.js';
import { stressJson } from '../../trials/json.js';
import type { Distribution, StressResult } from '../../trials/results.js';
import { DEFAULT_SEED, DEFAULT_TRIALS, MOST_TRIALS, type TrialSettings } from '../../trials/settings.js';
import { describeStress, formatEstimate } from '../../trials/wording.js';
import { deadlineIn } from '../../work/deadline.js';
import { inFile, printable, printJson, printResult, showProgress } from '../io.js';
import { loadFile } from '../load.js';
import { jsonOption, timeLimitOption, wholeNumberFrom } from '../options.js';
import { formatTable } from '../table.js';
import { secondsLeft } from '../time-limit.js';

const DEFAULT_SECONDS = 120;
/** The text lists this many links and agents, and the JSON all. */
const MOST_LISTED = 10;

export type TrialFlags = Required<TrialSettings>;

interface StressFlags extends TrialFlags {
  readonly timeLimit: number;
  readonly json?: boolean;
}

export function stressCommand(): Command {
  const command = new Command('stress')
    .description('how the links hold up over random trials, and what each is worth')
    .argument('<file>', 'a .subnet file; - for standard input');
  for (const option of [...trialOptions(), timeLimitOption(DEFAULT_SECONDS), jsonOption()]) {
    command.addOption(option);
  }
  return command.action(stress);
}

export function trialOptions(): Option[] {
  const trials = new Option('--trials <count>', `how many trials, up to ${formatInteger(MOST_TRIALS)}`);
  const seed = new Option('--seed <number>', 'the same seed gives the same trials');
  return [
    trials.argParser(parseTrials).default(DEFAULT_TRIALS),
    seed.argParser(wholeNumberFrom(0)).default(DEFAULT_SEED),
  ];
}

/** On all cores, with a line of progress. */
export async function runStressTest(
  network: Network,
  { trials, seed }: TrialFlags,
  seconds = DEFAULT_SECONDS,
): Promise<StressResult> {
  const { stressTest } = await import('../../trials/stress.js');
  return stressTest(network, {
    trials,
    seed,
    deadline: deadlineIn(seconds),
    threads: nodeThreads(),
    onProgress: ({ done, total }) => showProgress(`Trial ${done} of ${total}`),
  }).finally(() => showProgress(''));
}

async function stress(file: string, flags: StressFlags): Promise<void> {
  const { network } = await loadFile(file);
  const result = await inFile(file, () => runStressTest(network, flags, secondsLeft(flags.timeLimit)));
  if (flags.json) printJson(stressJson(result, network));
  else printResult(formatStress(result, network));
}

function parseTrials(text: string): number {
  if (/^\d+$/.test(text) && Number(text) >= 1 && Number(text) <= MOST_TRIALS) return Number(text);
  throw new InvalidArgumentError(`It must be a whole number from 1 to ${formatInteger(MOST_TRIALS)}.`);
}

function formatStress(result: StressResult, field: Field): string {
  const nameOf = (agent: number): string => showName(field.agents[agent].name);
  const links = result.links.map(({ from, to, worth, error }) => [
    `${nameOf(from)} -> ${nameOf(to)}`,
    formatEstimate({ mean: worth, error }),
  ]);
  const agents = result.agents.map(({ agent, cost, error }) => [
    nameOf(agent),
    formatEstimate({ mean: cost, error }),
  ]);
  return [
    formatSpreads(result),
    describeStress(result, field).map(printable).join('\n'),
    ...(links.length > 0 ? [formatRanking('Link', 'Worth', links)] : []),
    formatRanking('Agent', 'Cost of failure', agents),
  ].join('\n\n');
}

function formatSpreads(result: StressResult): string {
  const row = (label: string, spread: Distribution): string[] => [
    label,
    formatEstimate(spread),
    ...[spread.p5, spread.p50, spread.p95].map((value) => formatValue(value)),
  ];
  return formatTable(
    [
      { title: `${formatCount(result.trials, 'trial')}, seed ${result.seed}` },
      ...['Mean ± error', '5%', 'Median', '95%'].map((title) => ({ title, align: 'right' as const })),
    ],
    [
      row('These links', result.greedy),
      row('Full information', result.fullInformation),
      row('No links', result.noLinks),
    ],
  );
}

function formatRanking(subject: string, figure: string, rows: readonly string[][]): string {
  const table = formatTable([{ title: subject }, { title: figure }], rows.slice(0, MOST_LISTED));
  const more = rows.length - MOST_LISTED;
  return more > 0 ? `${table}\nand ${formatInteger(more)} more, which --json lists` : table;
}
