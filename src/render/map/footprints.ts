import type { Field } from '../../model/network.js';
import { rimStrengthOf, strengthOf } from '../../shapes/table.js';
import { type MarkupAttributes, type Child, classes, element, type Markup } from '../drawing/markup.js';
import type { MergedMark } from '../drawing/merging.js';
import { colorOf, FIXED_COLOR } from '../drawing/theme.js';
import type { SensorMark } from './marks.js';
import { circlePath } from './paths.js';

const SMALLEST_RADIUS = 0.75;
const SHADES = 4;

export function colorOfMark({ agent }: SensorMark): string {
  return agent === undefined ? FIXED_COLOR : colorOf(agent);
}

/** What the page needs to know of an element that stands for this mark. */
export function identityOf({ strategy, agent }: SensorMark): MarkupAttributes {
  return { 'data-strategy': strategy, 'data-owner': agent };
}

export function renderShape({ path, center, radius }: SensorMark, look: MarkupAttributes): Markup {
  if (path !== undefined) return element('path', { ...look, d: path });
  return element('circle', { ...look, cx: center.x, cy: center.y, r: Math.max(radius, SMALLEST_RADIUS) });
}

/** The stronger, the deeper its colour. `idPrefix` keeps apart the maps that share a page. */
export function renderFill({ strategies }: Field, mark: SensorMark, idPrefix: string): Child {
  const strategy = strategies[mark.strategy];
  const [strength, rimStrength] = [strengthOf(strategy), rimStrengthOf(strategy)];
  const color = colorOfMark(mark);
  const look = fillClassOf(mark);
  if (strength === 1 && rimStrength === 1) return renderShape(mark, { class: look, fill: color });

  const id = `${idPrefix}-strength-${mark.strategy}`;
  const stop = (offset: number, opacity: number): Markup =>
    element('stop', { offset, 'stop-color': color, 'stop-opacity': opacity });
  const circle = { cx: mark.center.x, cy: mark.center.y, r: mark.radius };
  return [
    element(
      'radialGradient',
      { id, gradientUnits: 'userSpaceOnUse', ...circle },
      stop(0, strength),
      stop(1, rimStrength),
    ),
    renderShape(mark, { class: look, fill: `url(#${id})` }),
  ];
}

export function renderOutline(field: Field, mark: SensorMark): Markup {
  return element(
    'g',
    { ...outlineLookOf(mark), ...identityOf(mark), 'data-drag': !mark.isCamera && 'center' },
    element('title', {}, titleOf(field, mark)),
    renderShape(mark, { class: 'rim' }),
  );
}

/** Strengths are rounded, so that few shades remain. */
export function mergedFill({ strategies }: Field, mark: SensorMark): MergedMark {
  const opacity = Math.ceil(SHADES * strengthOf(strategies[mark.strategy])) / SHADES;
  return {
    path: pathOf(mark),
    group: { opacity },
    look: { class: fillClassOf(mark), fill: colorOfMark(mark) },
  };
}

export function mergedOutline(mark: SensorMark): MergedMark {
  return { path: pathOf(mark), group: outlineLookOf(mark), look: { class: 'rim' } };
}

export function titleOf({ agents, strategies }: Field, { strategy, agent }: SensorMark): string {
  const { name, fixed } = strategies[strategy];
  if (fixed) return `${name}, fixed`;
  return agent === undefined ? name : `${agents[agent].name}: ${name}`;
}

function fillClassOf({ role }: SensorMark): string {
  return classes('covered', role === 'dim' && 'dim');
}

function outlineLookOf(mark: SensorMark): MarkupAttributes {
  return {
    class: classes('footprint', mark.role, mark.isOn ? 'picked' : 'unpicked'),
    color: colorOfMark(mark),
  };
}

function pathOf({ path, center, radius }: SensorMark): string {
  return path ?? circlePath(center, Math.max(radius, SMALLEST_RADIUS));
}
