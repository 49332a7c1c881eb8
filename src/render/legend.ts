import { focusOf } from './focus.js';
import { frameOf } from './frame.js';
import { stationShape } from './map/annotations.js';
import { type Child, element, type Markup } from './markup.js';
import type { Scene, View } from './scene.js';
import { colorOf } from './theme.js';

export const SWATCH = { width: 18, height: 14 } as const;

export interface LegendItem {
  readonly label: string;
  /** Fits in a box of the size of `SWATCH`. */
  readonly swatch: Markup;
}

const CIRCLE = { cx: 9, cy: 7, r: 6 };
const PILL = { x: 2, y: 2, width: 14, height: 10, rx: 4 };

/** Only what the pictures hold. */
export function legendOf(scene: Scene, view: View): LegendItem[] {
  const { field, dag } = scene;
  const hasDisks = field.strategies.some((strategy) => strategy.kind === 'disk');
  const hasTargets = field.targets.some((target) => target.position);
  const { roles } = focusOf(scene, view, frameOf(scene, view));
  const rim = element('circle', { class: 'rim', ...CIRCLE });
  const ring = element('rect', { class: 'ring', ...PILL });
  const arrow = [
    element('path', { class: 'line', d: 'M0 7H12' }),
    element('path', { class: 'arrow', d: 'M18 7l-7 3v-6Z' }),
  ];
  const hatching = element('path', { class: 'hatch', d: 'M3 8l6-6M4 12l10-10M9 12l6-6' });

  return [
    dag.linkCount > 0 && item('is seen by', 'link', arrow),
    hasDisks && item('picked', 'disk', element('circle', { class: 'covered', ...CIRCLE }), rim),
    hasDisks && item('not picked', 'disk unpicked', rim),
    hasDisks && item('overlap', '', hatching),
    hasTargets && item('covered', '', element('circle', { class: 'target reached', ...CIRCLE, r: 3.5 })),
    hasTargets && item('missed', '', element('circle', { class: 'target', ...CIRCLE, r: 3.5 })),
    field.agents.some((agent) => agent.position) &&
      hasDisks &&
      item('agent', '', element('path', { class: 'station', d: stationShape({ x: 9, y: 8 }) })),
    roles.includes('seen') && item('seen', 'node', ring),
    roles.includes('blind') && item('blind to', 'node blind', ring),
  ].filter((entry) => entry !== false);
}

function item(label: string, look: string, ...shapes: Child[]): LegendItem {
  return { label, swatch: element('g', { class: look, color: colorOf(0) }, shapes) };
}
