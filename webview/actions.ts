import type { CurvePoint } from '../src/design/results.js';
import { deletionsOf } from '../src/preview/deletion.js';
import { SELECT } from '../src/preview/tools/select.js';
import type { PaneChoice } from '../src/render/picture.js';
import type { View } from '../src/render/scene.js';
import { goToUnseen } from './details/unseen.js';
import { dataOf } from './dom.js';
import { send } from './host.js';
import { linkOf, selectionOf } from './selection.js';
import type { Store } from './store.js';
import { actOnText, textActionOf } from './text-actions.js';

const PANE_KEYS: Readonly<Record<string, PaneChoice | undefined>> = { 1: 'map', 2: 'links', 3: 'both' };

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
  const bound = dataOf(target, 'bound') as View['bound'];
  const trials = dataOf(target, 'trials') as View['trials'];
  const run = dataOf(target, 'run') as View['run'] | undefined;
  const piece = dataOf(target, 'unseen');
  const command = dataOf(target, 'command');
  const deletion = dataOf(target, 'delete');
  const choice = dataOf(target, 'choice');
  const design = dataOf(target, 'design')?.split(' ');
  const added = linkOf(target, 'add');
  const selection = selectionOf(target);

  if (bound) chooseBound(store, bound);
  if (run) store.showRun(run);
  if (piece) goToUnseen(store, Number(piece));
  if (trials) showTrials(store, trials);
  if (choice) store.tools.choose(choice);
  if (design) store.edit({ kind: 'design', goal: design[0] as CurvePoint['kind'], links: Number(design[1]) });
  if (added) store.edit({ kind: 'addLink', link: added });
  if (command === 'stressTest' || command === 'compareWays') send({ type: 'command', command });
  if (deletion) deleteSelection(store, Number(deletion));
  if (selection) store.select(selection);
  return (selection ?? bound) && 'selected';
}

/** Brings up the panes that show its marks: the graph, and for the local guarantee the map too. */
function chooseBound(store: Store, bound: View['bound']): void {
  const { view, tab } = store.state;
  const isOff = bound === view.bound;
  const hidesMarks = store.picture?.panes === 'map' || bound === 'local';
  store.tools.take(SELECT);
  store.change({ tab: tab === 'stress' ? 'bounds' : tab });
  if (!isOff && hidesMarks) store.change({ panes: 'both' });
  store.changeView({
    bound: isOff ? undefined : bound,
    step: undefined,
    selection: undefined,
  });
}

function showTrials(store: Store, trials: View['trials']): void {
  store.tools.take(SELECT);
  store.changeView({ trials, selection: undefined });
}

/** Whether there was anything to delete. The next part takes its number, so the selection goes too. */
function deleteSelection(store: Store, way = 0): boolean {
  const deletion = deletionsOf(store.field, store.selection).at(way);
  if (!deletion) return false;
  store.select(undefined);
  store.edit(deletion.edit);
  return true;
}

function showSuggestion(store: Store, target: EventTarget | null): void {
  const suggestion = linkOf(target, 'add');
  const { view } = store.state;
  if (suggestion?.join() !== view.suggestion?.join()) store.change({ view: { ...view, suggestion } });
}

/** Whether the key meant something here. */
function pressKey(store: Store, event: KeyboardEvent): boolean {
  const { tools } = store;
  const key = event.key.toLowerCase();
  const isShortcut = event.ctrlKey || event.metaKey || event.altKey;
  const panes = isShortcut ? undefined : PANE_KEYS[key];
  const action = textActionOf(event);
  const isTyping = event.target instanceof HTMLInputElement && event.target.type === 'text';
  if (isTyping && key !== 'escape' && action !== 'save') return false;
  if (action) {
    actOnText(store, action);
  } else if (key === 'escape') {
    tools.escape();
  } else if (key === 'delete' || key === 'backspace') {
    return tools.undo() || deleteSelection(store);
  } else if ((key === 'enter' || key === ' ') && dataOf(event.target, 'design')) {
    activate(store, event.target);
  } else if (panes) {
    store.choosePanes(panes);
  } else {
    return false;
  }
  return true;
}
