import { lastAnswer } from '../src/model/last-answer.js';
import { withDifference } from '../src/preview/difference.js';
import type { Extra } from '../src/preview/from-page.js';
import type { MessageToPage, SnapshotDifference } from '../src/preview/to-page.js';
import { pictureStyles } from '../src/render/drawing/styles.js';
import { enableActions } from './actions.js';
import type { Step } from '../src/render/scene.js';
import { createDetails } from './details/details.js';
import { create } from './dom.js';
import { createFigures, createStatus, createToolbar } from './header.js';
import { onMessage, send } from './host.js';
import { createLegend } from './legend.js';
import { placeImage } from './panes/add-image.js';
import { createPanes } from './panes/panes.js';
import type { TabName } from './state.js';
import { createStepper } from './stepper.js';
import { Store } from './store.js';
import { createTabs, openTab } from './tabs/tabs.js';
import { receiveActed } from './text-actions.js';
import { EDITOR_THEME } from './theme.js';

const store = new Store();
const panes = createPanes(store);

function receive(message: MessageToPage): void {
  switch (message.type) {
    case 'snapshot':
      return takeSnapshot(message);
    case 'document':
      // A server that has started again knows nothing of the edit that was sent.
      store.edits.stopWaiting();
      return store.change({ uri: message.uri });
    case 'freshness':
      if (message.freshness.kind === 'outdated') store.edits.stopWaiting();
      return store.change({ freshness: message.freshness });
    case 'select':
      store.changeView(
        message.selection
          ? { selection: message.selection, bound: undefined, step: undefined }
          : { selection: undefined },
      );
      return panes.revealSelection();
    case 'show':
      return store.change({
        view: { run: message.what === 'optimum' ? 'optimum' : 'greedy' },
        tab: message.what === 'stress' || message.what === 'compare' ? message.what : 'picks',
      });
    case 'acted':
      return receiveActed(store, message);
    case 'image':
      return void placeImage(store, message.path, message.url);
    case 'refused':
      store.tools.restoreRefused();
      store.edits.stopWaiting();
      return store.change({ refusal: message.reason, sent: undefined });
  }
}

function takeSnapshot(difference: SnapshotDifference): void {
  const before = store.state.snapshot;
  const snapshot = withDifference(before, difference);
  if (!snapshot) return;
  store.change({ snapshot });
  if (snapshot.version === before?.version) return;
  store.changeView({ suggestion: undefined, unseenPiece: undefined });
  store.edits.advance(snapshot.version);
}

const askForExtras = lastAnswer((by: Step['by'] | undefined, tab: TabName | undefined): void => {
  const extras: Extra[] = [];
  if (by === 'round') extras.push('synchronous');
  if (by === 'message') extras.push('playback');
  if (tab === 'design') extras.push('designs');
  if (tab === 'stress') extras.push('stress');
  if (tab === 'compare') extras.push('comparison');
  send({ type: 'want', extras });
});

const sheet = new CSSStyleSheet();
sheet.replaceSync(pictureStyles(EDITOR_THEME));
document.adoptedStyleSheets = [...document.adoptedStyleSheets, sheet];

const main = create('main', '');
main.hidden = true;
store.subscribe(() => {
  main.hidden = !store.picture;
  askForExtras(store.state.view.step?.by, openTab(store));
});
main.append(
  createToolbar(store),
  createFigures(store),
  panes.element,
  create('div', 'underpanes', createLegend(store), createStepper(store)),
  createDetails(store),
  createTabs(store),
);
document.body.append(createStatus(store), main);

enableActions(store, panes.revealSelection);
onMessage(receive);
store.change({});
send({ type: 'ready' });
