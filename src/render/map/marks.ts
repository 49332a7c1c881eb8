import { barriersOf } from '../../geometry/barriers.js';
import { lastAnswer } from '../../model/last-answer.js';
import type { Field, Point, Sensor } from '../../model/network.js';
import { isWholeDisk } from '../../shapes/sensor.js';
import { sensorOf } from '../../shapes/table.js';
import type { Focus, FocusRole } from '../focus.js';
import type { RunFrame } from '../frame.js';
import type { Scene, View } from '../scene.js';
import type { Viewport } from '../drawing/viewport.js';
import { footprintPath } from './paths.js';
import { footprintOf, hasPlan } from './places.js';
import { focusRoles, rivalRoles } from './roles.js';

/** Below this many pixels of radius, no shadow could be seen. */
const SMALLEST_SHAPED_RADIUS = 2;

/** A sensor on the screen. */
export interface SensorMark {
  readonly strategy: number;
  readonly sensor: Sensor;
  readonly center: Point;
  readonly radius: number;
  /** Its outline. Absent for a whole circle. */
  readonly path?: string;
  /** The agents that pick it, in the order of decision. */
  readonly pickers: readonly number[];
  /** Whose colour it has: its first picker, or its only user. */
  readonly agent?: number;
  readonly role: FocusRole;
  /** Picked or fixed. */
  readonly isOn: boolean;
  readonly isSelected: boolean;
  /** Whether it is named and moved at its centre, which its footprint need not surround. */
  readonly isCamera: boolean;
}

export interface SensorMarks {
  /** The picks, the fixed strategies, the assumed ones and those in focus, from the back to the front. */
  readonly marks: readonly SensorMark[];
  /** The other strategies that have a place of their own to show: a camera's, or a shared one's site. */
  readonly idle: readonly SensorMark[];
}

const ownersOf = lastAnswer(({ agents, strategies }: Field) => {
  const owners = new Map<number, number>();
  agents.forEach((own, agent) => {
    for (const strategy of own.strategies) if (!strategies[strategy].shared) owners.set(strategy, agent);
  });
  return owners;
});

export function sensorMarks(
  scene: Scene,
  view: View,
  frame: RunFrame,
  focus: Focus,
  viewport: Viewport,
): SensorMarks {
  const { field, dag } = scene;
  const owners = ownersOf(field);
  const pickersOf = new Map<number, number[]>();
  for (const agent of dag.order) {
    const pick = frame.picks[agent];
    if (pick !== null && !pickersOf.get(pick)?.push(agent)) pickersOf.set(pick, [agent]);
  }

  const isPlan = hasPlan(field);
  const roleOf = view.bound === 'local' ? rivalRoles(scene) : focusRoles(scene, focus);
  const visible = field.strategies.flatMap((own, strategy): SensorMark | [] => {
    const sensor = sensorOf(own);
    if (!sensor) return [];
    const center = viewport.toScreen(sensor.center);
    const radius = sensor.radius * viewport.scale;
    if (!viewport.shows(center, radius)) return [];
    const pickers = pickersOf.get(strategy) ?? [];
    const isSelected = view.selection?.kind === 'strategy' && view.selection.strategy === strategy;
    const role = isSelected ? 'selected' : roleOf(strategy, sensor, pickers);
    const agent = pickers[0] ?? owners.get(strategy);
    const isOn = pickers.length > 0 || own.fixed === true;
    const isCamera = isPlan || !isWholeDisk(sensor);
    return { strategy, sensor, center, radius, pickers, agent, role, isOn, isSelected, isCamera };
  });

  const isShown = (mark: SensorMark): boolean => mark.isOn || isInFocus(mark) || mark.role === 'assumed';
  const shown = visible.filter(isShown).sort((a, b) => layerOf(a) - layerOf(b) || b.radius - a.radius);
  const idle = visible
    .filter((mark) => !isShown(mark) && (mark.isCamera || mark.agent === undefined))
    .map((mark) => ({ ...mark, isCamera: true }));
  return { marks: shown.map((mark) => withPath(field, mark, viewport)), idle };
}

export function isInFocus({ role }: SensorMark): boolean {
  return role === 'selected' || role === 'rival';
}

function withPath(field: Field, mark: SensorMark, viewport: Viewport): SensorMark {
  const isCircle = isWholeDisk(mark.sensor) && barriersOf(field).isOpen;
  if (isCircle || mark.radius < SMALLEST_SHAPED_RADIUS) return mark;
  return { ...mark, path: footprintPath(footprintOf(field, mark.strategy, mark.sensor), viewport) };
}

function layerOf(mark: SensorMark): number {
  if (mark.isSelected) return 4;
  return (isInFocus(mark) ? 2 : 0) + Number(mark.isOn);
}
