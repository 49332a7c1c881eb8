import type { Field } from '../src/model/network.js';
import type { SelectedPart } from '../src/model/selection.js';
import { EditQueue } from '../src/preview/edit-queue.js';
import type { PageEdit } from '../src/preview/from-page.js';
import { SELECT } from '../src/preview/tools/select.js';
import type { Desk } from '../src/preview/tools/tool.js';
import { Toolbox } from '../src/preview/tools/toolbox.js';
import type { PaneChoice, Picture } from '../src/render/picture.js';
import type { View } from '../src/render/scene.js';
import { recall, remember, send } from './host.js';
import { pictureOf } from './picture.js';
import type { Choices, State } from './state.js';

const FIRST_CHOICES: Choices = { view: { run: 'greedy' }, viewBoxes: {} };
const EMPTY_FIELD: Field = { agents: [], strategies: [], targets: [], objective: 'area' };

export class Store implements Desk {
  state: State = { ...FIRST_CHOICES, ...recall(), freshness: { kind: 'updating' } };
  /** Absent until a text without errors has been analysed. */
  picture: Picture | undefined;
  readonly edits = new EditQueue(send);
  readonly tools = new Toolbox(this, () => this.change({ refusal: undefined }));
  private readonly listeners: (() => void)[] = [];
  private isDrawPending = false;

  get field(): Field {
    return this.picture?.scene.field ?? EMPTY_FIELD;
  }

  get view(): View {
    return this.picture?.view ?? this.state.view;
  }

  get selection(): SelectedPart | undefined {
    return this.picture?.view.selection;
  }

  get version(): number {
    return this.state.snapshot?.version ?? -1;
  }

  /** Listeners run once a frame, however many changes came. */
  subscribe(listener: () => void): void {
    this.listeners.push(listener);
  }

  change(changes: Partial<State>): void {
    this.state = { ...this.state, ...changes };
    this.picture = pictureOf(this.state, this.picture);
    const { uri, view, viewBoxes, panes, linksOnMap, arrangement, tab } = this.state;
    if (uri) {
      remember({ uri, view: { run: view.run }, viewBoxes, panes, linksOnMap, arrangement, tab });
    }

    if (this.isDrawPending) return;
    this.isDrawPending = true;
    requestAnimationFrame(() => {
      this.isDrawPending = false;
      for (const listener of this.listeners) listener();
    });
  }

  changeView(changes: Partial<View>): void {
    this.change({ view: { ...this.state.view, ...changes }, refusal: undefined });
  }

  /** Selects here and in the text. */
  select(selection: SelectedPart | undefined): void {
    this.changeView({
      unseenPiece: undefined,
      selection,
      bound: undefined,
      step: undefined,
    });
    const { snapshot } = this.state;
    if (selection && snapshot) send({ type: 'select', version: snapshot.version, selection });
  }

  /** One pane alone takes the room of the table of picks too. */
  choosePanes(panes: PaneChoice): void {
    // The comparison takes the room of the panes.
    if (this.state.tab === 'compare') this.change({ tab: undefined });
    const { tab } = this.state;
    if (panes === 'links') this.tools.take(SELECT);
    const keepsTab = tab !== 'picks' && tab !== 'folded';
    this.change({
      panes,

      tab: keepsTab ? tab : undefined,
    });
  }

  showRun(run: View['run']): void {
    const { tab } = this.state;
    if (this.picture?.panes === 'links') this.choosePanes('both');
    if (tab === 'stress') this.change({ tab: undefined });
    this.changeView({ run, step: undefined });
  }

  /** `version` is that of the text on which the gesture began. */
  edit(edit: PageEdit, version = this.version): void {
    this.change({ refusal: undefined, sent: { edit, field: this.field } });
    // A picture that has a new size is shown whole.
    if (edit.kind === 'setImage') this.change({ viewBoxes: { ...this.state.viewBoxes, map: undefined } });
    this.edits.submit(edit, version);
  }
}
