import { runSubjectOf } from '../src/model/protocol.js';
import {
  describeSize,
  figuresOf,
  missingShareNote,
  sharesHeading,
  sharesOf,
} from '../src/render/summary/figures.js';
import { hasMap } from '../src/render/map/places.js';
import { type Child, classes, element, fragment } from '../src/render/drawing/markup.js';
import { METER_HEIGHT, renderMeter } from '../src/render/charts/meter.js';
import type { Picture } from '../src/render/picture.js';
import { button, segmented } from './controls.js';
import { create, draw } from './dom.js';
import { savePicture } from './export.js';
import { send } from './host.js';
import type { Store } from './store.js';

const PANES = {
  map: { text: 'Map', tooltip: 'The map alone (1)' },
  links: { text: 'Links', tooltip: 'The graph of links alone (2)' },
  both: { text: 'Both', tooltip: 'The graph beside the map (3)' },
};

export function createToolbar(store: Store): HTMLElement {
  const panes = segmented('Panes', PANES, (value) => store.choosePanes(value));
  const findOptimum = button('Find optimum', 'secondary', () =>
    send({ type: 'command', command: 'findOptimum' }),
  );
  const place = button('Place sensors', 'secondary', () =>
    send({ type: 'command', command: 'placeSensors' }),
  );
  const design = button('Design links', 'secondary', () => send({ type: 'command', command: 'designLinks' }));

  store.subscribe(() => {
    const { picture } = store;
    const coverage = picture?.scene.coverage;
    // On a bare plan, placing is the next step.
    place.hidden = picture?.scene.dag.size !== 0 || !picture.scene.field.region;
    panes.element.hidden = !picture || !hasMap(picture.scene.field);
    panes.show(picture?.panes);
    design.hidden = !picture || picture.scene.dag.size < 2;
    findOptimum.hidden = !coverage || coverage.optimum.proved;
  });
  return create('div', 'toolbar', panes.element, findOptimum, place, design);
}

/** The size of the network, or why the picture is not that of the text. */
export function createStatus(store: Store): HTMLElement {
  const status = create('div', 'status');
  status.setAttribute('role', 'status');
  store.subscribe(() => {
    const { picture, state } = store;
    const { freshness } = state;
    document.body.dataset.freshness = freshness.kind;
    if (freshness.kind === 'outdated') {
      status.textContent = `${picture ? 'Out of date' : 'Nothing to show yet'}. ${freshness.reason}`;
    } else {
      status.textContent = picture ? describeSize(picture.scene) : 'Working…';
    }
    document.body.dataset.searching = String(picture?.scene.searching ?? true);
  });
  return create('div', 'topline', status, createExports(store));
}

function createExports(store: Store): HTMLElement {
  const buttons = (['svg', 'png'] as const).map((format) => {
    const name = format.toUpperCase();
    return button(name, 'icon', () => void savePicture(store, format), `Export as ${name}`);
  });
  const exports = create('span', 'exports', create('span', 'muted', 'Export'), ...buttons);
  store.subscribe(() => (exports.hidden = !store.picture));
  return exports;
}

export function createFigures(store: Store): HTMLElement {
  const headline = create('div', 'headline');
  store.subscribe(() => {
    if (store.picture) draw(headline, fragment(renderFigures(store.picture), renderShares(store.picture)));
  });
  return headline;
}

/** The value of a run is also the button that puts that run on the map. */
function renderFigures({ scene, view }: Picture): Child {
  const cards = figuresOf(scene, view).map(({ id, label, value, detail, run }) => {
    const isShown = run === view.run;
    const choice = run && hasMap(scene.field) && { 'data-run': run, 'aria-pressed': String(isShown) };
    return element(
      choice ? 'button' : 'div',
      { 'data-figure': id, ...choice },
      element('span', { class: 'muted' }, label),
      element('span', { class: 'value' }, value),
      element('span', { class: 'muted' }, detail),
    );
  });
  return element('div', { class: 'figures' }, cards);
}

/** One bar for each claim, on one scale. Choosing a promise marks what it rests on. */
function renderShares({ scene, view }: Picture): Child {
  if (!scene.coverage) return undefined;
  const note = missingShareNote(scene);
  const rows = sharesOf(scene).map((figure) => {
    const { id, label, scope, value, bound, mayRise } = figure;
    const choice = bound && { 'data-bound': bound, 'aria-pressed': String(bound === view.bound) };
    const title = `${label}, ${scope}: ${runSubjectOf(scene.field)} gets at least ${value} of the optimum.${mayRise ? ' Still searching.' : ''}`;
    return element(
      bound ? 'button' : 'div',
      { class: classes('share', mayRise && 'searching'), 'data-figure': id, title, ...choice },
      element('span', {}, label, element('span', { class: 'muted scope' }, `, ${scope}`)),
      element('svg', { class: 'picture', height: METER_HEIGHT, 'aria-hidden': 'true' }, renderMeter(figure)),
      element('strong', { class: 'value number' }, value),
    );
  });
  return element(
    'div',
    { class: 'shares' },
    element('p', { class: 'muted' }, sharesHeading(scene.coverage, scene.field)),
    rows,
    note && element('p', { class: 'muted' }, note),
  );
}
