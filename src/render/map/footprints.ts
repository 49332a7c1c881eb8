import type { Field } from '../../model/network.js';
import { rimStrengthOf, strengthOf } from '../../shapes/table.js';
import { type MarkupAttributes, type Child, classes, element, type Markup } from '../drawing/markup.js';
import type { MergedMark } from '../drawing/merging.js';
import { colorOf, FIXED_COLOR, SEEN_COLOR } from '../drawing/theme.js';
import { isInFocus, type SensorMark } from './marks.js';
import { circlePath } from './paths.js';
import { hasPlan } from './places.js';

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

/** The stronger, the deeper its colour. */
export function renderFill(field: Field, mark: SensorMark): Child {
  const strategy = field.strategies[mark.strategy];
  const [strength, rimStrength] = [strengthOf(strategy), rimStrengthOf(strategy)];
  const color = fillColorOf(field, mark);
  const look = fillClassOf(mark);
  if (strength === 1 && rimStrength === 1) return renderShape(mark, { class: look, fill: color });

  const id = `strength-${mark.strategy}`;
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
export function mergedFill(field: Field, mark: SensorMark): MergedMark {
  const opacity = Math.ceil(SHADES * strengthOf(field.strategies[mark.strategy])) / SHADES;
  return {
    path: pathOfMark(mark),
    group: { opacity },
    look: { class: fillClassOf(mark), fill: fillColorOf(field, mark) },
  };
}

export function mergedOutline(mark: SensorMark): MergedMark {
  return { path: pathOfMark(mark), group: outlineLookOf(mark), look: { class: 'rim' } };
}

export function titleOf({ agents, strategies }: Field, { strategy, agent }: SensorMark): string {
  const { name, fixed } = strategies[strategy];
  if (fixed) return `${name}, fixed`;
  return agent === undefined ? name : `${agents[agent].name}: ${name}`;
}

/** Cameras in one room overlap widely, and their colours would mix to mud. */
function fillColorOf(field: Field, mark: SensorMark): string {
  return hasPlan(field) && !isInFocus(mark) ? SEEN_COLOR : colorOfMark(mark);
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

export function pathOfMark({ path, center, radius }: SensorMark): string {
  return path ?? circlePath(center, Math.max(radius, SMALLEST_RADIUS));
}
