import { scaleLinear, scaleSqrt } from 'd3-scale';
import type { CurvePoint, DesignSummary } from '../../design/results.js';
import { promisedBy } from '../../design/wording.js';
import type { Point } from '../../model/network.js';
import { formatCount, formatInteger } from '../../text/numbers.js';
import { formatEstimate } from '../../trials/wording.js';
import { formatPromise } from '../summary/bound-groups.js';
import { type Child, element, fragment, type Markup, pair } from '../drawing/markup.js';
import { colorOf } from '../drawing/theme.js';
import type { Size } from '../drawing/viewport.js';
import { rootTicks, valueGrid } from './axes.js';

export type Measure = 'coverage' | 'guarantee';

const MARGIN = { left: 46, right: 14, top: 22, bottom: 20 };
const COLORS: Readonly<Record<CurvePoint['kind'], string>> = { coverage: colorOf(1), guarantee: colorOf(4) };

/** What the designs are set against. */
export interface CurveRivals {
  /** The file as it stands. */
  readonly current: DesignSummary;
  readonly staticMean?: number;
}

/** One measure against the number of links: the designs, the file as it stands, and static picks. */
export function renderCurve(
  points: readonly CurvePoint[],
  { current, staticMean }: CurveRivals,
  measure: Measure,
  size: Size,
): Markup {
  const valueOf = (summary: DesignSummary): number =>
    measure === 'coverage' ? (summary.expected?.mean ?? NaN) : (promisedBy(summary).lower ?? NaN);
  const isMeasured = (summary: DesignSummary): boolean => !Number.isNaN(valueOf(summary));
  const summaries = [current, ...points.map((point) => point.summary)].filter(isMeasured);
  const level = measure === 'coverage' ? staticMean : undefined;
  const measured = [...summaries.map(valueOf), ...(level === undefined ? [] : [level])];
  const values = measured.length > 0 ? measured : [0];
  // A root scale, because the first few links matter most.
  const x = scaleSqrt(
    [0, Math.max(1, ...summaries.map((summary) => summary.links))],
    [MARGIN.left, size.width - MARGIN.right],
  );
  const lowest = measure === 'coverage' ? Math.min(...values) : 0;
  const y = scaleLinear([lowest, Math.max(...values)], [size.height - MARGIN.bottom, MARGIN.top]).nice(3);
  const placeOf = (summary: DesignSummary): Point => ({ x: x(summary.links), y: y(valueOf(summary)) });

  const series = (kind: CurvePoint['kind']): Child => {
    const members = points
      .filter((point) => point.kind === kind && isMeasured(point.summary))
      .sort((a, b) => a.summary.links - b.summary.links);
    if (members.length === 0) return undefined;
    const line = element('path', {
      class: 'series',
      d: `M${members.map((point) => pair(placeOf(point.summary))).join('L')}`,
    });
    return element(
      'g',
      { color: COLORS[kind] },
      line,
      members.map((point) => renderPoint(point, placeOf(point.summary))),
    );
  };
  return fragment(
    element(
      'text',
      { class: 'strong', x: 0, y: 11 },
      `${measure === 'coverage' ? 'Mean over trials' : 'Guarantee'} by number of links`,
    ),
    valueGrid(y, 3, MARGIN.left, size.width - MARGIN.right),
    rootTicks(x).map((tick) =>
      element('text', { class: 'muted centered', x: x(tick), y: size.height - 4 }, formatInteger(tick)),
    ),
    level !== undefined && renderStatic({ x: MARGIN.left, y: y(level) }, size.width - MARGIN.right),
    series('guarantee'),
    series('coverage'),
    isMeasured(current) && renderCurrent(placeOf(current)),
  );
}

export function curveSwatch(kind: CurvePoint['kind'] | 'current' | 'static', center: Point): Markup {
  if (kind === 'static') return renderStatic({ x: 0, y: center.y }, 2 * center.x);
  if (kind === 'current') return renderCurrent(center);
  return element('path', { class: 'point', color: COLORS[kind], d: pointShape(kind, center) });
}

function renderStatic(start: Point, endX: number): Markup {
  return element('path', { class: 'mean', 'stroke-dasharray': '4 3', d: `M${pair(start)}H${endX}` });
}

function renderPoint({ kind, defaults, summary }: CurvePoint, center: Point): Markup {
  const mean = summary.expected ? `, mean over trials ${formatEstimate(summary.expected)}` : '';
  const { lower } = promisedBy(summary);
  const guarantee =
    lower === null ? 'no guarantee' : `guarantee ${formatPromise({ ...summary.guarantee, lower })}`;
  const label = `Apply ${formatCount(summary.links, 'link')}${defaults ? ' and defaults' : ''}: ${guarantee}${mean}`;
  const button = {
    'data-design': `${kind} ${summary.links}`,
    tabindex: 0,
    role: 'button',
    'aria-label': label,
  };
  return element(
    'path',
    { class: 'point', d: pointShape(kind, center), ...button },
    element('title', {}, label),
  );
}

function pointShape(kind: CurvePoint['kind'], { x, y }: Point): string {
  if (kind === 'guarantee') return `M${pair({ x: x - 4, y: y - 4 })}h8v8h-8Z`;
  return `M${pair({ x: x - 4.5, y })}a4.5 4.5 0 0 1 9 0a4.5 4.5 0 0 1 -9 0Z`;
}

function renderCurrent({ x, y }: Point): Markup {
  return element('path', { class: 'ghost', d: `M${pair({ x, y: y - 6.5 })}l6.5 6.5l-6.5 6.5l-6.5 -6.5Z` });
}
