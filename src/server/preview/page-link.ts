import type { Position } from 'vscode-languageserver';
import { selectionAt, spanOfSelection } from '../../editor/selection.js';
import { applyEdits } from '../../language/edits/text-edit.js';
import { InputError, messageOf } from '../../model/errors.js';
import { differenceOf } from '../../preview/difference.js';
import { textEditsFor } from '../../preview/edits.js';
import { packMessage } from '../../preview/envelope.js';
import type { MessageFromPage } from '../../preview/from-page.js';
import type { MessageToPage, Showing, Snapshot } from '../../preview/to-page.js';
import type { Want } from '../analysis/results.js';
import type { Session } from '../analysis/session.js';
import type { ServerContext } from '../context.js';
import { applyToVersion, outdatedError, rangeOf } from '../convert.js';
import type { PanelAction } from '../protocol.js';
import { standingOf } from './snapshot.js';

type PageMessage<Type> = Extract<MessageFromPage, { type: Type }>;

/** The server's half of one preview. It outlives its session, as VS Code closes and reopens hidden documents. */
export class PageLink {
  /** The last good one. It outlives errors in the text, and the page itself. */
  private snapshot: Snapshot | undefined;
  /** What the page has, if there is a page that listens. */
  private page: { snapshot?: Snapshot; freshness?: string; selection?: string } | undefined;
  private pendingShow: Showing | undefined;
  private wants: readonly Want[] = [];
  private sessionWithWants: Session | undefined;
  /** Absent while the page made the last selection. */
  private cursor: Position | undefined;

  constructor(
    private readonly uri: string,
    private readonly context: ServerContext,
  ) {}

  setVisible(isVisible: boolean): void {
    if (!isVisible) this.page = undefined;
    if (!this.page) this.want(isVisible ? ['layout'] : []);
  }

  show(what: Showing): void {
    this.pendingShow = what;
    this.refresh();
  }

  followCursor(position: Position): void {
    this.cursor = position;
    this.refresh();
  }

  refresh(): void {
    const { session, page } = this;
    if (!session) return;
    if (session !== this.sessionWithWants) return this.want(this.wants);
    const { freshness, snapshot } = standingOf(session);
    this.snapshot = snapshot ?? this.snapshot;
    if (!page) return;

    const difference = this.snapshot && differenceOf(page.snapshot, this.snapshot);
    if (difference) this.post(difference);
    page.snapshot = this.snapshot;
    this.postIfNew('freshness', { type: 'freshness', freshness });
    if (this.pendingShow) this.post({ type: 'show', what: this.pendingShow });
    this.pendingShow = undefined;

    const document = snapshot && session.current?.document;
    if (document && this.cursor) {
      const selection = selectionAt(document, session.text.offsetAt(this.cursor));
      this.postIfNew('selection', { type: 'select', selection });
    }
  }

  async receive(message: MessageFromPage): Promise<PanelAction | void> {
    switch (message.type) {
      case 'ready':
        this.page = {};
        this.post({ type: 'document', uri: this.uri });
        return this.want(['layout']);
      case 'want':
        return this.want(['layout', ...message.extras]);
      case 'select':
        return this.select(message);
      case 'edit':
        return this.edit(message);
      case 'save':
        return { type: 'save', format: message.format, bytes: bytesToSave(message) };
      case 'addImage': {
        const { uri, file } = message;
        return {
          type: 'addImage',
          uri,
          file: file && { name: file.name, bytes: bytesOfBase64(file.content) },
        };
      }
      case 'command':
      case 'text':
        return message;
    }
  }

  private get session(): Session | undefined {
    return this.context.documents.find(this.uri);
  }

  /** The session answers with a change, and so with a refresh. */
  private want(wants: readonly Want[]): void {
    this.wants = wants;
    this.sessionWithWants = this.session;
    this.sessionWithWants?.want(this, wants);
  }

  private select({ version, selection }: PageMessage<'select'>): PanelAction | undefined {
    const { session } = this;
    if (this.page) this.page.selection = undefined;
    const span =
      session?.current?.version === version && spanOfSelection(session.current.document, selection);
    if (!span) return undefined;
    this.cursor = undefined;
    return { type: 'reveal', range: rangeOf(session.text, span) };
  }

  private async edit({ version, edit }: PageMessage<'edit'>): Promise<void> {
    const { session } = this;
    try {
      if (session?.current?.version !== version || !session.current.network) throw outdatedError();
      const edits = textEditsFor(session.current.document, edit, session.states.curve?.value);
      if (applyEdits(session.current.document.text, edits) === session.current.document.text) {
        throw new InputError('unchanged', 'That changes nothing in the text.');
      }
      await applyToVersion(this.context.client, session, version, edits);
    } catch (error) {
      // The page waits for an answer before it sends its next edit.
      this.post({ type: 'refused', reason: messageOf(error) });
      if (!(error instanceof InputError)) throw error;
    }
  }

  private postIfNew(part: 'freshness' | 'selection', message: MessageToPage): void {
    const json = JSON.stringify(message);
    if (!this.page || this.page[part] === json) return;
    this.page[part] = json;
    this.post(message);
  }

  private post(message: MessageToPage): void {
    this.context.client.notify('subnet/toPage', { uri: this.uri, envelope: packMessage(message) });
  }
}

function bytesToSave({ format, content }: PageMessage<'save'>): Uint8Array {
  return format === 'png' ? bytesOfBase64(content) : new TextEncoder().encode(content);
}

function bytesOfBase64(content: string): Uint8Array {
  return Uint8Array.from(atob(content), (character) => character.charCodeAt(0));
}
