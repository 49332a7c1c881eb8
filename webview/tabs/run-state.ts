import { type Child, element } from '../../src/render/drawing/markup.js';

interface RunState {
  /** While it runs, the share that is done. */
  readonly progress?: number;
  /** Why it ended early. */
  readonly failure?: string;
}

/** The progress of a tab's trials, or why they stopped and a button that runs them again. */
export function renderRunState({ progress, failure }: RunState, activity: string, again: Child): Child {
  if (failure) return element('p', {}, element('span', { class: 'refusal' }, failure), ' ', again);
  if (progress === undefined) return undefined;
  return element('p', { class: 'muted' }, `${activity} `, element('progress', { max: 1, value: progress }));
}

export function commandChip(command: 'stressTest' | 'compareWays', label: string): Child {
  return element('button', { class: 'chip', 'data-command': command }, label);
}
