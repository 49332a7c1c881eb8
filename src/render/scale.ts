import type { Bound } from '../bounds/report.js';
import { formatBound } from './bound-groups.js';
import { certifiedShare, formatCertifiedShare } from './figures.js';
import { textWidth } from './labels.js';
import { type Child, element, fragment, type Markup, pair } from './markup.js';
import type { Scene, View } from './scene.js';

export const SCALE_HEIGHT = 84;

const MARGIN = 16;
const AXIS = SCALE_HEIGHT / 2;
const BAR = 8;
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
  return fragment(
    bar('track', 0, 1),
    bar('open', guarantee.lower, guarantee.upper),
    bar('promised', 0, guarantee.lower),
    element('text', { class: 'muted', x: 3, y: AXIS + 4 }, '0'),
    element('text', { class: 'muted', x: width - MARGIN + 6, y: AXIS + 4 }, '1'),
    marks.map((mark) => renderMark(mark, rows)),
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

function renderMark({ x, text, isAbove, look, bound }: Mark, rows: LabelRows): Child {
  const side = isAbove ? -1 : 1;
  const place = rows.claim(x, text, isAbove);
  const labelY = AXIS + side * (place?.offset ?? 0);
  const pointer = bound
    ? element('path', {
        class: isAbove ? 'lower' : 'upper',
        d: `M${pair({ x, y: AXIS + side * 5 })}l4 ${side * 7}h-8Z`,
      })
    : element('path', { class: 'here', d: `M${pair({ x, y: AXIS - 8 })}l7 8l-7 8l-7 -8Z` });
  return element(
    'g',
    { 'data-bound': bound?.id },
    element(
      'title',
      {},
      bound ? `${text}. ${bound.reason}` : 'Greedy over the optimum, for this file’s own objective',
    ),
    place &&
      element('path', { class: 'stem', d: `M${pair({ x, y: AXIS + side * 8 })}V${labelY - side * 6}` }),
    pointer,
    place && element('text', { class: look, x: place.left, y: labelY + 4 }, text),
  );
}

/** Finds a label a row where it crosses neither another label nor another's stem. */
class LabelRows {
  private readonly placed: { x: number; left: number; right: number; row: number; isAbove: boolean }[] = [];

  constructor(private readonly width: number) {}

  claim(x: number, text: string, isAbove: boolean): { left: number; offset: number } | undefined {
    const length = textWidth(text);
    const others = this.placed.filter((other) => other.isAbove === isAbove);
    for (const [row, offset] of ROW_OFFSETS.entries()) {
      for (const wanted of [x - 5, x + 5 - length]) {
        const left = Math.max(2, Math.min(wanted, this.width - length - 2));
        const right = left + length + 6;
        const clashes = others.some((other) => {
          if (other.row === row) return left < other.right && other.left < right;
          return other.row < row ? other.left < x && x < other.right : left < other.x && other.x < right;
        });
        if (clashes) continue;
        this.placed.push({ x, left, right, row, isAbove });
        return { left, offset };
      }
    }
    return undefined;
  }
}
