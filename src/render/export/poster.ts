import { describePromises } from '../../local/promises.js';
import type { StressMeans } from '../../trials/results.js';
import { describePayoff } from '../../trials/wording.js';
import { DISTRIBUTIONS_HEIGHT, renderDistributions } from '../charts/distributions.js';
import { describeSize, figuresOf, sharesHeading, sharesOf } from '../summary/figures.js';
import { BOLD_WIDENING, textWidth } from '../drawing/labels.js';
import { legendOf, SWATCH } from '../summary/legend.js';
import { hasPlan } from '../map/places.js';
import { imagePlacement } from '../map/plan.js';
import { type Child, element, type Markup } from '../drawing/markup.js';
import { METER_HEIGHT, renderMeter } from '../charts/meter.js';
import { type PaneName, panesOf, paneTitle, paneViewport, type Picture, renderPane } from '../picture.js';
import { renderScale, SCALE_HEIGHT } from '../charts/scale.js';
import type { Scene, View } from '../scene.js';
import { pictureStyles } from '../drawing/styles.js';
import type { Theme } from '../drawing/theme.js';
import type { Size, Viewport } from '../drawing/viewport.js';

export const POSTER: Size = { width: 1040, height: 880 };

const MARGIN = 24;
const GAP = 16;
const INNER_WIDTH = POSTER.width - 2 * MARGIN;
const TITLE = { size: 18, width: 720 };
const SHARES = { left: POSTER.width / 2 + GAP / 2, top: 66, pitch: 17, meterLeft: 235, meterWidth: 195 };
const PANE = { top: 156, height: 548 };
const LEGEND_PITCH = 18;
const OUTDATED = 'Out of date: the file has changed since this was drawn.';

/** The whole picture as one opaque SVG that needs nothing else. */
export function renderPoster(shown: Picture, theme: Theme): Markup {
  const picture = { ...shown, view: { ...shown.view, isEditable: false } };
  const { scene } = picture;
  return element(
    'svg',
    {
      xmlns: 'http://www.w3.org/2000/svg',
      'xmlns:xlink': 'http://www.w3.org/1999/xlink',
      class: 'picture',
      ...POSTER,
      viewBox: `0 0 ${POSTER.width} ${POSTER.height}`,
      role: 'img',
    },
    element('title', {}, scene.title),
    element('style', {}, pictureStyles(theme)),
    element('rect', { class: 'paper', ...POSTER }),
    header(picture),
    picture.isOutdated && element('text', { class: 'strong upper', x: MARGIN, y: 15 }, OUTDATED),
    picture.view.trials && scene.stress ? payoff(scene.stress) : shares(scene),
    panesOf(picture).map((pane, index, all) => framedPane(picture, pane, index, all.length)),
    legend(picture),
    hasFooter(picture) && footer(picture),
  );
}

function header({ scene, view }: Picture): Child {
  const figures = figuresOf(scene, view).map(({ label, value, detail }, index) => {
    const x = MARGIN + (index * INNER_WIDTH) / (scene.coverage ? 6 : 4);
    return [
      element('text', { class: 'muted', x, y: 68, 'font-size': 12 }, label),
      element('text', { class: 'strong', x, y: 94, 'font-size': 24 }, value),
      element('text', { class: 'muted', x, y: 113, 'font-size': 12 }, detail),
    ];
  });
  // A long title is set smaller, not cut.
  const titleSize = Math.min(TITLE.size, TITLE.width / (BOLD_WIDENING * textWidth(scene.title, 1)));
  const sizePlace = { x: POSTER.width - MARGIN, y: 38, 'font-size': 12, 'text-anchor': 'end' };
  return [
    element('text', { class: 'strong', x: MARGIN, y: 38, 'font-size': titleSize }, scene.title),
    element('text', { class: 'muted', ...sizePlace }, describeSize(scene)),
    figures,
  ];
}

function shares(scene: Scene): Child {
  if (!scene.coverage) return undefined;
  const { left, top, pitch, meterLeft, meterWidth } = SHARES;
  const rows = sharesOf(scene).map((figure, index) => {
    const y = top + 2 + (index + 1) * pitch;
    const meter = { x: left + meterLeft, y: y - METER_HEIGHT - 1, width: meterWidth, height: METER_HEIGHT };
    const scope = element('tspan', { class: 'muted' }, `, ${figure.scope}`);
    return [
      element('text', { x: left, y }, figure.label, scope),
      element('svg', meter, renderMeter(figure)),
      element('text', { class: 'strong', x: POSTER.width - MARGIN, y, 'text-anchor': 'end' }, figure.value),
    ];
  });
  const heading = element(
    'text',
    { class: 'muted', x: left, y: top + 2 },
    sharesHeading(scene.coverage, scene.field),
  );
  return element('g', { 'font-size': 12 }, heading, rows);
}

function payoff(stress: StressMeans): Child {
  const { left, top, pitch } = SHARES;
  const lines = wrapped(describePayoff(stress.payoff), (POSTER.width - MARGIN - left) / BOLD_WIDENING, 13);
  return lines.map((line, index) =>
    element('text', { class: 'strong', x: left, y: top + (index + 1) * pitch, 'font-size': 13 }, line),
  );
}

function wrapped(text: string, width: number, fontSize: number): string[] {
  const lines: string[] = [];
  for (const word of text.split(' ')) {
    const longer = `${lines.at(-1)} ${word}`;
    if (lines.length > 0 && textWidth(longer, fontSize) <= width) lines[lines.length - 1] = longer;
    else lines.push(word);
  }
  return lines;
}

function framedPane(picture: Picture, pane: PaneName, index: number, count: number): Child {
  const size = { width: (INNER_WIDTH - GAP * (count - 1)) / count, height: paneHeight(picture) };
  const place = { x: MARGIN + index * (size.width + GAP), y: PANE.top };
  const viewport = paneViewport(picture, pane, size);
  return [
    element(
      'text',
      { class: 'strong', x: place.x, y: place.y - 8, 'font-size': 12 },
      paneTitle(picture, pane),
    ),
    element(
      'svg',
      { ...place, ...size },
      pane === 'map' && planImage(picture.scene, viewport),
      renderPane(picture, pane, viewport),
    ),
    element('rect', { class: 'frame', ...place, ...size, rx: 4 }),
  ];
}

/** Older viewers need `xlink`. */
export function planImage({ field, image }: Scene, viewport: Viewport): Child {
  const placement = imagePlacement(field, viewport);
  return placement && image && element('image', { ...placement, 'xlink:href': image });
}

/** The scale of bounds is about links in general. The picture of a real place gives its room to the map. */
function hasFooter({ scene: { field, stress }, view }: Picture): boolean {
  return Boolean(view.trials && stress) || !(hasPlan(field) || field.origin);
}

function paneHeight(picture: Picture): number {
  if (picture.view.trials && picture.scene.stress) return PANE.height + SCALE_HEIGHT - DISTRIBUTIONS_HEIGHT;
  return PANE.height + (hasFooter(picture) ? 0 : SCALE_HEIGHT);
}

function legend(picture: Picture): Child {
  let [x, y] = [MARGIN, PANE.top + paneHeight(picture) + 10];
  return legendOf(picture).map(({ label, swatch }) => {
    const width = SWATCH.width + 4 + textWidth(label);
    if (x + width > POSTER.width - MARGIN) [x, y] = [MARGIN, y + LEGEND_PITCH];
    const transform = `translate(${Math.round(x)} ${y})`;
    x += width + GAP;
    return element(
      'g',
      { transform },
      swatch,
      element('text', { class: 'muted', x: SWATCH.width + 4, y: 11 }, label),
    );
  });
}

/** The scale holds the bounds of the paper's greedy, so another protocol gets words in its place. */
function renderPromises(scene: Scene, view: View): Child {
  const sentences = describePromises(scene.field, scene);
  if (!sentences) return renderScale(scene, view, INNER_WIDTH);
  return wrapped(sentences, INNER_WIDTH, 13).map((line, index) =>
    element('text', { y: SCALE_HEIGHT / 2 + index * SHARES.pitch, 'font-size': 13 }, line),
  );
}

function footer({ scene, view }: Picture): Child {
  const stress = view.trials && scene.stress;
  const top = POSTER.height - (stress ? DISTRIBUTIONS_HEIGHT + GAP / 2 : SCALE_HEIGHT + MARGIN);
  const content = stress ? renderDistributions(stress, view, INNER_WIDTH) : renderPromises(scene, view);
  return element('g', { transform: `translate(${MARGIN} ${top})` }, content);
}
