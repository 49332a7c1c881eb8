import * as Plot from '@observablehq/plot';
import { formatCount, formatInteger, formatPercent, formatValue } from '../text/numbers.js';
import { signOf } from '../trials/moments.js';
import type { Estimate } from '../trials/results.js';
import { formatEstimate } from '../trials/wording.js';
import type { BaselineName } from './baselines.js';
import { drawCharts, type Series } from './chart.js';
import { LINK_FIELDS, type LinkFieldName } from './link-fields.js';
import type { Summary } from './result.js';

export type DesignMethod = 'design' | 'designWithDefaults';
export type Method = DesignMethod | BaselineName | 'static';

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
  designWithDefaults: 'ours with defaults',
  static: 'static picks, with no links',
};

export function summaryOfLinks(rows: readonly LinksRow[], values: Record<string, number>): Summary {
  const designs = rows.filter((row) => row.method === 'design');
  const beside = ({ field, budget }: LinksRow): LinksRow[] =>
    rows.filter((row) => row.field === field && row.budget === budget && row.method !== 'static');
  const matched = designs
    .filter((design) => design.budget > 0)
    .flatMap((design) => beside(design).filter((row) => !isDesign(row) && row.mean >= design.mean))
    .map(({ field, method, budget }) => `${METHODS[method]} on ${field} with ${formatCount(budget, 'link')}`);
  return {
    headline: headlineOf(rows.filter(isDesign)),
    columns: ['field', 'budget', ...beside(designs[0]).map(({ method }) => METHODS[method])],
    rows: designs.map((design) => [
      design.field,
      formatInteger(design.budget),
      ...beside(design).map(formatCell),
    ]),
    remarks: [
      `Mean coverage as a share of that of static picks, which aim each sensor once and use no link. ${settingOf(values)}.`,
      'In brackets are the links that a design uses, where that is less than its budget.',
      matched.length === 0
        ? 'At each of these budgets above 0, our design without defaults lies above every rule.'
        : `Our design without defaults does not lie above: ${matched.join('; ')}.`,
    ],
  };
}

function isDesign({ method }: LinksRow): boolean {
  return method === 'design' || method === 'designWithDefaults';
}

function formatCell(row: LinksRow): string {
  const share = `${(100 * shareOfStatic(row)).toFixed(1)}%`;
  return isDesign(row) && row.links < row.budget ? `(${formatInteger(row.links)}) ${share}` : share;
}

function headlineOf(designs: readonly LinksRow[]): string {
  const [best] = designs.filter((row) => row.links > 0).sort((a, b) => shareOfStatic(b) - shareOfStatic(a));
  if (!best) return 'No design has a link.';
  const withDefaults = best.method === 'designWithDefaults';
  const design = `Our best design, on ${best.field} with ${formatCount(best.links, 'link')}${withDefaults ? ' and defaults' : ''},`;
  if (signOf(leadOf(best), best.mean) <= 0) {
    return `${design} adds nothing over static picks: it covers ${formatPercent(shareOfStatic(best))} of what they do.`;
  }
  const lead = `${formatEstimate(leadOf(best))} (${formatPercent(shareOfStatic(best) - 1)})`;
  const unlinked = designs.find(
    (row) => row.field === best.field && row.method === best.method && row.budget === 0,
  );
  const isPartlyFree = unlinked && signOf(leadOf(unlinked), unlinked.mean) > 0;
  const free = isPartlyFree
    ? `, though the agents get ${formatValue(unlinked.overStatic)} of that without links`
    : '';
  return `${design} adds ${lead} over static picks${free}.`;
}

function leadOf({ overStatic, overStaticError }: LinksRow): Estimate {
  return { mean: overStatic, error: overStaticError };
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

function settingOf({ agents, trials, vary, fail }: Record<string, number>): string {
  const varied =
    vary > 0
      ? `radii vary by ${formatPercent(vary)}, centres by ${formatPercent(2 * vary)} of a radius`
      : 'only ties vary';
  return `${formatCount(agents, 'agent')}, ${formatCount(trials, 'fresh trial')}; ${varied}${fail > 0 ? `; ${formatPercent(fail)} fail` : ''}`;
}
