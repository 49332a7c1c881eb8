import * as Plot from '@observablehq/plot';
import { quickBounds } from '../bounds/analyse.js';
import { createDag } from '../model/dag.js';
import { withLinks } from '../model/linked.js';
import { enforceLimit } from '../model/limits.js';
import { seededRandom } from '../model/random.js';
import { runGreedy } from '../solve/greedy.js';
import { problemOf } from '../solve/problem.js';
import { formatCount, formatValue } from '../text/numbers.js';
import { drawChart } from './chart.js';
import { erdosRenyiLinks } from './graphs.js';
import { randomField } from './random-field.js';
import type { Measurements, Summary } from './result.js';
import { mean, spearman } from './statistics.js';
import { boundValue, type Trials } from './trials.js';

type CoverageRow = Readonly<Record<'probability' | 'links' | 'greedyColoring' | 'coverage', number>>;

/** One field of disks, under many random graphs of every density. */
export async function runCoverage(values: Record<string, number>, trials: Trials): Promise<Measurements> {
  const { agents, disks, radius, graphs, seed } = values;
  enforceLimit('links', (agents * (agents - 1)) / 2);
  const field = randomField(agents, disks, radius, seededRandom(`disks ${seed}`));
  const unlinked = problemOf(withLinks(field, []));
  const random = seededRandom(`links ${seed}`);

  const measure = (probability: number): CoverageRow => {
    const dag = createDag(agents, erdosRenyiLinks(agents, probability, random));
    const greedyColoring = boundValue(quickBounds(dag), 'greedy-coloring');
    return {
      probability,
      links: dag.linkCount,
      greedyColoring,
      coverage: runGreedy({ ...unlinked, dag }).value,
    };
  };
  const rows = await trials.run(graphs, () => measure(random()));

  const correlation = spearman(
    rows.map((row) => row.greedyColoring),
    // The same picks in another order differ in their last digits, and must still tie.
    rows.map((row) => Number(row.coverage.toPrecision(10))),
  );
  const finding = `Spearman's rank correlation: ${correlation?.toFixed(2) ?? 'not defined'}`;
  const setting = `${formatCount(agents, 'agent')}, each with ${formatCount(disks, 'disk')} of radius ${radius}`;
  const withoutLinks = measure(0);
  return {
    rows,
    figures: { spearman: correlation },
    summary: summaryOf(rows, [`${formatCount(rows.length, 'graph')} on ${setting}.`, `${finding}.`]),
    chart: chartOf(rows, withoutLinks, `${setting}. ${finding}`),
  };
}

function summaryOf(rows: readonly CoverageRow[], remarks: string[]): Summary {
  const spread = (figure: keyof CoverageRow): string[] => {
    const sorted = rows.map((row) => row[figure]).sort((a, b) => a - b);
    return [sorted[0], mean(sorted), sorted[sorted.length - 1]].map((value) => formatValue(value));
  };
  return {
    columns: ['', 'least', 'mean', 'most'],
    rows: [
      ['upper bound of Algorithm 1', ...spread('greedyColoring')],
      ['share of the square covered', ...spread('coverage')],
    ],
    remarks,
  };
}

function chartOf(rows: readonly CoverageRow[], withoutLinks: CoverageRow, subtitle: string): string {
  const place = { x: 'greedyColoring', y: 'coverage' };
  return drawChart({
    title: "Figure 6: coverage against Algorithm 1's bound",
    subtitle,
    x: { label: 'Upper bound on the worst case, from Algorithm 1', domain: [0, 1], inset: 8 },
    y: { label: 'Share of the unit square covered' },
    series: [
      {
        label: `Greedy on one random graph (${rows.length} in all)`,
        marks: ({ color }) => Plot.dot(rows, { ...place, fill: color, fillOpacity: 0.7, r: 4 }),
      },
      {
        label: 'Greedy without links',
        marks: ({ color, symbol }) => [
          Plot.ruleY([withoutLinks.coverage], { stroke: color, strokeDasharray: '5 4' }),
          Plot.dot([withoutLinks], { ...place, fill: color, symbol, r: 5 }),
        ],
      },
    ],
  });
}
