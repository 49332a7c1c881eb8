import { Command } from 'commander';
import { showName } from '../../model/names.js';
import type { Field } from '../../model/network.js';
import { formatCount, formatInteger, formatValue } from '../../text/numbers.js';
import { trialsCsv } from '../../trials/csv.js';
import { stressJson } from '../../trials/json.js';
import type { StressMeans, StressWorths } from '../../trials/results.js';
import { describePayoff, describeStress, formatEstimate, STRESS_ROWS } from '../../trials/wording.js';
import { writeWholeFile } from '../files.js';
import { inFile, printable, printJson, printResult } from '../io.js';
import { loadFile } from '../load.js';
import { formatTable } from '../table.js';
import { secondsLeft } from '../time-limit.js';
import { checkOutputs, type StudyFlags, withStudyFlags, withTrials } from './trial-options.js';

/** The text lists this many links and agents, and the JSON all. */
const MOST_LISTED = 10;

interface StressFlags extends StudyFlags {
  readonly meansOnly?: boolean;
}

export function stressCommand(): Command {
  return withStudyFlags(new Command('stress'))
    .description('whether the links beat static picks over random trials, and what each is worth')
    .option('--means-only', "leave out the links' worths and the agents' costs, which is quicker")
    .action(stress);
}

async function stress(file: string, flags: StressFlags): Promise<void> {
  const { csv, meansOnly = false } = flags;
  checkOutputs(flags, csv);
  const { network } = await loadFile(file);
  const { stressTest } = await import('../../trials/stress.js');
  const result = await inFile(file, () =>
    withTrials(
      (options) => stressTest(network, { ...options, meansOnly }),
      flags,
      secondsLeft(flags.timeLimit),
    ),
  );
  if (flags.json) printJson(stressJson(result, network));
  else printResult(formatStress(result, network));
  if (csv === undefined) return;
  writeWholeFile(csv, trialsCsv(STRESS_ROWS.map(({ way }) => ({ id: way, values: result[way].values }))));
}

function formatStress(result: StressMeans & Partial<StressWorths>, field: Field): string {
  const nameOf = (agent: number): string => showName(field.agents[agent].name);
  const links = result.links?.map(({ from, to, worth, error }) => [
    `${nameOf(from)} -> ${nameOf(to)}`,
    formatEstimate({ mean: worth, error }),
  ]);
  const agents = result.agents?.map(({ agent, cost, error }) => [
    nameOf(agent),
    formatEstimate({ mean: cost, error }),
  ]);
  return [
    describePayoff(result.payoff),
    formatSpreads(result),
    describeStress(result, field).map(printable).join('\n'),
    ...(links?.length ? [formatRanking('Link', 'Worth', links)] : []),
    ...(agents ? [formatRanking('Agent', 'Cost of failure', agents)] : []),
  ].join('\n\n');
}

function formatSpreads(result: StressMeans): string {
  return formatTable(
    [
      { title: `${formatCount(result.trials, 'trial')}, seed ${result.seed}` },
      ...['Mean ± error', '5%', 'Median', '95%'].map((title) => ({ title, align: 'right' as const })),
    ],
    STRESS_ROWS.map(({ way, title }) => {
      const { p5, p50, p95 } = result[way];
      return [title, formatEstimate(result[way]), ...[p5, p50, p95].map((value) => formatValue(value))];
    }),
  );
}

function formatRanking(subject: string, figure: string, rows: readonly string[][]): string {
  const table = formatTable([{ title: subject }, { title: figure }], rows.slice(0, MOST_LISTED));
  const more = rows.length - MOST_LISTED;
  return more > 0 ? `${table}\nand ${formatInteger(more)} more, which --json lists` : table;
}
