import { isPlainGreedy } from '../../src/model/protocol.js';
import { hasMap } from '../../src/render/map/places.js';
import { element, fragment, type Markup } from '../../src/render/drawing/markup.js';
import type { Picture } from '../../src/render/picture.js';
import { renderScale, SCALE_HEIGHT } from '../../src/render/charts/scale.js';
import { renderBounds, renderPicks } from '../../src/render/summary/tables.js';
import { renderZoneShares } from '../../src/render/summary/zones.js';
import { tabs } from '../controls.js';
import { create, draw, onResize } from '../dom.js';
import type { TabName } from '../state.js';
import type { Store } from '../store.js';
import { renderComparison } from './compare.js';
import { renderDesign } from './design.js';
import { renderKeys } from './keys.js';
import { renderStress } from './stress.js';

const MOST_ROWS = 300;
const SCROLLBAR_WIDTH = 14;

/** Undefined while the tabs are folded away, as they are at first under a single pane. */
export function openTab({ state: { tab }, picture }: Store): TabName | undefined {
  if (tab) return tab === 'folded' ? undefined : tab;
  if (!picture || (picture.panes !== 'both' && hasMap(picture.scene.field))) return undefined;
  return picture.scene.coverage ? 'picks' : 'bounds';
}

export function createTabs(store: Store): HTMLElement {
  const page = (title: string): { title: string; content: HTMLElement } => ({
    title,
    content: create('div', 'page'),
  });
  const pages = {
    picks: page('Picks'),
    bounds: page('Bounds'),
    stress: page('Stress'),
    design: page('Design'),
    keys: page('Keys'),
    // Last, since a hidden tab keeps its gap.
    compare: page('Compare'),
  };
  const control = tabs(pages, (tab, isClick) => {
    store.change({ tab: isClick && tab === openTab(store) ? 'folded' : tab });
  });

  const update = (): void => {
    const { picture, state } = store;
    if (!picture || !state.snapshot) return;
    const tab = openTab(store);
    const { snapshot } = state;
    const width = control.element.clientWidth - SCROLLBAR_WIDTH;
    const renderers: Record<TabName, () => Markup> = {
      picks: () => picksPage(picture),
      bounds: () => boundsPage(picture, width),
      stress: () => renderStress(picture, snapshot, width),
      compare: () => renderComparison(snapshot, width),
      design: () => renderDesign(picture.scene, snapshot, width),
      keys: renderKeys,
    };
    // A file that needs no protocols is shown none until they are asked for.
    control.setHidden('compare', tab !== 'compare' && !snapshot.comparison);
    document.body.dataset.tab = tab ?? 'folded';
    if (!tab) return;
    control.show(tab);
    draw(pages[tab].content, renderers[tab]());
  };
  store.subscribe(update);
  onResize(control.element, update);
  return control.element;
}

function boundsPage({ scene, view }: Picture, width: number): Markup {
  // The scale holds the bounds of the paper's greedy.
  if (!isPlainGreedy(scene.field)) return renderBounds(scene, view);
  const label = { role: 'img', 'aria-label': 'The bounds on one scale. They are listed below it.' };
  const look = { class: 'picture scale', width, height: SCALE_HEIGHT, ...label };
  return fragment(element('svg', look, renderScale(scene, view, width)), renderBounds(scene, view));
}

function picksPage({ scene, view }: Picture): Markup {
  const picks = scene.coverage
    ? renderPicks(scene, scene.coverage, view, MOST_ROWS)
    : element(
        'p',
        { class: 'muted' },
        'No agent has a strategy, so these links have bounds but no coverage.',
      );
  return fragment(renderZoneShares(scene), picks);
}
