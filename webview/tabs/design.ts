import type { LinkSuggestion } from '../../src/design/results.js';
import { promisesOf } from '../../src/local/promises.js';
import { hasDefaults, isPlainGreedy } from '../../src/model/protocol.js';
import type { Snapshot } from '../../src/preview/to-page.js';
import { curveSwatch, type Measure, renderCurve } from '../../src/render/charts/curve.js';
import { SWATCH } from '../../src/render/summary/legend.js';
import { type Child, element, fragment, type Markup } from '../../src/render/drawing/markup.js';
import type { Scene } from '../../src/render/scene.js';
import { agentChip } from '../../src/render/summary/tables.js';
import { formatValue } from '../../src/text/numbers.js';
import { describePayoff } from '../../src/trials/wording.js';
import { renderLegend } from '../legend.js';

const CHART_HEIGHT = 130;
const NARROWEST_CHART = 220;
const CHART_GAP = 16;

export function renderDesign(scene: Scene, snapshot: Snapshot, width: number): Markup {
  return fragment(
    snapshot.baselines && element('p', {}, describePayoff(snapshot.baselines.payoff)),
    scene.coverage && renderSuggestions(scene, snapshot.suggestions),
    renderCharts(scene, snapshot, width),
  );
}

function renderSuggestions(scene: Scene, suggestions: readonly LinkSuggestion[] | undefined): Child {
  if (!suggestions) return element('p', { class: 'muted' }, 'Looking for links to add…');
  if (suggestions.length === 0) {
    return element('p', { class: 'muted' }, 'No one link was found that raises the mean over trials.');
  }
  const buttons = suggestions.map(({ link: [from, to], gain }) =>
    element(
      'button',
      { class: 'chip', 'data-add': `${from} ${to}`, title: 'Add this link' },
      agentChip(scene, from),
      ' → ',
      agentChip(scene, to),
      element('strong', {}, ` +${formatValue(gain)}`),
    ),
  );
  return element('p', {}, 'Links that add most to the mean: ', buttons);
}

function renderCharts(
  { field, dag, bounds, coverage }: Scene,
  { curve = [], charting, baselines }: Snapshot,
  width: number,
): Child {
  const promises = isPlainGreedy(field) ? undefined : promisesOf(field, { bounds });
  const { linkCount: links, rounds } = dag;
  const current = { links, rounds, guarantee: bounds.guarantee, promises, expected: baselines?.own };
  const showsGuarantee = !hasDefaults(field);
  const measures: Measure[] = coverage ? ['coverage'] : [];
  if (showsGuarantee) measures.push('guarantee');
  const share = Math.floor((width - CHART_GAP * (measures.length - 1)) / measures.length);
  const size = { width: share < NARROWEST_CHART ? width : share, height: CHART_HEIGHT };
  const charts = measures.map((measure) =>
    element(
      'svg',
      { class: 'picture', ...size },
      renderCurve(curve, { current, staticMean: baselines?.static.mean }, measure, size),
    ),
  );

  const center = { x: SWATCH.width / 2, y: SWATCH.height / 2 };
  const forMean = curve.some(({ defaults }) => defaults) ? 'designed with defaults' : 'designed for the mean';
  const legend = renderLegend([
    { label: 'this file', swatch: curveSwatch('current', center) },
    ...(baselines ? [{ label: 'static picks', swatch: curveSwatch('static', center) }] : []),
    ...(coverage ? [{ label: forMean, swatch: curveSwatch('coverage', center) }] : []),
    ...(showsGuarantee
      ? [{ label: 'built for the worst case', swatch: curveSwatch('guarantee', center) }]
      : []),
  ]);
  const advice = charting ? 'Designing…' : 'Click a point to apply it.';
  return [
    element('div', { class: 'charts' }, charts),
    element('div', { class: 'legend muted' }, legend, advice),
  ];
}
