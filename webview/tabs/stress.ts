import type { Snapshot } from '../../src/preview/to-page.js';
import { DISTRIBUTIONS_HEIGHT, renderDistributions } from '../../src/render/charts/distributions.js';
import { element, fragment, type Markup } from '../../src/render/drawing/markup.js';
import type { Picture } from '../../src/render/picture.js';
import { renderWorths } from '../../src/render/charts/worths.js';
import { formatCount } from '../../src/text/numbers.js';
import { describePayoff, describeStress } from '../../src/trials/wording.js';
import { commandChip, renderRunState } from './run-state.js';

const MOST_ROWS = 50;

export function renderStress({ scene, view }: Picture, snapshot: Snapshot, width: number): Markup {
  const { stress, field } = scene;
  if (!scene.coverage) {
    return element('p', { class: 'muted' }, 'No agent has a strategy, so there is nothing to test.');
  }
  const run = { progress: snapshot.stressProgress, failure: snapshot.stressFailure };
  const again = commandChip('stressTest', 'Run the stress test');
  if (!stress) return fragment(renderRunState(run, 'Running trials', again) ?? element('p', {}, again));

  const variesNothing = !field.uncertainty && !field.linkFailures?.length;
  const advice =
    variesNothing && ' Only ties vary here: add lines such as "vary position 0.5" or "fail links 10%".';
  const size = { width, height: DISTRIBUTIONS_HEIGHT };
  return fragment(
    element('p', {}, element('strong', {}, describePayoff(stress.payoff))),
    element('svg', { class: 'picture distributions', ...size }, renderDistributions(stress, view, width)),
    element('p', {}, describeStress(stress, field).join(' ')),
    element(
      'p',
      { class: 'muted' },
      `${formatCount(stress.trials, 'trial')}, seed ${stress.seed}.`,
      advice,
      ' ',
      commandChip('compareWays', 'Compare ways'),
    ),
    renderRunState(run, 'Weighing the links', again),
    renderWorths(scene, stress, MOST_ROWS),
  );
}
