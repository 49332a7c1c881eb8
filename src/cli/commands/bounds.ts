import { Command } from 'commander';
import { boundsJson } from '../../bounds/json.js';
import type { Bound, BoundsReport, Interval } from '../../bounds/report.js';
import { describeGuarantee } from '../../bounds/wording.js';
import { dagOfNetwork } from '../../model/linked.js';
import { formatCount, formatPercent, formatRatio, formatValue } from '../../text/numbers.js';
import { BOUNDS_SECONDS, searchWithProgress, warnOfRequirement } from '../guarantee.js';
import { printJson, printResult } from '../io.js';
import { loadFile } from '../load.js';
import { jsonOption, timeLimitOption } from '../options.js';
import { formatTable } from '../table.js';

export function boundsCommand(): Command {
  return new Command('bounds')
    .description('what the links guarantee for every objective, and how badly one can do')
    .argument('<file>', 'a .subnet file, or - for standard input')
    .addOption(timeLimitOption(BOUNDS_SECONDS))
    .addOption(jsonOption())
    .action(printBounds);
}

async function printBounds(file: string, options: { timeLimit: number; json?: boolean }): Promise<void> {
  const loaded = await loadFile(file);
  const { network } = loaded;
  const dag = dagOfNetwork(network);
  const report = await searchWithProgress(dag, options.timeLimit);
  if (options.json) printJson(boundsJson(report, network));
  else printResult(formatReport(report));

  warnOfRequirement(file, loaded, dag, report);
}

function formatReport(report: BoundsReport): string {
  const { agents, links, rounds, bounds } = report;
  const promises = bounds.filter((bound) => bound.side !== 'upper');
  const worstCases = bounds.filter((bound) => bound.side !== 'lower');
  const sections = [
    [formatCount(agents, 'agent'), formatCount(links, 'link'), formatCount(rounds, 'round')].join(', '),
    formatGraphNumbers(report),
    formatBounds('Every objective gets at least', promises, 'down'),
    formatBounds('Some objective gets at most', worstCases, 'up'),
    describeGuarantee(report.guarantee),
  ];
  if (!report.settled) {
    sections.push('The searches were cut short. All of this holds; a longer --time-limit may tighten it.');
  }
  return sections.join('\n\n');
}

function formatGraphNumbers(report: BoundsReport): string {
  return formatTable(
    [{ title: 'Graph number' }, { title: 'Value', align: 'right' }],
    [
      ['Largest clique (ω)', formatInterval(report.cliqueNumber)],
      ['Fewest colours (χ)', formatInterval(report.chromaticNumber)],
      ['Colours of Algorithm 1', formatValue(report.greedyColors)],
      ['Most independent agents (α)', formatInterval(report.independenceNumber)],
      ['Fractional clique cover (α*)', formatInterval(report.fractionalCliqueCover)],
    ],
  );
}

function formatInterval({ lower, upper }: Interval): string {
  return lower === upper
    ? formatValue(lower)
    : `${formatValue(lower, 'down')} to ${formatValue(upper, 'up')}`;
}

function formatBounds(heading: string, bounds: readonly Bound[], rounding: 'down' | 'up'): string {
  return formatTable(
    [
      { title: heading },
      { title: 'Ratio', align: 'right' },
      { title: 'Share', align: 'right' },
      { title: 'Id' },
      { title: 'In the paper' },
    ],
    bounds.map(({ id, title, value, paperSource }) => [
      title,
      formatRatio(value, rounding),
      formatPercent(value, rounding),
      id,
      paperSource ?? '',
    ]),
  );
}
