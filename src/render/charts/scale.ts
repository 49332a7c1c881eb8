import { scaleLinear, scaleLog } from 'd3-scale';
import type { Bound } from '../../bounds/report.js';
import { formatRatio } from '../../text/numbers.js';
import { formatBound } from '../summary/bound-groups.js';
import { sharesOf } from '../summary/figures.js';
import { SMALL_FONT_SIZE, textWidth } from '../drawing/labels.js';
import { type Child, element, fragment, type Markup, pair } from '../drawing/markup.js';
import { LABEL_GAP, type LabelPlace, LabelRows } from './scale-labels.js';
import type { Scene, View } from '../scene.js';

export const SCALE_HEIGHT = 88;

const MARGIN = 16;
const AXIS = SCALE_HEIGHT / 2;
const BAR = 12;
/** Below this promise the axis is logarithmic, or all marks would pile up at its left end. */
const SMALLEST_LINEAR_PROMISE = 0.1;

interface Mark {
  readonly x: number;
  readonly text: string;
  readonly isAbove: boolean;
  readonly look: string;
  readonly tooltip: string;
  readonly bound?: View['bound'];
  /** For the marks that are about this file's strategies, and not about every objective. */
  readonly isOwn?: boolean;
}

/** Every bound on one line up to 1: promises above it, bad cases below. */
export function renderScale(scene: Scene, view: View, width: number): Markup {
  const { guarantee } = scene.bounds;
  const { xOf, ticks } = axisOf(scene, width);
  const bar = (look: string, from: number, to: number): Markup =>
    element('rect', {
      class: look,
      x: xOf(from),
      y: AXIS - BAR / 2,
      width: Math.max(0, xOf(to) - xOf(from)),
      height: BAR,
    });

  const marks = boundMarks(scene, view, xOf);
  marks.splice(1, 0, ...ownMarks(scene, view, xOf));
  const rows = new LabelRows(width, AXIS);
  const places = marks.map((mark) => rows.claim(mark));
  return fragment(
    bar('track', 0, 1),
    bar('open', guarantee.lower, guarantee.upper),
    bar('promised', 0, guarantee.lower),
    ticks.map((tick) => renderTick(tick, xOf(tick), xOf(guarantee.lower))),
    // Stems go first, to pass behind the labels of the inner rows.
    marks.map((mark, index) => renderStem(mark, places[index])),
    marks.map((mark, index) => renderMark(mark, places[index])),
  );
}

function axisOf({ bounds }: Scene, width: number): { xOf: (share: number) => number; ticks: number[] } {
  const range = [MARGIN, width - MARGIN];
  const values = bounds.bounds.map((bound) => bound.value).filter((value) => value > 0);
  if (bounds.guarantee.lower >= SMALLEST_LINEAR_PROMISE) {
    return { xOf: scaleLinear([0, 1], range), ticks: [0, 1] };
  }
  const start = Math.min(SMALLEST_LINEAR_PROMISE, ...values) / 2;
  const log = scaleLog([start, 1], range).clamp(true);
  const powers = Array.from({ length: Math.floor(-Math.log10(start)) + 1 }, (_, power) => 1 / 10 ** power);
  return { xOf: (share) => log(Math.max(start, share)), ticks: powers };
}

/** The ends are written beside the bar, and the powers of ten on it. */
function renderTick(tick: number, x: number, promisedUpTo: number): Child {
  if (tick === 0 || tick === 1) {
    return element(
      'text',
      { class: 'muted centered', x: x + (tick === 0 ? -9 : 9), y: AXIS + 4 },
      String(tick),
    );
  }
  const label = formatRatio(tick);
  // Wholly on the dark part of the bar, or wholly off it.
  const isOnPromise = x <= promisedUpTo;
  const place = isOnPromise ? { class: 'paper', x: x - 3, 'text-anchor': 'end' } : { x: x + 3 };
  const hasRoom = !isOnPromise || x - MARGIN > textWidth(label, SMALL_FONT_SIZE) + 4;
  return [
    element('path', { class: 'tick', d: `M${pair({ x, y: AXIS - BAR / 2 })}v${BAR}` }),
    hasRoom && element('text', { ...place, y: AXIS + 3.2, 'font-size': SMALL_FONT_SIZE }, label),
  ];
}

function ownMarks(scene: Scene, view: View, xOf: (share: number) => number): Mark[] {
  return sharesOf(scene)
    .slice(1)
    .map(({ label, scope, share, value, bound }) => {
      const look = bound && bound === view.bound ? 'chosen' : 'strong';
      const tooltip = `${label}, ${scope}: greedy gets at least ${value} of the optimum`;
      return { x: xOf(share), text: `≥ ${value} ${label}`, isAbove: true, look, tooltip, bound, isOwn: true };
    });
}

/** The chosen and the best bounds come first, to be sure of a label. */
function boundMarks(
  { bounds: { bounds, guarantee } }: Scene,
  view: View,
  xOf: (share: number) => number,
): Mark[] {
  const rank = ({ id }: Bound): number => {
    if (id === view.bound) return 0;
    return id === guarantee.lowerBound || id === guarantee.upperBound ? 1 : 2;
  };
  return bounds
    .toSorted((a, b) => rank(a) - rank(b))
    .map((bound) => {
      const relation = { lower: '≥', upper: '≤', both: '=' }[bound.side];
      const text = `${relation} ${formatBound(bound)} ${bound.title}`;
      const look = ['chosen', 'strong', 'muted'][rank(bound)];
      const tooltip = `${text}. ${bound.reason}`;
      return { x: xOf(bound.value), text, isAbove: bound.side !== 'upper', look, tooltip, bound: bound.id };
    });
}

function renderStem({ x, isAbove }: Mark, place: LabelPlace | undefined): Child {
  const side = isAbove ? -1 : 1;
  return (
    place &&
    element('path', { class: 'stem', d: `M${pair({ x, y: AXIS + side * 8 })}V${place.y - side * 6}` })
  );
}

function renderMark(
  { x, text, isAbove, look, tooltip, bound, isOwn }: Mark,
  place: LabelPlace | undefined,
): Child {
  const side = isAbove ? -1 : 1;
  const arrow = `M${pair({ x, y: AXIS + side * (BAR / 2 + 1) })}l4 ${side * 7}h-8Z`;
  const diamond = `M${pair({ x, y: AXIS - 8 })}l7 8l-7 8l-7 -8Z`;
  return element(
    'g',
    { 'data-bound': bound },
    element('title', {}, tooltip),
    element(
      'path',
      isOwn
        ? { class: bound ? 'here local' : 'here', d: diamond }
        : { class: isAbove ? 'lower' : 'upper', d: arrow },
    ),
    place && renderLabel(place, text, look),
  );
}

function renderLabel({ left, right, y, endsAtMark }: LabelPlace, text: string, look: string): Child {
  // Anchored at the mark, since the width is only an estimate.
  const anchor = endsAtMark ? { x: right - LABEL_GAP, 'text-anchor': 'end' } : { x: left };
  return [
    element('rect', { class: 'paper', x: left, y: y - 6, width: right - LABEL_GAP - left, height: 12 }),
    element('text', { class: look, ...anchor, y: y + 4 }, text),
  ];
}
