import { cornersOf, isSamePart, planPartsOf } from '../../src/model/plan-parts.js';
import { selectedAgent, type SelectedPart } from '../../src/model/selection.js';
import type { Picture } from '../../src/render/picture.js';
import { reveal } from './reveal.js';
import type { Surface } from './surface.js';

type Direction = 1 | -1;

/** Goes round the links into the selected agent. */
export function selectNextLink({ store }: Surface): void {
  const selection = store.picture?.view.selection;
  const to = selection?.kind === 'link' ? selection.to : selectedAgent(selection);
  const seen = to === undefined ? undefined : store.picture?.scene.dag.sees[to];
  if (to === undefined || !seen?.length) return;
  const from = itemAfter(seen, (other) => selection?.kind === 'link' && other === selection.from, 1);
  if (from !== undefined) store.select({ kind: 'link', from, to });
}

export function selectNextStop(surface: Surface, direction: Direction): void {
  const { picture } = surface.store;
  if (!picture) return;
  const { selection } = picture.view;
  const isCurrent = (stop: SelectedPart): boolean =>
    selection !== undefined &&
    selectedAgent(stop) === selectedAgent(selection) &&
    (stop.kind !== 'strategy' || selection.kind !== 'strategy' || stop.strategy === selection.strategy);
  surface.store.select(itemAfter(stopsOf(picture, surface.isGraph), isCurrent, direction));
  reveal(surface);
}

export function selectNextCorner(surface: Surface, direction: Direction): void {
  const { field, selection } = surface.store;
  const corners = planPartsOf(field).flatMap((part) =>
    cornersOf(field, part).map((_, corner) => ({ kind: 'plan' as const, ...part, corner })),
  );
  const current = selection?.kind === 'plan' ? selection : undefined;
  const isCurrent = (stop: (typeof corners)[number]): boolean =>
    isSamePart(stop, current) && stop.corner === (current?.corner ?? 0);
  const next = itemAfter(corners, isCurrent, direction);
  if (next) surface.store.select(next);
  reveal(surface);
}

function itemAfter<Item>(
  items: readonly Item[],
  isCurrent: (item: Item) => boolean,
  direction: Direction,
): Item | undefined {
  const current = items.findIndex(isCurrent);
  return current < 0 ? items.at(direction > 0 ? 0 : -1) : items.at((current + direction) % items.length);
}

/** The agents in the order of decision. On a map, their strategies, and then the fixed ones. */
function stopsOf({ scene: { dag, field } }: Picture, isGraph: boolean): SelectedPart[] {
  const own = dag.order.flatMap((agent): SelectedPart[] => {
    const { strategies } = field.agents[agent];
    if (isGraph || strategies.length === 0) return [{ kind: 'agent', agent }];
    return strategies.map((strategy) => ({ kind: 'strategy', strategy, agent }));
  });
  const fixed = field.strategies.flatMap((one, strategy): SelectedPart[] =>
    one.fixed && !isGraph ? [{ kind: 'strategy', strategy }] : [],
  );
  return [...own, ...fixed];
}
