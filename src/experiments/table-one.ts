import * as Plot from '@observablehq/plot';
import type { BoundId, BoundsReport } from '../bounds/report.js';
import { createDag, type Link } from '../model/dag.js';
import { enforceLimit } from '../model/limits.js';
import { seededRandom } from '../model/random.js';
import { formatCount, formatRatio, type Rounding } from '../text/numbers.js';
import { drawChart } from './chart.js';
import { completeLinks, erdosRenyiLinks, interconnectedCliqueLinks } from './graphs.js';
import type { Measurements } from './result.js';
import { boundValue, type Trials } from './trials.js';

type Figure = 'lower' | 'chromatic' | 'greedyColoring' | 'tightLower' | 'tightUpper';
type TableRow = Readonly<Record<Figure, number>> & { readonly graph: string; readonly links: number };

/** Each kind of graph, with the lower bound that Table I quotes for it. */
type GraphKind = readonly [name: string, lowerBound: BoundId, links: readonly Link[]];

const FIGURES: readonly (readonly [figure: Figure, column: string, legend: string, rounding: Rounding])[] = [
  ['lower', 'lower', "The paper's lower bound", 'down'],
  ['chromatic', 'χ upper', "The paper's upper bound χ/n", 'up'],
  ['greedyColoring', 'Alg. 1 upper', "The paper's upper bound from Algorithm 1", 'up'],
  ['tightLower', 'our lower', 'Our best lower bound', 'down'],
  ['tightUpper', 'our upper', 'Our best upper bound', 'up'],
];

export async function runTable(values: Record<string, number>, trials: Trials): Promise<Measurements> {
  const { agents, cliques, probability, seed } = values;
  enforceLimit('agents', agents);
  const kinds: GraphKind[] = [
    ['Empty', 'no-information', []],
    ['Complete acyclic', 'complete', completeLinks(agents)],
    ['Interconnected cliques', 'clique-partition', interconnectedCliqueLinks(agents, cliques)],
    ['General DAG', 'clique', erdosRenyiLinks(agents, probability, seededRandom(seed))],
  ];
  const rows = await trials.run(kinds.length, async (index) => {
    const [, , links] = kinds[index];
    return rowOf(kinds[index], await trials.bounds(createDag(agents, links)));
  });

  const setting = `${formatCount(agents, 'agent')}; ${formatCount(cliques, 'clique')}; the general DAG is random, with p = ${probability}`;
  const summary = {
    columns: ['graph', ...FIGURES.map(([, column]) => column)],
    rows: rows.map((row) => [
      row.graph,
      ...FIGURES.map(([figure, , , rounding]) => formatRatio(row[figure], rounding)),
    ]),
    remarks: [
      `${setting}.`,
      'A lower bound holds for every objective. An upper bound says that some objective is that bad.',
    ],
  };
  return { rows, summary, chart: chartOf(rows, setting) };
}

function rowOf([graph, lowerBound]: GraphKind, report: BoundsReport): TableRow {
  return {
    graph,
    links: report.links,
    lower: boundValue(report, lowerBound),
    chromatic: boundValue(report, 'chromatic'),
    greedyColoring: boundValue(report, 'greedy-coloring'),
    tightLower: report.guarantee.lower,
    tightUpper: report.guarantee.upper,
  };
}

function chartOf(rows: readonly TableRow[], subtitle: string): string {
  return drawChart({
    title: 'Table I: bounds on the worst case of greedy / optimum',
    subtitle,
    x: { label: 'Graph', type: 'point', padding: 0.5, domain: rows.map((row) => row.graph) },
    y: { label: 'Share of the optimum', domain: [0, 1], insetTop: 12 },
    series: FIGURES.map(([figure, , label], index) => ({
      label,
      marks({ color, symbol }) {
        // Side by side, as bounds often coincide.
        const place = { x: 'graph', y: figure, dx: (index - 2) * 20 };
        return [
          Plot.ruleX(rows, { ...place, stroke: color, strokeWidth: 2 }),
          Plot.dot(rows, { ...place, fill: color, symbol, r: 5 }),
        ];
      },
    })),
  });
}
