import { Command } from 'commander';
import { boundsJson } from '../../bounds/json.js';
import { boundsProvedFor } from '../../bounds/protocols.js';
import type { Bound, BoundsReport, Interval } from '../../bounds/report.js';
import { describeGuarantee } from '../../bounds/wording.js';
import { localGuaranteeJson } from '../../local/json.js';
import { describePromises, promisesJson, promisesOf } from '../../local/promises.js';
import type { Guarantees } from '../../local/report.js';
import { describeLocalGuarantee, figureRows } from '../../local/wording.js';
import { dagOfNetwork } from '../../model/linked.js';
import type { Field } from '../../model/network.js';
import { arrivalCaveat } from '../../radio/wording.js';
import { isPlainGreedy, isTwoWay, protocolOf } from '../../model/protocol.js';
import { formatCount, formatPercent, formatRatio, formatValue } from '../../text/numbers.js';
import { BOUNDS_SECONDS, searchGuaranteesWithProgress, warnOfRequirements } from '../guarantee.js';
import { inFile, printable, printJson, printResult } from '../io.js';
import { loadFile } from '../load.js';
import { jsonOption, timeLimitOption } from '../options.js';
import { formatTable } from '../table.js';
import { secondsLeft } from '../time-limit.js';

export function boundsCommand(): Command {
  return new Command('bounds')
    .description("what the links guarantee for any objective and for the file's strategies")
    .argument('<file>', 'a .subnet file, or - for standard input')
    .addOption(timeLimitOption(BOUNDS_SECONDS))
    .addOption(jsonOption())
    .action(printBounds);
}

async function printBounds(file: string, options: { timeLimit: number; json?: boolean }): Promise<void> {
  const loaded = await loadFile(file);
  const { network } = loaded;
  const dag = dagOfNetwork(network);
  const guarantees = await inFile(file, () =>
    searchGuaranteesWithProgress(network, dag, secondsLeft(options.timeLimit)),
  );
  const { bounds, local } = guarantees;
  const localGuarantee = local && localGuaranteeJson(local, network);
  const protocol = { guarantee: promisesJson(promisesOf(network, guarantees)) };
  if (options.json) printJson({ ...boundsJson(bounds, network), localGuarantee, protocol });
  else printResult(formatReport(guarantees, network));

  warnOfRequirements(file, loaded, dag, guarantees);
}

function formatReport({ bounds: report, local }: Guarantees, field: Field): string {
  const { agents, links, rounds } = report;
  const bounds = boundsProvedFor(field, report);
  const counts = [formatCount(agents, 'agent'), formatCount(links, 'link')];
  if (!isTwoWay(protocolOf(field))) counts.push(formatCount(rounds, 'round'));
  const promises = bounds.filter((bound) => bound.side !== 'upper');
  const worstCases = bounds.filter((bound) => bound.side !== 'lower');
  const sections = [
    counts.join(', '),
    formatGraphNumbers(report, local?.blind),
    formatBounds('Every objective gets at least', promises, 'down'),
    formatBounds('Some objective gets at most', worstCases, 'up'),
    describePromises(field, { bounds: report, local }) ?? describeGuarantee(report.guarantee),
  ];
  if (local && isPlainGreedy(field)) {
    const figures = figureRows({ any: report.guarantee.lower, local: local.lower });
    sections.push(
      printable(describeLocalGuarantee(local, field)),
      formatTable([{ title: 'Greedy with' }, { title: 'Share of the optimum' }], figures),
    );
  }
  sections.push(arrivalCaveat(field) ?? '');
  if (!report.settled || local?.settled === false) {
    sections.push('The searches were cut short. All of this holds; a longer --time-limit may tighten it.');
  }
  return sections.filter(Boolean).join('\n\n');
}

function formatGraphNumbers(report: BoundsReport, blind?: Interval): string {
  return formatTable(
    [{ title: 'Graph number' }, { title: 'Value', align: 'right' }],
    [
      ['Largest clique (ω)', formatInterval(report.cliqueNumber)],
      ['Fewest colours (χ)', formatInterval(report.chromaticNumber)],
      ['Colours of Algorithm 1', formatValue(report.greedyColors)],
      ['Most independent agents (α)', formatInterval(report.independenceNumber)],
      ['Fractional clique cover (α*)', formatInterval(report.fractionalCliqueCover)],
      ...(blind ? [['Most unlinked rivals at one place (k)', formatInterval(blind)]] : []),
    ],
  );
}

function formatInterval({ lower, upper }: Interval): string {
  return lower === upper
    ? formatValue(lower)
    : `${formatValue(lower, 'down')} to ${formatValue(upper, 'up')}`;
}

function formatBounds(heading: string, bounds: readonly Bound[], rounding: 'down' | 'up'): string {
  if (bounds.length === 0) return '';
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
