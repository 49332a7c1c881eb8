import * as Plot from '@observablehq/plot';
import type { BoundsReport } from '../bounds/report.js';
import { createDag, type Link } from '../model/dag.js';
import { InputError } from '../model/errors.js';
import { enforceLimit } from '../model/limits.js';
import { seededRandom, type Random } from '../model/random.js';
import { formatCount } from '../text/numbers.js';
import { drawChart } from './chart.js';
import { barabasiAlbertLinks, checkAttachment, checkRing, wattsStrogatzLinks } from './graphs.js';
import type { Measurements } from './result.js';
import { mean, standardDeviation } from './statistics.js';
import { boundValue, type Trials } from './trials.js';

/** Random graphs of one family, as one of its numbers grows. */
interface Sweep {
  readonly title: string;
  readonly setting: string;
  /** The field of the rows that holds the number, and the label of its axis. */
  readonly variable: string;
  readonly axis: string;
  readonly points: readonly number[];
  graphAt(point: number, random: Random): [agents: number, links: Link[]];
}

/** A ratio of an upper bound to a lower one. */
interface Gap {
  readonly key: string;
  readonly column: string;
  readonly legend: string;
  of(report: BoundsReport): number;
}

type GapRow = Readonly<Record<string, number>>;

const GAPS: readonly Gap[] = [
  {
    key: 'chromatic',
    column: 'χ / clique',
    legend: "The paper's χ bound over its clique bound",
    of: (report) => boundValue(report, 'chromatic') / boundValue(report, 'clique'),
  },
  {
    key: 'greedyColoring',
    column: 'Alg. 1 / clique',
    legend: "The paper's Algorithm 1 over its clique bound",
    of: (report) => boundValue(report, 'greedy-coloring') / boundValue(report, 'clique'),
  },
  {
    key: 'tight',
    column: 'our upper / lower',
    legend: 'Our best upper bound over our best lower bound',
    of: ({ guarantee }) => guarantee.upper / guarantee.lower,
  },
];

export async function runPreferential(values: Record<string, number>, trials: Trials): Promise<Measurements> {
  const { agents, step, neighbors } = values;
  enforceLimit('agents', agents);
  checkAttachment(agents, neighbors);
  const pointCount = Math.ceil((agents - neighbors) / step) + 1;
  const sweep: Sweep = {
    title: 'Figure 7: the gap between the bounds on preferential graphs',
    setting: `Each new agent has ${formatCount(neighbors, 'link')}`,
    variable: 'agents',
    axis: 'Agents',
    points: Array.from({ length: pointCount }, (_, index) => Math.min(agents, neighbors + index * step)),
    graphAt: (size, random) => [size, barabasiAlbertLinks(size, neighbors, random)],
  };
  return runSweep(sweep, values, trials);
}

export async function runSmallWorld(values: Record<string, number>, trials: Trials): Promise<Measurements> {
  const { agents, rewiring } = values;
  if (agents < 3) throw new InputError('parameter', 'A ring needs 3 agents or more.');
  const mostNeighbors = Math.floor((agents - 1) / 2);
  checkRing(agents, mostNeighbors);
  const sweep: Sweep = {
    title: 'Figure 8: the gap between the bounds on small worlds',
    setting: `${formatCount(agents, 'agent')}, rewired with probability ${rewiring}`,
    variable: 'neighbors',
    axis: 'Neighbors on each side before rewiring (K)',
    points: Array.from({ length: mostNeighbors }, (_, index) => index + 1),
    graphAt: (neighbors, random) => [agents, wattsStrogatzLinks(agents, neighbors, rewiring, random)],
  };
  return runSweep(sweep, values, trials);
}

async function runSweep(sweep: Sweep, values: Record<string, number>, trials: Trials): Promise<Measurements> {
  const { trials: each, seed } = values;
  const samples = await trials.run(sweep.points.length * each, async (index) => {
    const point = sweep.points[Math.floor(index / each)];
    const [agents, links] = sweep.graphAt(point, seededRandom(`${seed} ${point} ${index % each}`));
    const report = await trials.bounds(createDag(agents, links));
    return GAPS.map((gap) => gap.of(report));
  });
  const rows = sweep.points.slice(0, Math.ceil(samples.length / each)).map((point, index) => ({
    [sweep.variable]: point,
    ...statisticsOf(samples.slice(index * each, (index + 1) * each)),
  }));

  const subtitle = `${sweep.setting}. Mean and standard deviation of ${formatCount(each, 'graph')}`;
  const cell = (row: GapRow, { key }: Gap): string =>
    `${row[`${key}Mean`].toFixed(2)} ± ${row[`${key}Deviation`].toFixed(2)}`;
  const summary = {
    columns: [sweep.variable, ...GAPS.map((gap) => gap.column)],
    rows: rows.map((row) => [String(row[sweep.variable]), ...GAPS.map((gap) => cell(row, gap))]),
    remarks: [`${subtitle}.`, 'At a ratio of 1, the worst case is known exactly.'],
  };
  return { rows, summary, chart: chartOf(sweep, rows, subtitle) };
}

/** `samples` holds, for each graph, one ratio for each of the gaps. */
function statisticsOf(samples: readonly number[][]): GapRow {
  const row: Record<string, number> = { trials: samples.length };
  GAPS.forEach(({ key }, gap) => {
    const ratios = samples.map((sample) => sample[gap]);
    row[`${key}Mean`] = mean(ratios);
    row[`${key}Deviation`] = standardDeviation(ratios);
  });
  return row;
}

function chartOf({ title, axis, variable }: Sweep, rows: readonly GapRow[], subtitle: string): string {
  const ticks = rows.length <= 15 ? rows.map((row) => row[variable]) : undefined;
  return drawChart({
    title,
    subtitle,
    x: { label: axis, inset: 16, ticks, tickFormat: 'd' },
    y: { label: 'Upper bound / lower bound', zero: true },
    series: GAPS.map(({ key, legend }) => ({
      label: legend,
      marks({ color, symbol }) {
        const place = { x: variable, y: `${key}Mean` };
        const end = (sign: number) => (row: GapRow) => row[`${key}Mean`] + sign * row[`${key}Deviation`];
        return [
          Plot.ruleX(rows, {
            x: variable,
            y1: end(-1),
            y2: end(1),
            stroke: color,
            strokeWidth: 1.2,
            marker: 'tick',
          }),
          Plot.line(rows, { ...place, stroke: color }),
          Plot.dot(rows, { ...place, fill: color, symbol, r: 4 }),
        ];
      },
    })),
  });
}
