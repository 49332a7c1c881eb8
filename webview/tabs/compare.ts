import type { Snapshot } from '../../src/preview/to-page.js';
import { renderWaysChart, renderWaysTable } from '../../src/render/charts/ways.js';
import { element, fragment, type Markup } from '../../src/render/drawing/markup.js';
import { formatCount } from '../../src/text/numbers.js';
import { describeComparison } from '../../src/trials/comparison.js';
import { describePayoff } from '../../src/trials/wording.js';
import { commandChip, renderRunState } from './run-state.js';

const CHART_HEIGHT = 250;
/** In a narrower tab, the chart goes under the table. */
const SIDE_BY_SIDE_WIDTH = 860;
const CHART_SHARE = 0.42;

export function renderComparison(snapshot: Snapshot, width: number): Markup {
  const { comparison, comparisonProgress: progress, comparisonFailure: failure } = snapshot;
  if (!comparison) {
    const again = commandChip('compareWays', 'Compare ways');
    return fragment(
      renderRunState({ progress, failure }, 'Running trials', again) ?? element('p', {}, again),
    );
  }
  const chartWidth = width < SIDE_BY_SIDE_WIDTH ? width : Math.floor(CHART_SHARE * width);
  const size = { width: chartWidth, height: CHART_HEIGHT };
  const label = { role: 'img', 'aria-label': 'The means of the table against its messages' };
  const chart = element('svg', { class: 'picture', ...size, ...label }, renderWaysChart(comparison, size));
  return fragment(
    element('p', {}, element('strong', {}, describePayoff(comparison.payoff))),
    element('div', { class: 'worths' }, renderWaysTable(comparison), chart),
    element('p', {}, describeComparison(comparison).join(' ')),
    element('p', { class: 'muted' }, `${formatCount(comparison.trials, 'trial')}, seed ${comparison.seed}.`),
  );
}
