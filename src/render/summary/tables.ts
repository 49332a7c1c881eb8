import { additiveTerm } from '../../bounds/additive-term.js';
import { boundsProvedFor } from '../../bounds/protocols.js';
import type { Bound } from '../../bounds/report.js';
import { describeAdditiveTerm, describeGuarantee } from '../../bounds/wording.js';
import { describePromises, promisesOf } from '../../local/promises.js';
import { describeLocalGuarantee, FIGURES } from '../../local/wording.js';
import { isPlainGreedy } from '../../model/protocol.js';
import { selectedAgent } from '../../model/selection.js';
import { arrivalCaveat } from '../../radio/wording.js';
import type { Choice, RunAnalysis } from '../../solve/results.js';
import { formatInteger, formatRatio, formatValue } from '../../text/numbers.js';
import { formatBound, groupBounds } from './bound-groups.js';
import { type Child, classes, element, fragment, type Markup } from '../drawing/markup.js';
import { runOf, type Scene, type View } from '../scene.js';
import { colorOf } from '../drawing/theme.js';

const BAR = { width: 64, height: 8 };

export function agentChip({ field }: Scene, agent: number): Markup {
  const dot = element('circle', { cx: 5, cy: 5, r: 4.5, fill: colorOf(agent) });
  return fragment(
    element('svg', { class: 'dot', width: 10, height: 10, 'aria-hidden': 'true' }, dot),
    field.agents[agent].name,
  );
}

/** The picks of the view's run, in the order of decision. */
export function renderPicks(scene: Scene, coverage: RunAnalysis, view: View, mostRows = Infinity): Markup {
  const { choices } = runOf(view.run, coverage);
  const largest = choices.reduce((most, choice) => Math.max(most, choice.seenGain, choice.trueGain), 0) || 1;
  const nameOf = (strategy: number | null): string =>
    strategy === null ? '–' : scene.field.strategies[strategy].name;
  const selected = selectedAgent(view.selection);
  const showsOptimum = coverage.optimum.proved || view.run === 'optimum';

  const row = (choice: Choice): Markup =>
    element(
      'tr',
      { 'data-agent': choice.agent, class: choice.agent === selected && 'selected' },
      element('th', { scope: 'row' }, agentChip(scene, choice.agent)),
      element(
        'td',
        {},
        nameOf(choice.strategy),
        choice.ties.length > 0 && element('span', { class: 'muted' }, ' (tie)'),
      ),
      element('td', { class: 'number' }, formatValue(choice.seenGain)),
      element('td', { class: 'number' }, formatValue(choice.trueGain)),
      element('td', { class: 'bar' }, gainBar(choice, largest)),
      showsOptimum && element('td', {}, nameOf(coverage.optimum.picks[choice.agent])),
    );
  const heading = (title: string, look?: string): Markup =>
    element('th', { scope: 'col', class: look }, title);
  const ownPick = coverage.protocol ? 'Pick' : 'Greedy pick';
  const headings = [
    heading('Agent'),
    heading(view.run === 'fullInformation' ? 'Full-information pick' : ownPick),
    heading('Apparent gain', 'number'),
    heading('True gain', 'number'),
    heading('', 'bar'),
    showsOptimum && heading(coverage.optimum.proved ? 'Optimal pick' : 'Best known pick'),
  ];
  const note = `The first ${formatInteger(mostRows)} of ${formatInteger(choices.length)} agents. Select any other to see its pick.`;
  return fragment(
    element(
      'table',
      { class: 'listing picks' },
      element('thead', {}, element('tr', {}, headings)),
      element('tbody', {}, choices.slice(0, mostRows).map(row)),
    ),
    choices.length > mostRows && element('p', { class: 'muted' }, note),
  );
}

/** The solid part is the true gain; the faint part was lost to picks that the agent did not see. */
function gainBar({ agent, seenGain, trueGain }: Choice, largest: number): Markup {
  const part = (gain: number, opacity: number): Markup =>
    element('rect', {
      ...BAR,
      width: (BAR.width * Math.max(0, gain)) / largest,
      fill: colorOf(agent),
      opacity,
    });
  return element('svg', { ...BAR, 'aria-hidden': 'true' }, part(seenGain, 0.28), part(trueGain, 1));
}

export function renderBounds(scene: Scene, view: View): Markup {
  const { field, bounds, verdict, localVerdict } = scene;
  const caveat = arrivalCaveat(field);
  const groups = groupBounds({ bounds: boundsProvedFor(field, bounds) }).map(
    ({ heading, bounds: members }) => [
      element('h3', {}, heading),
      members.map((bound) => boundRow(bound, view)),
    ],
  );
  return fragment(
    element('p', {}, describePromises(field, scene) ?? describeGuarantee(bounds.guarantee)),
    caveat && element('p', {}, caveat),
    [verdict, localVerdict].map(
      (one) => one && element('p', { class: classes('verdict', one.outcome) }, one.message),
    ),
    localRow(scene, view),
    groups,
    isPlainGreedy(field) && additiveNote(scene),
  );
}

function localRow({ bounds, local, field }: Scene, view: View): Child {
  const promise = promisesOf(field, { bounds, local }).local;
  if (!local || promise === null) return undefined;
  const reason = element(
    'span',
    { class: 'muted' },
    `. ${describeLocalGuarantee({ ...local, lower: promise }, field)}`,
  );
  return [
    element('h3', {}, `Promised for these strategies, ${FIGURES.local.scope}`),
    element(
      'button',
      { class: 'bound', 'data-bound': 'local', 'aria-pressed': String(view.bound === 'local') },
      element('strong', { class: 'number' }, formatRatio(promise, 'down')),
      element('span', {}, element('strong', {}, 'Local guarantee'), reason),
    ),
  ];
}

function boundRow(bound: Bound, view: View): Markup {
  return element(
    'button',
    { class: 'bound', 'data-bound': bound.id, 'aria-pressed': String(bound.id === view.bound) },
    element('strong', { class: 'number' }, formatBound(bound)),
    element(
      'span',
      {},
      element('strong', {}, bound.title),
      bound.paperSource && ` (${bound.paperSource})`,
      element('span', { class: 'muted' }, `. ${bound.reason}`),
    ),
  );
}

function additiveNote({ dag, coverage }: Scene): Child {
  const term = coverage && additiveTerm(dag, coverage.optimum, coverage.standAloneValues);
  return term && element('p', {}, describeAdditiveTerm(term));
}
