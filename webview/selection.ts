import type { Link } from '../src/model/dag.js';
import type { SelectedPart } from '../src/model/selection.js';
import { dataOf } from './dom.js';

/** What a drawn element stands for. */
export function selectionOf(target: EventTarget | null): SelectedPart | undefined {
  const numberOf = (name: string): number | undefined => {
    const text = dataOf(target, name);
    return text === undefined ? undefined : Number(text);
  };
  const link = linkOf(target, 'link');
  if (link) return { kind: 'link', from: link[0], to: link[1] };
  const strategy = numberOf('strategy');
  if (strategy !== undefined) return { kind: 'strategy', strategy, agent: numberOf('owner') };
  const agent = numberOf('agent');
  if (agent !== undefined) return { kind: 'agent', agent };
  const targetIndex = numberOf('target');
  return targetIndex === undefined ? undefined : { kind: 'target', target: targetIndex };
}

export function linkOf(target: EventTarget | null, name: string): Link | undefined {
  const ends = dataOf(target, name)?.split(' ').map(Number);
  return ends && [ends[0], ends[1]];
}
