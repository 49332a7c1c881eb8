import type { Field } from '../../model/network.js';
import { fieldObjectiveOf, TargetObjective } from '../../objective/field-objective.js';
import { formatValue } from '../../text/numbers.js';
import type { Frame } from '../frame.js';
import { type Child, classes, element } from '../markup.js';
import type { View } from '../scene.js';
import type { Viewport } from '../viewport.js';

/** Past this many in view, one target stands for all in its few pixels. */
const MOST_TARGETS = 3000;
const CELL = 6;

const objectives = new WeakMap<Field, ReturnType<typeof fieldObjectiveOf>>();

/** Filled if covered and hollow if missed; larger for a larger weight. */
export function renderTargets(field: Field, view: View, frame: Frame, viewport: Viewport): Child {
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
    Math.min(5, Math.sqrt((viewport.width * viewport.height) / shown.length) / 7),
  );
  const covered = coveredTargets(field, frame);
  const selected = view.selection?.kind === 'target' ? view.selection.target : undefined;

  return shown.map(({ target, center: { x: cx, y: cy } }) => {
    const { name, weight } = field.targets[target];
    const r = largest * (0.4 + 0.6 * Math.sqrt(weight / heaviest));
    const look = { class: classes('target', covered?.[target] && 'reached'), 'data-target': target };
    return [
      element(
        'circle',
        { ...look, cx, cy, r },
        element('title', {}, `${name}, weight ${formatValue(weight)}`),
      ),
      target === selected && element('circle', { class: 'ghost', cx, cy, r: r + 4 }),
    ];
  });
}

function coveredTargets(field: Field, frame: Frame): readonly boolean[] | undefined {
  const objective = objectives.get(field) ?? fieldObjectiveOf({ ...field, objective: 'targets' });
  objectives.set(field, objective);
  const picks = frame.picks.filter((pick) => pick !== null);
  return objective instanceof TargetObjective ? objective.coveredBy(picks) : undefined;
}
