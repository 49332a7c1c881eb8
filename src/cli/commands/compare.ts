import { Command } from 'commander';
import { formatCount } from '../../text/numbers.js';
import {
  type Comparison,
  COMPARISON_COLUMNS,
  describeComparison,
  formatFigures,
  titleOf,
} from '../../trials/comparison.js';
import { trialsCsv } from '../../trials/csv.js';
import { describePayoff } from '../../trials/wording.js';
import { writeWholeFile } from '../files.js';
import { inFile, printJson, printResult } from '../io.js';
import { loadFile } from '../load.js';
import { formatTable } from '../table.js';
import { secondsLeft } from '../time-limit.js';
import { checkOutputs, type StudyFlags, withStudyFlags, withTrials } from './trial-options.js';

interface CompareFlags extends StudyFlags {
  readonly chart?: string;
}

export function compareCommand(): Command {
  return withStudyFlags(new Command('compare'))
    .description('static picks, no links and every protocol, over the same trials')
    .option('--chart <file>', 'also draw coverage against messages, as SVG')
    .action(compare);
}

async function compare(file: string, flags: CompareFlags): Promise<void> {
  const { csv, chart } = flags;
  checkOutputs(flags, csv, chart);
  const { network } = await loadFile(file);
  const { compareWays } = await import('../../trials/compare.js');
  const comparison = await inFile(file, () =>
    withTrials((options) => compareWays(network, options), flags, secondsLeft(flags.timeLimit)),
  );

  if (flags.json) {
    printJson({ ...comparison, ways: comparison.ways.map((way) => ({ ...way, values: undefined })) });
  } else printResult(formatComparison(comparison));
  if (csv !== undefined) writeWholeFile(csv, trialsCsv(comparison.ways));
  if (chart === undefined) return;
  const { waysChartFile } = await import('../../render/charts/ways.js');
  writeWholeFile(chart, waysChartFile(comparison));
}

function formatComparison(comparison: Comparison): string {
  const table = formatTable(
    [
      { title: `${formatCount(comparison.trials, 'trial')}, seed ${comparison.seed}` },
      ...COMPARISON_COLUMNS.map((title) => ({ title, align: 'right' as const })),
    ],
    comparison.ways.map((way) => [titleOf(way), ...formatFigures(way, comparison)]),
  );
  return [describePayoff(comparison.payoff), table, describeComparison(comparison).join('\n')].join('\n\n');
}
