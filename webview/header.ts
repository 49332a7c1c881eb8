import { describeSize, figuresOf } from '../src/render/figures.js';
import { element, fragment } from '../src/render/markup.js';
import type { RunName } from '../src/render/scene.js';
import { button, dropdown } from './controls.js';
import { create, draw } from './dom.js';
import { savePicture } from './export.js';
import { send } from './host.js';
import type { Store } from './store.js';

const SHOWN: Readonly<Record<RunName | 'sideBySide', string>> = {
  greedy: 'Greedy',
  fullInformation: 'Full information',
  optimum: 'Optimum',
  sideBySide: 'Side by side',
};

export function createToolbar(store: Store): HTMLElement {
  const shown = dropdown('Run to show', SHOWN, (value) => {
    store.change({ sideBySide: value === 'sideBySide' });
    store.changeView({ run: value === 'sideBySide' ? 'greedy' : value, step: undefined });
  });
  const findOptimum = button('Find optimum', 'secondary', () =>
    send({ type: 'command', command: 'findOptimum' }),
  );
  const design = button('Design links', 'secondary', () => send({ type: 'command', command: 'designLinks' }));
  const exports = (['svg', 'png'] as const).map((format) => {
    const name = format.toUpperCase();
    return button(name, 'icon', () => void savePicture(store, format), `Export as ${name}`);
  });

  store.subscribe(() => {
    const coverage = store.picture?.scene.coverage;
    shown.element.hidden = !coverage;
    findOptimum.hidden = !coverage || coverage.optimum.proved;
    shown.show(store.state.sideBySide ? 'sideBySide' : store.state.view.run);
  });
  return create(
    'div',
    'toolbar',
    shown.element,
    findOptimum,
    design,
    create('span', 'exports', create('span', 'muted', 'Export'), ...exports),
  );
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
    status.title = status.textContent;
  });
  return status;
}

export function createFigures(store: Store): HTMLElement {
  const list = create('dl', 'figures');
  store.subscribe(() => {
    const figures = store.picture ? figuresOf(store.picture.scene) : [];
    const cards = figures.map(({ id, label, value, detail }) =>
      element(
        'div',
        { 'data-figure': id },
        element('dt', { class: 'muted' }, label),
        element('dd', { class: 'value' }, value),
        element('dd', { class: 'muted', title: detail }, detail),
      ),
    );
    draw(list, fragment(cards));
  });
  return list;
}
