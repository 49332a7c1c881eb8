import { scaleLinear } from 'd3-scale';
import { formatValue } from '../../text/numbers.js';
import type { Distribution, StressResult } from '../../trials/results.js';
import { formatEstimate, STRESS_ROWS } from '../../trials/wording.js';
import { type Child, classes, element, fragment, type Markup, pair, pixels } from '../drawing/markup.js';
import type { View } from '../scene.js';

const ROW_HEIGHT = 32;
const TOP = 14;
const TALLEST_BAR = 24;
const NARROWEST_BAR = 2;
const MARGIN = { left: 124, right: 22 };
const TICK_PITCH = 90;
const BAD_LABEL_ROOM = 70;

export const DISTRIBUTIONS_HEIGHT = TOP + STRESS_ROWS.length * ROW_HEIGHT + 18;

type Scale = (value: number) => number;

/** How the value is spread over the trials with these links and for their rivals, on one axis. */
export function renderDistributions(stress: StressResult, view: View, width: number): Markup {
  const { low, high } = stress.axis;
  // Where every trial gives one value, the axis is only that value.
  const x = scaleLinear([low, high], [MARGIN.left, width - MARGIN.right]);
  const ticks = low < high ? x.ticks(Math.max(2, (width - MARGIN.left) / TICK_PITCH)) : [low];
  const bottom = TOP + STRESS_ROWS.length * ROW_HEIGHT;
  const labels = new Map(ticks.map((tick) => [formatValue(tick), tick]));

  const rows = STRESS_ROWS.map(({ way, title }, index) => {
    const base = TOP + (index + 1) * ROW_HEIGHT;
    const distribution = stress[way];
    const { p5, p50, p95 } = distribution;
    const spread = `5th percentile ${formatValue(p5)}, median ${formatValue(p50)}, 95th ${formatValue(p95)}`;
    return element(
      'g',
      { class: classes('distribution', way === 'greedy' && 'own'), 'data-run': way },
      element('title', {}, `${title}: ${spread}`),
      element('text', { class: 'strong', x: 0, y: base - 14 }, title),
      element('text', { class: 'muted', x: 0, y: base - 1, 'font-size': 10 }, formatEstimate(distribution)),
      element('path', { class: 'stem', d: `M${pair({ x: MARGIN.left, y: base })}H${width - MARGIN.right}` }),
      element('path', { class: 'bars', d: barsPath(distribution, stress.axis, x, base) }),
      element('path', {
        class: 'mean',
        d: `M${pair({ x: x(distribution.mean), y: base + 2 })}v${-TALLEST_BAR - 4}`,
      }),
    );
  });
  return fragment(
    [...labels].map(([label, tick]) => [
      element('path', { class: 'grid', d: `M${pair({ x: x(tick), y: TOP })}V${bottom}` }),
      element('text', { class: 'muted centered', x: x(tick), y: bottom + 14 }, label),
    ]),
    rows,
    renderBadTrial(x(stress.badTrial.run.value), view.trials === 'bad', width),
  );
}

function barsPath(
  { histogram }: Distribution,
  { low, high }: StressResult['axis'],
  x: Scale,
  base: number,
): string {
  const fullest = Math.max(...histogram);
  const edge = (bin: number): number => x(low + ((high - low) * bin) / histogram.length);
  const bars = histogram.map((count, bin) => {
    const width = Math.max(NARROWEST_BAR, edge(bin + 1) - edge(bin) - 1);
    // A single trial in the tail must still show.
    const height = Math.max(1.5, (TALLEST_BAR * count) / fullest);
    return count > 0
      ? `M${pair({ x: edge(bin), y: base })}v${pixels(-height)}h${pixels(width)}V${base}Z`
      : '';
  });
  return bars.join('');
}

function renderBadTrial(x: number, isShown: boolean, width: number): Child {
  const place = x < width - BAD_LABEL_ROOM ? { x: x + 8 } : { x: x - 8, 'text-anchor': 'end' };
  return element(
    'g',
    { class: classes('bad-trial', isShown && 'selected'), 'data-trials': isShown ? 'all' : 'bad' },
    element('title', {}, 'One trial in twenty is this bad or worse'),
    element('path', { class: 'upper', d: `M${pair({ x, y: TOP + 2 })}l-4 -8h8Z` }),
    element('path', { class: 'pin', d: `M${pair({ x, y: TOP })}v${ROW_HEIGHT}` }),
    element('text', { class: isShown ? 'strong' : 'muted', ...place, y: TOP - 3 }, 'bad trial'),
  );
}
