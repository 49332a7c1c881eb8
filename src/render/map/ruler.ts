import type { Field } from '../../model/network.js';
import { formatLength, unitOf } from '../../model/units.js';
import { element, type Markup, pair } from '../drawing/markup.js';
import type { Viewport } from '../drawing/viewport.js';

export const RULER_HEIGHT = 18;

const LONGEST_RULER = 90;

export function renderRuler(viewport: Viewport, field: Field): Markup {
  const longest = Math.min(LONGEST_RULER, viewport.width / 4) / viewport.scale;
  const power = 10 ** Math.floor(Math.log10(longest));
  const length = power * ([5, 2].find((multiple) => multiple * power <= longest) ?? 1);
  const width = length * viewport.scale;
  const y = viewport.height - 7;
  return element(
    'g',
    {},
    element('path', { class: 'ruler', d: `M${pair({ x: 10, y: y - 4 })}V${y}H${Math.round(10 + width)}v-4` }),
    element('text', { class: 'halo', x: 15 + width, y: y + 1 }, labelOf(length, field)),
  );
}

function labelOf(length: number, field: Field): string {
  const isKilometres = unitOf(field) === 'm' && length >= 1000;
  return isKilometres ? formatLength(length / 1000, { unit: 'km' }) : formatLength(length, field);
}
