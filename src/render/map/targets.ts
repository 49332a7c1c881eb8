import { lastAnswer } from '../../model/last-answer.js';
import type { Field } from '../../model/network.js';
import { capabilitiesOf } from '../../objective/capabilities.js';
import { fieldObjectiveOf } from '../../objective/field-objective.js';
import { formatPercent, formatValue } from '../../text/numbers.js';
import type { RunFrame } from '../frame.js';
import { type Child, classes, element } from '../drawing/markup.js';
import type { Scene, View } from '../scene.js';
import type { Viewport } from '../drawing/viewport.js';
import { hasPlan } from './places.js';

/** Past this many in view, one target stands for all in its few pixels. */
const MOST_TARGETS = 3000;
const CELL = 6;

const targetScoringOf = lastAnswer((field: Field) =>
  capabilitiesOf(fieldObjectiveOf({ ...field, objective: 'targets', zones: undefined })),
);

/** Filled if covered and hollow if missed, or over all trials as deep as it is often covered. Larger if heavier. */
export function renderTargets(
  { field, stress }: Scene,
  view: View,
  frame: RunFrame,
  viewport: Viewport,
): Child {
  const heaviest = field.targets.reduce((most, target) => Math.max(most, target.weight), 0) || 1;
  const visible = field.targets.flatMap(({ position }, target) => {
    const center = position && viewport.toScreen(position);
    return center && viewport.shows(center, 6) ? { target, center } : [];
  });
  if (visible.length === 0) return undefined;

  const cellOf = ({ center }: (typeof visible)[number]): string =>
    `${Math.round(center.x / CELL)} ${Math.round(center.y / CELL)}`;
  const shown =
    visible.length > MOST_TARGETS
      ? [...new Map(visible.map((mark) => [cellOf(mark), mark])).values()]
      : visible;
  const largest = Math.max(
    1.5,
    Math.min(hasPlan(field) ? 3.5 : 5, Math.sqrt((viewport.width * viewport.height) / shown.length) / 7),
  );
  const shares = view.trials === 'all' ? stress?.frequency.targets : undefined;
  const picks = frame.picks.filter((pick) => pick !== null);
  const covered = shares ? undefined : targetScoringOf(field).coveredTargets(picks);
  const selected = view.selection?.kind === 'target' ? view.selection.target : undefined;

  return shown.map(({ target, center: { x: cx, y: cy } }) => {
    const { name, weight } = field.targets[target];
    const r = largest * (0.4 + 0.6 * Math.sqrt(weight / heaviest));
    const share = shares?.[target];
    const often = share === undefined ? '' : `, covered ${formatPercent(share)}`;
    const look = classes('target', covered?.[target] && 'reached', Boolean(share) && 'sometimes');
    return [
      element(
        'circle',
        { class: look, 'data-target': target, cx, cy, r, 'fill-opacity': share || undefined },
        element('title', {}, `${name}, weight ${formatValue(weight)}${often}`),
      ),
      target === selected && element('circle', { class: 'ghost', cx, cy, r: r + 4 }),
    ];
  });
}
