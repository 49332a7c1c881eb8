import type { Disk, Point } from '../../model/network.js';
import type { Focus, FocusRole } from '../focus.js';
import type { Frame } from '../frame.js';
import { type Child, classes, element, type Markup } from '../markup.js';
import type { Scene, View } from '../scene.js';
import { colorOf } from '../theme.js';
import type { Viewport } from '../viewport.js';

/** Past this many in view, the unpicked disks are left out until one zooms in. */
const MOST_DISKS = 2500;
const FEW_AGENTS = 10;

/** A disk on the screen. */
export interface DiskMark {
  readonly strategy: number;
  readonly center: Point;
  readonly radius: number;
  /** The agents that pick it, in the order of decision. */
  readonly pickers: readonly number[];
  /** Whose colour it has: its first picker, or its only user. */
  readonly agent?: number;
  readonly role: FocusRole;
  readonly isSelected: boolean;
}

export interface DiskMarks {
  /** From the back to the front. */
  readonly marks: readonly DiskMark[];
  readonly hidesUnpicked: boolean;
}

export function diskMarks(
  scene: Scene,
  view: View,
  frame: Frame,
  focus: Focus,
  viewport: Viewport,
): DiskMarks {
  const { field, dag } = scene;
  const owners = new Map<number, number>();
  const pickersOf = new Map<number, number[]>();
  for (const agent of dag.order) {
    for (const strategy of field.agents[agent].strategies) {
      if (!field.strategies[strategy].shared) owners.set(strategy, agent);
    }
    const pick = frame.picks[agent];
    if (pick !== null && !pickersOf.get(pick)?.push(agent)) pickersOf.set(pick, [agent]);
  }

  const candidates = new Set(focus.agent === undefined ? [] : field.agents[focus.agent].strategies);
  const candidateDisks = [...candidates]
    .map((strategy) => field.strategies[strategy])
    .filter((one) => one.kind === 'disk');
  // In a crowd, only the picks that could change the agent's gains are marked as seen or not.
  const matters = (disk: Disk): boolean =>
    dag.size <= FEW_AGENTS ||
    candidateDisks.length > FEW_AGENTS ||
    candidateDisks.some((other) => overlap(disk, other));
  const marks = field.strategies.flatMap((disk, strategy): DiskMark | [] => {
    if (disk.kind !== 'disk') return [];
    const center = viewport.toScreen(disk.center);
    const radius = disk.radius * viewport.scale;
    if (!viewport.shows(center, radius)) return [];
    const pickers = pickersOf.get(strategy) ?? [];
    const isSelected = view.selection?.kind === 'strategy' && view.selection.strategy === strategy;
    const role =
      isSelected || candidates.has(strategy) ? 'selected' : roleOf(pickers, focus, () => matters(disk));
    return { strategy, center, radius, pickers, agent: pickers[0] ?? owners.get(strategy), role, isSelected };
  });

  const needed = marks.filter((mark) => mark.pickers.length > 0 || mark.role === 'selected');
  const shown = marks.length > MOST_DISKS ? needed : marks;
  shown.sort((a, b) => layerOf(a) - layerOf(b) || b.radius - a.radius);
  return { marks: shown, hidesUnpicked: shown.length < marks.length };
}

function overlap(a: Disk, b: Disk): boolean {
  return Math.hypot(a.center.x - b.center.x, a.center.y - b.center.y) < a.radius + b.radius;
}

function roleOf(pickers: readonly number[], focus: Focus, matters: () => boolean): FocusRole {
  if (pickers.length === 0) return focus.agent === undefined ? 'plain' : 'dim';
  const roles = pickers.map((agent) => focus.roles[agent]);
  const role = roles.find((one) => one === 'seen' || one === 'selected') ?? roles[0];
  if (role === 'seen') return matters() ? role : 'plain';
  return role === 'blind' && !matters() ? 'dim' : role;
}

function layerOf({ isSelected, role, pickers }: DiskMark): number {
  if (isSelected) return 3;
  return role === 'selected' ? 2 : Math.min(1, pickers.length);
}

export function circleOf({ center, radius }: Pick<DiskMark, 'center' | 'radius'>): {
  cx: number;
  cy: number;
  r: number;
} {
  return { cx: center.x, cy: center.y, r: Math.max(radius, 0.75) };
}

export function renderFill(mark: DiskMark): Markup {
  const look = { class: classes('covered', mark.role === 'dim' && 'dim'), color: colorOf(mark.agent ?? 0) };
  return element('circle', { ...look, ...circleOf(mark) });
}

export function renderOutline({ field }: Scene, mark: DiskMark): Markup {
  const { strategy, agent, role } = mark;
  const owner = agent === undefined ? '' : `${field.agents[agent].name}: `;
  return element(
    'g',
    {
      class: classes(
        'disk',
        role,
        mark.pickers.length > 0 ? 'picked' : 'unpicked',
        agent === undefined && 'unowned',
      ),
      color: agent !== undefined && colorOf(agent),
      'data-strategy': strategy,
      'data-owner': agent,
    },
    element('title', {}, owner + field.strategies[strategy].name),
    element('circle', { class: 'rim', ...circleOf(mark) }),
  );
}

/** In front of every disk, so that one that lies under others can still be taken. */
export function renderGrip(mark: DiskMark): Child {
  const { strategy, agent, center, radius } = mark;
  const identity = { 'data-strategy': strategy, 'data-owner': agent };
  const size = 8;
  const handle = { x: center.x + radius - size / 2, y: center.y - size / 2, width: size, height: size };
  return [
    radius > size && element('circle', { class: 'hit', ...identity, cx: center.x, cy: center.y, r: 1 }),
    mark.isSelected && element('rect', { class: 'handle', ...identity, 'data-resize': 'true', ...handle }),
  ];
}
