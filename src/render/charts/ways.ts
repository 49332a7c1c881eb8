import { scaleLinear, scaleSqrt } from 'd3-scale';
import type { Point } from '../../model/network.js';
import { formatInteger, formatValue } from '../../text/numbers.js';
import {
  type ComparedWay,
  type Comparison,
  COMPARISON_COLUMNS,
  formatFigures,
  titleOf,
} from '../../trials/comparison.js';
import { formatEstimate } from '../../trials/wording.js';
import { BOLD_WIDENING, FONT_SIZE, LabelSpace, textWidth } from '../drawing/labels.js';
import { type Child, classes, element, fragment, type Markup, pair } from '../drawing/markup.js';
import { pictureStyles } from '../drawing/styles.js';
import { colorOf, PAPER_THEME } from '../drawing/theme.js';
import type { Size } from '../drawing/viewport.js';
import { rootTicks, valueGrid } from './axes.js';

const MARGIN = { left: 46, right: 14, top: 50, bottom: 34 };
/** Keeps the marks of ways without messages clear of the axis's labels. */
const INSET = 10;
const RADIUS = 4.5;
const FILE = { width: 640, height: 400, margin: 16 };

type Placing = (way: ComparedWay) => Point;

/** Each way's mean against its messages. A way without defaults is joined to the same way with them. */
export function renderWaysChart({ ways }: Comparison, { width, height }: Size): Markup {
  const [fixed, ...others] = ways;
  const [right, bottom] = [width - MARGIN.right, height - MARGIN.bottom];
  // A root scale, because full information takes far more messages than the rest.
  const x = scaleSqrt([0, Math.max(1, ...ways.map((way) => way.messages))], [MARGIN.left + INSET, right]);
  const means = ways.map((way) => way.mean);
  const y = scaleLinear([Math.min(...means), Math.max(...means)], [bottom, MARGIN.top]).nice(4);
  const placeOf: Placing = (way) => ({ x: x(way.messages), y: y(way.mean) });

  const space = new LabelSpace();
  for (const way of others) space.reserve(placeOf(way), 2 * RADIUS, 2 * RADIUS);
  const level = y(fixed.mean);
  space.reserve({ x: width / 2, y: level }, width, 1);
  const label = (text: string, near: readonly Point[]): Child => renderLabel(text, near, space, width);
  const families = others
    .filter((way) => !hasDefaults(way))
    .map((plain) => others.filter((way) => way === plain || way.id === `${plain.id}WithDefaults`));
  return fragment(
    element('text', { class: 'strong', x: 0, y: 11 }, 'Mean over trials by messages'),
    renderKey(),
    valueGrid(y, 4, MARGIN.left, right),
    rootTicks(x).map((tick) =>
      element('text', { class: 'muted centered', x: x(tick), y: bottom + 18 }, formatInteger(tick)),
    ),
    element(
      'text',
      { class: 'muted centered', x: (MARGIN.left + right) / 2, y: height - 2 },
      'Messages in a run',
    ),
    element(
      'path',
      { class: 'level', d: `M${pair({ x: MARGIN.left, y: level })}H${right}` },
      element('title', {}, `${fixed.title}: ${formatEstimate(fixed)}`),
    ),
    families.map((family, index) => renderFamily(family, colorOf(index), placeOf)),
    families.map((family, index) =>
      element(
        'g',
        { class: 'strong', fill: colorOf(index) },
        label(family[0].title, family.map(placeOf).reverse()),
      ),
    ),
    label(
      fixed.title,
      [0.8, 0.6, 0.4].map((share) => ({ x: share * width, y: level })),
    ),
  );
}

export function renderWaysTable(comparison: Comparison): Markup {
  const headings = COMPARISON_COLUMNS.map((title) => element('th', { scope: 'col', class: 'number' }, title));
  const rows = comparison.ways.map((way) =>
    element(
      'tr',
      { class: classes(way.own && 'own'), 'data-way': way.id },
      element('th', { scope: 'row' }, titleOf(way)),
      formatFigures(way, comparison).map((figure) => element('td', { class: 'number' }, figure)),
    ),
  );
  const head = element('thead', {}, element('tr', {}, element('th', { scope: 'col' }, 'Way'), headings));
  return element('table', { class: 'listing ways' }, head, element('tbody', {}, rows));
}

/** The chart as an opaque SVG file that needs nothing else. */
export function waysChartFile(comparison: Comparison): string {
  const { width, height, margin } = FILE;
  const chart = renderWaysChart(comparison, { width: width - 2 * margin, height: height - 2 * margin });
  const svg = element(
    'svg',
    {
      xmlns: 'http://www.w3.org/2000/svg',
      class: 'picture',
      width,
      height,
      viewBox: `0 0 ${width} ${height}`,
    },
    element('style', {}, pictureStyles(PAPER_THEME)),
    element('rect', { class: 'paper', width, height }),
    element('g', { transform: `translate(${margin} ${margin})` }, chart),
  );
  return `${svg.source}\n`;
}

function hasDefaults({ id }: ComparedWay): boolean {
  return id.endsWith('WithDefaults');
}

function renderFamily(family: readonly ComparedWay[], color: string, placeOf: Placing): Markup {
  const marks = family.map((way) => {
    const title = `${titleOf(way)}: ${formatEstimate(way)}, ${formatValue(way.messages)} messages`;
    const place = placeOf(way);
    return element(
      'g',
      {},
      element('title', {}, title),
      dot(place, hasDefaults(way)),
      way.own && ring(place),
    );
  });
  const line = `M${family.map((way) => pair(placeOf(way))).join('L')}`;
  return element('g', { color }, element('path', { class: 'series', d: line }), marks);
}

function dot({ x, y }: Point, isFilled: boolean): Markup {
  return element('circle', { class: isFilled ? 'point' : 'point hollow', cx: x, cy: y, r: RADIUS });
}

function ring({ x, y }: Point): Markup {
  return element('circle', { class: 'ghost', cx: x, cy: y, r: RADIUS + 3 });
}

function renderKey(): Child {
  const entries = [
    { text: 'with defaults', mark: (at: Point) => dot(at, true) },
    { text: 'without', mark: (at: Point) => dot(at, false) },
    { text: 'this file', mark: ring },
  ];
  let x = RADIUS + 4;
  return entries.map(({ text, mark }) => {
    const entry = [mark({ x, y: 24 }), element('text', { class: 'muted', x: x + 11, y: 28 }, text)];
    x += textWidth(text) + 28;
    return element('g', { color: PAPER_THEME.muted }, entry);
  });
}

/** Beside, above or below one of the points, wherever there is room first. */
function renderLabel(text: string, near: readonly Point[], space: LabelSpace, width: number): Child {
  const half = (BOLD_WIDENING * textWidth(text)) / 2;
  const aside = half + RADIUS + 6;
  const offsets = [
    [aside, 0],
    [-aside, 0],
    [0, -13],
    [0, 13],
    [0, -18],
    [0, 18],
    [aside, -14],
    [-aside, -14],
    [aside, 14],
    [-aside, 14],
  ];
  const place = near
    .flatMap(({ x, y }) => offsets.map(([dx, dy]) => ({ x: x + dx, y: y + dy })))
    .filter(({ x, y }) => x - half >= MARGIN.left && x + half <= width && y > MARGIN.top - FONT_SIZE)
    .find((center) => space.claim(center, text, FONT_SIZE));
  return place && element('text', { class: 'centered halo', x: place.x, y: place.y + 4 }, text);
}
