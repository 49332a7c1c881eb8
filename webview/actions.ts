import type { BoundId } from '../src/bounds/report.js';
import type { CurvePoint } from '../src/design/results.js';
import { dataOf } from './dom.js';
import { send } from './host.js';
import { linkOf, selectionOf } from './selection.js';
import type { Store } from './store.js';

/** Everything outside the panes is drawn anew all the time, so its events are taken at the page. */
export function enableActions(store: Store, revealSelection: () => void): void {
  document.addEventListener('click', ({ target }) => {
    if (target instanceof Element && target.closest('.surface')) return;
    if (activate(store, target) === 'selected') revealSelection();
  });
  for (const type of ['pointerover', 'focusin']) {
    document.addEventListener(type, ({ target }) => showSuggestion(store, target));
  }
  document.addEventListener('keydown', (event) => {
    if (!pressKey(store, event)) return;
    event.preventDefault();
    // Or VS Code would handle the key as well.
    event.stopPropagation();
  });
}

function activate(store: Store, target: EventTarget | null): 'selected' | undefined {
  const bound = dataOf(target, 'bound') as BoundId | undefined;
  const design = dataOf(target, 'design')?.split(' ');
  const [added, removed] = [linkOf(target, 'add'), linkOf(target, 'remove')];
  const selection = selectionOf(target);

  if (bound) {
    store.change({ sideBySide: false });
    store.changeView({
      bound: bound === store.state.view.bound ? undefined : bound,
      step: undefined,
      selection: undefined,
    });
  }
  if (design) store.edit({ kind: 'design', goal: design[0] as CurvePoint['kind'], links: Number(design[1]) });
  if (added) store.edit({ kind: 'addLink', link: added });
  if (removed) store.edit({ kind: 'removeLink', link: removed });
  if (selection) store.select(selection);
  return selection && 'selected';
}

function showSuggestion(store: Store, target: EventTarget | null): void {
  const suggestion = linkOf(target, 'add');
  const { view } = store.state;
  if (suggestion?.join() !== view.suggestion?.join()) store.change({ view: { ...view, suggestion } });
}

/** Whether the key meant something here. */
function pressKey(store: Store, event: KeyboardEvent): boolean {
  const selection = store.picture?.view.selection;
  const key = event.key.toLowerCase();
  if ((event.ctrlKey || event.metaKey) && (key === 'z' || key === 'y')) {
    send({ type: 'command', command: key === 'y' || event.shiftKey ? 'redo' : 'undo' });
  } else if (key === 'escape') {
    store.change({ linkingFrom: undefined });
    store.select(undefined);
  } else if ((key === 'delete' || key === 'backspace') && selection?.kind === 'link') {
    store.edit({ kind: 'removeLink', link: [selection.from, selection.to] });
  } else if ((key === 'enter' || key === ' ') && dataOf(event.target, 'design')) {
    activate(store, event.target);
  } else {
    return false;
  }
  return true;
}
