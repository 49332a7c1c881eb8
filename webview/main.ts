import { lastAnswer } from '../src/model/last-answer.js';
import type { Extra } from '../src/preview/from-page.js';
import type { MessageToPage, Snapshot } from '../src/preview/to-page.js';
import { pictureStyles } from '../src/render/styles.js';
import { enableActions } from './actions.js';
import { createDetails } from './details.js';
import { create } from './dom.js';
import { createFigures, createStatus, createToolbar } from './header.js';
import { onMessage, send } from './host.js';
import { createLegend } from './legend.js';
import { createPanes } from './panes/panes.js';

import { createScale } from './scale.js';
import { createStepper } from './stepper.js';
import { Store } from './store.js';
import { createTabs, openTab } from './tabs/tabs.js';
import { EDITOR_THEME } from './theme.js';

const store = new Store();
const panes = createPanes(store);

function receive(message: MessageToPage): void {
  switch (message.type) {
    case 'snapshot': {
      const cleared = Object.fromEntries(message.cleared.map((part) => [part, undefined]));
      const snapshot = { ...store.state.snapshot, ...cleared, ...message.changed } as Snapshot;
      const isNewText = message.changed.text !== undefined;
      return store.change(
        isNewText
          ? { snapshot, refusal: undefined, view: { ...store.state.view, suggestion: undefined } }
          : { snapshot },
      );
    }
    case 'document':
      return store.change({ uri: message.uri });
    case 'freshness':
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
        view: { run: 'greedy' },
        sideBySide: message.what === 'sideBySide',
        tab: 'picks',
      });
    case 'refused':
      return store.change({ refusal: message.reason });
  }
}

const askForExtras = lastAnswer((stepsByRound: boolean, showsDesigns: boolean): void => {
  const extras: Extra[] = [];
  if (stepsByRound) extras.push('synchronous');
  if (showsDesigns) extras.push('designs');
  send({ type: 'want', extras });
});

const sheet = new CSSStyleSheet();
sheet.replaceSync(pictureStyles(EDITOR_THEME));
document.adoptedStyleSheets = [...document.adoptedStyleSheets, sheet];

const main = create('main', '');
main.hidden = true;
store.subscribe(() => {
  main.hidden = !store.picture;
  askForExtras(store.state.view.step?.by === 'round', openTab(store) === 'design');
});
main.append(
  createToolbar(store),
  createFigures(store),
  panes.element,
  create('div', 'underpanes', createLegend(store), createStepper(store)),
  createDetails(store),
  createScale(store),
  createTabs(store),
);
document.body.append(createStatus(store), main);

enableActions(store, panes.revealSelection);
onMessage(receive);
store.change({});
send({ type: 'ready' });
