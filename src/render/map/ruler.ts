import { formatValue } from '../../text/numbers.js';
import { element, type Markup, pair } from '../drawing/markup.js';
import type { Viewport } from '../drawing/viewport.js';

export const RULER_HEIGHT = 18;

const LONGEST_RULER = 90;

export function renderRuler(viewport: Viewport, isInMetres: boolean): Markup {
  const longest = Math.min(LONGEST_RULER, viewport.width / 4) / viewport.scale;
  const power = 10 ** Math.floor(Math.log10(longest));
  const length = power * ([5, 2].find((multiple) => multiple * power <= longest) ?? 1);
  const width = length * viewport.scale;
  const y = viewport.height - 7;
  return element(
    'g',
    {},
    element('path', { class: 'ruler', d: `M${pair({ x: 10, y: y - 4 })}V${y}H${Math.round(10 + width)}v-4` }),
    element('text', { class: 'halo', x: 15 + width, y: y + 1 }, formatLength(length, isInMetres)),
  );
}

function formatLength(length: number, isInMetres: boolean): string {
  if (!isInMetres) return formatValue(length);
  return length >= 1000 ? `${formatValue(length / 1000)} km` : `${formatValue(length)} m`;
}
