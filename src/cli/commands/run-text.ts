import { describeAdditiveTerm, describeGuarantee } from '../../bounds/wording.js';
import { describePromises } from '../../local/promises.js';
import type { Guarantees } from '../../local/report.js';
import { describeLocalGuarantee } from '../../local/wording.js';
import { type Field, hasStrategies } from '../../model/network.js';
import { OBJECTIVE_TRAITS } from '../../model/objective-kinds.js';
import { runSubjectOf, runTitleOf } from '../../model/protocol.js';
import { coverageUnitOf } from '../../model/units.js';
import { capabilitiesOf } from '../../objective/capabilities.js';
import { arrivalCaveat } from '../../radio/wording.js';
import type { RunReport } from '../../solve/json.js';
import type { Problem } from '../../solve/problem.js';
import { ownRun, type SynchronousRun } from '../../solve/results.js';
import { certifiedShare, countsOf, formatOptimum } from '../../solve/wording.js';
import { formatList } from '../../text/lists.js';
import { formatInteger, formatPercent, formatValue } from '../../text/numbers.js';
import { printable } from '../io.js';
import { type Column, formatTable } from '../table.js';

const MOST_TIES_NAMED = 3;
const MOST_CHANGES_NAMED = 4;

type FullReport = RunReport & Guarantees;

export function formatRun(report: FullReport, field: Field, problem: Problem): string {
  const coverage = hasStrategies(field)
    ? [
        formatPicks(report, field),
        report.synchronous && formatRounds(report.synchronous, field),
        formatValues(report, field, capabilitiesOf(problem.objective).total),
      ]
    : [describeIdle(report, field)];
  const sentences = [
    hasStrategies(field) && describeShare(report, field),
    report.searched && !report.optimum.proved && 'The search ended before it proved the optimum.',
    describePromises(field, report) ?? describeGreedyGuarantees(report, field),
    arrivalCaveat(field),
  ];
  return [countsOf(problem.dag, report).join(', '), ...coverage, sentences.filter(Boolean).join('\n')]
    .filter(Boolean)
    .join('\n\n');
}

function describeGreedyGuarantees({ bounds, local, additiveTerm }: FullReport, field: Field): string {
  const sentences = [
    describeGuarantee(bounds.guarantee),
    local && printable(describeLocalGuarantee(local, field)),
    additiveTerm && describeAdditiveTerm(additiveTerm),
  ];
  return sentences.filter(Boolean).join('\n');
}

function hasFixed({ strategies }: Field): boolean {
  return strategies.some((strategy) => strategy.fixed);
}

function describeIdle({ fixedValue }: RunReport, field: Field): string {
  return hasFixed(field)
    ? `No agent has a strategy. The fixed strategies alone are worth ${formatValue(fixedValue)}.`
    : 'No agent has a strategy, so nothing is covered.';
}

function formatPicks(report: RunReport, field: Field): string {
  const { optimum, searched } = report;
  const { choices } = ownRun(report);
  const nameOf = (strategy: number | null): string =>
    strategy === null ? '-' : field.strategies[strategy].name;
  const hasTies = choices.some(({ ties }) => ties.length > 0);
  const columns: Column[] = [
    { title: 'Agent' },
    { title: 'Pick' },
    { title: 'Apparent gain', align: 'right' },
    { title: 'True gain', align: 'right' },
  ];
  if (searched) columns.push({ title: optimum.proved ? 'Optimal pick' : 'Best pick found' });
  if (hasTies) columns.push({ title: 'Tied with' });

  const rows = choices.map(({ agent, strategy, seenGain, trueGain, ties }) => {
    const row = [field.agents[agent].name, nameOf(strategy), formatValue(seenGain), formatValue(trueGain)];
    if (searched) row.push(nameOf(optimum.picks[agent]));
    if (hasTies) row.push(formatList(ties.map(nameOf), MOST_TIES_NAMED));
    return row;
  });
  return formatTable(columns, rows);
}

function formatRounds({ rounds }: SynchronousRun, { agents }: Field): string {
  const rows = rounds.map(({ value, changes }, index) => {
    const names = changes.map(({ agent }) => agents[agent].name);
    return [formatInteger(index + 1), formatValue(value), formatList(names, MOST_CHANGES_NAMED)];
  });
  return formatTable(
    [
      { title: 'Synchronous round', align: 'right' },
      { title: 'Value', align: 'right' },
      { title: 'New picks by' },
    ],
    rows,
  );
}

function formatValues(report: RunReport, field: Field, total?: number): string {
  const { fixedValue, greedy, fullInformation, optimum } = report;
  const isArea = OBJECTIVE_TRAITS[field.objective].scoresGround;
  const rows = [
    [
      report.protocol ? "The paper's greedy on these links" : 'Greedy on these links',
      formatValue(greedy.value),
    ],
    ['Greedy with full information', formatValue(fullInformation.value)],
    ['Optimum', formatOptimum(optimum)],
  ];
  if (report.protocol) rows.unshift([runTitleOf(field), formatValue(report.protocol.value)]);
  if (hasFixed(field)) rows.unshift(['Fixed strategies alone', formatValue(fixedValue)]);
  if (total !== undefined) rows.push([isArea ? 'The whole region' : 'All targets', formatValue(total)]);
  const unit = coverageUnitOf(field);
  const measure = isArea ? 'Area' : 'Weight';
  return formatTable(
    [{ title: 'Result' }, { title: unit ? `${measure}, ${unit}` : measure, align: 'right' }],
    rows,
  );
}

function describeShare(report: RunReport, field: Field): string {
  const { optimum } = report;
  if (optimum.upper === 0) return 'No strategy in this file covers anything.';
  const share = formatPercent(certifiedShare(report), 'down');
  const sentence = `In this file ${runSubjectOf(field)} gets ${optimum.proved ? '' : 'at least '}${share} of the optimum.`;
  return optimum.proved || report.searched ? sentence : `${sentence} Add --optimum for the exact share.`;
}
