import type { TextAction } from '../src/preview/from-page.js';
import type { MessageToPage } from '../src/preview/to-page.js';
import { retakeFocus } from './focus.js';
import type { Store } from './store.js';

/** A run of undos has ended after this pause. */
const UNDO_PAUSE_MS = 1000;

let returnTimer: number | undefined;

export function textActionOf({
  ctrlKey,
  metaKey,
  altKey,
  shiftKey,
  key,
  code,
}: KeyboardEvent): TextAction | undefined {
  if (!(ctrlKey || metaKey) || altKey) return undefined;
  // On a keyboard without Latin letters, a shortcut goes by its key's place.
  const letter = (/^[ -~]$/.test(key) ? key : code.replace('Key', '')).toLowerCase();
  if (letter === 'z') return shiftKey ? 'redo' : 'undo';
  if (letter === 'y') return 'redo';
  return letter === 's' && !shiftKey ? 'save' : undefined;
}

/** Unfinished work is the first to be undone. A run of nudges is made before a save. */
export function actOnText({ tools, edits }: Store, action: TextAction): void {
  if (action === 'undo' && tools.undo()) return;
  clearTimeout(returnTimer);
  tools.finishGesture();
  edits.act(action);
}

export function receiveActed(
  { edits, state }: Store,
  message: Extract<MessageToPage, { type: 'acted' }>,
): void {
  edits.acted(state.freshness.kind === 'outdated' ? undefined : message.version);
  // With another undo on its way, the text must keep the focus.
  if (!message.tookFocus || edits.isUndoing) return;
  retakeFocus();
  // VS Code may not notice so short an absence, and go on showing the text's tab as the active one.
  clearTimeout(returnTimer);
  returnTimer = window.setTimeout(() => document.hasFocus() && edits.act('return'), UNDO_PAUSE_MS);
}
