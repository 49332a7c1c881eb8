import type { PageEdit } from '../src/preview/from-page.js';
import type { Picture } from '../src/render/picture.js';

export interface Deletion {
  readonly label: string;
  readonly edit: PageEdit;
}

/** What Delete does to the selection. An agent goes with its last strategy. */
export function deletionOf({ scene: { field }, view: { selection, wall } }: Picture): Deletion | undefined {
  const ofAgent = (index: number): Deletion => ({
    label: 'Delete agent',
    edit: { kind: 'removeAgent', index },
  });
  if (wall) return { label: 'Delete wall', edit: { kind: 'removeWall', index: wall.index } };
  switch (selection?.kind) {
    case 'link':
      return { label: 'Delete link', edit: { kind: 'removeLink', link: [selection.from, selection.to] } };
    case 'agent':
      return ofAgent(selection.agent);
    case 'strategy': {
      const { agent, strategy } = selection;
      const isOwn = agent !== undefined && !field.strategies[strategy].shared;
      if (isOwn && field.agents[agent].strategies.length === 1) return ofAgent(agent);
      return { label: 'Delete strategy', edit: { kind: 'removeStrategy', index: strategy } };
    }
    default:
      return undefined;
  }
}
