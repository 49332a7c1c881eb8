import { protocolOf, sweepsOf } from '../model/protocol.js';
import { selectedAgent } from '../model/selection.js';
import type { RunFrame } from './frame.js';
import { runOf, type Scene, type View } from './scene.js';

/**
 * How an agent stands to what is in focus: `blind` picked earlier, unseen; `rival` is one of the blind rivals
 * that set the local guarantee; of one that is `assumed`, its default is all that is known; `dim` plays no part.
 */
export type FocusRole = 'plain' | 'selected' | 'seen' | 'blind' | 'assumed' | 'rival' | 'dim';

export interface Focus {
  /** The one agent whose view of the others is shown. */
  readonly agent?: number;
  readonly roles: readonly FocusRole[];
  /** The message that is on its way. */
  readonly message?: { readonly agent: number; readonly to: number };
}

export function focusOf(scene: Scene, view: View, frame: RunFrame): Focus {
  const { selection, step } = view;
  const { size } = scene.dag;
  if (view.bound === 'local') return { roles: only(scene.local?.agents ?? [], size, 'dim', 'rival') };
  const { moment } = frame;
  if (moment?.kind === 'message') {
    return { roles: only([moment.agent, moment.to], size, 'plain'), message: moment };
  }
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
  const earlier = decidedBefore(scene, view, agent);
  if (view.run === 'fullInformation') {
    for (const other of earlier) roles[other] = 'seen';
    return { agent, roles };
  }
  const havePicked = moment ? [...roles.keys()].filter((other) => frame.picks[other] !== null) : earlier;
  for (const other of havePicked) roles[other] = 'blind';
  const withDefaults = (): number[] =>
    [...roles.keys()].filter((other) => scene.field.agents[other].default !== undefined);
  for (const other of moment?.assumed ?? withDefaults()) roles[other] = 'assumed';
  for (const other of moment?.news.agents ?? heardAtLast(scene, agent, earlier)) roles[other] = 'seen';
  roles[agent] = 'selected';
  return { agent, roles };
}

/** Those whose picks were final before this agent's. */
function decidedBefore({ coverage, dag }: Scene, { run }: View, agent: number): readonly number[] {
  const order = coverage ? runOf(run, coverage).choices.map((choice) => choice.agent) : dag.order;
  return order.slice(0, order.indexOf(agent));
}

/** Whose picks the agent has at its last decision. */
function heardAtLast({ field, dag }: Scene, agent: number, earlier: readonly number[]): readonly number[] {
  const sweeps = sweepsOf(protocolOf(field));
  if (sweeps === 1) return dag.sees[agent];
  const neighbors = new Set([...dag.sees[agent], ...dag.seenBy[agent]]);
  return sweeps === undefined ? earlier.filter((other) => neighbors.has(other)) : [...neighbors];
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
