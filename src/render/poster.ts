import { describeSize, figuresOf } from './figures.js';
import { shortLabel, textWidth } from './labels.js';
import { legendOf, SWATCH } from './legend.js';
import { type Child, element, type Markup } from './markup.js';
import { type PaneName, panesOf, paneTitle, paneViewport, type Picture, renderPane } from './picture.js';
import { renderScale, SCALE_HEIGHT } from './scale.js';
import type { Scene, View } from './scene.js';
import { pictureStyles } from './styles.js';
import type { Theme } from './theme.js';
import type { Size } from './viewport.js';

export const POSTER: Size = { width: 1040, height: 780 };

const MARGIN = 24;
const GAP = 16;
const INNER_WIDTH = POSTER.width - 2 * MARGIN;
const PANE = { top: 150, height: 488 };

/** The whole picture as one opaque SVG that needs nothing else. */
export function renderPoster(picture: Picture, theme: Theme): Markup {
  const { scene, view } = picture;
  const scalePlace = `translate(${MARGIN} ${POSTER.height - SCALE_HEIGHT - GAP})`;
  return element(
    'svg',
    {
      xmlns: 'http://www.w3.org/2000/svg',
      class: 'picture',
      ...POSTER,
      viewBox: `0 0 ${POSTER.width} ${POSTER.height}`,
      role: 'img',
    },
    element('title', {}, scene.title),
    element('style', {}, pictureStyles(theme)),
    element('rect', { class: 'paper', ...POSTER }),
    header(scene),
    panesOf(picture).map((pane, index, all) => framedPane(picture, pane, index, all.length)),
    legend(scene, view),
    element('g', { transform: scalePlace }, renderScale(scene, view, INNER_WIDTH)),
  );
}

function header(scene: Scene): Child {
  const figures = figuresOf(scene).map(({ label, value, detail }, index, all) => {
    const x = MARGIN + (index * INNER_WIDTH) / all.length;
    return [
      element('text', { class: 'muted', x, y: 68, 'font-size': 12 }, label),
      element('text', { class: 'strong', x, y: 92, 'font-size': 22 }, value),
      element('text', { class: 'muted', x, y: 110, 'font-size': 12 }, detail),
    ];
  });
  return [
    element('text', { class: 'strong', x: MARGIN, y: 38, 'font-size': 18 }, shortLabel(scene.title, 60)),
    element(
      'text',
      { class: 'muted', x: POSTER.width - MARGIN, y: 38, 'font-size': 12, 'text-anchor': 'end' },
      describeSize(scene),
    ),
    figures,
  ];
}

function framedPane(picture: Picture, pane: PaneName, index: number, count: number): Child {
  const size = { width: (INNER_WIDTH - GAP * (count - 1)) / count, height: PANE.height };
  const place = { x: MARGIN + index * (size.width + GAP), y: PANE.top };
  return [
    element(
      'text',
      { class: 'strong', x: place.x, y: place.y - 8, 'font-size': 12 },
      paneTitle(picture, pane),
    ),
    element('svg', { ...place, ...size }, renderPane(picture, pane, paneViewport(picture, pane, size))),
    element('rect', { class: 'frame', ...place, ...size, rx: 4 }),
  ];
}

function legend(scene: Scene, view: View): Child {
  let x = MARGIN;
  return legendOf(scene, view).map(({ label, swatch }) => {
    const transform = `translate(${Math.round(x)} ${PANE.top + PANE.height + 10})`;
    x += SWATCH.width + textWidth(label) + GAP + 4;
    return element(
      'g',
      { transform },
      swatch,
      element('text', { class: 'muted', x: SWATCH.width + 4, y: 11 }, label),
    );
  });
}
