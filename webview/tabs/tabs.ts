import { element, type Markup } from '../../src/render/markup.js';
import type { Picture } from '../../src/render/picture.js';
import { renderBounds, renderPicks } from '../../src/render/tables.js';
import { tabs } from '../controls.js';
import { create, draw, onResize } from '../dom.js';
import type { TabName } from '../state.js';
import type { Store } from '../store.js';
import { renderDesign } from './design.js';
import { renderKeys } from './keys.js';

const MOST_ROWS = 300;
const SCROLLBAR_WIDTH = 14;

export function openTab({ state, picture }: Store): TabName {
  return state.tab ?? (picture?.scene.coverage ? 'picks' : 'bounds');
}

export function createTabs(store: Store): HTMLElement {
  const page = (title: string): { title: string; content: HTMLElement } => ({
    title,
    content: create('div', 'page'),
  });
  const pages = { picks: page('Picks'), bounds: page('Bounds'), design: page('Design'), keys: page('Keys') };
  const control = tabs(pages, (tab) => store.change({ tab }));

  const update = (): void => {
    const { picture, state } = store;
    if (!picture || !state.snapshot) return;
    const tab = openTab(store);
    const { snapshot } = state;
    const renderers: Record<TabName, () => Markup> = {
      picks: () => picksPage(picture),
      bounds: () => renderBounds(picture.scene, picture.view),
      design: () => renderDesign(picture.scene, snapshot, control.element.clientWidth - SCROLLBAR_WIDTH),
      keys: renderKeys,
    };
    control.show(tab);
    document.body.dataset.tab = tab;
    draw(pages[tab].content, renderers[tab]());
  };
  store.subscribe(update);
  onResize(control.element, update);
  return control.element;
}

function picksPage({ scene, view }: Picture): Markup {
  if (scene.coverage) return renderPicks(scene, scene.coverage, view, MOST_ROWS);
  return element(
    'p',
    { class: 'muted' },
    'No agent has a strategy, so these links have bounds but no coverage.',
  );
}
