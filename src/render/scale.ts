import type { Bound } from '../bounds/report.js';
import { certifiedShare } from '../solve/wording.js';
import { formatBound } from './bound-groups.js';
import { formatCertifiedShare } from './figures.js';
import { textWidth } from './labels.js';
import { type Child, element, fragment, type Markup, pair } from './markup.js';
import type { Scene, View } from './scene.js';

export const SCALE_HEIGHT = 84;

const MARGIN = 16;
const AXIS = SCALE_HEIGHT / 2;
const BAR = 8;
const LABEL_GAP = 6;
const BOLD_WIDENING = 1.1;
const ROW_OFFSETS = [21, 35];

interface Mark {
  readonly x: number;
  readonly text: string;
  readonly isAbove: boolean;
  readonly look: string;
  readonly bound?: Bound;
}

/** Every bound on one line from 0 to 1: promises above it, bad cases below. */
export function renderScale(scene: Scene, view: View, width: number): Markup {
  const { guarantee } = scene.bounds;
  const xOf = (share: number): number => MARGIN + share * (width - 2 * MARGIN);
  const bar = (look: string, from: number, to: number): Markup =>
    element('rect', {
      class: look,
      x: xOf(from),
      y: AXIS - BAR / 2,
      width: Math.max(0, xOf(to) - xOf(from)),
      height: BAR,
    });

  const marks = boundMarks(scene, view, xOf);
  if (scene.coverage) {
    const text = `This file ${formatCertifiedShare(scene.coverage)}`;
    marks.splice(1, 0, { x: xOf(certifiedShare(scene.coverage)), text, isAbove: true, look: 'strong' });
  }
  const rows = new LabelRows(width);
  const places = marks.map((mark) => rows.claim(mark));
  return fragment(
    bar('track', 0, 1),
    bar('open', guarantee.lower, guarantee.upper),
    bar('promised', 0, guarantee.lower),
    element('text', { class: 'muted', x: 3, y: AXIS + 4 }, '0'),
    element('text', { class: 'muted', x: width - MARGIN + 6, y: AXIS + 4 }, '1'),
    // Stems go first, to pass behind the labels of the inner rows.
    marks.map((mark, index) => renderStem(mark, places[index])),
    marks.map((mark, index) => renderMark(mark, places[index])),
  );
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
      return { x: xOf(bound.value), text, isAbove: bound.side !== 'upper', look, bound };
    });
}

function renderStem({ x, isAbove }: Mark, place: LabelPlace | undefined): Child {
  const side = isAbove ? -1 : 1;
  return (
    place &&
    element('path', { class: 'stem', d: `M${pair({ x, y: AXIS + side * 8 })}V${place.y - side * 6}` })
  );
}

function renderMark({ x, text, isAbove, look, bound }: Mark, place: LabelPlace | undefined): Child {
  const side = isAbove ? -1 : 1;
  const arrow = `M${pair({ x, y: AXIS + side * 5 })}l4 ${side * 7}h-8Z`;
  const diamond = `M${pair({ x, y: AXIS - 8 })}l7 8l-7 8l-7 -8Z`;
  const tooltip = bound
    ? `${text}. ${bound.reason}`
    : 'Greedy over the optimum, for this file’s own objective';
  return element(
    'g',
    { 'data-bound': bound?.id },
    element('title', {}, tooltip),
    element('path', bound ? { class: isAbove ? 'lower' : 'upper', d: arrow } : { class: 'here', d: diamond }),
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

interface LabelPlace {
  readonly endsAtMark: boolean;
  readonly left: number;
  readonly right: number;
  readonly y: number;
}

/** Finds each label room beside its mark, if there is any. */
class LabelRows {
  private readonly placed: LabelPlace[] = [];

  constructor(private readonly width: number) {}

  claim({ x, text, isAbove, look }: Mark): LabelPlace | undefined {
    const length = textWidth(text) * (look === 'muted' ? 1 : BOLD_WIDENING);
    const candidates = ROW_OFFSETS.flatMap((offset) =>
      [x - 5, x + 5 - length].map((wanted): LabelPlace => {
        const left = Math.max(2, Math.min(wanted, this.width - length - 2));
        return {
          endsAtMark: left < x - 5,
          left,
          right: left + length + LABEL_GAP,
          y: isAbove ? AXIS - offset : AXIS + offset,
        };
      }),
    );
    const isFree = ({ left, right, y }: LabelPlace): boolean =>
      this.placed.every((other) => other.y !== y || other.right <= left || right <= other.left);
    const place = candidates.find(isFree);
    if (place) this.placed.push(place);
    return place;
  }
}
