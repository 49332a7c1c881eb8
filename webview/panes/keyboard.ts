import type { Point } from '../../src/model/network.js';
import { selectedAgent, type SelectedPart } from '../../src/model/selection.js';
import type { Picture } from '../../src/render/picture.js';
import { DiskEdit } from './disk-edit.js';
import { reveal } from './reveal.js';
import type { Surface } from './surface.js';

export const ZOOM_STEP = 1.4;

const PAN_PIXELS = 40;
const NUDGE_PIXELS = 5;
/** A run of nudges becomes one edit, and so one undo step. */
const NUDGE_PAUSE_MS = 400;

const DIRECTIONS: Readonly<Record<string, Point | undefined>> = {
  ArrowLeft: { x: -1, y: 0 },
  ArrowRight: { x: 1, y: 0 },
  ArrowUp: { x: 0, y: -1 },
  ArrowDown: { x: 0, y: 1 },
};

export function enableKeyboard(surface: Surface): void {
  const { store } = surface;
  const nudge = nudger(surface);
  const actions: Readonly<Record<string, (() => void) | undefined>> = {
    '+': () => surface.zoomBy(ZOOM_STEP),
    '=': () => surface.zoomBy(ZOOM_STEP),
    '-': () => surface.zoomBy(1 / ZOOM_STEP),
    '0': () => surface.lookAt(undefined),
    n: () => selectNeighbor(surface, 1),
    p: () => selectNeighbor(surface, -1),
    '>': () => nudge({ x: 0, y: 0 }, 1),
    '<': () => nudge({ x: 0, y: 0 }, -1),
    l: () => store.change({ linkingFrom: selectedAgent(store.picture?.view.selection) }),
    k: () => selectNextLink(surface),
    enter: () => finishLink(surface),
  };

  surface.svg.addEventListener('keydown', (event) => {
    const direction = DIRECTIONS[event.key];
    const action = actions[event.key.toLowerCase()];
    if (event.ctrlKey || event.metaKey || event.altKey || !(direction ?? action)) return;
    event.preventDefault();
    if (!direction) action?.();
    else if (event.shiftKey) nudge(direction, 0);
    else surface.panBy({ x: -direction.x * PAN_PIXELS, y: -direction.y * PAN_PIXELS });
  });
}

function nudger(surface: Surface): (direction: Point, growth: number) => void {
  let run: { edit: DiskEdit; shift: Point; growth: number; timer?: number } | undefined;
  return (direction, growth) => {
    const selection = surface.store.picture?.view.selection;
    if (surface.isGraph || selection?.kind !== 'strategy') return;
    const edit = run?.edit ?? DiskEdit.begin(surface, selection.strategy);
    if (!edit) return;
    run ??= { edit, shift: { x: 0, y: 0 }, growth: 0 };
    run.shift = { x: run.shift.x + direction.x * NUDGE_PIXELS, y: run.shift.y + direction.y * NUDGE_PIXELS };
    run.growth += growth * NUDGE_PIXELS;
    edit.set(run.shift, run.growth);
    clearTimeout(run.timer);
    run.timer = window.setTimeout(() => {
      edit.commit();
      run = undefined;
    }, NUDGE_PAUSE_MS);
  };
}

function finishLink({ store }: Surface): void {
  const from = store.state.linkingFrom;
  const to = selectedAgent(store.picture?.view.selection);
  store.change({ linkingFrom: undefined });
  if (from !== undefined && to !== undefined) store.edit({ kind: 'addLink', link: [from, to] });
}

/** Goes round the links into the selected agent. */
function selectNextLink({ store }: Surface): void {
  const selection = store.picture?.view.selection;
  const to = selection?.kind === 'link' ? selection.to : selectedAgent(selection);
  const seen = to === undefined ? undefined : store.picture?.scene.dag.sees[to];
  if (to === undefined || !seen?.length) return;
  const current = selection?.kind === 'link' ? seen.indexOf(selection.from) : -1;
  store.select({ kind: 'link', from: seen[(current + 1) % seen.length], to });
}

function selectNeighbor(surface: Surface, direction: 1 | -1): void {
  const { picture } = surface.store;
  if (!picture) return;
  const stops = stopsOf(picture, surface.isGraph);
  const { selection } = picture.view;
  const isCurrent = (stop: SelectedPart): boolean =>
    selectedAgent(stop) === selectedAgent(selection) &&
    (stop.kind !== 'strategy' || selection?.kind !== 'strategy' || stop.strategy === selection.strategy);
  const current = stops.findIndex(isCurrent);
  const next =
    current < 0 ? stops.at(direction > 0 ? 0 : -1) : stops.at((current + direction) % stops.length);
  surface.store.select(next);
  reveal(surface);
}

/** The agents in the order of decision; on a map, their strategies. */
function stopsOf({ scene: { dag, field } }: Picture, isGraph: boolean): SelectedPart[] {
  if (isGraph) return dag.order.map((agent) => ({ kind: 'agent', agent }));
  return dag.order.flatMap((agent) =>
    field.agents[agent].strategies.map((strategy): SelectedPart => ({ kind: 'strategy', strategy, agent })),
  );
}
