import { selectedAgent } from '../model/selection.js';
import type { RunFrame } from './frame.js';
import type { Scene, View } from './scene.js';

/**
 * How an agent stands to what is in focus: `blind` picked earlier, unseen; `rival` is one of the blind rivals
 * that set the local guarantee; `dim` plays no part.
 */
export type FocusRole = 'plain' | 'selected' | 'seen' | 'blind' | 'rival' | 'dim';

export interface Focus {
  /** The one agent whose view of the others is shown. */
  readonly agent?: number;
  readonly roles: readonly FocusRole[];
}

export function focusOf(scene: Scene, view: View, frame: RunFrame): Focus {
  const { selection, step } = view;
  const { size } = scene.dag;
  if (view.bound === 'local') return { roles: only(scene.local?.agents ?? [], size, 'dim', 'rival') };
  if (frame.decisions && step?.by === 'round') {
    return {
      roles: only(
        frame.decisions.map((decision) => decision.agent),
        size,
        'plain',
      ),
    };
  }
  if (!frame.decisions && selection?.kind === 'link') {
    return { roles: only([selection.from, selection.to], size, 'dim') };
  }

  const agent = frame.decisions?.[0]?.agent ?? selectedAgent(selection);
  if (agent === undefined) return { roles: only([], size, 'plain') };

  // Nobody is blind under full information, nor to the planner of the optimum.
  const roles = only([agent], size, view.run === 'optimum' ? 'plain' : 'dim');
  if (view.run === 'optimum') return { agent, roles };
  for (const earlier of scene.dag.order.slice(0, scene.dag.order.indexOf(agent))) {
    roles[earlier] = view.run === 'greedy' ? 'blind' : 'seen';
  }
  for (const seen of scene.dag.sees[agent]) roles[seen] = 'seen';
  return { agent, roles };
}

function only(
  selected: readonly number[],
  size: number,
  others: FocusRole,
  role: FocusRole = 'selected',
): FocusRole[] {
  const roles = new Array<FocusRole>(size).fill(others);
  for (const agent of selected) roles[agent] = role;
  return roles;
}
