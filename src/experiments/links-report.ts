import * as Plot from '@observablehq/plot';
import { formatCount, formatInteger, formatPercent } from '../text/numbers.js';
import { signOf } from '../trials/moments.js';
import type { Estimate } from '../trials/results.js';
import { formatEstimate } from '../trials/wording.js';
import type { BaselineName } from './baselines.js';
import { drawCharts, type Series } from './chart.js';
import { LINK_FIELDS, type LinkFieldName } from './link-fields.js';
import type { Summary } from './result.js';

export type Method = 'design' | BaselineName | 'static';

/** One method at one budget on one field. `share` is the mean as a share of that of full information. */
export type LinksRow = Readonly<
  { field: LinkFieldName; method: Method } & Record<
    'budget' | 'links' | 'mean' | 'error' | 'share' | 'overStatic' | 'overStaticError',
    number
  >
>;

const METHODS: Readonly<Record<Method, string>> = {
  design: 'our design',
  randomRounds: 'random rounds',
  nearestNeighbors: 'nearest neighbors',
  heaviestOverlaps: 'heaviest overlaps',
  separateCliques: 'separate cliques',
  static: 'static picks, with no links',
};

export function summaryOfLinks(rows: readonly LinksRow[], values: Record<string, number>): Summary {
  const designs = rows.filter((row) => row.method === 'design');
  const beside = ({ field, budget }: LinksRow): LinksRow[] =>
    rows.filter((row) => row.field === field && row.budget === budget && row.method !== 'static');
  const matched = designs
    .filter((design) => design.budget > 0)
    .flatMap((design) => beside(design).filter((row) => row !== design && row.mean >= design.mean))
    .map(({ field, method, budget }) => `${METHODS[method]} on ${field} with ${formatCount(budget, 'link')}`);
  return {
    headline: headlineOf(designs),
    columns: ['field', 'budget', 'we use', ...beside(designs[0]).map(({ method }) => METHODS[method])],
    rows: designs.map((design) => [
      design.field,
      formatInteger(design.budget),
      formatInteger(design.links),
      ...beside(design).map((row) => `${(100 * shareOfStatic(row)).toFixed(1)}%`),
    ]),
    remarks: [
      `Mean coverage as a share of that of static picks, which aim each sensor once and use no link. ${settingOf(values)}.`,
      matched.length === 0
        ? 'At each of these budgets above 0, our design lies above every rule.'
        : `Our design does not lie above: ${matched.join('; ')}.`,
    ],
  };
}

function headlineOf(designs: readonly LinksRow[]): string {
  const linked = designs.filter((row) => row.budget > 0);
  const leadOf = (row: LinksRow): Estimate => ({ mean: row.overStatic, error: row.overStaticError });
  const [best] = linked.toSorted((a, b) => shareOfStatic(b) - shareOfStatic(a));
  if (!best) return 'No links were measured.';
  const where = `on ${best.field} with ${formatCount(best.links, 'link')}`;
  const paying = linked.filter((row) => signOf(leadOf(row), row.mean) > 0).length;
  if (paying === 0) {
    const share = formatPercent(shareOfStatic(best));
    return `Our designs add nothing over static picks here: the best, ${where}, covers ${share} of what they do.`;
  }
  const most = `${formatEstimate(leadOf(best))} (${formatPercent(shareOfStatic(best) - 1)})`;
  return `Our designs beat static picks at ${paying} of ${linked.length} budgets, and add up to ${most}, ${where}.`;
}

function shareOfStatic({ mean, overStatic }: LinksRow): number {
  return mean / (mean - overStatic);
}

export function chartOfLinks(rows: readonly LinksRow[], values: Record<string, number>): string {
  const fields = [...new Set(rows.map((row) => row.field))];
  const ticks = [...new Set(rows.map((row) => row.budget))];
  return drawCharts(
    fields.map((field) => ({
      title: LINK_FIELDS[field].title,
      subtitle: settingOf(values),
      x: { label: 'Budget of links', type: 'sqrt', ticks, tickFormat: formatInteger, inset: 8 },
      y: { label: 'Share of the unit square covered, in the mean' },
      series: (Object.keys(METHODS) as Method[]).map((method) =>
        seriesOf(
          method,
          rows.filter((row) => row.field === field && row.method === method),
        ),
      ),
    })),
  );
}

function seriesOf(method: Method, rows: readonly LinksRow[]): Series {
  const place = { x: 'budget', y: 'mean' };
  return {
    label: METHODS[method],
    marks: ({ color, symbol }) => [
      Plot.line(rows, { ...place, stroke: color, strokeDasharray: method === 'static' ? '6 4' : undefined }),
      Plot.dot(rows, { ...place, fill: color, symbol, r: 4 }),
    ],
  };
}

function settingOf({ agents, trials, vary }: Record<string, number>): string {
  const varied =
    vary > 0
      ? `radii vary by ${formatPercent(vary)}, centres by ${formatPercent(2 * vary)} of a radius`
      : 'only ties vary';
  return `${formatCount(agents, 'agent')}, ${formatCount(trials, 'fresh trial')}; ${varied}`;
}
