import type { Field } from '../model/network.js';
import type { SelectedPart } from '../model/selection.js';
import type { PageEdit } from './from-page.js';

export interface Deletion {
  readonly label: string;
  readonly edit: PageEdit;
}

/** The ways to delete the selection. The first is what the Delete key does. */
export function deletionsOf(field: Field, selection: SelectedPart | undefined): Deletion[] {
  switch (selection?.kind) {
    case 'plan': {
      const { of, index } = selection;
      return [{ label: `Delete ${of}`, edit: { kind: 'removePart', part: { of, index } } }];
    }
    case 'link':
      return [{ label: 'Delete link', edit: { kind: 'removeLink', link: [selection.from, selection.to] } }];
    case 'agent':
      return [ofAgent(selection.agent)];
    case 'strategy': {
      const { agent, strategy, isWholeAgent } = selection;
      const ofStrategy: Deletion = {
        label: 'Delete strategy',
        edit: { kind: 'removeStrategy', index: strategy },
      };
      if (agent === undefined || field.strategies[strategy].shared) return [ofStrategy];
      // An agent goes with its last strategy.
      if (field.agents[agent].strategies.length === 1) return [ofAgent(agent)];
      return isWholeAgent ? [ofAgent(agent), ofStrategy] : [ofStrategy, ofAgent(agent)];
    }
    default:
      return [];
  }
}

function ofAgent(index: number): Deletion {
  return { label: 'Delete agent', edit: { kind: 'removeAgent', index } };
}
